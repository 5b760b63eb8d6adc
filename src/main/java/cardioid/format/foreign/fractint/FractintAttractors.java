package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Typed;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.math.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Fractint's finattract, by which an orbit of a Julia set also stops when it comes near a point of a cycle. */
final class FractintAttractors {
    /** The square of the distance at which an orbit is caught. */
    private static final String NEAR = "1/32768";

    private static final int MIN_STEPS = 500;
    private static final int MAX_PERIOD = 10;

    /** Fractint goes on to its maxiter. This keeps opening quick, and misses a cycle that is slower to show. */
    private static final int MAX_STEPS = 32_768;

    /** Half a pixel of a screen that is 480 high, in heights. */
    private static final double RETURNS_WITHIN = 0.5 / 480;

    private FractintAttractors() {}

    /** Adds a test for each attractor to the scene's formula, and gives their points. */
    static List<Point> addTo(Import scene, FractintLoop loop, List<Point> seeds, int maxiter) {
        PointOrbit orbit = scene.formula.withPlane(null).dynamics().newOrbit();
        int steps = Math.min(MAX_STEPS, Math.max(MIN_STEPS, maxiter)) - 1;
        List<Point> found = new ArrayList<>();
        for (Point seed : seeds) {
            orbit.begin(seed, null);
            attractorOf(orbit, steps, RETURNS_WITHIN * scene.height()).ifPresent(found::add);
        }
        String tests = found.stream()
                .map(point ->
                        " && |z - (" + Decimals.text(point.re()) + ", " + Decimals.text(point.im()) + ")| >= " + NEAR)
                .collect(Collectors.joining());
        scene.formula = loop.extending(scene.formula, "", "", loop.test() + tests);
        return found;
    }

    private static Optional<Point> attractorOf(PointOrbit orbit, int steps, double tolerance) {
        for (int step = 0; step < steps; step++) {
            if (orbit.step() != null) {
                return Optional.empty();
            }
        }
        Point settled = orbit.z();
        for (int period = 1; period <= MAX_PERIOD && orbit.step() == null; period++) {
            Point z = orbit.z();
            if (Math.abs(z.re() - settled.re()) < tolerance && Math.abs(z.im() - settled.im()) < tolerance) {
                return Optional.of(new Point(tidy(z.re()), tidy(z.im())));
            }
        }
        return Optional.empty();
    }

    /** A part that has died away can be too small for a formula to spell. */
    private static double tidy(double part) {
        return Math.abs(part) < 1e-20 ? 0 : part;
    }

    /** What a colouring adds to a condition, to leave out the orbits that were caught. */
    static String notCaughtBy(List<Point> attractors) {
        return attractors.stream()
                .map(point -> " and |z" + Typed.plus(-point.re())
                        + (point.im() == 0 ? "" : Typed.plus(-point.im()) + " i") + "|^2 >= " + NEAR)
                .collect(Collectors.joining());
    }
}
