package cardioid.format.foreign;

import cardioid.math.ComplexExp;
import cardioid.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Fractint's two ways of giving a view. Its pictures are 4:3 whatever their pixels, and we keep their height. */
final class FractintFraming {
    private static final double NOTICEABLE = 0.02;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private FractintFraming() {}

    /** X/Y/Mag, then optionally Xmag, Rotation and Skew. */
    static void centreAndMagnification(Import scene, String text) {
        List<BigDecimal> numbers = FractintFormula.numbers(text);
        scene.setCentre(numbers.get(0), numbers.get(1));
        scene.setZoom(2, numbers.get(2));
        double xMagnification =
                numbers.get(3).signum() == 0 ? 1 : numbers.get(3).doubleValue();
        // A left-to-right flip is a top-to-bottom one, turned half way round.
        scene.setOrientation((xMagnification < 0 ? 180 : 0) - numbers.get(4).doubleValue(), xMagnification < 0);
        scene.passOverIf(Math.abs(Math.abs(xMagnification) - 1) > NOTICEABLE, "stretch");
        scene.passOverIf(Math.abs(Math.toRadians(numbers.get(5).doubleValue())) > NOTICEABLE, "skew");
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
        double acrossAngle = Math.atan2(across.im(), across.re());
        double between = Math.atan2(up.im(), up.re()) - acrossAngle;
        scene.setOrientation(Math.toDegrees(acrossAngle), Math.sin(between) < 0);
        scene.passOverIf(Math.abs(across.abs().dividedBy(up.abs()).toDouble() * 3 / 4 - 1) > NOTICEABLE, "stretch");
        scene.passOverIf(Math.abs(Math.cos(between)) > NOTICEABLE, "skew");
    }
}
