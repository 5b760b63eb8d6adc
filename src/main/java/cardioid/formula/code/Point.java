package cardioid.formula.code;

import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.math.BigDecimal;
import java.util.Map;

/** A complex number in doubles. */
public record Point(double re, double im) {
    public static final Point ZERO = new Point(0, 0);
    public static final Point ONE = new Point(1, 0);

    /** The value of a graph that reads no input. */
    public static Point of(Node constant) {
        if (constant.op() == Op.CONSTANT) {
            return new Point(
                    constant.constantRe().doubleValue(), constant.constantIm().doubleValue());
        }
        Complex value = new Lowering(new Code(), Map.of()).of(constant);
        return new Point(value.re().constant, value.im().constant);
    }

    /** It must be finite. */
    public Node toConstant() {
        return Node.constant(BigDecimal.valueOf(re), BigDecimal.valueOf(im));
    }

    public Point plus(Point other) {
        return new Point(re + other.re, im + other.im);
    }

    public Point minus(Point other) {
        return new Point(re - other.re, im - other.im);
    }

    public Point times(Point other) {
        return new Point(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Point over(Point divisor) {
        double norm = divisor.re * divisor.re + divisor.im * divisor.im;
        return times(new Point(divisor.re / norm, -divisor.im / norm));
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** NaN if either is not a number. */
    public double distanceTo(Point other) {
        return minus(other).abs();
    }
}
