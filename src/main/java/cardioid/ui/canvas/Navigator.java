package cardioid.ui.canvas;

import cardioid.model.edit.Gesture;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Route;
import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import cardioid.ui.kit.Controls;
import java.awt.Point;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The moves through the plane, whichever input asks for them. Each gesture is one entry in the history. */
public final class Navigator {
    public static final int MIN_ZOOM_FACTOR = 2;
    public static final int MAX_ZOOM_FACTOR = 1024;

    private static final int FRAME_MILLIS = 16;
    private static final int READING_MILLIS = 400;
    private static final double DOUBLINGS_PER_NOTCH = 0.5;
    private static final double KEY_PAN_SHARE = 0.1;
    private static final double CLICK_SECONDS = 0.4;
    /** Inputs of one kind that follow each other within this time are one gesture. */
    private static final long GESTURE_PAUSE_NANOS = 500_000_000;

    private final ViewportModel model;
    private final PictureView view;
    private final ZoomSteps steps = new ZoomSteps();
    private final Timer animation = new Timer(FRAME_MILLIS, event -> animate());

    private @Nullable Motion motion;
    /** The scene as the motion left it. */
    private Scene animated;

    private Gesture gesture = new Gesture();

    /** Empty unless the gesture is made of repeated inputs, whose steps add up. */
    private String gestureKind = "";

    private long gestureNanos;
    private int zoomFactor = 4;

    public Navigator(ViewportModel model, PictureView view) {
        this.model = model;
        this.view = view;
        animated = model.scene();
        view.observe(new PictureView.Observer() {
            /** Every further frame would fail again. */
            @Override
            public void failed() {
                stop();
            }
        });
    }

    public int zoomFactor() {
        return zoomFactor;
    }

    public void setZoomFactor(int factor) {
        zoomFactor = Math.max(MIN_ZOOM_FACTOR, Math.min(MAX_ZOOM_FACTOR, factor));
    }

    public boolean isMoving() {
        return motion != null;
    }

    /** Reports each new view, but in motion at most every READING_MILLIS, because repainting fields costs frames. */
    public void observeCalmly(Consumer<Viewport> listener) {
        Timer later = Controls.once(READING_MILLIS, () -> listener.accept(model.viewport()));
        model.observe(Scene::viewport, moved -> {
            if (!isMoving()) {
                listener.accept(moved);
            } else if (!later.isRunning()) {
                later.start();
            }
        });
    }

    private Gesture gesture(String kind) {
        long now = System.nanoTime();
        if (!kind.equals(gestureKind) || now - gestureNanos > GESTURE_PAUSE_NANOS) {
            gesture = new Gesture();
        }
        gestureKind = kind;
        gestureNanos = now;
        return gesture;
    }

    public void home() {
        stop();
        model.go(model.scene().atHomeOf(model.scene().fractal()), new Gesture("Home View"));
    }

    /** By a step of the arrow keys. */
    public void pan(int right, int down) {
        long step = Math.max(1, Math.round(KEY_PAN_SHARE * view.pixelSize().width()));
        drag(-right * step, -down * step, "arrows");
    }

    /** By whole device pixels, so that what stays in view is not computed again. */
    void drag(long right, long down, String kind) {
        arrive();
        model.go(view.grid().draggedBy((double) right, (double) down), gesture(kind));
    }

    public void zoom(double factor) {
        zoomStep(factor, 0, 0, factor > 1 ? "in" : "out");
    }

    /** Positions are in the component's units, here and below. */
    void wheel(double notches, Point about) {
        zoomAbout(Math.pow(2, -notches * DOUBLINGS_PER_NOTCH), about);
    }

    void zoomAbout(double factor, Point about) {
        PixelGrid grid = view.grid();
        zoomStep(
                factor,
                grid.widthsRight(about.x * view.deviceScale()),
                grid.widthsUp(about.y * view.deviceScale()),
                "wheel");
    }

    private void zoomStep(double factor, double right, double up, String kind) {
        Viewport aim = motion instanceof Glide glide && isUndisturbed() && !gestureKind.isEmpty()
                ? glide.destination()
                : model.viewport();
        gesture(kind);
        play(steps.step(model.viewport(), aim, factor, right, up, System.nanoTime()));
    }

    public void rotate(double degrees) {
        arrive();
        model.go(
                model.viewport()
                        .withRotation(Math.IEEEremainder(model.viewport().rotation() + degrees, 360)),
                gesture("turn"));
    }

    void centreAndZoom(double x, double y, double factor) {
        Viewport target = view.grid()
                .centredOn(x * view.deviceScale(), y * view.deviceScale())
                .zoomed(factor, 0, 0);
        start(new Glide(Route.straight(model.viewport(), target), System.nanoTime(), CLICK_SECONDS, Glide::easeOut));
    }

    /** Flies to any view of the same fractal. */
    void flyTo(Viewport target, Iterations iterations, Gesture flight) {
        Route route = Route.arch(model.viewport(), target);
        // Slow enough to follow over a short way, and never a long wait over a far one.
        double seconds = Math.min(3, 0.7 + route.length() / 20);
        start(new Glide(route, System.nanoTime(), seconds, Glide::easeInAndOut), flight);
        model.go(model.scene().withIterations(iterations), gesture);
    }

    /** Starts a move that is an entry of its own in the history. */
    void start(Motion next) {
        start(next, new Gesture());
    }

    /** Starts a move that goes on with a gesture. */
    void start(Motion next, Gesture partOf) {
        gestureKind = "";
        gesture = partOf;
        play(next);
    }

    private void play(Motion next) {
        assert SwingUtilities.isEventDispatchThread();
        Motion last = motion;
        motion = next;
        animated = model.scene();
        if (last != null) {
            last.ended();
        } else {
            animation.restart();
            animate();
        }
    }

    /** Any move from elsewhere ends the motion. */
    private boolean isUndisturbed() {
        return model.viewport().equals(animated.viewport())
                && model.scene().fractal().equals(animated.fractal());
    }

    private void animate() {
        try {
            showNextFrame();
        } catch (RuntimeException failure) {
            stop();
            throw failure;
        }
    }

    private void showNextFrame() {
        assert SwingUtilities.isEventDispatchThread();
        Optional<Motion.Frame> next =
                motion != null && isUndisturbed() ? motion.next(model.scene(), System.nanoTime()) : Optional.empty();
        if (next.isEmpty()) {
            stop();
            return;
        }
        animated = next.get().scene();
        Course course = next.get().course();
        if (course == null) {
            view.land();
        } else {
            view.fly(animated.viewport(), course);
        }
        model.go(animated, gesture);
    }

    /** Ends the motion. A step of the zoom is finished at once, so that keys add up however fast they are pressed. */
    public void arrive() {
        if (motion instanceof Glide glide && isUndisturbed() && !gestureKind.isEmpty()) {
            model.go(glide.destination(), gesture);
        }
        stop();
    }

    public void stop() {
        Motion last = motion;
        motion = null;
        animation.stop();
        view.land();
        if (last != null) {
            last.ended();
        }
    }
}
