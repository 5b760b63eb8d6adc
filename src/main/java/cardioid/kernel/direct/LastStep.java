package cardioid.kernel.direct;

import cardioid.formula.code.Code;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Definition;

/** The share of an orbit's last step that it took for an exit's measure to reach the threshold. */
public final class LastStep {
    /** Measures are held between this and its inverse, so that their logarithms are finite. */
    private static final double LARGEST = 1e300;

    private LastStep() {}

    /**
     * From 0 to 1.
     *
     * @param converges whether the exit's measure falls to its threshold, and does not rise to it
     * @param before the measure before the step
     */
    public static Value shareOf(
            Definition.Smoothing smoothing, Value converges, Value before, Value threshold, Value after) {
        Code code = converges.code();
        if (smoothing == Definition.Smoothing.NONE) {
            return code.constant(1);
        }
        Value from = level(smoothing, converges, before, threshold);
        Value share = level(smoothing, converges, threshold, threshold)
                .minus(from)
                .over(level(smoothing, converges, after, threshold).minus(from));
        // A measure that is not a number has overflowed, and so was past the threshold at once.
        Value zero = code.constant(0);
        return zero.ifAtMost(share, share.ifAtMost(code.constant(1), share, zero), zero);
    }

    /** A scale on which the measure moves by about the same amount at each of the last steps. */
    private static Value level(Definition.Smoothing smoothing, Value converges, Value measure, Value threshold) {
        if (smoothing == Definition.Smoothing.LINEAR) {
            return measure;
        }
        Code code = converges.code();
        Value size = converges.select(code.constant(1).over(measure), measure).clamped(1 / LARGEST, LARGEST);
        return code.constant(0).ifLess(threshold, Elementary.quickLog2(Elementary.quickLog2(size.plus(2))), measure);
    }
}
