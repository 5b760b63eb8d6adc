package cardioid.ui.panel;

import cardioid.format.text.Numbers;
import cardioid.model.Named;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Plane;
import cardioid.model.setting.Setting;
import cardioid.model.view.PlanePoint;
import cardioid.ui.canvas.JuliaTool;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.MoreButton;
import cardioid.ui.kit.SettingRows;
import cardioid.ui.kit.Texts;
import cardioid.ui.kit.ValueField;
import com.formdev.flatlaf.FlatClientProperties;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComponent;

/** What is drawn. It shows only the settings of the fractal in use. */
final class FractalPanel {
    private final ViewportModel model;
    private final Form form = new Form();
    private final Chooser<Named> kind;
    private final FormulaEditor editor;
    private final JComponent buttons;
    private final Chooser<Integer> power;
    private final JCheckBox julia;
    private final MoreButton more;
    private final JComponent juliaRow;
    private final ConstantPad pad;
    private final ValueField constant;
    private final ValueField start;
    private final ValueField plane;
    private final SettingRows<Figure> figureRows;

    FractalPanel(Context context, JuliaTool juliaTool, JComponent buttons) {
        model = context.model();
        kind = form.row("Type", new Chooser<>(Fractal.kinds(), Named::title, model::goToKind));
        editor = new FormulaEditor(context);
        form.wide(editor.view);
        this.buttons = form.wide(buttons);
        form.wide(new ParameterRows(context));
        power = form.row("Power", new Chooser<>(Formula.POWERS, String::valueOf, model::goToPower));
        julia = Controls.checkBox("Julia set", on -> juliaTool.enterOrLeave());
        more = new MoreButton(
                "Start value and plane", () -> show(model.selection().fractal()));
        juliaRow = form.wide(Form.endingWith(julia, more));
        pad = new ConstantPad(context);
        constant = form.row("c", new ValueField(text -> pad.setConstant(Numbers.realOrComplex(text), new Gesture())));
        start = form.row(
                "Start z₀",
                new ValueField(
                        text -> pad.setConstant(text.isBlank() ? null : Numbers.realOrComplex(text), new Gesture())));
        start.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "automatic");
        form.wide(pad.view);
        plane = form.row("Plane", new ValueField(text -> model.goToPlane(Plane.read(text))));
        plane.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "p, or a map such as 1/p");
        figureRows = new SettingRows<>(form, this::changeFigure).addAll(Figure.TABLE);
        model.observeSelection(Selection::fractal, this::show);
        model.observeSelection(
                selection -> selection.fractal() instanceof Formula formula
                        && (formula.plane() != null || (formula.start() != null && !formula.isJulia())),
                more::openIf);
    }

    JComponent component() {
        return form;
    }

    void enterFormula() {
        editor.enter();
    }

    private void changeFigure(UnaryOperator<Figure> change, Gesture gesture) {
        if (model.selection().fractal() instanceof Figure figure) {
            model.go(model.selection().withFractal(change.apply(figure)), gesture);
        }
    }

    private void show(Fractal fractal) {
        kind.setChoice(fractal.kind(), Texts.plain(fractal.kind().title()));
        boolean isJulia = false;
        boolean usesC = false;
        if (fractal instanceof Formula formula) {
            isJulia = formula.isJulia();
            usesC = formula.usesC();
            plane.show(formula.plane() == null ? "" : formula.plane().text());
            power.setChoice(formula.classicPower());
            julia.setSelected(isJulia);
            julia.setEnabled(usesC);
            julia.setText(usesC ? "Julia set" : "Julia set (needs a c)");
            PlanePoint point = isJulia ? formula.julia() : formula.start();
            (isJulia ? constant : start).show(point == null ? "" : Texts.exactly(point));
        } else if (fractal instanceof Figure figure) {
            figureRows.show(figure, false);
        }
        Form.setShown(fractal instanceof Formula, editor.view, buttons, juliaRow);
        Form.setShown(fractal instanceof Formula && more.isOpen(), plane);
        Form.setShown(fractal instanceof Formula formula && formula.classicPower() > 0, power);
        Form.setShown(isJulia || (usesC && more.isOpen()), pad.view);
        Form.setShown(isJulia, constant);
        Form.setShown(usesC && !isJulia && more.isOpen(), start);
        showFigureRows(fractal);
    }

    private void showFigureRows(Fractal fractal) {
        for (Setting<?> setting : Figure.TABLE) {
            Form.setShown(fractal instanceof Figure figure && figure.has(setting), figureRows.controlOf(setting));
        }
    }
}
