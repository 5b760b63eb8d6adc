package cardioid.render;

/**
 * Where within its pixel each sample lies, from 0 to 1. Sample 0 is the centre, and the rest follow the R2 sequence,
 * which covers the pixel evenly for any number of them. All pixels share the pattern, so samples outlive a pan.
 */
final class Jitter {
    private Jitter() {}

    static double x(int sample) {
        return (0.5 + sample * 0.7548776662466927) % 1;
    }

    static double y(int sample) {
        return (0.5 + sample * 0.5698402909980532) % 1;
    }
}
