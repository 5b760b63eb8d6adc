package cardioid.model.edit;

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
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The current scene and its history. One thread owns it. A write that changes nothing is ignored. */
public final class ViewportModel {
    private final List<Consumer<Scene>> listeners = new ArrayList<>();
    private final History history = new History();
    private final Owner owner = new Owner();
    private Scene scene;
    private int selected;
    private @Nullable Gesture gestureInProgress;

    public ViewportModel(Scene scene) {
        this.scene = scene;
    }

    public Scene scene() {
        return scene;
    }

    public Viewport viewport() {
        return scene.viewport();
    }

    /** The layer that the panels edit. */
    public Selection selection() {
        return new Selection(scene, selected);
    }

    public void select(int layer) {
        if (layer != selected) {
            selected = Objects.checkIndex(layer, scene.layers().size());
            show(scene);
        }
    }

    /** Calls the listener now and after every change, to the scene or to which layer is selected. */
    public void observe(Consumer<Scene> listener) {
        assert owner.isCurrent();
        listeners.add(listener);
        listener.accept(scene);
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
        go(scene.withIterations(new Iterations(scene.iterations().limit(), auto)));
    }

    /** One level more or less of a figure, or else twice or half the iterations. */
    public void changeDetail(boolean more) {
        if (selection().fractal() instanceof Figure figure) {
            int level = figure.level() + (more ? 1 : -1);
            go(selection().withFractal(figure.withLevel(Math.max(0, Math.min(Figure.MAX_LEVEL, level)))));
        } else {
            double limit = scene.iterations().limit() * (more ? 2 : 0.5);
            go(scene.withIterations(Iterations.fixed((int) Math.max(1, Math.min(Iterations.MAX, limit)))));
        }
    }

    private void goHomeIfNew(Fractal fractal) {
        if (!fractal.equals(selection().fractal())) {
            go(selection().atHomeOf(fractal));
        }
    }

    /** A change that is one entry in the history. */
    public void go(Scene next) {
        go(next, new Gesture());
    }

    public void go(Viewport next) {
        go(scene.withViewport(next));
    }

    /** One step of a gesture. Consecutive steps that pass the same gesture share one entry in the history. */
    public void go(Scene next, Gesture gesture) {
        if (next.equals(scene)) {
            return;
        }
        if (!gesture.equals(gestureInProgress)) {
            history.leave(scene);
            gestureInProgress = gesture;
        }
        show(next);
    }

    public void go(Viewport next, Gesture gesture) {
        go(scene.withViewport(next), gesture);
    }

    /** A change of the look, which Back and Forward leave alone. */
    public void adjust(Scene next) {
        adjust(next, new Gesture());
    }

    public void adjust(Scene next, Gesture gesture) {
        if (!next.equals(scene)) {
            show(next);
        }
    }

    /** Takes over what the renderer fitted to a scene, unless the user has moved on from that scene. */
    public void acceptTuning(Tuning tuning) {
        adjust(tuning.applyTo(scene));
    }

    public boolean canGoBack() {
        return history.canGoBack();
    }

    public boolean canGoForward() {
        return history.canGoForward();
    }

    public void back() {
        if (canGoBack()) {
            revisit(history.back(scene));
        }
    }

    public void forward() {
        if (canGoForward()) {
            revisit(history.forward(scene));
        }
    }

    /** Going back returns to a place and keeps the palette that the user has chosen since. */
    private void revisit(Scene visited) {
        gestureInProgress = null;
        show(visited.withLookOf(scene));
    }

    private void show(Scene next) {
        assert owner.isCurrent();
        scene = next;
        selected = Math.min(selected, next.layers().size() - 1);
        // A listener may open a panel, which adds listeners of its own.
        for (Consumer<Scene> listener : List.copyOf(listeners)) {
            listener.accept(scene);
        }
    }
}
