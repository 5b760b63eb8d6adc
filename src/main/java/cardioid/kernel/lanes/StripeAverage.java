package cardioid.kernel.lanes;

/** The mean of ½ + ½ sin(5 arg z) over the orbit. The last point fades in, so the mean has no steps between counts. */
enum StripeAverage implements OrbitStatistic {
    INSTANCE;

    private static final int SUM = 0;
    private static final int LAST = 1;

    @Override
    public int tallyCount() {
        return 2;
    }

    @Override
    public void observe(Lanes lanes, double[] x, double[] y, long unit) {
        double[] sum = lanes.tallies[SUM];
        double[] last = lanes.tallies[LAST];
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double stripe = stripe(x[i], y[i]);
            sum[i] += stripe;
            last[i] = stripe;
        }
    }

    @Override
    public double tallyOf(double x, double y, long unit) {
        return stripe(x, y);
    }

    private static double stripe(double x, double y) {
        double sine = y / Math.sqrt(x * x + y * y + Double.MIN_NORMAL);
        double square = sine * sine;
        return 0.5 + sine * (2.5 + square * (8 * square - 10));
    }

    @Override
    public double join(double first, double second, int secondLength) {
        return first + second;
    }

    /** The final point is left out of the tallies; it would only repeat the stripes of the one before, finer. */
    @Override
    public double escapedValue(Lanes lanes, int lane, double points, double lateness) {
        double sum = lanes.tallies[SUM][lane];
        if (points < 2) {
            return points < 1 ? 0.5 : 0.5 * lateness + sum * (1 - lateness);
        }
        double withoutLast = (sum - lanes.tallies[LAST][lane]) / (points - 1);
        return withoutLast * lateness + sum / points * (1 - lateness);
    }
}
