package cardioid.ui.panel;

import cardioid.model.edit.TypedText;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.Context;

/** The text of the selected layer's colouring. Each edit that can be read is drawn. */
final class ColoringEditor {
    final CodeEditor view;

    ColoringEditor(Context context) {
        view = new CodeEditor(context, TypedText.COLORING, "Colouring text", (typed, typing) -> {
            Coloring read = context.fractal() instanceof Formula formula
                    ? Coloring.typed(typed, formula)
                    : Coloring.typed(typed);
            Coloring before = context.colors().adjustable();
            Coloring coloring = before == null ? read : read.withValuesOf(before);
            context.changeColors(colors -> colors.withChoice(coloring), typing);
        });
    }
}
