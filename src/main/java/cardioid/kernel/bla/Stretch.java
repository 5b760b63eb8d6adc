package cardioid.kernel.bla;

import cardioid.math.FloatExp;

/** Some steps of a reference orbit, as the linear map δ ← Aδ + Bδc that they apply to small differences. */
public interface Stretch {
    /**
     * The largest relative error that a caller may allow a linear map. The risks are raised so that a δ which could
     * cross a fold or a branch costs at least this, and so is never skipped across one.
     */
    double MAX_TOLERANCE = 0x1p-22;

    int length();

    /** The relative error of the whole stretch is at most deltaRisk·|δ| + pixelRisk·|δc|, whatever the view. */
    FloatExp deltaRisk();

    FloatExp pixelRisk();

    default double error(FloatExp delta, FloatExp deltaC) {
        return deltaRisk().timesAsDouble(delta) + pixelRisk().timesAsDouble(deltaC);
    }
}
