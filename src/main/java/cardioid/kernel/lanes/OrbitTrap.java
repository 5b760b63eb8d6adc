package cardioid.kernel.lanes;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import java.util.List;

/**
 * How close the orbit comes to a shape. An approach counts for less with every later step: otherwise all the pixels
 * of a deep view would share one closest approach, from the long stretch that their orbits have in common.
 */
enum OrbitTrap implements OrbitStatistic, StretchJoiner {
    /** The origin. */
    POINT,
    /** The two axes. */
    CROSS,
    /** The unit circle. */
    CIRCLE;

    /**
     * An old distance grows by this factor at each step, so it doubles in 45. Faster fading shows only the last steps.
     */
    private static final double FADE_PER_STEP = 1 + 1.0 / 64;

    /** The escape radius, so that nearly any point of the orbit is closer. */
    private static final double INITIAL_DISTANCE = 256;

    /** Added to every distance, since a distance of 0 would never fade. */
    private static final double LEAST_DISTANCE = 1e-5;

    @Override
    public int tallyCount() {
        return 1;
    }

    @Override
    public double initialTally(int tally) {
        return INITIAL_DISTANCE;
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        Complex z = point.z().times(point.scale());
        Value size = point.z().norm().sqrt().times(point.scale());
        Value distance = switch (this) {
            case POINT -> size;
            case CROSS -> z.re().abs().min(z.im().abs());
            case CIRCLE -> size.plus(-1).abs();
        };
        return List.of(tallies.get(0).times(FADE_PER_STEP).min(distance.plus(LEAST_DISTANCE)));
    }

    /**
     * Where the reference hits the shape, all of a view's values lie within a few percent of the least distance. So the
     * error must be a small share of that distance.
     */
    @Override
    public double blaTolerance() {
        return LEAST_DISTANCE * 1e-6;
    }

    @Override
    public double[] join(double[] first, double[] second, int secondLength) {
        return new double[] {Math.min(first[0] * fade(secondLength), second[0])};
    }

    @Override
    public StretchJoiner newJoiner(LaneMathSelector selector) {
        return this;
    }

    @Override
    public void join(Lanes lanes, double[][] tallies, double[] stretch, int length) {
        double fade = fade(length);
        double[] distances = tallies[0];
        double distance = stretch[0];
        for (int i = lanes.from; i < lanes.count; i++) {
            distances[i] = Math.min(distances[i] * fade, distance);
        }
    }

    /** By repeated squaring, which is far faster than StrictMath.pow. */
    private static double fade(int steps) {
        double fade = 1;
        double square = FADE_PER_STEP;
        for (int left = steps; left > 0; left /= 2, square *= square) {
            fade *= left % 2 == 1 ? square : 1;
        }
        return fade;
    }

    @Override
    public double escapedValue(double[][] tallies, int first, int lane, double points, double lateness) {
        return tallies[first][lane] / (1 + (FADE_PER_STEP - 1) * lateness);
    }
}
