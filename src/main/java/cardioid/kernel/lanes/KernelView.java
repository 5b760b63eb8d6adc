package cardioid.kernel.lanes;

import cardioid.model.Formula;
import cardioid.model.PixelGrid;

/**
 * What an escape-time kernel is asked to compute.
 *
 * @param wholeSteps whether a pixel's count is the number of the step after which it stops, and not a smooth one
 * @param findsInterior whether an orbit that is seen to cycle is stopped. Only a benchmark turns that off.
 */
public record KernelView(
        Formula formula, PixelGrid grid, int limit, Tracking tracking, boolean wholeSteps, boolean findsInterior) {
    public KernelView(Formula formula, PixelGrid grid, int limit, Tracking tracking) {
        this(formula, grid, limit, tracking, false, true);
    }

    /** The orbits of a power map begin with the first z that depends on the pixel. */
    public int firstIteration() {
        return formula.isJulia() || formula.dynamics().powerMap() == null ? 0 : 1;
    }

    /**
     * The derivatives of z that are tracked: none, by the pixel's real part alone where that tells both, or by each
     * part.
     */
    public int jacobianColumns() {
        return !tracking.slope() ? 0 : formula.dynamics().isHolomorphic() ? 1 : 2;
    }

    /** Whether z is all there is to follow. */
    public boolean isPlain() {
        return !tracking.slope() && tracking.statistic().tallyCount() == 0;
    }
}
