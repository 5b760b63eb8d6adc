package cardioid.kernel.point;

import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.model.view.Axes;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A component of a formula's set.
 *
 * @param toCopy takes a move of c from the nucleus to the move that it stands for in the whole set, up to a turn
 * @param degree that of the critical point, which is 2 for z² + c
 * @param bulb whether it is a disc on another component, and not a copy of the whole set
 */
public record Minibrot(int period, PlanePoint nucleus, LinearMap toCopy, double degree, boolean bulb) {
    /** The width of the view that frames a minibrot, in units of its {@link #size}. */
    static final double WIDTH_IN_SIZES = 9;

    /** A smaller shear cannot be seen, and is not worth its numbers. */
    private static final double UNNOTICED = 0.02;

    /** Its scale against the whole set, whose size is 1. For a skewed one that is a geometric mean. */
    public FloatExp size() {
        return sizeOf(toCopy);
    }

    static FloatExp sizeOf(LinearMap toCopy) {
        return FloatExp.ONE.dividedBy(toCopy.determinant().abs().sqrt());
    }

    /** A view that frames it and undoes its skew. It keeps the current one's rotation. */
    public Viewport view(Viewport current) {
        Axes axes = current.withShear(Shear.NONE).axes();
        ComplexExp right = toCopy.applyTo(new ComplexExp(axes.rightRe(), axes.rightIm(), 0));
        ComplexExp up = toCopy.inverse().applyTo(right.times(new ComplexExp(0, 1, 0)));
        double across = axes.up(up.reInUnitsOf(0), up.imInUnitsOf(0));
        double along = axes.right(up.reInUnitsOf(0), up.imInUnitsOf(0));
        BigDecimal width = FloatExp.of(WIDTH_IN_SIZES)
                .dividedBy(right.abs())
                .toBigDecimal()
                .round(new MathContext(3));
        return current.withCentre(nucleus)
                .withWidth(width.max(Viewport.MIN_WIDTH).min(Viewport.MAX_WIDTH))
                .withShear(shear(Math.abs(across), along / across));
    }

    /** The shear with this stretch and slope, limited to what a viewport allows, or none if it could not be seen. */
    private static Shear shear(double stretch, double slope) {
        if (!Double.isFinite(stretch + slope) || Math.abs(stretch - 1) + Math.abs(slope) < UNNOTICED) {
            return Shear.NONE;
        }
        double held = Math.max(2 / Shear.MAX_THINNESS, Math.min(Shear.MAX_THINNESS / 4, stretch));
        double steepest = Math.sqrt(Shear.MAX_THINNESS / 2 / held);
        double degrees = Math.toDegrees(StrictMath.atan(Math.max(-steepest, Math.min(steepest, slope))));
        return new Shear(new BigDecimal(held, new MathContext(4)).doubleValue(), Math.rint(degrees * 1e9) / 1e9);
    }
}
