package cardioid.ui.panel;

import cardioid.model.edit.TypedText;
import cardioid.model.layer.Coloring;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.Context;

/** The text of the selected layer's colouring. Each edit that can be read is drawn. */
final class ColoringEditor {
    final CodeEditor view;

    ColoringEditor(Context context) {
        view = new CodeEditor(context, TypedText.COLORING, "Colouring text", (typed, typing) -> {
            Coloring coloring = Coloring.typed(typed);
            context.changeColors(colors -> colors.withChoice(coloring), typing);
        });
    }
}
