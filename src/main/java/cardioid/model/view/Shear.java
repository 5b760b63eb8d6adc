package cardioid.model.view;

import cardioid.model.InvalidInputException;

/**
 * How a picture's upward direction differs from its rightward one turned by a right angle.
 *
 * @param stretch how many times as much of the plane a pixel covers upward as it does across
 * @param skew degrees by which the upward direction leans toward the rightward one, in the plane
 */
public record Shear(double stretch, double skew) {
    /**
     * The most that a pixel's length in the plane may be over its breadth. At 1e8, half of a double's 16 digits are
     * left to place a pixel across its breadth.
     */
    public static final double MAX_THINNESS = 1e8;

    public static final Shear NONE = new Shear(1, 0);

    public Shear {
        if (!(stretch > 0) || !(Math.abs(skew) < 90)) {
            throw new InvalidInputException("the stretch must be above 0, and the skew between -90 and 90 degrees");
        }
        if (!(thinness(stretch, slopeOf(skew)) <= MAX_THINNESS)) {
            throw new InvalidInputException(
                    "stretch and skew may make a pixel at most 1e8 times as long as it is broad");
        }
        skew += 0.0; // Turns -0 into 0, which equals() would tell apart.
    }

    /**
     * A pixel's length in the plane over its breadth, to within a factor of 2. The slope is the tangent of the skew.
     */
    public static double thinness(double stretch, double slope) {
        return Math.max(1, stretch * stretch * (1 + slope * slope)) / stretch;
    }

    private static double slopeOf(double skew) {
        return StrictMath.tan(Math.toRadians(skew));
    }

    double slope() {
        return slopeOf(skew);
    }

    /**
     * A shear this share of the way to the other. If that would come near the limit of thinness, it is the nearer end.
     */
    Shear toward(Shear other, double share) {
        if (equals(other)) {
            return this;
        }
        double between = stretch * StrictMath.pow(other.stretch / stretch, share);
        double slope = (stretch * slope() * (1 - share) + other.stretch * other.slope() * share) / between;
        return thinness(between, slope) < MAX_THINNESS / 2
                ? new Shear(between, Math.toDegrees(StrictMath.atan(slope)))
                : share < 0.5 ? this : other;
    }
}
