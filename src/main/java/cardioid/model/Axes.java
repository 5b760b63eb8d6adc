package cardioid.model;

/** The picture's rightward and upward directions, as unit vectors in the plane. */
public record Axes(double rightRe, double rightIm, double upRe, double upIm) {

    static Axes of(double degrees, boolean mirrored) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        if (degrees % 90 == 0) {
            cos = Math.rint(cos);
            sin = Math.rint(sin);
        }
        return mirrored ? new Axes(cos, sin, sin, -cos) : new Axes(cos, sin, -sin, cos);
    }

    public double re(double right, double up) {
        return right * rightRe + up * upRe;
    }

    public double im(double right, double up) {
        return right * rightIm + up * upIm;
    }

    public double right(double re, double im) {
        return re * rightRe + im * rightIm;
    }

    public double up(double re, double im) {
        return re * upRe + im * upIm;
    }
}
