package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.kernel.deep.schedule.Step;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.model.view.Axes;
import cardioid.model.view.PixelGrid;

/**
 * The pixels that a view's batches may hold, as seen from the reference. Lengths are in spacings.
 *
 * @param pixelSize turns them into δc
 * @param axes takes a move of a pixel along the picture's axes to the plane's
 */
record Disc(Point centre, double radius, FloatExp pixelSize, LinearMap axes) {
    /** Batches reach this many pixels past the picture, for their neighbours. */
    private static final double MARGIN = 4;

    static Disc of(Step.Traits traits, Point reference) {
        PixelGrid grid = traits.view().grid();
        Axes axes = grid.viewport().axes();
        return new Disc(
                Point.ZERO.minus(reference),
                (grid.size().radius() + MARGIN) * axes.longest(),
                traits.pixelSize(),
                LinearMap.ofPlane(axes.rightRe(), axes.upRe(), axes.rightIm(), axes.upIm(), 0));
    }

    FloatExp largestDeltaC() {
        return pixelSize.times(centre.abs() + radius);
    }

    /** How a period's end moves, in units of the copy's size, when the pixel moves by a spacing. */
    LinearMap inCopy(Copy copy) {
        return copy.byPixel().times(pixelSize.dividedBy(copy.size()));
    }

    /** The least that it moves when the pixel moves by one, in any direction. */
    double finestStepIn(Copy copy) {
        LinearMap map = inCopy(copy).times(axes);
        return map.norm().mantissa() == 0
                ? 0
                : map.determinant().abs().dividedBy(map.norm()).toDouble();
    }
}
