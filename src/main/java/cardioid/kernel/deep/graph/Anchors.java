package cardioid.kernel.deep.graph;

import cardioid.formula.analysis.SingularPoints;
import cardioid.formula.code.Point;
import cardioid.formula.exact.ExactGraph;
import cardioid.formula.graph.Node;
import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The states from which further reference orbits start, for lanes to be rebased on. Each phase has its singular points,
 * and the view's own start for lanes that are near none. It never changes.
 */
final class Anchors {
    /** Two anchors that are closer than this count as one, which saves an orbit. */
    private static final double SAME_WITHIN = 1e-6;

    /**
     * An anchor, with its state in doubles, part by part.
     *
     * @param image z one step later
     */
    record Site(Anchor anchor, List<Double> rough, Point image) {
        Point z() {
            return new Point(rough.get(0), rough.get(1));
        }
    }

    /** An anchor by its place in its phase, or −1 for none, and a state's parts less that anchor's. */
    record Nearest(int index, List<FloatExp> offset) {}

    private final List<List<Site>> byPhase = new ArrayList<>();
    private final int bits;
    private final int variables;
    private int count;

    Anchors(PhasedProgram program, BigComplex pixel, int bits) {
        this.bits = bits;
        variables = program.variables().size();
        List<BigComplex> start = evaluated(program, program.phases().get(0).next(), List.of(), pixel);
        byPhase.add(List.of());
        for (int phase = 1; phase < program.phases().size(); phase++) {
            List<Node> next = program.phases().get(phase).next();
            byPhase.add(new ArrayList<>());
            List<Node> singular = next.size() > 1
                    ? List.of()
                    : SingularPoints.of(next.get(0), PhasedProgram.PIXEL, roughly(pixel), bits);
            for (BigComplex point : evaluated(program, singular, List.of(), pixel)) {
                add(phase, List.of(point), evaluated(program, next, List.of(point), pixel));
            }
            add(phase, start, evaluated(program, next, start, pixel));
        }
    }

    private List<BigComplex> evaluated(
            PhasedProgram program, List<Node> nodes, List<BigComplex> state, BigComplex pixel) {
        ExactGraph graph = new ExactGraph(program.variables(), Map.of(PhasedProgram.PIXEL, pixel), nodes, bits);
        graph.evaluate(state);
        return graph.valuesOf(nodes);
    }

    private void add(int phase, List<BigComplex> state, List<BigComplex> next) {
        List<Double> rough = roughly(state);
        if (next.stream().noneMatch(BigComplex::isNaN)
                && rough.stream().allMatch(Double::isFinite)
                && of(phase).stream().noneMatch(known -> distance(known.rough, rough) < SAME_WITHIN)) {
            of(phase).add(new Site(new Anchor(count++, phase, state), rough, roughly(next.get(0))));
        }
    }

    private static Point roughly(BigComplex value) {
        return new Point(value.re().rounded().toDouble(), value.im().rounded().toDouble());
    }

    private static List<Double> roughly(List<BigComplex> state) {
        List<Double> parts = new ArrayList<>();
        for (BigComplex variable : state) {
            Collections.addAll(
                    parts,
                    variable.re().rounded().toDouble(),
                    variable.im().rounded().toDouble());
        }
        return parts;
    }

    private static double distance(List<Double> some, List<Double> others) {
        double sum = 0;
        for (int part = 0; part < some.size(); part++) {
            sum += Math.abs(some.get(part) - others.get(part));
        }
        return sum;
    }

    /** It stands for a state of 0 that stays so. See {@link DirectWalker}. */
    Anchor direct(int phase) {
        return new Anchor(-1 - phase, phase, Collections.nCopies(variables, BigComplex.ZERO));
    }

    static boolean isDirect(Anchor anchor) {
        return anchor.number() < 0;
    }

    List<Site> of(int phase) {
        return byPhase.get(phase);
    }

    Nearest nearest(int phase, List<BigComplex> state) {
        List<Site> anchors = of(phase);
        if (anchors.isEmpty()) {
            return new Nearest(-1, Collections.nCopies(2 * state.size(), FloatExp.ZERO));
        }
        List<Double> rough = anchors.size() > 1 ? roughly(state) : List.of();
        int nearest = 0;
        for (int i = 1; i < anchors.size(); i++) {
            nearest = distance(rough, anchors.get(i).rough) < distance(rough, anchors.get(nearest).rough) ? i : nearest;
        }
        return new Nearest(
                nearest, difference(state, anchors.get(nearest).anchor.state(), bits));
    }

    /** The state less the other, rounded, as re and im of each variable. */
    static List<FloatExp> difference(List<BigComplex> state, List<BigComplex> other, int bits) {
        List<FloatExp> parts = new ArrayList<>();
        for (int i = 0; i < state.size(); i++) {
            BigComplex difference = state.get(i).minus(other.get(i), bits);
            Collections.addAll(parts, difference.re().rounded(), difference.im().rounded());
        }
        return parts;
    }

    static FloatExp sizeOf(List<FloatExp> parts) {
        return parts.stream().map(FloatExp::abs).reduce(FloatExp.ZERO, FloatExp::plus);
    }
}
