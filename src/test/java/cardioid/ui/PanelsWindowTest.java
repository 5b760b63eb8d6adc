package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.color.Palettes;
import cardioid.model.edit.Gesture;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.fractal.Plane;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Values;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import cardioid.state.UserPalettes;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Section;
import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

class PanelsWindowTest extends WindowTestBase {
    @Test
    void typedValuesKeepEveryDigit() {
        String re = "-1.74995768370609350360221450607069970727";

        window.enter("Real", re);
        window.enter("Width", "1e-31");
        window.enter("Iteration limit value", "2500");

        assertThat(viewport()).isEqualTo(new Viewport(PlanePoint.of(re, "0"), new BigDecimal("1e-31")));
        assertThat(window.scene().iterations()).isEqualTo(Iterations.fixed(2500));
        assertThat(window.find(JTextField.class, "Real").getText()).isEqualTo(re);
        assertThat(window.scene().colors())
                .extracting(ColorSettings::values)
                .as("typing e must not toggle relief")
                .isEqualTo(Values.USUAL);
    }

    @Test
    void aBadValueIsMarkedAndTheViewStays() {
        window.enter("Width", "-3");
        JTextField width = window.find(JTextField.class, "Width");

        assertThat(width.getClientProperty(FlatClientProperties.OUTLINE)).isEqualTo("error");
        assertThat(width.getToolTipText()).contains("1e-100000");
        assertThat(viewport()).isEqualTo(Viewport.HOME);
        window.press(KeyEvent.VK_ESCAPE);
        assertThat(width.getText()).isEqualTo("4.4");
    }

    @Test
    void swatchesAndSlidersDriveTheModel() {
        JList<?> swatches = window.find(JList.class, "Palettes");
        window.click(swatches, swatches.getWidth() * 3 / 8, 10, 1);
        JSlider limit = window.find(JSlider.class, "Iteration limit");
        window.drag(limit, limit.getWidth() / 4, limit.getHeight() / 2, limit.getWidth() / 2, limit.getHeight() / 2);
        window.click(window.find(JButton.class, "Stretch, skew, mirror and zoom step"));
        window.click(window.find(JCheckBox.class, "Mirror"));
        window.awaitFreshPicture(0);

        assertThat(window.scene().colors().palette()).isEqualTo(Palettes.ALL.get(1));
        assertThat(window.scene().iterations().auto()).isFalse();
        assertThat(window.scene().iterations().limit()).isBetween(10_000, 1_000_000);
        assertThat(viewport().mirrored()).isTrue();
    }

    @Test
    void oneKeyEntersAJuliaSetAndReturns() {
        window.moveTo(window.view(), 300, 250);
        window.press(KeyEvent.VK_SHIFT, KeyEvent.VK_J);
        PictureView preview = window.find(PictureView.class, "Julia preview");
        WindowDriver.until("the preview has a picture", () -> preview.display().read(picture -> {}));
        Formula julia = Formula.MANDELBROT.withJulia(grid().pointAt(300, 250));

        window.press(KeyEvent.VK_J);
        assertThat(window.scene().fractal()).isEqualTo(julia);
        window.drag(window.find(PictureView.class, "Constant"), 100, 60, 120, 50);
        assertThat(((Formula) window.scene().fractal()).julia()).isNotNull().isNotEqualTo(julia.julia());
        window.awaitFreshPicture(0);
        window.focusPicture();
        window.press(KeyEvent.VK_J);

        assertThat(List.of(window.scene().fractal(), viewport())).containsExactly(Formula.MANDELBROT, Viewport.HOME);
    }

    @Test
    void panelsShowOnlyWhatApplies() {
        WindowDriver.tell(() -> window.main.sidebar.sections().get("Fractal").setOpen(true));
        window.find(JSlider.class, "Iteration limit");
        window.find(JComboBox.class, "Power");

        WindowDriver.tell(() -> window.main.context.model().goToKind(Figure.Shape.TREE));
        window.enter("Angle value", "45");

        assertThat(window.scene().fractal())
                .isEqualTo(Figure.of(Figure.Shape.TREE).with(Figure.ANGLE, 45));
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(JSlider.class, "Iteration limit")))
                .isEmpty();
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(JComboBox.class, "Power")))
                .isEmpty();
    }

    @Test
    void theLoupeRendersWhatIsUnderThePointer() {
        window.moveTo(window.view(), 300, 250);
        window.press(KeyEvent.VK_L);
        window.press(KeyEvent.VK_K);
        PixelGrid lens = WindowDriver.ask(window.find(PictureView.class, "Loupe")::grid);

        WindowDriver.until(
                "the loupe is sixteen times as strong",
                () -> Math.abs(window.view()
                                        .grid()
                                        .mapTo(WindowDriver.showing(PictureView.class, "Loupe")
                                                .orElseThrow()
                                                .grid())
                                        .scale()
                                - 16)
                        < 1e-6);
        assertThat(grid().mapTo(lens).x(300, 250)).isCloseTo(lens.size().width() / 2.0, within(0.01));
    }

    @Test
    void anEditedGradientShowsAtOnceAndIsKept() throws Exception {
        window.press(KeyEvent.VK_G);
        window.awaitDialog("Gradient Editor");
        window.click(window.find(JPanel.class, "Gradient stops"), 45, 20, 1);
        window.enter("Colour code", "00ff00");
        window.enter("Opacity value", "0.25");
        awaitScene(
                "the stop is green",
                scene -> scene.colors().palette().stops().get(1).rgb() == 0x00ff00);
        window.click(window.find(JButton.class, "Save"));
        Palette edited = window.scene().colors().palette();

        assertThat(edited.stops().get(1).opacity()).isEqualTo(0.25);
        assertThat(edited.stops()).hasSize(Palettes.DEFAULT.stops().size() + 1);
        assertThat(new UserPalettes(window.main.context.state()).list()).containsExactly(edited);
    }

    @Test
    void theOpenPanelsComeBackAtTheNextStart() throws Exception {
        window.click(window.find(JButton.class, "Zoom"));
        window.command(KeyEvent.VK_5);

        restart();

        assertThat(WindowDriver.ask(window.main.sidebar::openTitles))
                .containsExactly("Iterations", "Palette", "Colouring");
    }

    @Test
    void rareRowsStayHiddenUntilTheyShapeThePicture() {
        WindowDriver.tell(() -> window.main.sidebar.sections().get("Fractal").setOpen(true));
        window.find(JCheckBox.class, "Julia set");
        assertThat(List.of("Stretch value", "Plane", "Start z₀"))
                .allMatch(name -> WindowDriver.ask(
                        () -> WindowDriver.showing(JTextField.class, name).isEmpty()));

        Scene unusual = Scenes.HOME
                .withFractal(Formula.MANDELBROT.withPlane(Plane.read("1/p")))
                .withViewport(Viewport.HOME.withShear(new Shear(2, 0)));
        WindowDriver.tell(() -> window.main.context.model().go(unusual));

        assertThat(window.find(JTextField.class, "Stretch value").getText()).isEqualTo("2");
        assertThat(window.find(JTextField.class, "Plane").getText()).isEqualTo("1/p");
    }

    @Test
    void theFractalPanelStaysClosedOnceTheUserHasClosedIt() {
        Runnable toJulia =
                () -> window.main.context.setFractal(Formula.MANDELBROT.withJulia(PlanePoint.ORIGIN), new Gesture());
        WindowDriver.tell(toJulia::run);
        Section panel = WindowDriver.ask(() -> window.main.sidebar.sections().get("Fractal"));
        assertThat(WindowDriver.ask(panel::isOpen)).isTrue();
        WindowDriver.tell(() -> ((AbstractButton) panel.getComponent(0)).doClick(0));

        WindowDriver.tell(() -> window.main.context.setFractal(Formula.MANDELBROT, new Gesture()));
        WindowDriver.tell(toJulia::run);

        assertThat(WindowDriver.ask(panel::isOpen)).isFalse();
    }
}
