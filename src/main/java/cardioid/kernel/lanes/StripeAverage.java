package cardioid.kernel.lanes;

import cardioid.formula.code.Value;
import java.util.Arrays;
import java.util.List;

/** The mean of ½ + ½ sin(5 arg z) over the orbit. The last point fades in, so the mean has no steps between counts. */
enum StripeAverage implements OrbitStatistic, StretchJoiner {
    INSTANCE;

    private static final int SUM = 0;
    private static final int LAST = 1;

    @Override
    public int tallyCount() {
        return 2;
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        // A trap on the same orbit takes the same square root, so the guard against 0 comes after it.
        Value sine = point.z().im().over(point.z().norm().sqrt().plus(Math.sqrt(Double.MIN_NORMAL)));
        Value square = sine.times(sine);
        // sin 5t = 5 sin t − 20 sin³ t + 16 sin⁵ t. The coefficients here are half of those.
        Value stripe =
                sine.times(square.times(square.times(8).plus(-10)).plus(2.5)).plus(0.5);
        return List.of(tallies.get(SUM).plus(stripe), stripe);
    }

    @Override
    public double[] join(double[] first, double[] second, int secondLength) {
        return new double[] {first[SUM] + second[SUM], second[LAST]};
    }

    @Override
    public StretchJoiner newJoiner(LaneMathSelector selector) {
        return this;
    }

    @Override
    public void join(Lanes lanes, double[][] tallies, double[] stretch, int length) {
        double[] sums = tallies[SUM];
        double sum = stretch[SUM];
        for (int i = lanes.from; i < lanes.count; i++) {
            sums[i] += sum;
        }
        Arrays.fill(tallies[LAST], lanes.from, lanes.count, stretch[LAST]);
    }

    /** The final point is left out of the tallies; it would only repeat the stripes of the one before, finer. */
    @Override
    public double escapedValue(double[][] tallies, int first, int lane, double points, double lateness) {
        double sum = tallies[first + SUM][lane];
        if (points < 2) {
            return points < 1 ? 0.5 : 0.5 * lateness + sum * (1 - lateness);
        }
        double withoutLast = (sum - tallies[first + LAST][lane]) / (points - 1);
        return withoutLast * lateness + sum / points * (1 - lateness);
    }
}
