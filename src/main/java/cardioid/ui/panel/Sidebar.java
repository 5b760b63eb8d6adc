package cardioid.ui.panel;

import cardioid.model.edit.Selection;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.ui.canvas.Explorer;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Section;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.JViewport;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The panels beside the picture. */
public final class Sidebar extends JScrollPane {
    public static final int WIDTH = 290;

    private static final String FOCUS = "permanentFocusOwner";

    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final PropertyChangeListener focusFollower = this::followFocus;

    /** It is not one of the sections above, since it shows only while there are layers. */
    private final Section layers;

    private @Nullable JComponent lastFocused;
    private @Nullable LayersPanel layersPanel;
    private @Nullable FractalPanel fractalPanel;

    /** The commands that have a button here as well as a menu item. */
    public record Buttons(
            Command copy,
            Command paste,
            Command editGradient,
            Command cycle,
            Command keepFormula,
            Command formulaHelp,
            Command keepColoring,
            Command deleteColoring) {}

    public Sidebar(
            Context context,
            Explorer explorer,
            PaletteLibrary palettes,
            ColoringLibrary colorings,
            LayerCommands layerCommands,
            Buttons buttons) {
        layers = new Section("Layers", () -> {
            layersPanel = new LayersPanel(context.model(), explorer.view, layerCommands, colorings);
            return layersPanel.form;
        });
        Section fractal = add("Fractal", () -> {
            fractalPanel = new FractalPanel(
                    context,
                    explorer.julia,
                    Form.beside(button(buttons.keepFormula, "Keep…"), button(buttons.formulaHelp, "Help")));
            return fractalPanel.component();
        });
        add(
                "Zoom",
                () -> ZoomPanel.create(
                        context, explorer.navigator, button(buttons.copy, "Copy"), button(buttons.paste, "Paste")));
        Section iterations = add("Iterations", () -> IterationPanel.create(context.model()));
        Section palette = add("Palette", () -> PalettePanel.create(context, palettes));
        Section coloring = add("Colouring", () -> {
            JToggleButton cycle = new JToggleButton(buttons.cycle);
            cycle.setText("Cycle");
            return ColoringPanel.create(
                    context,
                    colorings,
                    Form.beside(button(buttons.keepColoring, "Keep…"), button(buttons.deleteColoring, "Delete")),
                    Form.beside(button(buttons.editGradient, "Gradient…"), cycle));
        });
        context.model().observe(Scene::showsEscapes, iterations::setVisible);
        // A Julia set, a figure or another formula has settings that its user will want at once.
        context.model()
                .observeSelection(
                        selection -> !(selection.fractal() instanceof Formula formula)
                                || formula.isJulia()
                                || formula.classicPower() == 0,
                        adjustable -> {
                            if (adjustable) {
                                fractal.offer();
                            }
                        });

        List<Section> ofOneLayer = List.of(fractal, palette, coloring);
        context.model().observeSelection(Sidebar::noteOn, note -> ofOneLayer.forEach(section -> section.setNote(note)));
        Column column = new Column();
        column.add(layers, "wmin 0");
        sections.values().forEach(section -> column.add(section, "wmin 0"));
        setViewportView(column);
        context.model().observe(LayerCommands::hasLayers, layered -> showLayers(layered, column, ofOneLayer));
        setHorizontalScrollBarPolicy(HORIZONTAL_SCROLLBAR_NEVER);
        setBorder(BorderFactory.createEmptyBorder());
    }

    private static String noteOn(Selection layer) {
        return LayerCommands.hasLayers(layer.scene())
                ? "Layer " + (layer.index() + 1) + (layer.layer().get(Layer.HIDDEN) ? ", hidden" : "")
                : "";
    }

    /** The panels that edit the selected layer move up under the list, so that both can be seen at once. */
    private void showLayers(boolean shown, Column column, List<Section> ofOneLayer) {
        layers.setVisible(shown);
        layers.setOpen(shown);
        int place = 1;
        for (Section section : shown ? ofOneLayer : sections.values()) {
            // Unlike removing and adding it, this leaves the focus where it is.
            column.setComponentZOrder(section, place++);
        }
        column.revalidate();
        getViewport().setViewPosition(new Point());
    }

    @Override
    public void addNotify() {
        super.addNotify();
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener(FOCUS, focusFollower);
    }

    @Override
    public void removeNotify() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removePropertyChangeListener(FOCUS, focusFollower);
        super.removeNotify();
    }

    /** Swing lets Tab move to a control that is scrolled out of sight. */
    private void followFocus(PropertyChangeEvent change) {
        if (!(change.getNewValue() instanceof JComponent focused)
                || focused instanceof JRootPane
                || !SwingUtilities.isDescendingFrom(focused, getRootPane())) {
            return;
        }
        // After a menu or a dialog the focus only comes back, and the user may have scrolled away from it.
        boolean moved = !focused.equals(lastFocused);
        lastFocused = focused;
        if (moved && isAncestorOf(focused)) {
            // A text area's own viewport would take the request, and not pass it on.
            Component control =
                    focused.getParent() instanceof JViewport own && own != getViewport() ? own.getParent() : focused;
            if (control.getParent() instanceof JComponent parent) {
                parent.scrollRectToVisible(control.getBounds());
            }
        }
    }

    private Section add(String title, Supplier<JComponent> builder) {
        Section section = new Section(title, builder);
        sections.put(title, section);
        return section;
    }

    private static JButton button(Command command, String text) {
        JButton button = Controls.named(Controls.button(command), command.name());
        button.setText(text);
        button.setToolTipText(command.name());
        return button;
    }

    /** Opens the Fractal panel, ready for a formula to be typed. */
    public void enterFormula() {
        Objects.requireNonNull(sections.get("Fractal")).setOpen(true);
        Objects.requireNonNull(fractalPanel).enterFormula();
    }

    /** Opens the Layers panel, with the focus in its list. */
    public void enterLayers() {
        layers.setOpen(true);
        getViewport().setViewPosition(new Point());
        Objects.requireNonNull(layersPanel).list.requestFocusInWindow();
    }

    public List<String> openTitles() {
        return sections.entrySet().stream()
                .filter(entry -> entry.getValue().isOpen())
                .map(Map.Entry::getKey)
                .toList();
    }

    public Map<String, Section> sections() {
        return sections;
    }

    /** As wide as the scroll pane, whatever its content would like. */
    private static final class Column extends JPanel implements Scrollable {
        Column() {
            super(new MigLayout("insets 4 0 4 0, gap 0, wrap, hidemode 3", "[grow, fill]"));
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return UIScale.scale(16);
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return false;
        }
    }
}
