package cardioid.model.edit;

import cardioid.work.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone. One thread owns it. */
public final class UndoHistory {
    /** Beyond so many, the oldest moves are joined, so that exploring never pushes out what the user has made. */
    static final int MAX_MOVES = 200;

    static final int MAX_STEPS = 5000;

    /**
     * @param saved the states that taking this step returns to
     */
    public record Step(Gesture gesture, String name, boolean isMove, List<Saved<?>> saved) {}

    /** A state, and whose it is. */
    public record Saved<T>(Undoable<T> owner, T state) {
        /** Restores it, and gives the state that it replaces. */
        private Saved<T> swap() {
            Saved<T> replaced = new Saved<>(owner, owner.state());
            owner.restore(state);
            return replaced;
        }

        private boolean isCurrent() {
            return state.equals(owner.state());
        }
    }

    private final Owner owner = new Owner();
    private final List<Runnable> listeners = new ArrayList<>();

    // In each list the next step to take is the last.
    private final List<Step> toUndo = new ArrayList<>();
    private List<Step> toRedo = new ArrayList<>();

    /** The gesture of the last step, while that step may still grow. */
    private @Nullable Gesture open;

    /** What could be redone before the open step. It comes back if that step comes to nothing. */
    private List<Step> displaced = new ArrayList<>();

    /** Calls the listener now and whenever the steps change. */
    public void observe(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /** Call it once the change has been made. */
    public <T> void record(Undoable<T> changed, T before, Gesture gesture) {
        assert owner.isCurrent();
        if (gesture.isInBackground() && toUndo.stream().anyMatch(step -> step.gesture.equals(gesture))) {
            return;
        }
        Step soFar = gesture.equals(open) ? toUndo.remove(toUndo.size() - 1) : null;
        if (soFar == null) {
            displaced = toRedo;
            toRedo = new ArrayList<>();
        }
        List<Saved<?>> saved = new ArrayList<>(soFar == null ? List.of() : soFar.saved);
        if (saved.stream().noneMatch(each -> each.owner.equals(changed))) {
            saved.add(new Saved<>(changed, before));
        }
        if (saved.stream().allMatch(Saved::isCurrent)) {
            // As when a colour chooser is cancelled.
            open = null;
            toRedo = displaced;
        } else {
            open = gesture;
            // Only this change is looked at, since one in the background may have come after the gesture's first.
            boolean isMove = (soFar == null || soFar.isMove) && changed.hasOnlyMovedFrom(before);
            String name = soFar == null || soFar.isMove
                    ? gesture.name().orElseGet(() -> changed.nameOfChangeFrom(before))
                    : soFar.name;
            toUndo.add(new Step(gesture, name, isMove, List.copyOf(saved)));
            trim();
        }
        listeners.forEach(Runnable::run);
    }

    private void trim() {
        if (toUndo.stream().filter(Step::isMove).count() > MAX_MOVES) {
            // The last step is left out, since it may yet become more than a move.
            for (int index = 0; index + 2 < toUndo.size(); index++) {
                Step first = toUndo.get(index);
                if (first.isMove && toUndo.get(index + 1).isMove) {
                    toUndo.set(index, new Step(first.gesture, "Earlier Moves", true, first.saved));
                    toUndo.remove(index + 1);
                    break;
                }
            }
        }
        if (toUndo.size() > MAX_STEPS) {
            toUndo.remove(0);
        }
    }

    public Optional<Step> nextUndo() {
        return lastOf(toUndo);
    }

    public Optional<Step> nextRedo() {
        return lastOf(toRedo);
    }

    private static Optional<Step> lastOf(List<Step> steps) {
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
    }

    public void undo() {
        take(toUndo, toRedo);
    }

    public void redo() {
        take(toRedo, toUndo);
    }

    private void take(List<Step> from, List<Step> to) {
        assert owner.isCurrent();
        if (from.isEmpty()) {
            return;
        }
        open = null;
        Step step = from.remove(from.size() - 1);
        List<Saved<?>> replaced = step.saved.stream().<Saved<?>>map(Saved::swap).toList();
        to.add(new Step(step.gesture, step.name, step.isMove, replaced));
        listeners.forEach(Runnable::run);
    }
}
