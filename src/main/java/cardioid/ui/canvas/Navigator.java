package cardioid.ui.canvas;

import cardioid.math.FloatExp;
import cardioid.model.Iterations;
import cardioid.model.PixelGrid;
import cardioid.model.PixelMap;
import cardioid.model.Viewport;
import cardioid.model.ViewportModel;
import java.awt.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The moves through the plane, whichever input asks for them. Each gesture is one entry in the history. */
public final class Navigator {
    public static final int MIN_ZOOM_FACTOR = 2;
    public static final int MAX_ZOOM_FACTOR = 1024;

    private static final int FRAME_MILLIS = 16;
    private static final double DOUBLINGS_PER_NOTCH = 0.5;

    /** Each frame of a wheel zoom covers this share of what is left. */
    private static final double GLIDE = 0.35;

    private static final double KEY_PAN_SHARE = 0.1;

    /** Inputs of one kind that follow each other within this time are one gesture. */
    private static final long GESTURE_PAUSE_NANOS = 500_000_000;

    private final ViewportModel model;
    private final PictureView view;
    private final Timer animation = new Timer(FRAME_MILLIS, event -> animate());

    /** Gives the next view of the animation in hand, if there is one. */
    private Supplier<Optional<Viewport>> frames = Optional::empty;

    private @Nullable Viewport lastAnimated;
    private double doublingsLeft;
    private Object gesture = new Object();
    private String gestureKind = "";
    private long gestureNanos;
    private int zoomFactor = 4;

    public Navigator(ViewportModel model, PictureView view) {
        this.model = model;
        this.view = view;
    }

    public int zoomFactor() {
        return zoomFactor;
    }

    public void setZoomFactor(int factor) {
        zoomFactor = Math.max(MIN_ZOOM_FACTOR, Math.min(MAX_ZOOM_FACTOR, factor));
    }

    public boolean isMoving() {
        return animation.isRunning();
    }

    private Object gesture(String kind) {
        long now = System.nanoTime();
        if (!kind.equals(gestureKind) || now - gestureNanos > GESTURE_PAUSE_NANOS) {
            gesture = new Object();
        }
        gestureKind = kind;
        gestureNanos = now;
        return gesture;
    }

    public void home() {
        model.go(model.scene().atHomeOf(model.scene().fractal()));
    }

    /** By whole pixels, so that what stays in view is not computed again. */
    public void pan(int right, int down) {
        long step = Math.max(1, Math.round(KEY_PAN_SHARE * view.pixelSize().width()));
        model.go(view.grid().draggedBy((double) -right * step, (double) -down * step), gesture("arrows"));
    }

    public void zoom(double factor) {
        model.go(model.viewport().zoomed(factor, 0, 0), gesture(factor > 1 ? "in" : "out"));
    }

    public void rotate(double degrees) {
        model.go(
                model.viewport()
                        .withRotation(Math.IEEEremainder(model.viewport().rotation() + degrees, 360)),
                gesture("turn"));
    }

    /** Positions are in the component's units. */
    void centreAndZoom(double x, double y, double factor) {
        model.go(view.grid()
                .centredOn(x * view.deviceScale(), y * view.deviceScale())
                .zoomed(factor, 0, 0));
    }

    void wheel(double notches, Point about) {
        boolean continuing = gestureKind.equals("wheel") && isMoving();
        doublingsLeft = (continuing ? doublingsLeft : 0) - notches * DOUBLINGS_PER_NOTCH;
        gesture("wheel");
        start(
                () -> {
                    double step = Math.abs(doublingsLeft) < 0.02 ? doublingsLeft : doublingsLeft * GLIDE;
                    doublingsLeft -= step;
                    return step == 0
                            ? Optional.empty()
                            : Optional.of(view.grid()
                                    .zoomedAbout(
                                            about.x * view.deviceScale(),
                                            about.y * view.deviceScale(),
                                            Math.pow(2, step)));
                },
                !continuing);
    }

    /** Zooms to a view near the present one, whose centre drifts to the middle on the way. */
    void flyTo(Viewport target, Iterations iterations) {
        PixelGrid grid = view.grid();
        PixelMap at = grid.positionsAround(target.centre());
        double right = (grid.size().width() / 2.0 - at.x0()) / grid.size().width();
        double up = (at.y0() - grid.size().height() / 2.0) / grid.size().width();
        double doublings = FloatExp.of(model.viewport().width())
                .dividedBy(FloatExp.of(target.width()))
                .log2();
        double nanos = 1e9 * Math.min(3, 0.7 + Math.abs(doublings) / 20);
        long startNanos = System.nanoTime();
        gestureKind = "";
        model.go(model.scene().withIterations(iterations), gesture("flight"));
        start(
                () -> {
                    double time = Math.min(1, (System.nanoTime() - startNanos) / nanos);
                    if (time == 1) {
                        return model.viewport().equals(target) ? Optional.empty() : Optional.of(target);
                    }
                    double left = (1 - time) * (1 - time) * (1 + 2 * time);
                    FloatExp factor = new FloatExp(Math.pow(2, doublings * left % 1), (long) (doublings * left));
                    BigDecimal width = target.width()
                            .multiply(factor.toBigDecimal(), new MathContext(6))
                            .min(Viewport.MAX_WIDTH)
                            .max(Viewport.MIN_WIDTH);
                    return Optional.of(target.withWidth(width).moved(right * left * left, up * left * left));
                },
                true);
    }

    private void start(Supplier<Optional<Viewport>> nextFrames, boolean atOnce) {
        frames = nextFrames;
        if (atOnce) {
            lastAnimated = model.viewport();
            animation.restart();
            animate();
        }
    }

    /** Any move from elsewhere ends the animation. */
    private void animate() {
        Optional<Viewport> next = model.viewport().equals(lastAnimated) ? frames.get() : Optional.empty();
        if (next.isEmpty()) {
            stop();
            return;
        }
        lastAnimated = next.get();
        model.go(next.get(), gesture);
    }

    public void stop() {
        animation.stop();
    }
}
