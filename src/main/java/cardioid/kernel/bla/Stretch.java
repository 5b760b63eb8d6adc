package cardioid.kernel.bla;

import cardioid.math.FloatExp;

/** Some steps of a reference orbit, as the linear map δ ← Aδ + Bδc that they apply to small differences. */
public interface Stretch {
    /** No caller allows a larger error, so a δ that could cross a fold or a branch is made to cost at least this. */
    double MAX_TOLERANCE = 0x1p-22;

    int length();

    /** The relative error of the whole stretch is at most deltaRisk·|δ| + pixelRisk·|δc|, whatever the view. */
    FloatExp deltaRisk();

    FloatExp pixelRisk();

    default double error(FloatExp delta, FloatExp deltaC) {
        return deltaRisk().timesAsDouble(delta) + pixelRisk().timesAsDouble(deltaC);
    }
}
