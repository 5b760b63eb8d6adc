package cardioid.color.shade;

import java.util.function.DoubleUnaryOperator;

/**
 * What polished ground mirrors: the lamp, a dark wall around it, and a dimmer light beyond that. It is the dark beside
 * the bright that makes metal look like metal. The numbers are tuned by eye.
 */
final class Sheen implements DoubleUnaryOperator {
    /** From (1 − cos) / 2 of the angle between the mirrored ray and the light, to an amount for {@link Rgb#shaded}. */
    static final Curve CURVE = new Curve(new Sheen());

    private Sheen() {}

    @Override
    public double applyAsDouble(double haversine) {
        double degrees = Math.toDegrees(2 * StrictMath.asin(Math.sqrt(haversine)));
        double lamp = degrees / 25;
        return bell(lamp * lamp) - 0.8 * bell((degrees - 68) / 15) + 0.5 * bell((degrees - 104) / 15);
    }

    private static double bell(double widths) {
        return StrictMath.exp(-widths * widths);
    }
}
