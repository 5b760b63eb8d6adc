package cardioid.ui.panel;

import cardioid.model.Named;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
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
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/** The ways of colouring beyond a palette. It shows only what applies to the fractal and the source in use. */
final class ColoringPanel {

    private final Form form = new Form();
    private final Chooser<Named> source;
    private final CodeEditor editor;
    private final SettingRows<ColorSettings> rows;
    private final JLabel cost = Controls.hint("");
    private final SettingRows<Scene> sceneRows;

    /** What the editor last stood for, whether typed there or chosen elsewhere. */
    private @Nullable Coloring typed;

    private ColoringPanel(Context context, JComponent buttons) {
        source = form.row(
                "Colour by",
                new Chooser<>(
                        ColorSettings.choices(),
                        Named::title,
                        choice -> context.changeColors(colors -> colors.withChoice(choice))));
        editor = form.wide(new CodeEditor(context, "Colouring text", text -> {
            Coloring coloring = Coloring.typed(text);
            typed = coloring;
            context.changeColors(colors -> colors.withChoice(coloring));
        }));
        rows = new SettingRows<ColorSettings>(form, (change, gesture) -> context.changeColors(change))
                .addAll(ColorSettings.TABLE, Paint.SOURCE, Paint.DENSITY, Paint.OFFSET);
        form.wide(cost);
        sceneRows = new SettingRows<Scene>(
                        form, (change, gesture) -> context.model().adjust(change.apply(context.scene())))
                .addAll(Scene.TABLE);
        form.wide(buttons);
        context.model().observe(this::show);
    }

    static JComponent create(Context context, JComponent buttons) {
        return new ColoringPanel(context, buttons).form;
    }

    private void show(Scene scene) {
        ColorSettings colors = scene.colors();
        source.setChoice(colors.choice());
        if (!Objects.equals(typed, colors.coloring())) {
            typed = colors.coloring();
            editor.show(typed == null ? "" : typed.text());
        }
        sceneRows.show(scene, true);

        boolean formula = scene.fractal() instanceof Formula;
        boolean magnitude = formula && colors.get(Paint.SOURCE) == ColorSource.MAGNITUDE;
        Form.setShown(formula, source);
        Form.setShown(formula && typed != null, editor);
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
