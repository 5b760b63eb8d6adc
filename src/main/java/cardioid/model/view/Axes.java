package cardioid.model.view;

/** The picture's rightward and upward directions in the plane, for steps of one pixel. The first has length 1. */
public record Axes(double rightRe, double rightIm, double upRe, double upIm) {
    static Axes of(double degrees, boolean mirrored, Shear shear) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        // Make right angles exact: the cosine of π/2 in doubles is not 0.
        if (degrees % 90 == 0) {
            cos = Math.rint(cos);
            sin = Math.rint(sin);
        }
        double across = mirrored ? -shear.stretch() : shear.stretch();
        double along = shear.stretch() * shear.slope();
        return new Axes(cos, sin, along * cos - across * sin, along * sin + across * cos);
    }

    public double re(double right, double up) {
        return right * rightRe + up * upRe;
    }

    public double im(double right, double up) {
        return right * rightIm + up * upIm;
    }

    /** With {@link #up}, the inverse of {@link #re} and {@link #im}. */
    public double right(double re, double im) {
        return (re * upIm - im * upRe) / determinant();
    }

    public double up(double re, double im) {
        return (im * rightRe - re * rightIm) / determinant();
    }

    /** How fast a value changes for each step to the right, given its gradient in the plane. */
    public double slopeRight(double alongRe, double alongIm) {
        return alongRe * rightRe + alongIm * rightIm;
    }

    public double slopeUp(double alongRe, double alongIm) {
        return alongRe * upRe + alongIm * upIm;
    }

    private double determinant() {
        return rightRe * upIm - rightIm * upRe;
    }

    /** The farthest that a step of one pixel goes in the plane. It is exactly 1 without a shear. */
    public double longest() {
        // Any 2×2 matrix is a scaled rotation plus a scaled reflection. These are twice their scales, and the sum of
        // the scales is the larger singular value. Without a shear, one of the two is 0.
        double turning = Math.sqrt((rightRe + upIm) * (rightRe + upIm) + (upRe - rightIm) * (upRe - rightIm));
        double flipping = Math.sqrt((rightRe - upIm) * (rightRe - upIm) + (upRe + rightIm) * (upRe + rightIm));
        return Math.min(turning, flipping) == 0 ? 1 : (turning + flipping) / 2;
    }

    /** The shortest distance that a step of one pixel goes in the plane. It is exactly 1 without a shear. */
    public double shortest() {
        // The two singular values multiply to the determinant. 1e-15 allows for the rounding of cos² + sin².
        return Math.abs(determinant()) > 1 - 1e-15 && longest() == 1 ? 1 : Math.abs(determinant()) / longest();
    }
}
