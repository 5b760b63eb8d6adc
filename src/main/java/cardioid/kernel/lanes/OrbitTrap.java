package cardioid.kernel.lanes;

import cardioid.math.FloatExp;

/**
 * How close the orbit comes to a shape. An approach counts for less with every later step: otherwise all the pixels
 * of a deep view would share one closest approach, from the long stretch that their orbits have in common.
 */
enum OrbitTrap implements OrbitStatistic {
    /** The origin. */
    POINT(1, 0, 0),
    /** The two axes. */
    CROSS(0, 0, 1),
    /** The unit circle. */
    CIRCLE(1, 1, 0);

    private static final double FADE_PER_STEP = 1 + 1.0 / 64;
    private static final double FAR = 256;
    private static final double LEAST_DISTANCE = 1e-5;

    // One weighted expression serves all the shapes, since a branch would keep the loop from being vectorised.
    private final double ringWeight;
    private final double radius;
    private final double crossWeight;

    OrbitTrap(double ringWeight, double radius, double crossWeight) {
        this.ringWeight = ringWeight;
        this.radius = radius;
        this.crossWeight = crossWeight;
    }

    @Override
    public int tallyCount() {
        return 1;
    }

    @Override
    public double initialTally(int tally) {
        return FAR;
    }

    @Override
    public void observe(Lanes lanes, double[] x, double[] y, long unit) {
        double scale = FloatExp.powerOfTwo(unit);
        double[] closest = lanes.tallies[0];
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            closest[i] = Math.min(closest[i] * FADE_PER_STEP, distance(x[i] * scale, y[i] * scale));
        }
    }

    @Override
    public double tallyOf(double x, double y, long unit) {
        double scale = FloatExp.powerOfTwo(unit);
        return distance(x * scale, y * scale);
    }

    /** Where the reference hits the shape, all of a view's values lie within a few percent of the least distance. */
    @Override
    public double blaTolerance() {
        return LEAST_DISTANCE * 1e-6;
    }

    /** Never quite zero, so that even a direct hit fades in time. */
    private double distance(double x, double y) {
        return ringWeight * Math.abs(Math.sqrt(x * x + y * y) - radius)
                + crossWeight * Math.min(Math.abs(x), Math.abs(y))
                + LEAST_DISTANCE;
    }

    @Override
    public double join(double first, double second, int secondLength) {
        return Math.min(first * fade(secondLength), second);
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
    public double escapedValue(Lanes lanes, int lane, double points, double lateness) {
        return lanes.tallies[0][lane] / (1 + (FADE_PER_STEP - 1) * lateness);
    }
}
