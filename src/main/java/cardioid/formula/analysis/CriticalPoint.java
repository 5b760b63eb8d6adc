package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds where orbits should start. Every attracting cycle draws in a critical point, where ∂f/∂z is 0, so the orbit of
 * one shows the set. The point may move with c.
 */
final class CriticalPoint {
    /** Three values of c that are near enough to follow one root between them, and special in no formula. */
    private static final List<Point> SAMPLE_CS =
            List.of(new Point(0.4137, 0.2719), new Point(0.4361, 0.2593), new Point(0.4019, 0.3011));

    private static final double SAME_ROOT = SlopeRoots.SAME_ROOT;

    /** The highest k that {@link #followingC} tries. Beyond it the point is left to Newton's method in each pixel. */
    private static final int MAX_ROOT_ORDER = 12;

    /** Newton's method is written out this many times for a point that moves with c by no simple rule. */
    private static final int STEPS_PER_PIXEL = 12;

    /**
     * Where the slope levels out, Newton's method runs away: it divides by terms that all but cancel, and loses as many
     * bits as its step is long. Longer steps than this are not taken, so a start keeps over 30 of a double's 53.
     */
    private static final double LONGEST_STEP = 0x1p20;

    /**
     * Refining a start may only mend what doubles rounded. One that is farther than this from a root has missed it, and
     * is left as it is, or the picture would change with the depth.
     */
    private static final double MAX_CORRECTION = 1e-9;

    private final Node slope;
    private final PointFunction slopeAt;
    private final SlopeRoots roots;
    private final PointOrbit orbit;

    private CriticalPoint(Program program, Map<String, Point> inputs) {
        slope = firstSlope(program);
        slopeAt = new PointFunction(List.of(Inputs.FIRST_Z, Inputs.C), inputs, List.of(slope));
        roots = new SlopeRoots(slopeAt);
        orbit = new PointOrbit(program, inputs);
    }

    /** ∂f/∂z at the first step, as a graph of z₀ and c. */
    private static Node firstSlope(Program program) {
        Map<String, Node> atFirstStep = new HashMap<>();
        program.variables().forEach(variable -> atFirstStep.put(variable.name(), variable.start()));
        return new Substitution(atFirstStep).of(new Derivative(Map.of(Program.Z, Node.ONE)).of(program.nextZ()));
    }

    /** z₀ as a graph of c. With no useful critical point it is 0 if the orbit of 0 depends on c, and otherwise c. */
    static Node of(Program program, Map<String, Point> inputs) {
        return new CriticalPoint(program, inputs).find();
    }

    /** What {@link #of} gave, right to so many bits. */
    static Node exact(Program program, Node point, int bits) {
        Node slope = firstSlope(program);
        if (point.op() == Op.CONSTANT) {
            // It must stay a constant, even for a c at which every point is critical.
            slope = new Substitution(Map.of(Inputs.C, SAMPLE_CS.get(0).toConstant())).of(slope);
        }
        return SlopeRoots.exact(point, slope, Inputs.FIRST_Z, bits, MAX_CORRECTION);
    }

    private Node find() {
        if (slopeAt.at(Point.ZERO, SAMPLE_CS.get(0)).abs() == 0 && dependsOnC(Point.ZERO, Point.ZERO)) {
            return Node.ZERO;
        }
        Node moving = null;
        for (Point root : roots.all(SAMPLE_CS.get(0))) {
            Point second = roots.refined(root, SAMPLE_CS.get(1));
            Point third = roots.refined(root, SAMPLE_CS.get(2));
            if (second == null || third == null || !dependsOnC(root, second)) {
                continue;
            }
            if (second.distanceTo(root) < SAME_ROOT && third.distanceTo(root) < SAME_ROOT) {
                return roots.tidied(root, SAMPLE_CS.get(0)).toConstant();
            }
            moving = moving != null ? moving : followingC(List.of(root, second, third));
        }
        if (moving != null) {
            return moving;
        }
        return dependsOnC(Point.ZERO, Point.ZERO) ? Node.ZERO : Node.input(Inputs.C);
    }

    /**
     * Whether the orbit depends on c, given its start for the first two samples of c. One that starts on a fixed point
     * does not, nor one that hits a pole, which shows as a huge value or NaN.
     */
    private boolean dependsOnC(Point start, Point otherStart) {
        Point end = afterTwoSteps(start, SAMPLE_CS.get(0));
        boolean staysPut = end.distanceTo(start) < SAME_ROOT;
        return !staysPut
                && end.abs() < 1e30
                && end.distanceTo(afterTwoSteps(otherStart, SAMPLE_CS.get(1))) > SAME_ROOT / 100;
    }

    private Point afterTwoSteps(Point start, Point c) {
        orbit.begin(c, start);
        orbit.step();
        orbit.step();
        return orbit.z();
    }

    /**
     * A graph for a critical point that moves with c, given where it is for each of the three samples. It fits z^k = αc
     * + β and z^k = α/c + β to two of them, and checks the fit on the third.
     */
    private Node followingC(List<Point> roots) {
        List<Point> powers = roots;
        for (int order = 1; order <= MAX_ROOT_ORDER; order++) {
            for (boolean inverted : new boolean[] {false, true}) {
                List<Point> xs = SAMPLE_CS.stream()
                        .map(c -> inverted ? Point.ONE.over(c) : c)
                        .toList();
                Point factor = powers.get(1).minus(powers.get(0)).over(xs.get(1).minus(xs.get(0)));
                Point offset = powers.get(0).minus(factor.times(xs.get(0)));
                if (factor.times(xs.get(2)).plus(offset).distanceTo(powers.get(2))
                        < 1e-10 * powers.get(2).abs()) {
                    Node x = Node.input(Inputs.C).toThe(inverted ? -1 : 1);
                    Node power = x.times(SlopeRoots.snapped(factor).toConstant())
                            .plus(SlopeRoots.snapped(offset).toConstant());
                    return order == 2 ? power.apply(Op.SQRT) : power.toThe(Node.ONE.over(Node.constant(order)));
                }
            }
            List<Point> lower = powers;
            powers = IntStream.range(0, roots.size())
                    .mapToObj(i -> lower.get(i).times(roots.get(i)))
                    .toList();
        }
        return SlopeRoots.improved(roots.get(0).toConstant(), slope, Inputs.FIRST_Z, STEPS_PER_PIXEL, LONGEST_STEP);
    }
}
