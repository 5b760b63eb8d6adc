package cardioid.kernel.lanes;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Inputs;
import cardioid.model.fractal.Formula;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an escape-time kernel is asked to compute.
 *
 * @param wholeSteps whether a pixel's count is the number of the step after which it stops, and not a smooth one
 * @param findsInterior whether an orbit that is seen to cycle is stopped. A benchmark turns that off, as does a
 *     colouring that reads the orbit up to the limit.
 * @param radius null unless the formula is a power map whose orbits a colouring ends
 */
public record KernelView(
        Formula formula,
        PixelGrid grid,
        int limit,
        Tracking tracking,
        boolean wholeSteps,
        boolean findsInterior,
        @Nullable EscapeRadius radius) {
    public KernelView(Formula formula, PixelGrid grid, int limit, Tracking tracking) {
        this(formula, grid, limit, tracking, false, true);
    }

    public KernelView(
            Formula formula, PixelGrid grid, int limit, Tracking tracking, boolean wholeSteps, boolean findsInterior) {
        this(formula, grid, limit, tracking, wholeSteps, findsInterior, null);
    }

    public KernelView endingAt(EscapeRadius end, Formula powerMap) {
        return new KernelView(powerMap, grid, limit, tracking, wholeSteps, findsInterior, end);
    }

    /** The same orbits with no {@link #radius}, for a kernel that goes by a formula's own tests. */
    public KernelView speltOut() {
        return radius == null
                ? this
                : new KernelView(radius.speltOut(), grid, limit, tracking, wholeSteps, findsInterior);
    }

    /** The least |z|² at which a power map's orbit ends. */
    public double endNorm() {
        return radius == null ? Exit.ESCAPE_NORM : radius.norm();
    }

    /**
     * A power map's lane goes to the finisher once its |z|² is above this, as it was at a checkpoint no later than its
     * first such point.
     */
    public double handOverNorm() {
        return radius == null ? Exit.ESCAPE_NORM : Math.min(Exit.ESCAPE_NORM, Math.nextDown(radius.norm()));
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

    /** What a formula may read about the picture, by the names of the inputs. */
    public Map<String, Point> pictureInputs() {
        ImageSize size = grid.size();
        double spacing = grid.spacing().toDouble();
        return Map.of(
                Inputs.SIZE, new Point(size.width(), size.height()),
                Inputs.LIMIT, new Point(limit, 0),
                Inputs.CENTRE, grid.viewport().centre().rough(),
                Inputs.EXTENT, new Point(spacing * size.width(), spacing * size.height()),
                Inputs.ROTATION, new Point(grid.viewport().rotation(), 0));
    }

    /** Whether z is all there is to follow. */
    public boolean isPlain() {
        return !tracking.slope() && tracking.statistic().tallyCount() == 0;
    }
}
