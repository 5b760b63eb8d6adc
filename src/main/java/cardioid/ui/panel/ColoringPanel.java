package cardioid.ui.panel;

import cardioid.model.Named;
import cardioid.model.edit.Selection;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SettingRows;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** The ways of colouring beyond a palette. It shows only what applies to the fractal and the source in use. */
final class ColoringPanel {

    private final Form form = new Form();
    private final Chooser<Named> source;
    private final CodeEditor editor;
    private final SettingRows<ColorSettings> rows;
    private final JLabel cost = Controls.hint("");
    private final SettingRows<Scene> sceneRows;

    private ColoringPanel(Context context, JComponent buttons) {
        source = form.row(
                "Colour by",
                new Chooser<>(
                        ColorSettings.choices(),
                        Named::title,
                        choice -> context.changeColors(colors -> colors.withChoice(choice))));
        editor = form.wide(new ColoringEditor(context).view);
        rows = new SettingRows<ColorSettings>(form, context::changeColors)
                .addAll(ColorSettings.TABLE, Paint.SOURCE, Paint.DENSITY, Paint.OFFSET);
        form.wide(cost);
        sceneRows = new SettingRows<Scene>(
                        form, (change, gesture) -> context.model().adjust(change.apply(context.scene()), gesture))
                .addAll(Scene.TABLE);
        FinishRows.addTo(form, buttons, context.model());
        context.model().observe(scene -> show(context.model().selection()));
    }

    static JComponent create(Context context, JComponent buttons) {
        return new ColoringPanel(context, buttons).form;
    }

    private void show(Selection selection) {
        Scene scene = selection.alone();
        ColorSettings colors = scene.colors();
        source.setChoice(colors.choice());
        sceneRows.show(selection.scene(), true);

        boolean formula = scene.fractal() instanceof Formula;
        boolean magnitude = formula && colors.get(Paint.SOURCE) == ColorSource.MAGNITUDE;
        Form.setShown(formula, source);
        Form.setShown(formula && colors.coloring() != null, editor);
        rows.show(colors, formula);
        Form.setShown(scene.showsEscapes() && !colors.typesInside(), rows.controlOf(Paint.INSIDE_BY_PERIOD));
        Form.setLabel(rows.controlOf(Paint.INSIDE), formula ? "Inside" : "Backdrop");
        Measures measures = scene.measures();
        cost.setText(
                measures.has(0, Channel.PERIOD)
                        ? "Slower: inside pixels take every step."
                        : "Slower: more is tracked at every step.");
        if (magnitude) {
            cost.setText("A few steps show only wide views.");
        }
        cost.setVisible(!measures.equals(Measures.COUNTS));
    }
}
