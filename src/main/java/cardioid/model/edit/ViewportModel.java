package cardioid.model.edit;

import cardioid.formula.graph.FormulaException;
import cardioid.model.Named;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.fractal.Plane;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.Viewport;
import cardioid.work.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The current scene, with the places behind and ahead of it and the steps that can be undone. One thread owns it. A
 * write that changes nothing is ignored.
 */
public final class ViewportModel {
    /** All that undo restores. */
    private record State(Selection selection, List<Draft> drafts) {
        Scene scene() {
            return selection.scene();
        }
    }

    private final Owner owner = new Owner();
    private final List<Consumer<Scene>> listeners = new ArrayList<>();
    private final History places = new History();
    private final UndoHistory steps = new UndoHistory();
    private final Undoable<State> undoable = new Restorer();
    private State state;

    public ViewportModel(Scene scene) {
        state = new State(new Selection(scene, 0), List.of());
    }

    public Scene scene() {
        return state.scene();
    }

    public Viewport viewport() {
        return scene().viewport();
    }

    /** The layer that the panels edit. */
    public Selection selection() {
        return state.selection;
    }

    public List<Draft> drafts() {
        return state.drafts;
    }

    /** The selected layer's. */
    public Optional<Draft> draftOf(TypedText kind) {
        return drafts().stream().filter(draft -> draft.isIn(kind, selection())).findFirst();
    }

    public UndoHistory steps() {
        return steps;
    }

    /** Calls the listener now and after every change: to the scene, the selection or a draft. */
    public void observe(Consumer<Scene> listener) {
        assert owner.isCurrent();
        listeners.add(listener);
        listener.accept(scene());
    }

    /** Calls the listener now, and after every change to one aspect of the scene. */
    public <T> void observe(Function<Scene, T> aspect, Consumer<T> listener) {
        // Holds at most one value. It is empty until the first call, so that call always gets through.
        List<T> last = new ArrayList<>();
        observe(changed -> {
            T value = aspect.apply(changed);
            if (!last.contains(value)) {
                last.clear();
                last.add(value);
                listener.accept(value);
            }
        });
    }

    /** Calls the listener now, and after every change to one aspect of the selected layer. */
    public <T> void observeSelection(Function<Selection, T> aspect, Consumer<T> listener) {
        observe(changed -> aspect.apply(selection()), listener);
    }

    /** It is no step to undo. */
    public void select(int layer) {
        show(new State(new Selection(scene(), layer), drafts()));
    }

    /** Goes to the home view of another kind of fractal. */
    public void goToKind(Named kind) {
        goHomeIfNew(selection().fractal().withKind(kind));
    }

    public void goToPower(int power) {
        if (selection().fractal() instanceof Formula formula && formula.classicPower() > 0) {
            goHomeIfNew(formula.withPower(power));
        }
    }

    public void goToPlane(@Nullable Plane plane) {
        if (selection().fractal() instanceof Formula formula) {
            go(selection().atHomeOf(formula.withPlane(plane)));
        }
    }

    public void setAutomaticLimit(boolean auto) {
        go(scene().withIterations(new Iterations(scene().iterations().limit(), auto)));
    }

    /** One level more or less of a figure, or else twice or half the iterations. */
    public void changeDetail(boolean more) {
        if (selection().fractal() instanceof Figure figure) {
            int level = figure.level() + (more ? 1 : -1);
            go(selection().withFractal(figure.withLevel(Math.max(0, Math.min(Figure.MAX_LEVEL, level)))));
        } else {
            double limit = scene().iterations().limit() * (more ? 2 : 0.5);
            go(scene().withIterations(Iterations.fixed((int) Math.max(1, Math.min(Iterations.MAX, limit)))));
        }
    }

    private void goHomeIfNew(Fractal fractal) {
        if (!fractal.equals(selection().fractal())) {
            go(selection().atHomeOf(fractal));
        }
    }

    /** A change that is a gesture by itself. */
    public void go(Scene next) {
        go(next, new Gesture());
    }

    public void go(Viewport next) {
        go(scene().withViewport(next));
    }

    /** A change that may lead to another place, from which Back returns. */
    public void go(Scene next, Gesture gesture) {
        places.leave(scene(), next, gesture);
        adjust(next, gesture);
    }

    public void go(Viewport next, Gesture gesture) {
        go(scene().withViewport(next), gesture);
    }

    /** A change of the look, which Back and Forward leave alone. */
    public void adjust(Scene next) {
        adjust(next, new Gesture());
    }

    public void adjust(Scene next, Gesture gesture) {
        adjust(selection().in(next), gesture);
    }

    /** A change that also selects a layer. */
    public void adjust(Selection next, Gesture gesture) {
        change(next, drafts(), gesture);
    }

    /** Notes what stands in the selected layer's editor. */
    public void type(TypedText kind, String text, @Nullable FormulaException fault, Gesture typing) {
        List<Draft> drafts = new ArrayList<>(drafts());
        drafts.removeIf(draft -> draft.isIn(kind, selection()));
        drafts.add(new Draft(kind, selection().index(), kind.in(selection()), text, fault, typing));
        change(selection(), drafts, typing);
    }

    private void change(Selection next, List<Draft> drafts, Gesture gesture) {
        State before = state;
        State after = new State(
                next,
                drafts.stream()
                        .flatMap(draft -> draft.after(selection(), next, gesture).stream())
                        .toList());
        if (!after.equals(before)) {
            state = after;
            steps.record(undoable, before, gesture);
            tellListeners();
        }
    }

    /** Takes over what the renderer fitted to a scene, unless the user has moved on. It is no step to undo. */
    public void acceptTuning(Tuning tuning) {
        show(new State(selection().in(tuning.applyTo(scene())), drafts()));
    }

    public boolean canGoBack() {
        return places.canGoBack();
    }

    public boolean canGoForward() {
        return places.canGoForward();
    }

    public void back() {
        if (canGoBack()) {
            revisit(places.back(scene()), "Back");
        }
    }

    public void forward() {
        if (canGoForward()) {
            revisit(places.forward(scene()), "Forward");
        }
    }

    /** Going back returns to a place and keeps the palette and the layers that the user has chosen since. */
    private void revisit(Scene visited, String stepName) {
        // The layer that draws the place's formula may have been moved up since.
        boolean stillDrawn = layersOwning(visited.fractal(), scene()) >= layersOwning(visited.fractal(), visited);
        Scene place = stillDrawn ? visited.withFractal(scene().fractal()) : visited;
        adjust(place.withLookOf(scene()), new Gesture(stepName));
    }

    private static long layersOwning(Fractal fractal, Scene scene) {
        return scene.layers().stream()
                .filter(layer -> fractal.equals(layer.fractal()))
                .count();
    }

    private void show(State next) {
        if (!next.equals(state)) {
            state = next;
            tellListeners();
        }
    }

    private void tellListeners() {
        assert owner.isCurrent();
        // A listener may open a panel, which adds listeners of its own.
        for (Consumer<Scene> listener : List.copyOf(listeners)) {
            listener.accept(scene());
        }
    }

    private final class Restorer implements Undoable<State> {
        @Override
        public State state() {
            return state;
        }

        /** The layer that was edited is selected again. Undoing a move is a move, from which Back returns. */
        @Override
        public void restore(State earlier) {
            places.leave(scene(), earlier.scene(), new Gesture());
            show(hasOnlyMovedFrom(earlier) ? new State(selection().in(earlier.scene()), drafts()) : earlier);
        }

        @Override
        public String nameOfChangeFrom(State earlier) {
            return StepNames.of(earlier.scene(), scene());
        }

        @Override
        public boolean hasOnlyMovedFrom(State earlier) {
            return earlier.drafts.equals(drafts())
                    && StepNames.ofLook(earlier.scene(), scene()).isEmpty();
        }
    }
}
