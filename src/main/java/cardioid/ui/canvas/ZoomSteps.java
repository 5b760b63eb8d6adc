package cardioid.ui.canvas;

import cardioid.model.view.Route;
import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;

/** Turns presses of a key, or notches of the wheel, into glides. From their rhythm it foresees the next ones. */
final class ZoomSteps {
    /** Steps that are farther apart than this have no rhythm. */
    private static final double MAX_INTERVAL = 0.7;
    /** A wheel or a trackpad may send several events at once. */
    private static final double MIN_INTERVAL = 0.004;

    private static final double GLIDE_SECONDS = 0.26;
    /** The next step is waited for this many intervals. */
    private static final double PATIENCE = 1.4;
    /** Doublings. A wheel that is spun hard seldom goes on for longer. */
    private static final double MAX_FORESEEN = 6;
    /** Doublings. Smaller steps are foreseen as a steady zoom. */
    private static final double MIN_STEP = 0.25;

    private long lastNanos;
    private double lastDoublings;
    private double interval = Double.NaN;

    /**
     * @param aim where the steps so far lead
     * @param right how far the point to zoom about lies to the right of the centre, in widths
     * @param up how far it lies above the centre
     */
    Glide step(Viewport now, Viewport aim, double factor, double right, double up, long nanos) {
        double doublings = Math.log(factor) / Math.log(2);
        double since = Math.max(MIN_INTERVAL, (nanos - lastNanos) / 1e9);
        boolean rhythmic = doublings * lastDoublings > 0 && since < MAX_INTERVAL;
        interval = !rhythmic ? Double.NaN : Double.isNaN(interval) ? since : (interval + since) / 2;
        lastNanos = nanos;
        lastDoublings = doublings;
        Viewport target = aim.zoomed(factor, right, up);
        // Steps that run into each other should make one steady motion, so each slows only from 1.3 to 0.7 of its pace.
        DoubleUnaryOperator easing = interval < GLIDE_SECONDS ? time -> time * (1.3 - 0.3 * time) : Glide::easeOut;
        Glide glide = new Glide(
                Route.straight(now, target), nanos, GLIDE_SECONDS, time -> time < 1 ? easing.applyAsDouble(time) : 1);
        if (rhythmic) {
            glide.expect(
                    foresee(target, factor, right, up, nanos, interval), nanos + (long) (1e9 * PATIENCE * interval));
        }
        return glide;
    }

    /** Each step gives the very view that the real one will, so a key that is rendered for it fits pixel for pixel. */
    private static Course foresee(
            Viewport target, double factor, double right, double up, long nanos, double interval) {
        double size = Math.abs(Math.log(factor) / Math.log(2));
        LongFunction<Viewport> viewAt = time -> {
            double ahead = Math.max(0, (time - nanos) / 1e9 - GLIDE_SECONDS / 2);
            int steps = (int) Math.min(MAX_FORESEEN / size, ahead / interval);
            if (size < MIN_STEP) {
                return target.zoomed(Math.pow(factor, steps), right, up);
            }
            Viewport view = target;
            for (int step = 0; step < steps; step++) {
                view = view.zoomed(factor, right, up);
            }
            return view;
        };
        return new Course(Math.max(1, size / interval), viewAt, null);
    }
}
