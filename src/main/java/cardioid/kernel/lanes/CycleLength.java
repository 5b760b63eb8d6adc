package cardioid.kernel.lanes;

import cardioid.math.FastLog;

/** The period of an orbit that settles: the steps between its closest passes by the origin, once they are equal. */
public enum CycleLength implements OrbitStatistic {
    INSTANCE;

    /** log₂|z|² at the closest pass. A logarithm has the range that deep views need. */
    private static final int CLOSEST = 0;

    private static final int AGE = 1;
    private static final int PATIENCE = 2;
    private static final int PERIOD = 3;

    private static final double EQUAL = 1e-6;

    @Override
    public int tallyCount() {
        return 4;
    }

    @Override
    public double initialTally(int tally) {
        return switch (tally) {
            case CLOSEST -> Double.MAX_VALUE;
            case PATIENCE -> 16;
            default -> 0;
        };
    }

    @Override
    public void observe(Lanes lanes, double[] x, double[] y, long unit) {
        double[] closest = lanes.tallies[CLOSEST];
        double[] age = lanes.tallies[AGE];
        double[] patience = lanes.tallies[PATIENCE];
        double[] period = lanes.tallies[PERIOD];
        for (int i = lanes.from; i < lanes.count; i++) {
            double size = FastLog.log2(x[i] * x[i] + y[i] * y[i] + Double.MIN_NORMAL) + 2.0 * unit;
            age[i]++;
            if (size < closest[i] + EQUAL) {
                period[i] = size > closest[i] - EQUAL ? age[i] : 0;
                closest[i] = size;
                age[i] = 0;
            } else if (age[i] > patience[i]) {
                // An early pass can be closer than the cycle ever comes.
                closest[i] += 2;
                patience[i] *= 1.25;
                period[i] = 0;
            }
        }
    }

    @Override
    public double insideValue(Lanes lanes, int lane) {
        return lanes.tallies[PERIOD][lane];
    }

    @Override
    public boolean isSettled(Lanes lanes, int lane) {
        return insideValue(lanes, lane) > 0;
    }

    @Override
    public boolean allowsBla() {
        return false;
    }
}
