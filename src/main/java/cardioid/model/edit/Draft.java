package cardioid.model.edit;

import cardioid.formula.graph.FormulaException;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Layer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What stands in an editor while the scene has another text: an edit that cannot be read, or that is not drawn yet.
 *
 * @param layer the index of the layer that it was typed for
 * @param over that layer's text, which it was typed over
 * @param fault null if none has been found
 */
public record Draft(
        TypedText kind,
        int layer,
        String over,
        String text,
        @Nullable FormulaException fault,
        Gesture typing) {
    boolean isIn(TypedText editor, Selection selected) {
        return kind == editor && layer == selected.index();
    }

    /** What is left of it after a change: nothing, once its layer has its text or has lost the one that it edits. */
    Optional<Draft> after(Selection before, Selection after, Gesture change) {
        int height = heightAfter(before, after);
        if (height < 0) {
            return Optional.empty();
        }
        String now = kind.in(new Selection(after.scene(), height));
        // Its own editor may have had an earlier edit drawn, while the user typed on.
        boolean isReplaced = !now.equals(over) && !change.whole().equals(typing.whole());
        return isReplaced || (fault == null && text.equals(now))
                ? Optional.empty()
                : Optional.of(new Draft(kind, height, now, text, fault, typing));
    }

    /** Where its layer has gone, or -1. When layers are added, deleted or moved, each is known by its colours. */
    private int heightAfter(Selection before, Selection after) {
        List<ColorSettings> colors =
                after.scene().layers().stream().map(Layer::colors).toList();
        ColorSettings own = before.scene().layers().get(layer).colors();
        boolean isRearranged =
                before.index() != after.index() || before.scene().layers().size() != colors.size();
        return !isRearranged || (layer < colors.size() && colors.get(layer).equals(own)) ? layer : colors.indexOf(own);
    }
}
