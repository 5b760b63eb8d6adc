package cardioid.model.view;

import cardioid.math.ComplexExp;
import cardioid.math.Decimals;
import cardioid.math.FloatExp;

/**
 * A viewport laid over a picture. Positions (x, y) are in pixels from the top left corner, so the pixel in column 0
 * and row 0 is sampled at (0.5, 0.5).
 */
public record PixelGrid(Viewport viewport, ImageSize size) {

    /** The distance in the plane between neighbours in a row. */
    public FloatExp spacing() {
        return FloatExp.of(viewport.width()).dividedBy(FloatExp.of(size.width()));
    }

    /** The shortest distance in the plane that a step of one pixel covers, in any direction. */
    public FloatExp finestSpacing() {
        return spacing().times(viewport.axes().shortest());
    }

    /** No pixel is farther from the centre in the plane. */
    public FloatExp radius() {
        return spacing().times(size.radius() * viewport.axes().longest());
    }

    /** How far the centre is from a point, in pixels of the picture. */
    public double pixelsFrom(PlanePoint point) {
        ComplexExp centre = centreFrom(point);
        Axes axes = viewport.axes();
        return new ComplexExp(
                        axes.right(centre.re(), centre.im()), axes.up(centre.re(), centre.im()), centre.exponent())
                .abs()
                .toDouble();
    }

    /** Where this grid's centre lies as seen from a point, along the plane's axes and in pixels. */
    public ComplexExp centreFrom(PlanePoint point) {
        PlanePoint centre = viewport.centre();
        return ComplexExp.of(centre.re().subtract(point.re()), centre.im().subtract(point.im()))
                .dividedBy(spacing());
    }

    /**
     * The point shown at a position. It is rounded to five decimal places below the width, which is within a tenth of a
     * pixel on any screen.
     */
    public PlanePoint pointAt(double x, double y) {
        return viewport.pointAt(widthsRight(x), widthsUp(y), (int) (5 - Decimals.exponent(viewport.width())));
    }

    /** Takes offsets from a point of the plane, in pixels along the real and imaginary axes, to positions. */
    public PixelMap positionsAround(PlanePoint point) {
        ComplexExp centre = centreFrom(point);
        double re = -centre.reInUnitsOf(0);
        double im = -centre.imInUnitsOf(0);
        Axes axes = viewport.axes();
        return new PixelMap(
                axes.right(1, 0),
                axes.right(0, 1),
                size.width() / 2.0 + axes.right(re, im),
                -axes.up(1, 0),
                -axes.up(0, 1),
                size.height() / 2.0 - axes.up(re, im));
    }

    public Viewport centredOn(double x, double y) {
        return viewport.moved(widthsRight(x), widthsUp(y));
    }

    public Viewport zoomedAbout(double x, double y, double factor) {
        return viewport.zoomed(factor, widthsRight(x), widthsUp(y));
    }

    /** The view after the picture has been dragged right by dx and down by dy pixels. */
    public Viewport draggedBy(double dx, double dy) {
        return viewport.moved(-dx / size.width(), dy / size.width());
    }

    /** How far a position is to the right of the centre, in widths of the picture. */
    public double widthsRight(double x) {
        return (x - size.width() / 2.0) / size.width();
    }

    /** How far a position is above the centre, also in widths. */
    public double widthsUp(double y) {
        return (size.height() / 2.0 - y) / size.width();
    }

    /** Takes positions on this grid to the positions on the other that show the same points. */
    public PixelMap mapTo(PixelGrid other) {
        FloatExp unit = FloatExp.roughly(other.viewport.width()).times(1.0 / other.size.width());
        double scale = FloatExp.roughly(viewport.width()).dividedBy(unit).toDouble() / size.width();
        Axes from = viewport.axes();
        Axes to = other.viewport.axes();
        double xx = scale * to.right(from.rightRe(), from.rightIm());
        double xy = -scale * to.right(from.upRe(), from.upIm());
        double yx = -scale * to.up(from.rightRe(), from.rightIm());
        double yy = scale * to.up(from.upRe(), from.upIm());
        PlanePoint origin = other.viewport.centre();
        double re = FloatExp.roughly(viewport.centre().re().subtract(origin.re()))
                .dividedBy(unit)
                .toDouble();
        double im = FloatExp.roughly(viewport.centre().im().subtract(origin.im()))
                .dividedBy(unit)
                .toDouble();
        double halfWidth = size.width() / 2.0;
        double halfHeight = size.height() / 2.0;
        return new PixelMap(
                xx,
                xy,
                other.size.width() / 2.0 + to.right(re, im) - xx * halfWidth - xy * halfHeight,
                yx,
                yy,
                other.size.height() / 2.0 - to.up(re, im) - yx * halfWidth - yy * halfHeight);
    }
}
