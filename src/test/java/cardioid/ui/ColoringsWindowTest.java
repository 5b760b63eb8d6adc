package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.edit.Gesture;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.WindowDriver;
import cardioid.ui.kit.CodeArea;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;

class ColoringsWindowTest extends WindowTestBase {
    private void choose(String title) {
        JComboBox<?> list = window.find(JComboBox.class, "Colour by");
        WindowDriver.tell(() -> list.setSelectedItem(title));
    }

    private Object chosen() {
        return WindowDriver.ask(window.find(JComboBox.class, "Colour by")::getSelectedItem);
    }

    private PlanePoint valueOf(String parameter) {
        return window.scene()
                .colors()
                .adjustable()
                .parameter(parameter)
                .orElseThrow()
                .value();
    }

    private void dragHandle(String name, int right, int down) {
        Scene before = window.scene();
        Rectangle at = WindowDriver.ask(window.find(JComponent.class, name)::getBounds);
        int x = (int) at.getCenterX();
        int y = (int) at.getCenterY();
        window.drag(window.view(), x, y, x + right, y + down);
        WindowDriver.until("the handle has followed", () -> {
            Rectangle now =
                    WindowDriver.showing(JComponent.class, name).orElseThrow().getBounds();
            return now.getLocation().distance(at.x + right, at.y + down) < 2;
        });
        assertThat(window.scene().viewport()).isEqualTo(before.viewport());
    }

    @Test
    void aTrapIsDraggedOnThePictureInOneStepAndOnAMapWhenZoomedIn() {
        window.command(KeyEvent.VK_5);
        choose("Trap: ring");
        Point2D origin = WindowDriver.ask(() -> window.view().positionOf(PlanePoint.ORIGIN));

        dragHandle("Trap's centre", -60, -40);
        PlanePoint under = WindowDriver.ask(
                () -> window.view().pointAt(new Point2D.Double(origin.getX() - 60, origin.getY() - 40)));
        assertThat(valueOf("centre").rough().distanceTo(under.rough())).isLessThan(0.01);
        dragHandle("Trap's arm", -60, 0);
        assertThat(valueOf("size").roughRe()).isCloseTo(1 + under.roughRe(), within(0.01));
        assertThat(chosen()).isEqualTo("Trap: ring");
        window.awaitFreshPicture(0.002);

        window.command(KeyEvent.VK_Z);
        window.command(KeyEvent.VK_Z);
        awaitScene("the built-in trap is back", scene -> scene.colors().get(Paint.SOURCE) == ColorSource.TRAP_CIRCLE);

        Viewport deep = viewport().withCentre(PlanePoint.of("0", "1")).withWidth(new BigDecimal("1e-20"));
        WindowDriver.tell(() -> window.main.context.model().go(deep, new Gesture()));
        dragHandle("Trap's centre", 0, -20);
        assertThat(valueOf("centre").roughIm()).isBetween(0.4, 0.6);
    }

    @Test
    void aColouringIsKeptWithItsParameters() throws Exception {
        window.command(KeyEvent.VK_5);
        choose("Typed");
        CodeArea area = window.find(CodeArea.class, "Colouring text");
        WindowDriver.tell(() -> area.setText("param k = 2 from 1 to 9\nk count"));
        window.enter("k value", "7");
        WindowDriver.tell(() -> area.setText("param k = 2 from 1 to 9\ncount / k"));
        assertThat(valueOf("k")).isEqualTo(PlanePoint.of("7", "0"));
        Coloring typed = window.scene().colors().coloring();

        window.click(window.find(JButton.class, "Keep Colouring…"));
        window.awaitDialog("Keep Colouring");
        window.enter("mine");
        awaitMessage("Kept");
        assertThat(chosen()).isEqualTo("mine");
        choose("Stripes");

        restart();
        WindowDriver.until("the list is read", () -> window.main.colorings.all().contains(typed));
        choose("mine");
        assertThat(window.scene().colors().coloring()).isEqualTo(typed);
        window.click(window.find(JButton.class, "Delete Kept Colouring"));
        awaitMessage("Deleted");
        assertThat(chosen()).isEqualTo("Typed");
    }

    @Test
    void aParameterThatTheFormulaLosesIsMarked() {
        Formula bent = Formula.of(FormulaText.typed("param bend = 1; bend z^2 + c"));
        WindowDriver.tell(() -> window.main.context.setFractal(bent, new Gesture()));
        window.command(KeyEvent.VK_5);
        choose("Typed");
        CodeArea area = window.find(CodeArea.class, "Colouring text");
        WindowDriver.tell(() -> area.setText("min(|z - bend|)"));
        window.awaitFreshPicture(0.002);

        WindowDriver.tell(() -> window.main.context.setFractal(Formula.MANDELBROT, new Gesture()));

        awaitMessage("the formula has no parameter");
        assertThat(window.find(JTextArea.class, "Colouring text error").getText())
                .contains("'bend'");
    }

    @Test
    void aNamedColouringShowsItsTextOnlyOnRequest() {
        window.command(KeyEvent.VK_5);
        choose("Curvature");
        window.find(JComponent.class, "sharpness value");
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(CodeArea.class, "Colouring text")))
                .isEmpty();

        window.click(window.find(AbstractButton.class, "Show the colouring's text"));
        assertThat(window.find(CodeArea.class, "Colouring text").getText()).contains("param sharpness");

        choose("Bands");
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(CodeArea.class, "Colouring text")))
                .isEmpty();
        choose("Typed");
        assertThat(window.find(CodeArea.class, "Colouring text").getText()).contains("outside = n");
    }
}
