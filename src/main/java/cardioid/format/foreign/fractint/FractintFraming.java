package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Typed;
import cardioid.format.foreign.ViewMatrix;
import cardioid.math.ComplexExp;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Plane;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fractint's two ways of giving a view. Its pictures are 4:3 whatever their pixels, and we keep their height. */
final class FractintFraming {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private FractintFraming() {}

    /** X/Y/Mag, then optionally Xmag, Rotation and Skew. */
    static void centreAndMagnification(Import scene, String text) {
        List<BigDecimal> numbers = FractintFormula.numbers(text);
        scene.setCentre(numbers.get(0), numbers.get(1));
        // At a magnification of 1, Fractint shows a height of 2.
        scene.setZoom(2, numbers.get(2).abs());
        double sign = numbers.get(2).signum();
        double xMagnification =
                numbers.get(3).signum() == 0 ? 1 : numbers.get(3).doubleValue();
        double slope = StrictMath.tan(Math.toRadians(numbers.get(5).doubleValue()));
        scene.setMatrix(ViewMatrix.rotation(-numbers.get(4).doubleValue())
                .times(new ViewMatrix(sign / xMagnification, 0, sign * slope, sign)));
    }

    /** Left/right/bottom/top, then optionally the bottom left corner. */
    static void corners(Import scene, String text) {
        int count = text.split("/", 8).length;
        if (count != 4 && count != 6) {
            throw new InvalidInputException("4 or 6 numbers are expected");
        }
        List<BigDecimal> numbers = FractintFormula.numbers(text);
        BigDecimal cornerRe = numbers.get(count == 6 ? 4 : 0);
        BigDecimal cornerIm = numbers.get(count == 6 ? 5 : 2);
        ComplexExp across =
                ComplexExp.of(numbers.get(1).subtract(cornerRe), numbers.get(2).subtract(cornerIm));
        ComplexExp up =
                ComplexExp.of(numbers.get(0).subtract(cornerRe), numbers.get(3).subtract(cornerIm));
        if (across.abs().mantissa() == 0 || up.abs().mantissa() == 0) {
            throw new InvalidInputException("the corners enclose no area");
        }
        scene.setCentre(
                numbers.get(0).add(numbers.get(1)).multiply(HALF),
                numbers.get(2).add(numbers.get(3)).multiply(HALF));
        scene.view = scene.view.withWidth(
                scene.widthForHeight(up.abs().toBigDecimal()).round(new MathContext(14)));
        ComplexExp right = across.dividedBy(up.abs().times(4.0 / 3));
        ComplexExp top = up.dividedBy(up.abs());
        scene.setMatrix(
                new ViewMatrix(right.reInUnitsOf(0), right.imInUnitsOf(0), top.reInUnitsOf(0), top.imInUnitsOf(0)));
    }

    /**
     * Reads invert=: a radius, then optionally the centre. Fractint multiplies by the radius and not by its square. For
     * "yes" it is a sixth of the view's height, and the centre defaults to the view's.
     */
    static @Nullable Plane inversion(Import scene, String text) {
        if (text.matches("(?i)no?")) {
            return null;
        }
        boolean automatic = text.matches("(?i)y.*");
        List<BigDecimal> numbers = FractintFormula.numbers(automatic ? "" : text);
        Viewport view = scene.view;
        double radius = automatic ? scene.height() / 6 : numbers.get(0).doubleValue();
        if (radius == 0) {
            return null;
        }
        int given = automatic ? 0 : text.split("/", 4).length;
        PlanePoint centre = new PlanePoint(
                given > 1 ? numbers.get(1) : view.centre().re(),
                given > 2 ? numbers.get(2) : view.centre().im());
        String about = Typed.number(centre);
        return Plane.read(Typed.number(radius)
                + (centre.equals(PlanePoint.ORIGIN) ? " / conj(p)" : " / conj(p - " + about + ") + " + about));
    }
}
