package cardioid.kernel.lanes;

import cardioid.model.Axes;
import cardioid.model.Formula;
import cardioid.model.PixelGrid;

/** What an escape-time kernel is asked to compute. */
public record KernelView(Formula formula, PixelGrid grid, int limit, Tracking tracking) {

    /** Re and im of a step right, then of a step up, for pixels of the given size. */
    public double[] pixelAxes(double pixelSize) {
        Axes axes = grid.viewport().axes();
        return new double[] {
            axes.rightRe() * pixelSize, axes.rightIm() * pixelSize, axes.upRe() * pixelSize, axes.upIm() * pixelSize
        };
    }

    /** Lanes begin with the first z that depends on the pixel. */
    public int firstIteration() {
        return formula.isJulia() ? 0 : 1;
    }

    public Lanes newLanes(Lanes.Use use) {
        return new Lanes(formula, tracking, use);
    }
}
