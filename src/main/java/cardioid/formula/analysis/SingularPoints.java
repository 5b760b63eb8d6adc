package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The points about which a step of one variable squeezes its neighbourhood, so that orbits lose their digits there:
 * critical points, and far places where the step levels out, as exp does on the left.
 */
public final class SingularPoints {
    /** Each may cost a reference orbit, and some functions have endlessly many. */
    private static final int MAX_CRITICAL_POINTS = 8;

    /** The step is flat where its slope is below this. */
    private static final double FLAT = 0x1p-20;

    /** The far places lie this far out for each bit of precision. Even exp(z/8) is below the last bit there. */
    private static final int DISTANCE_PER_BIT = 8;

    private SingularPoints() {}

    /** As graphs of the pixel, which are right to so many bits for pixels near the given one. */
    public static List<Node> of(Node next, String pixelName, Point pixel, int bits) {
        Node slope = new Derivative(Map.of(Program.Z, Node.ONE)).of(next);
        PointFunction slopeAt = new PointFunction(List.of(Program.Z, pixelName), Map.of(), List.of(slope, next));
        SlopeRoots finder = new SlopeRoots(slopeAt);
        List<Point> roots = new ArrayList<>();
        // Newton's method crawls toward a root of high order, and most of those are at 0.
        if (slopeAt.at(Point.ZERO, pixel).abs() == 0) {
            roots.add(Point.ZERO);
        }
        for (Point root : finder.all(pixel)) {
            if (roots.size() < MAX_CRITICAL_POINTS
                    && roots.stream().noneMatch(known -> known.distanceTo(root) < 100 * SlopeRoots.SAME_ROOT)) {
                roots.add(finder.tidied(root, pixel));
            }
        }
        List<Node> points = new ArrayList<>();
        roots.forEach(
                root -> points.add(SlopeRoots.exact(root.toConstant(), slope, Program.Z, bits, SlopeRoots.ANY_REACH)));
        // Look far out along each half axis. Places where the step levels out at the same value count as one.
        List<Point> levels = new ArrayList<>();
        Point far = new Point((double) DISTANCE_PER_BIT * bits, 0);
        for (int quarter = 0; quarter < 4; quarter++, far = far.times(new Point(0, 1))) {
            if (slopeAt.at(far, pixel).abs() < FLAT
                    && levels.stream().noneMatch(level -> level.distanceTo(slopeAt.result(1)) < 0.01)) {
                levels.add(slopeAt.result(1));
                points.add(far.toConstant());
            }
        }
        return points;
    }
}
