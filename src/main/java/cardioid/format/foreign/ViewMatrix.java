package cardioid.format.foreign;

import cardioid.model.InvalidInputException;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;

/** Takes a pixel's offset, rightward and upward, to an offset in the plane. Angles are in degrees. */
public record ViewMatrix(double rightRe, double rightIm, double upRe, double upIm) {
    /** The imaginary axis points down. */
    public static final ViewMatrix FLIP = scale(1, -1);

    /**
     * A shear below this is taken to come from a file's rounded numbers, and is dropped. It moves a pixel that is 1000
     * from the centre by less than one.
     */
    private static final double UNNOTICED = 1e-3;

    /** Fewer digits than a double has, so that an angle such as 30 does not come out as 29.999999999999996. */
    private static final MathContext DIGITS = new MathContext(13);

    public static ViewMatrix scale(double across, double up) {
        return new ViewMatrix(across, 0, 0, up);
    }

    public static ViewMatrix rotation(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return degrees % 90 == 0
                ? new ViewMatrix(Math.rint(cos), Math.rint(sin), Math.rint(-sin), Math.rint(cos))
                : new ViewMatrix(cos, sin, -sin, cos);
    }

    /** Longer by 2^doublings along the angle, and as much shorter across it. */
    public static ViewMatrix stretch(double doublings, double degrees) {
        double factor = StrictMath.pow(2, doublings);
        return doublings == 0
                ? scale(1, 1)
                : rotation(degrees).times(scale(factor, 1 / factor)).times(rotation(-degrees));
    }

    /** The other acts first. */
    public ViewMatrix times(ViewMatrix other) {
        return new ViewMatrix(
                rightRe * other.rightRe + upRe * other.rightIm,
                rightIm * other.rightRe + upIm * other.rightIm,
                rightRe * other.upRe + upRe * other.upIm,
                rightIm * other.upRe + upIm * other.upIm);
    }

    /** The view with this matrix in place of its own turn and shear. Its width is that before the matrix acts. */
    public Viewport applyTo(Viewport view) {
        double norm = rightRe * rightRe + rightIm * rightIm;
        // The upward vector's parts along the rightward one and across it, in units of that one's length.
        double along = (rightRe * upRe + rightIm * upIm) / norm;
        double across = (rightRe * upIm - rightIm * upRe) / norm;
        if (!Double.isFinite(along / across) || !Double.isFinite(across * norm)) {
            throw new InvalidInputException("the view encloses no area");
        }
        double stretch = Math.abs(across);
        boolean plain = Math.abs(stretch - 1) < UNNOTICED && Math.abs(along) < UNNOTICED;
        BigDecimal widening = new BigDecimal(Math.sqrt(norm) * (plain ? stretch : 1), DIGITS);
        return new Viewport(
                view.centre(),
                widening.compareTo(BigDecimal.ONE) == 0
                        ? view.width()
                        : view.width().multiply(widening, DIGITS),
                rounded(Math.toDegrees(StrictMath.atan2(rightIm + 0.0, rightRe))),
                across < 0,
                plain
                        ? Shear.NONE
                        : new Shear(rounded(stretch), rounded(Math.toDegrees(StrictMath.atan(along / stretch)))));
    }

    private static double rounded(double number) {
        return Math.abs(number) < 1e-13 ? 0 : new BigDecimal(number, DIGITS).doubleValue();
    }
}
