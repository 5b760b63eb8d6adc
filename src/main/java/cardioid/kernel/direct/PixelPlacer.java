package cardioid.kernel.direct;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.view.Axes;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Gives the points of grid positions in doubles. The centre is kept as a double and the rest that rounding left out, so
 * a point is rounded only once. It never changes.
 */
public final class PixelPlacer {
    private final Axes axes;
    private final double spacing;
    private final double halfWidth;
    private final double halfHeight;
    private final double centreRe;
    private final double centreIm;
    private final double restOfRe;
    private final double restOfIm;

    public PixelPlacer(PixelGrid grid) {
        axes = grid.viewport().axes();
        spacing = grid.spacing().toDouble();
        halfWidth = grid.size().width() / 2.0;
        halfHeight = grid.size().height() / 2.0;
        PlanePoint centre = grid.viewport().centre();
        centreRe = centre.roughRe();
        centreIm = centre.roughIm();
        restOfRe = centre.re()
                .subtract(new BigDecimal(centreRe), MathContext.DECIMAL64)
                .doubleValue();
        restOfIm = centre.im()
                .subtract(new BigDecimal(centreIm), MathContext.DECIMAL64)
                .doubleValue();
    }

    private PixelPlacer(PixelGrid grid, double centreRe, double centreIm) {
        axes = grid.viewport().axes();
        spacing = 1;
        halfWidth = grid.size().width() / 2.0;
        halfHeight = grid.size().height() / 2.0;
        this.centreRe = centreRe;
        this.centreIm = centreIm;
        // Adding −0 changes no double, while adding +0 would turn −0 into +0.
        restOfRe = -0.0;
        restOfIm = -0.0;
    }

    /** One whose unit is the spacing, and which puts the grid's centre at the given point. */
    public static PixelPlacer inPixels(PixelGrid grid, double centreRe, double centreIm) {
        return new PixelPlacer(grid, centreRe, centreIm);
    }

    public void place(PixelBatch batch, double[] re, double[] im) {
        place(batch, re, centreRe, restOfRe, axes.rightRe(), axes.upRe());
        place(batch, im, centreIm, restOfIm, axes.rightIm(), axes.upIm());
    }
    /** The fields are copied to locals so that the JIT vectorises the loop. */
    private void place(PixelBatch batch, double[] parts, double centre, double rest, double right, double up) {
        double[] x = batch.x;
        double[] y = batch.y;
        double size = spacing;
        double middleX = halfWidth;
        double middleY = halfHeight;
        for (int i = 0, count = batch.count(); i < count; i++) {
            parts[i] = centre + (rest + size * ((x[i] - middleX) * right + (middleY - y[i]) * up));
        }
    }

    /** One position's point, without the rest of the centre. That is near enough for the centre of a series. */
    public Point at(double x, double y) {
        double right = x - halfWidth;
        double up = halfHeight - y;
        return new Point(centreRe + spacing * axes.re(right, up), centreIm + spacing * axes.im(right, up));
    }
}
