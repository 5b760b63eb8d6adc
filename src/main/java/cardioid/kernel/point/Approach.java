package cardioid.kernel.point;

import cardioid.math.FloatExp;
import cardioid.model.fractal.Iterations;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The way from the view where a search began down to the minibrot that it found, measured in doublings of the zoom.
 *
 * <p>In the minibrot's own coordinates, a period takes an orbit from C to about C^degree. So what lies at a distance R
 * shows again at R^(1/degree), repeated degree times around the nucleus. For z² + c that is half of the way.
 */
public final class Approach {
    /** In order of depth. The names are those of degree 2. */
    public enum Stop {
        HALF,
        THREE_QUARTERS,
        WHOLE
    }

    /** A minibrot's outline needs about this many of its periods. */
    private static final long PERIODS_TO_DRAW = 200;

    /** A view this many doublings from a stop is at it. That is less than a notch of the wheel. */
    private static final double AT_STOP = 0.1;

    /** So many doublings above the start or below the end, a view is no longer one of this minibrot. */
    private static final double MAX_ABOVE = 1;

    private static final double MAX_BELOW = 12;

    /** The whole set lies within this distance of its nucleus. */
    private static final double RADIUS_IN_SIZES = 2;

    private final Minibrot minibrot;
    private final Viewport end;
    private final double length;

    public Approach(Minibrot minibrot, Viewport start) {
        this.minibrot = minibrot;
        end = minibrot.view(start);
        length = doublingsLeft(start);
    }

    public Minibrot minibrot() {
        return minibrot;
    }

    /** The view that frames the minibrot. */
    public Viewport end() {
        return end;
    }

    /** Views are compared by area, since their stretches may differ. Negative below the end. */
    public double doublingsLeft(Viewport view) {
        return end.doublingsBelow(view)
                + FloatExp.of(view.shear().stretch() / end.shear().stretch()).log2() / 2;
    }

    /** Nothing repeats around a bulb, so all its stops are at the end. */
    private double doublingsLeft(Stop stop) {
        return minibrot.bulb()
                ? 0
                : switch (stop) {
                    case HALF -> length / minibrot.degree();
                    case THREE_QUARTERS -> length / minibrot.degree() / minibrot.degree();
                    case WHOLE -> 0;
                };
    }

    /** It keeps the current view's rotation. The repeated shapes are skewed as the minibrot is, which it undoes. */
    public Viewport viewAt(Stop stop, Viewport current) {
        Viewport framed = minibrot.view(current);
        BigDecimal width = FloatExp.roughly(framed.width())
                .times(FloatExp.twoToThe(doublingsLeft(stop)))
                .toBigDecimal()
                .round(new MathContext(3));
        return framed.withWidth(width.max(Viewport.MIN_WIDTH).min(Viewport.MAX_WIDTH));
    }

    public boolean hasStopBelow(Viewport view) {
        return doublingsLeft(view) > AT_STOP;
    }

    /** The first stop below the view, or else the end. */
    public Stop nextStop(Viewport view) {
        double left = doublingsLeft(view) - AT_STOP;
        for (Stop stop : Stop.values()) {
            if (doublingsLeft(stop) < left) {
                return stop;
            }
        }
        return Stop.WHOLE;
    }

    /** Enough for every stop, and for zooming on by hand. A stop has next to no inside, so it pays nothing for that. */
    public Iterations raised(Iterations now) {
        return now.withLimit(
                (int) Math.min(Iterations.MAX, Math.max(now.limit(), PERIODS_TO_DRAW * minibrot.period())));
    }

    /** Whether the picture is one from along the way, or of a part of the minibrot. */
    public boolean passesThrough(PixelGrid picture) {
        double left = doublingsLeft(picture.viewport());
        if (left > length + MAX_ABOVE || left < -MAX_BELOW) {
            return false;
        }
        int width = picture.size().width();
        int height = picture.size().height();
        double radius = width * RADIUS_IN_SIZES / Minibrot.WIDTH_IN_SIZES * Math.pow(2, -left);
        PixelMap nucleus = picture.positionsAround(minibrot.nucleus());
        return Math.abs(nucleus.x0() - width / 2.0) <= width / 2.0 + radius
                && Math.abs(nucleus.y0() - height / 2.0) <= height / 2.0 + radius;
    }
}
