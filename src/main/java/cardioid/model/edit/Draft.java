package cardioid.model.edit;

import cardioid.formula.graph.FormulaException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What stands in an editor while the scene has another text: an edit that cannot be read, or that is not drawn yet.
 *
 * @param over the scene's text, which it was typed over
 * @param fault null if none has been found
 */
public record Draft(
        TypedText kind, String over, String text, @Nullable FormulaException fault, Gesture typing) {
    boolean isOver(TypedText otherKind, String sceneText) {
        return kind == otherKind && over.equals(sceneText);
    }

    /** What is left of it after a change: nothing, once the scene has its text or has lost the one that it edits. */
    Optional<Draft> after(Selection changed, Gesture change) {
        // Its own editor may have had an earlier edit drawn, while the user typed on.
        String now = change.whole().equals(typing.whole()) ? kind.in(changed) : over;
        return (fault == null && text.equals(now)) || !kind.in(changed.scene()).contains(now)
                ? Optional.empty()
                : Optional.of(new Draft(kind, now, text, fault, typing));
    }
}
