package cardioid.kernel.direct;

import cardioid.model.Axes;
import cardioid.model.PixelGrid;
import cardioid.model.PlanePoint;
import java.math.BigDecimal;
import java.math.MathContext;

/** Gives the point of a grid position in doubles. The centre is kept in two parts, so a point is rounded only once. */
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

    double re(double x, double y) {
        return centreRe + (restOfRe + spacing * axes.re(x - halfWidth, halfHeight - y));
    }

    double im(double x, double y) {
        return centreIm + (restOfIm + spacing * axes.im(x - halfWidth, halfHeight - y));
    }
}
