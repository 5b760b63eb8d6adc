package cardioid.formula.analysis;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import java.util.List;

/** The distinct points on which a formula's orbits settle. There is at least one. */
public record RootSet(List<Point> points) {
    /** Roots that spread less than this share of their distance from 0, or of 1, all get about the same usual hue. */
    static final double CROWDED = 0.035;

    /** No unit is below this share of the farthest root, so that a millionth of it is still well above the rounding. */
    private static final double LEAST_UNIT = 1e-7;

    Point centre() {
        return points.stream().reduce(Point.ZERO, Point::plus).times(new Point(1.0 / points.size(), 0));
    }

    /** From their centre to the farthest. It is 0 if there is only one. */
    double spread() {
        return farthestFrom(centre());
    }

    /** Moves and scales the plane so that these roots lie about as those of 1 do. There must be several. */
    public Complex atUsualScale(Complex z) {
        Code code = z.re().code();
        Complex centre = code.uniform(centre());
        return new Complex(z.re().minus(centre.re()), z.im().minus(centre.im())).times(code.uniform(1 / spread()));
    }

    /** The same for one point. */
    public Point atUsualScale(Point z) {
        return z.minus(centre()).times(new Point(1 / spread(), 0));
    }

    /** The reverse. */
    public Point atOwnScale(Point usual) {
        return usual.times(new Point(spread(), 0)).plus(centre());
    }

    double farthestFrom(Point origin) {
        return points.stream().mapToDouble(origin::distanceTo).max().orElseThrow();
    }

    /** Those that are at most a few times as far out as the nearest, leaving aside one at 0 itself. */
    RootSet nearest() {
        double least = points.stream()
                .mapToDouble(Point::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
        return new RootSet(
                points.stream().filter(root -> root.abs() <= 4 * least).toList());
    }

    boolean areCrowded() {
        return points.size() > 1 && spread() < CROWDED * Math.max(1, centre().abs());
    }

    /** A power of ten that is to these roots what 1 is to ordinary ones: about the distance of the closest two. */
    double unit() {
        double reach = farthestFrom(Point.ZERO);
        double closest = reach;
        for (int i = 0; i < points.size(); i++) {
            for (int other = 0; other < i; other++) {
                closest = Math.min(closest, points.get(i).distanceTo(points.get(other)));
            }
        }
        return StrictMath.pow(10, Math.rint(StrictMath.log10(Math.max(closest, LEAST_UNIT * reach))));
    }
}
