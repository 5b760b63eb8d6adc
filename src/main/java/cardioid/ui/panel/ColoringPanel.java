package cardioid.ui.panel;

import cardioid.model.Named;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Shading;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.ColorButton;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SliderField;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/** The ways of colouring beyond a palette. It shows only what applies to the fractal and the source in use. */
final class ColoringPanel {

    private final Form form = new Form();
    private final Chooser<Named> source;
    private final CodeEditor editor;
    private final Chooser<Mapping> mapping;
    private final SliderField spacing;
    private final SliderField steps;
    private final SliderField relief;
    private final SliderField reach;
    private final SliderField light;
    private final JCheckBox filaments;
    private final ColorButton inside;
    private final JCheckBox byPeriod;
    private final JLabel cost = Controls.hint("");
    private final SliderField samples;

    /** What the editor last stood for, whether typed there or chosen elsewhere. */
    private @Nullable Coloring typed;

    private ColoringPanel(Context context, JComponent buttons) {
        source = form.row(
                "Colour by",
                new Chooser<>(
                        Shading.choices(),
                        Named::title,
                        choice -> context.changeShading(shading -> shading.withChoice(choice))));
        editor = form.wide(new CodeEditor(context, "Colouring text", text -> {
            Coloring coloring = Coloring.typed(text);
            typed = coloring;
            context.changeShading(shading -> shading.withChoice(coloring));
        }));
        mapping = form.row(
                "Mapping",
                new Chooser<>(
                        List.of(Mapping.values()),
                        Named::title,
                        choice -> context.changeColors(colors -> colors.withMapping(choice))));
        spacing = form.row(
                "Spacing",
                SliderField.real(
                        "Spacing",
                        new SliderField.Range(1, 10_000, 200, true),
                        (value, gesture) -> context.changeColors(colors -> colors.withSpacing(value))));
        spacing.setToolTipText("The counts in each cycle of the palette");
        steps = form.row(
                "Steps",
                SliderField.whole(
                        "Steps",
                        SliderField.Range.linear(1, Shading.MAX_MAGNITUDE_STEPS, Shading.MAX_MAGNITUDE_STEPS - 1),
                        (value, gesture) -> context.changeShading(shading -> shading.withMagnitudeSteps((int) value))));
        relief = shadingRow(context, "Relief", SliderField.Range.linear(0, 1, 50), Shading::withRelief);
        reach = shadingRow(context, "Reach", SliderField.Range.linear(0, 0.5, 100), Shading::withReliefReach);
        reach.setToolTipText(
                "How far from the set the relief fades to half, in widths of the view. At 0 it never fades.");
        light = shadingRow(context, "Light", SliderField.Range.linear(0, 360, 72), Shading::withLightAngle);
        filaments = form.wide(Controls.checkBox(
                "Crisp filaments (distance)", on -> context.changeShading(shading -> shading.withFilaments(on))));
        inside = form.row(
                "Inside",
                new ColorButton("Inside Colour", rgb -> context.changeShading(shading -> shading.withInsideRgb(rgb))));
        byPeriod = form.wide(Controls.checkBox(
                "Colour the inside by period", on -> context.changeShading(shading -> shading.withInsideByPeriod(on))));
        form.wide(cost);
        samples = form.row(
                "Samples",
                SliderField.whole(
                        "Samples",
                        SliderField.Range.linear(1, 16, 15),
                        (value, gesture) ->
                                context.model().adjust(context.scene().withSamples((int) value))));
        samples.setToolTipText("Antialiasing: how many points of each pixel are averaged");
        form.wide(buttons);
        context.model().observe(this::show);
    }

    private SliderField shadingRow(
            Context context, String name, SliderField.Range range, BiFunction<Shading, Double, Shading> change) {
        return form.row(
                name,
                SliderField.real(
                        name,
                        range,
                        (value, gesture) -> context.changeShading(shading -> change.apply(shading, value))));
    }

    static JComponent create(Context context, JComponent buttons) {
        return new ColoringPanel(context, buttons).form;
    }

    private void show(Scene scene) {
        Shading shading = scene.colors().shading();
        source.setChoice(shading.choice());
        if (!Objects.equals(typed, shading.coloring())) {
            typed = shading.coloring();
            editor.show(typed == null ? "" : typed.text());
        }
        mapping.setChoice(scene.colors().mapping());
        spacing.show(scene.colors().spacing());
        steps.show(shading.magnitudeSteps());
        relief.show(shading.relief());
        reach.show(shading.reliefReach());
        light.show(shading.lightAngle());
        filaments.setSelected(shading.filaments());
        inside.show(shading.insideRgb());
        byPeriod.setSelected(shading.insideByPeriod());
        samples.show(scene.samples());

        boolean formula = scene.fractal() instanceof Formula;
        boolean magnitude = formula && shading.source() == ColorSource.MAGNITUDE;
        Form.setShown(formula, source);
        Form.setShown(formula && typed != null, editor);
        Form.setShown(magnitude, steps);
        Form.setShown(scene.showsEscapes(), mapping, relief, filaments);
        Form.setShown(scene.showsEscapes() && !shading.typesInside(), byPeriod);
        Form.setShown(scene.showsEscapes() && shading.relief() > 0, reach, light);
        Form.setShown(scene.showsEscapes() && scene.colors().mapping() == Mapping.FIXED, spacing);
        Form.setShown(!magnitude, inside);
        Form.setLabel(inside, formula ? "Inside" : "Backdrop");
        Measures measures = scene.measures();
        cost.setText(
                measures.period()
                        ? "Slower: inside pixels take every step."
                        : "Slower: more is tracked at every step.");
        if (magnitude) {
            cost.setText("A few steps show only wide views.");
        }
        cost.setVisible(!measures.equals(Measures.COUNTS));
    }
}
