package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.code.Point;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Plane;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Measures;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.WindowDriver;
import cardioid.ui.kit.CodeArea;
import cardioid.ui.panel.Sidebar;
import cardioid.ui.typeset.FormulaDisplay;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class FormulaWindowTest extends WindowTestBase {
    private CodeArea typeInto(String text) {
        window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_F);
        CodeArea area = window.find(CodeArea.class, "Formula");
        WindowDriver.until("the formula has the focus", area::isFocusOwner);
        window.robot.waitForIdle();
        text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(window::press);
        return area;
    }

    private Formula formula() {
        return (Formula) window.scene().fractal();
    }

    private void awaitText(String text) {
        awaitScene(text + " is drawn", scene -> scene.fractal().kind().title().equals(text));
    }

    /** Its letters are shortcuts in the menus too. */
    @Test
    void aFormulaIsDrawnAsItIsTypedAndOneStepBackUndoesItAll() {
        typeInto("c sin z");

        awaitText("Sine");
        window.awaitFreshPicture(0.002);
        assertThat(window.scene().colors().get(Paint.OFFSET)).isZero();
        assertThat(viewport()).isEqualTo(formula().home());
        WindowDriver.tell(window.main.context.model()::back);
        assertThat(formula()).isEqualTo(Formula.MANDELBROT);
        assertThat(window.find(CodeArea.class, "Formula").getText()).isEqualTo(Catalogue.MANDELBROT.text());
    }

    @Test
    void aFaultIsMarkedAndTheLastGoodPictureStays() {
        CodeArea area = typeInto("z z - c - ");

        awaitText("z z - c");
        assertThat(window.find(JTextArea.class, "Formula error").getText()).isEqualTo("A value is missing after '-'.");
        assertThat(WindowDriver.ask(() -> area.getHighlighter().getHighlights()))
                .anyMatch(mark -> mark.getStartOffset() == 8 && mark.getEndOffset() == 9);

        window.press(KeyEvent.VK_1);
        awaitText("z z - c - 1");
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(JTextArea.class, "Formula error")))
                .isEmpty();
    }

    @Test
    void whatWasUnderstoodIsShownWithItsDoubts() {
        CodeArea area = typeInto("");
        String pasted = "z_{n+1} = z_n - (z_n^3 - 1)/3z_n^2";
        WindowDriver.tell(() -> area.setText(pasted));

        awaitText(pasted);
        assertThat(area.getText()).isEqualTo(pasted);
        FormulaDisplay display = window.find(FormulaDisplay.class, "Formula as understood");
        assertThat(display.getAccessibleContext().getAccessibleDescription()).isEqualTo("z = z - (z^3 - 1)/3z^2");
        assertThat(window.find(JTextArea.class, "Formula remarks").getText()).contains("/(3z^2)");

        WindowDriver.tell(() -> area.setText("z - (z^3 - 1)/(3z^2)"));
        awaitText("z - (z^3 - 1)/(3z^2)");
        assertThat(WindowDriver.ask(() -> WindowDriver.showing(JTextArea.class, "Formula remarks")))
                .isEmpty();
    }

    @Test
    void aFaultyTextIsThereAtTheNextStartUntilItIsMended() throws Exception {
        typeInto("z z - c - ");
        awaitText("z z - c");
        window.find(JTextArea.class, "Formula error");

        restart();
        assertThat(window.find(JTextArea.class, "Formula error").getText()).contains("missing");
        CodeArea area = window.find(CodeArea.class, "Formula");
        assertThat(area.getText()).isEqualTo("z z - c - ");

        WindowDriver.tell(() -> area.setText("z z - c - 1"));
        awaitText("z z - c - 1");
        restart();
        assertThat(window.find(CodeArea.class, "Formula").getText()).isEqualTo("z z - c - 1");
        assertThat(folder.resolve("state/drafts")).isEmptyDirectory();
    }

    @Test
    void aFaultyTextThatAnotherFormulaReplacesIsAnUndoAway() {
        CodeArea area = typeInto("z z - c - ");
        awaitText("z z - c");
        window.find(JTextArea.class, "Formula error");

        WindowDriver.tell(() -> window.main.context.model().goToKind(Catalogue.TRICORN));
        window.command(KeyEvent.VK_Z);

        awaitText("z z - c");
        assertThat(area.getText()).isEqualTo("z z - c - ");
    }

    @Test
    void theEditorIsScrolledIntoViewWhenItIsEntered() {
        Sidebar sidebar = (Sidebar) SwingUtilities.getAncestorOfClass(Sidebar.class, typeInto(""));
        CodeArea area = window.find(CodeArea.class, "Formula");
        WindowDriver.tell(() -> sidebar.sections().values().forEach(section -> section.setOpen(true)));
        window.robot.waitForIdle();
        WindowDriver.tell(() -> sidebar.getVerticalScrollBar().setValue(Integer.MAX_VALUE / 2));
        assertThat(WindowDriver.ask(area::getVisibleRect).isEmpty()).isTrue();

        window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_F);

        WindowDriver.until("the editor is in view", () -> area.getVisibleRect().height == area.getHeight());
    }

    @Test
    void aLetterGetsAFieldAndAPadThatLeaveTheViewAlone() {
        typeInto("z z - a z - c");
        awaitText("z z - a z - c");
        Viewport view = viewport();

        window.enter("a", "0,125");
        assertThat(formula().parameter("a")).isEqualTo(PlanePoint.of("0.5", "0"));
        window.enter("a", "0.25");
        assertThat(formula().parameter("a")).isEqualTo(PlanePoint.of("0.25", "0"));
        JComponent pad = window.find(JComponent.class, "Pad for a");
        window.drag(pad, 20, 40, pad.getWidth() / 2 - 50, pad.getHeight() / 2 - 25);

        assertThat(formula().parameter("a").rough().distanceTo(new Point(-1, 0.5)))
                .isLessThan(0.03);
        assertThat(viewport()).isEqualTo(view);
        window.awaitFreshPicture(0.002);
    }

    @Test
    void aPlaneIsTypedIntoItsFieldAndTakenOutAgain() {
        typeInto("z z - c");
        awaitText("z z - c");
        window.click(window.find(JButton.class, "Start value and plane"));
        window.enter("Plane", "1/p");
        assertThat(formula().plane()).isEqualTo(Plane.read("1/p"));
        window.awaitFreshPicture(0.002);
        window.enter("Plane", "p");
        assertThat(formula().plane()).isNull();
    }

    @Test
    void aColouringIsDrawnAsItIsTypedAndFLeavesItsFixedSpacing() {
        WindowDriver.tell(() -> window.main.context.changeColors(
                colors -> colors.with(Paint.SPACING, 9).with(Paint.SOURCE, ColorSource.TYPED)));
        window.command(KeyEvent.VK_5);
        CodeArea area = window.find(CodeArea.class, "Colouring text");

        WindowDriver.tell(() -> area.setText("n + re z"));
        awaitScene(
                "it is drawn",
                scene -> Coloring.typed("n + re z")
                        .equals(scene.measures().layer(0).coloring()));
        window.awaitFreshPicture(0.002);
        WindowDriver.tell(() -> area.setText("n + q"));
        assertThat(window.find(JTextArea.class, "Colouring text error").getText())
                .contains("'q' has no value");

        window.focusPicture();
        window.press(KeyEvent.VK_F);
        awaitScene("the fit is back", scene -> scene.measures().equals(Measures.COUNTS));
        assertThat(window.scene().colors().get(Paint.MAPPING)).isEqualTo(Mapping.LOGARITHMIC);
    }

    @Test
    void anEntryOfTheCatalogueCanBeChangedAndKept() throws Exception {
        window.click(window.find(JButton.class, "Formulas…"));
        window.awaitDialog("Formulas");
        JList<?> list = window.find(JList.class, "Formulas");
        WindowDriver.tell(() -> list.setSelectedIndex(
                Fractal.kinds().indexOf(Fractal.named("newton").kind())));
        window.click(window.find(JButton.class, "Open"));
        awaitText("Newton");
        assertThat(window.find(JCheckBox.class, "Julia set (needs a c)").isEnabled())
                .isFalse();
        window.enter("n", "4");
        window.click(window.find(JButton.class, "Keep Formula…"));
        window.awaitDialog("Keep Formula");
        window.enter("four");
        awaitMessage("Kept");
        Formula kept = formula();
        WindowDriver.tell(() -> window.main.context.model().goToKind(Catalogue.TRICORN));

        restart();
        window.command(KeyEvent.VK_F);
        window.awaitDialog("Formulas");
        JList<?> again = window.find(JList.class, "Formulas");
        WindowDriver.tell(() -> again.setSelectedIndex(0));
        window.click(window.find(JButton.class, "Open"));

        awaitText("four");
        assertThat(formula()).isEqualTo(kept);
        assertThat(kept.parameter("n")).isEqualTo(PlanePoint.of("4", "0"));
    }

    @Test
    void theHelpOpensOnceHoweverOftenItIsAskedFor() {
        WindowDriver.tell(window.main.commands.formulaHelp::run);
        WindowDriver.tell(window.main.commands.formulaHelp::run);

        assertThat(WindowDriver.ask(window.main.frame::getOwnedWindows))
                .filteredOn(JDialog.class::isInstance)
                .hasSize(1);
    }
}
