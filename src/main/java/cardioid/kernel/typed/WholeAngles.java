package cardioid.kernel.typed;

import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the sine and the cosine of k·arg w + φ, for a whole k, as the parts of (w/|w|)^k·e^(iφ). Stripes of any
 * density then need no arctangent and no sine at each step.
 */
final class WholeAngles {
    /** Multiplying out a higher power would lose digits, and gain little. */
    private static final int LARGEST_MULTIPLE = 64;

    /** multiple·arg point + phase, where the phase is the same at every step. */
    private record Angle(Node point, double multiple, Node phase) {}

    private final TypedTallies tallies;
    private final Set<Node> varying;
    private final Map<Node, Angle> angles = new HashMap<>();
    private final Map<Node, Node> images = new HashMap<>();

    private WholeAngles(TypedTallies tallies, List<Node> steps) {
        this.tallies = tallies;
        Set<String> ofLanes = new HashSet<>(Graphs.inputsOf(steps));
        ofLanes.removeIf(
                name -> Inputs.isParameter(name) || tallies.part().numbers().containsKey(name));
        varying = Graphs.dependingOn(ofLanes, steps);
    }

    static List<Node> in(List<Node> steps, TypedTallies tallies) {
        WholeAngles rewriter = new WholeAngles(tallies, steps);
        rewriter.varying.forEach(rewriter::visit);
        return steps.stream().map(rewriter::imageOf).toList();
    }

    /** The rewritten terms have no cut along the negative axis, so more of their steps can be skipped. */
    static List<Gathering> inGatherings(TypedTallies tallies) {
        return tallies.part().gatheringsToRun().stream()
                .map(each -> new Gathering(
                        each.kind(), in(List.of(each.term()), tallies).get(0), each.fade()))
                .toList();
    }

    private Node imageOf(Node node) {
        return images.getOrDefault(node, node);
    }

    private void visit(Node node) {
        if (node.operands().isEmpty()) {
            return;
        }
        Angle own = node.isReal() ? angleOf(node) : null;
        if (own != null) {
            angles.put(node, own);
        }
        Angle angle = node.op() == Op.SIN || node.op() == Op.COS ? angles.get(node.operand(0)) : null;
        if (angle != null && angle.multiple % 1 == 0 && Math.abs(angle.multiple) <= LARGEST_MULTIPLE) {
            images.put(
                    node,
                    node.op() == Op.SIN ? turnBy(angle).im() : turnBy(angle).re());
        } else {
            images.put(
                    node, node.with(node.operands().stream().map(this::imageOf).toList()));
        }
    }

    private static Node turnBy(Angle angle) {
        Node size = angle.point.apply(Op.MODULUS);
        // The angle of 0 is 0.
        Node unit = Node.select(size, angle.point.times(Node.ONE.over(size)), Node.ONE);
        Node turn = (angle.multiple < 0 ? unit.apply(Op.CONJUGATE) : unit).toThe((int) Math.abs(angle.multiple));
        return angle.phase.isZero()
                ? turn
                : turn.times(angle.phase.times(Node.I).apply(Op.EXP));
    }

    private @Nullable Angle angleOf(Node node) {
        Node first = node.operand(0);
        if (node.op() == Op.ARG) {
            return first.op() == Op.SIDE_OF_CUT ? null : new Angle(imageOf(first), 1, Node.ZERO);
        }
        Node second = node.operand(node.operands().size() - 1);
        Angle a = angles.get(first);
        Angle b = angles.get(second);
        return switch (node.op()) {
            case ADD -> sum(first, 1, second);
            case SUBTRACT -> sum(first, -1, second);
            case NEGATE -> scaled(a, Node.constant(-1));
            case MULTIPLY -> a != null ? scaled(a, second) : scaled(b, first);
            case DIVIDE -> varying.contains(second) ? null : scaled(a, Node.ONE.over(second));
            default -> null;
        };
    }

    private @Nullable Angle scaled(@Nullable Angle angle, Node factor) {
        if (angle == null || varying.contains(factor)) {
            return null;
        }
        double number = ReferenceInputs.valueOf(factor, tallies, Map.of()).re();
        return new Angle(angle.point, angle.multiple * number, angle.phase.times(factor));
    }

    private @Nullable Angle sum(Node first, int sign, Node second) {
        Angle some = angles.getOrDefault(first, angles.get(second));
        if (some == null) {
            return null;
        }
        Angle a = varying.contains(first) ? angles.get(first) : new Angle(some.point, 0, first);
        Angle b = varying.contains(second) ? angles.get(second) : new Angle(some.point, 0, second);
        return a == null || b == null || !Objects.equals(a.point, b.point)
                ? null
                : new Angle(a.point, a.multiple + sign * b.multiple, a.phase.plus(b.phase.times(sign)));
    }
}
