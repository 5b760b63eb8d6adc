package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.SceneWriter;
import cardioid.format.foreign.fractint.Library;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import cardioid.ui.panel.Sidebar;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class LayersWindowTest extends WindowTestBase {
    private static final int ROW = 40;

    private void press(String button) {
        window.click(window.find(AbstractButton.class, button));
    }

    private List<Boolean> hidden() {
        return window.scene().layers().stream()
                .map(layer -> layer.get(Layer.HIDDEN))
                .toList();
    }

    @Test
    void thePanelsEditTheSelectedLayerAndTheListShowsOnlyWithLayers() {
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(AbstractButton.class, "Layers")))
                .isEmpty();
        Layer bottom = window.scene().layers().get(0);

        window.command(KeyEvent.VK_L);
        window.enter("Opacity value", "0.5");
        window.enter("Density value", "2");
        window.focusPicture();
        window.press(KeyEvent.VK_P);
        WindowDriver.tell(() -> window.main.context.model().goToKind(Catalogue.TRICORN));
        window.awaitFreshPicture(0.002);

        Layer top = window.scene().layers().get(1);
        assertThat(top.get(Layer.OPACITY)).isEqualTo(0.5);
        assertThat(top.colors().get(Paint.DENSITY)).isEqualTo(2);
        assertThat(top.colors().palette().name()).isEqualTo("Black to red");
        assertThat(top.fractal()).isEqualTo(Formula.of(Catalogue.TRICORN));
        assertThat(window.scene().layers().get(0).withProfile(null)).isEqualTo(bottom.withProfile(null));
        assertThat(viewport()).isEqualTo(Viewport.HOME);

        window.command(KeyEvent.VK_6);
        WindowDriver.until("the list has the focus", window.find(JList.class, "Layers")::isFocusOwner);
        window.press(KeyEvent.VK_DELETE);
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(JList.class, "Layers")))
                .isEmpty();
        window.command(KeyEvent.VK_Z);
        window.find(JList.class, "Layers");
        assertThat(window.scene().layers().get(1)).isEqualTo(top);
    }

    @Test
    void layersAreDraggedHiddenSoloedAndKeptForTheNextRun() throws Exception {
        window.command(KeyEvent.VK_L);
        press("Duplicate Layer");
        JList<?> list = window.find(JList.class, "Layers");
        WindowDriver.until("all rows show", () -> list.getVisibleRect().height >= 3 * ROW);

        window.drag(list, 120, 5 * ROW / 2, 120, ROW / 2);
        assertThat(window.scene().layers())
                .map(layer -> layer.get(Layer.BLEND))
                .containsExactly(Blend.OVERLAY, Blend.OVERLAY, Blend.NORMAL);
        window.command(KeyEvent.VK_Z);
        assertThat(window.scene().colors().palette()).isEqualTo(Palettes.DEFAULT);

        window.click(list, 12, ROW / 2, 1);
        assertThat(hidden()).containsExactly(false, false, true);
        press("Solo Layer");
        assertThat(hidden()).containsExactly(false, true, true);
        press("Solo Layer");
        assertThat(hidden()).containsExactly(false, false, true);

        window.press(KeyEvent.VK_ALT, KeyEvent.VK_UP);
        window.settle();
        Scene last = window.scene();
        assertThat(last.layers().get(1).colors().palette()).isEqualTo(Palettes.DEFAULT);
        restart();
        assertThat(window.scene()).isEqualTo(last);
    }

    @Test
    void aValueThatIsBeingTypedStaysWithItsLayer() {
        window.command(KeyEvent.VK_L);
        JTextField density = window.find(JTextField.class, "Density value");
        window.click(density);
        WindowDriver.tell(() -> density.setText("3"));
        JList<?> list = window.find(JList.class, "Layers");
        WindowDriver.tell(() -> list.scrollRectToVisible(new Rectangle(list.getSize())));

        window.click(list, 120, 3 * ROW / 2, 1);

        assertThat(WindowDriver.ask(
                        () -> window.main.context.model().selection().index()))
                .isZero();
        assertThat(window.scene().layers())
                .map(layer -> layer.colors().get(Paint.DENSITY))
                .containsExactly(1.0, 3.0);
    }

    private void open(String text) {
        WindowDriver.tell(() -> window.main.opener.open(Document.paste(text, Library.none())));
    }

    @Test
    void aPaletteOrAFormulaThatIsOpenedGoesToTheSelectedLayer() {
        window.command(KeyEvent.VK_L);
        window.focusPicture();
        Layer bottom = window.scene().layers().get(0).withProfile(null);
        Palette own = Palette.cycle("Own", 0xFF0000, 0x0000FF);

        open(SceneWriter.write(own));
        awaitScene(
                "a layer has the palette",
                scene -> scene.layers().stream()
                        .anyMatch(layer -> layer.colors().palette().equals(own)));
        open("z^5 + z + c");
        awaitScene("the top layer has the formula", scene -> !scene.fractalOf(1).equals(Formula.MANDELBROT));

        assertThat(window.scene().layers().get(0).withProfile(null)).isEqualTo(bottom);
        assertThat(viewport()).isEqualTo(Viewport.HOME);
    }

    @Test
    void findMinibrotSearchesTheSelectedLayersFormula() {
        Scene near = Scenes.mandelbrot("-1.76", "0", "0.5", 200);
        Selection overJulia = new Selection(near.withFractal(Formula.MANDELBROT.withJulia(PlanePoint.ORIGIN)), 0)
                .withAbove(near.layers().get(0));
        WindowDriver.tell(() -> window.main.context.model().adjust(overJulia, new Gesture()));
        window.focusPicture();
        window.moveTo(window.view(), 320, 280);

        window.press(KeyEvent.VK_M);
        awaitMessage("inibrot");

        assertThat(window.message()).contains("a minibrot of period 3 ");
    }

    private static <T> String topRowOf(JList<T> list) {
        return WindowDriver.ask(() -> list.getCellRenderer()
                .getListCellRendererComponent(list, list.getModel().getElementAt(0), 0, false, false)
                .getAccessibleContext()
                .getAccessibleName());
    }

    @Test
    void aLayerIsCalledAfterItsColouringEvenAKeptOneOrOneOfTheInside() {
        window.command(KeyEvent.VK_L);
        JList<?> list = window.find(JList.class, "Layers");
        WindowDriver.tell(() -> window.main.colorings.choose(
                ColorSettings.choiceNamed("inner-glow").orElseThrow()));
        assertThat(topRowOf(list)).startsWith("2. Inner glow, Normal");

        Coloring mine = Coloring.typed("2 n").named("Mine");
        WindowDriver.tell(() -> {
            window.main.colorings.keep(mine);
            window.main.colorings.choose(mine);
        });
        assertThat(topRowOf(list)).startsWith("2. Mine,");
    }

    @Test
    void aMenuLeavesTheSidebarWhereItWasScrolled() {
        window.command(KeyEvent.VK_L);
        window.command(KeyEvent.VK_5);
        window.command(KeyEvent.VK_6);
        JList<?> list = window.find(JList.class, "Layers");
        WindowDriver.until("the list has the focus", list::isFocusOwner);
        JScrollPane sidebar = (JScrollPane) SwingUtilities.getAncestorOfClass(Sidebar.class, list);
        WindowDriver.tell(() -> sidebar.getVerticalScrollBar().setValue(200));

        window.press(KeyEvent.VK_F10);
        WindowDriver.until("the menu has the focus", () -> !list.isFocusOwner());
        WindowDriver.tell(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
        WindowDriver.until("the focus is back", list::isFocusOwner);

        assertThat(WindowDriver.ask(() -> sidebar.getVerticalScrollBar().getValue()))
                .isEqualTo(200);
    }

    @Test
    void onePressEndsASoloWhicheverLayerIsSelected() {
        window.command(KeyEvent.VK_L);
        press("Solo Layer");
        WindowDriver.tell(() -> window.main.context.model().select(0));
        assertThat(WindowDriver.ask(window.find(AbstractButton.class, "Solo Layer")::isSelected))
                .isTrue();

        press("Solo Layer");
        assertThat(hidden()).containsExactly(false, false);
    }
}
