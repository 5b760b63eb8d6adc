package cardioid.model.view;

import cardioid.math.Decimals;
import cardioid.math.FloatExp;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BinaryOperator;

/**
 * The camera's way from one view to another, at any depth. Equal shares of it look equally fast. Any thread may use
 * it, and its views are the same on every machine.
 */
public final class Route {
    private static final double LN_2 = StrictMath.log(2);
    /** A pan by one width looks as fast as a zoom by e to this power: ρ² in van Wijk and Nuij (2003). */
    private static final double PAN_WEIGHT = 2;
    /** A turn by this many degrees takes as long as one doubling. It is a matter of taste: more makes turns faster. */
    private static final double DEGREES_PER_DOUBLING = 30;

    /** Keeps the decimals short. The rounding changes a width by far less than a pixel. */
    private static final MathContext WIDTH_DIGITS = new MathContext(12);
    /** A move is rounded to this many decimal places below the width. */
    private static final int MOVE_PLACES = 12;

    private final Viewport from;
    private final Viewport to;
    /** Whether it zooms out and in again on the way. Otherwise the width changes at a steady rate. */
    private final boolean arches;
    // Natural logarithms, since the lengths themselves may be far outside a double's range.
    private final double logFrom;
    private final double logTo;
    private final double logDistance;
    private final double logRadius;
    /**
     * The path parameter r at both ends. With the width as height over the plane, an arch is a half circle, and the
     * width at r is its radius over cosh r. A straight route runs from 0 to its length.
     */
    private final double start;

    private final double end;

    private Route(Viewport from, Viewport to, boolean mayArch) {
        this.from = from;
        this.to = to;
        FloatExp first = FloatExp.roughly(from.width());
        FloatExp last = FloatExp.roughly(to.width());
        logFrom = log(first);
        logTo = log(last);
        FloatExp re = FloatExp.roughly(to.centre().re().subtract(from.centre().re()));
        FloatExp im = FloatExp.roughly(to.centre().im().subtract(from.centre().im()));
        FloatExp distance = re.times(re).plus(im.times(im)).sqrt().times(PAN_WEIGHT);
        logDistance = log(distance);
        arches = mayArch && distance.mantissa() != 0;
        if (arches) {
            // The circle through both ends has its centre on the plane, at the distance "before" from the first end.
            FloatExp lean = last.times(last).minus(first.times(first)).dividedBy(distance);
            FloatExp before = distance.plus(lean).times(0.5);
            logRadius = log(before.times(before).plus(first.times(first))) / 2;
            start = -asinh(before.dividedBy(first));
            end = asinh(distance.minus(lean).times(0.5).dividedBy(last));
        } else {
            logRadius = 0;
            start = 0;
            end = StrictMath.hypot(logTo - logFrom, StrictMath.exp(logDistance - Math.max(logFrom, logTo)));
        }
    }

    /** Zooms out, crosses and zooms in again, by as much as makes the way shortest. */
    public static Route arch(Viewport from, Viewport to) {
        return new Route(from, to, true);
    }

    /** A zoom about the one point that both views have in the same place, or else a plain pan. */
    public static Route straight(Viewport from, Viewport to) {
        return new Route(from, to, false);
    }

    /** How far it is, in doublings of the zoom or moves that look as large. */
    public double length() {
        return StrictMath.hypot((end - start) / LN_2, turn() / DEGREES_PER_DOUBLING);
    }

    private double turn() {
        return Math.IEEEremainder(to.rotation() - from.rotation(), 360);
    }

    /** The view at a share of the way. The ends are exact, and a mirror flips half way. */
    public Viewport at(double share) {
        if (share <= 0 || share >= 1) {
            return share <= 0 ? from : to;
        }
        double logWidth;
        // The shares of the distance between the centres that lie behind and ahead, as logarithms.
        double logGone;
        double logLeft;
        if (arches) {
            double r = start + (end - start) * share;
            logWidth = logRadius - logCosh(r);
            logGone = logWidth + logFrom + logSinh((end - start) * share) - logRadius - logDistance;
            logLeft = logWidth + logTo + logSinh((end - start) * (1 - share)) - logRadius - logDistance;
        } else {
            logWidth = logFrom + (logTo - logFrom) * share;
            logGone = logShareOfZoom(logTo - logFrom, share);
            logLeft = logShareOfZoom(logFrom - logTo, 1 - share);
        }
        BigDecimal width =
                exp(logWidth).round(WIDTH_DIGITS).max(Viewport.MIN_WIDTH).min(Viewport.MAX_WIDTH);
        // Measure from the nearer end. A double's relative error in that short move stays far below a pixel.
        PlanePoint centre = logGone < logLeft
                ? toward(from.centre(), to.centre(), exp(logGone), width)
                : toward(to.centre(), from.centre(), exp(logLeft), width);
        return new Viewport(
                centre,
                width,
                Math.IEEEremainder(from.rotation() + turn() * share, 360),
                (share < 0.5 ? from : to).mirrored(),
                from.shear().toward(to.shear(), share));
    }

    /**
     * The logarithm of (e^(logRatio·share) − 1) / (e^logRatio − 1), in a form that cannot overflow. That is the share
     * of its way that the centre has gone, since in a zoom about a fixed point it moves in proportion to the width.
     */
    private static double logShareOfZoom(double logRatio, double share) {
        return Math.abs(logRatio) < 1e-9
                ? StrictMath.log(share)
                : logSinh(Math.abs(logRatio) * share / 2)
                        - logSinh(Math.abs(logRatio) / 2)
                        - logRatio * (1 - share) / 2;
    }

    private static PlanePoint toward(PlanePoint here, PlanePoint there, BigDecimal share, BigDecimal width) {
        int places = (int) (MOVE_PLACES - Decimals.exponent(width));
        BinaryOperator<BigDecimal> part = (a, b) -> a.add(
                b.subtract(a).round(MathContext.DECIMAL128).multiply(share).setScale(places, RoundingMode.HALF_EVEN));
        return new PlanePoint(part.apply(here.re(), there.re()), part.apply(here.im(), there.im()));
    }

    private static double log(FloatExp value) {
        return value.exponent() * LN_2 + StrictMath.log(Math.abs(value.mantissa()));
    }

    private static BigDecimal exp(double log) {
        double doublings = log / LN_2;
        return Double.isInfinite(log)
                ? BigDecimal.ZERO
                : FloatExp.twoToThe(doublings).toBigDecimal();
    }

    private static double asinh(FloatExp value) {
        FloatExp size = value.abs();
        return Math.signum(value.mantissa())
                * log(size.plus(size.times(size).plus(FloatExp.ONE).sqrt()));
    }

    private static double logCosh(double r) {
        return Math.abs(r) + StrictMath.log1p(StrictMath.exp(-2 * Math.abs(r))) - LN_2;
    }

    private static double logSinh(double r) {
        return r <= 0 ? Double.NEGATIVE_INFINITY : r + StrictMath.log(-StrictMath.expm1(-2 * r)) - LN_2;
    }
}
