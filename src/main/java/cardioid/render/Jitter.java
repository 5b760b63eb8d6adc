package cardioid.render;

/**
 * Where within its pixel each sample lies, from 0 to 1. Sample 0 is the centre, and the rest follow the R2 sequence,
 * which covers the pixel evenly for any number of them. All pixels share the pattern, so samples outlive a pan.
 */
public final class Jitter {
    // The steps of R2 are 1/p and 1/p², where p = 1.3247… is the real root of p³ = p + 1.
    private static final double STEP_X = 0.7548776662466927;
    private static final double STEP_Y = 0.5698402909980532;

    private Jitter() {}

    public static double x(int sample) {
        return (0.5 + sample * STEP_X) % 1;
    }

    public static double y(int sample) {
        return (0.5 + sample * STEP_Y) % 1;
    }
}
