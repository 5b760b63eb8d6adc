package cardioid.ui.panel;

import cardioid.model.layer.Coloring;
import cardioid.ui.kit.CodeEditor;
import cardioid.ui.kit.Context;
import org.jspecify.annotations.Nullable;

/** The text of the selected layer's colouring. Each edit that can be read is drawn. */
final class ColoringEditor {
    final CodeEditor view;

    /** What the editor last stood for, whether typed there or chosen elsewhere. */
    private String text = "";

    ColoringEditor(Context context) {
        view = new CodeEditor(context, "Colouring text", typed -> {
            Coloring coloring = Coloring.typed(typed);
            text = typed;
            context.changeColors(colors -> colors.withChoice(coloring));
        });
        context.model().observe(scene -> show(context.colors().coloring()));
    }

    private void show(@Nullable Coloring coloring) {
        String chosen = coloring == null ? "" : coloring.text();
        if (!chosen.equals(text)) {
            text = chosen;
            view.show(text);
        }
    }
}
