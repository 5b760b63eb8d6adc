package cardioid.kernel.typed;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Trend} of terms that read n. A pixel meets the reference's points at steps of its own, so it can
 * take over the reference's tally only if that can be moved to them. A test such as n > 10 is steady once it is past.
 */
final class Trends {
    private static final Set<String> OF_THE_ORBIT =
            Set.of(Program.Z, Gathering.LATEST_RE, Gathering.LATEST_IM, Inputs.C, Inputs.FIRST_Z);

    private final TypedTallies tallies;
    private final Set<Node> readingN;
    private final Set<Node> readingOrbit;

    /** Of the nodes that read n and have a trend. */
    private final Map<Node, Trend> trends = new HashMap<>();

    /** What each test of n gives in the end. */
    private final Map<Node, Boolean> outcomes = new HashMap<>();

    private double lastChange;

    Trends(TypedTallies tallies, List<Node> terms) {
        this.tallies = tallies;
        readingN = Graphs.dependingOn(Set.of(Gathering.POINTS), terms);
        readingOrbit = Graphs.dependingOn(OF_THE_ORBIT, terms);
        for (Node node : readingN) {
            boolean knowsOperands =
                    node.op() == Op.SELECT || node.operands().stream().allMatch(each -> of(each) != null);
            Trend trend = knowsOperands ? find(node) : null;
            if (trend != null && Double.isFinite(trend.slope() + trend.rate())) {
                trends.put(node, trend);
            }
        }
    }

    /** The trends hold for every n above this. */
    double lastChange() {
        return lastChange;
    }

    /** Null if it has none. */
    @Nullable
    Trend of(Node node) {
        return readingN.contains(node) ? trends.get(node) : Trend.STEADY;
    }

    /** NaN unless it is the same real number at every point. */
    double constantOf(Node node) {
        return readingN.contains(node) ? Double.NaN : atFirstStep(node);
    }

    private double atFirstStep(Node node) {
        if (readingOrbit.contains(node)) {
            return Double.NaN;
        }
        Point value = ReferenceInputs.valueOf(node, tallies, Map.of(Gathering.POINTS, 0.0));
        return value.im() == 0 ? value.re() : Double.NaN;
    }

    /** A trend that is not a number is none. Slopes and rates are always real, whatever the values. */
    private @Nullable Trend find(Node node) {
        if (node.op() == Op.INPUT) {
            return new Trend(1, 0);
        }
        if (node.op() == Op.SELECT) {
            return ofChoice(node);
        }
        Node first = node.operand(0);
        Node second = node.operand(node.operands().size() - 1);
        Trend a = trends.getOrDefault(first, Trend.STEADY);
        Trend b = trends.getOrDefault(second, Trend.STEADY);
        if (a.isSteady() && b.isSteady()) {
            return Trend.STEADY;
        }
        if (node.op().isComparison()) {
            return ofTest(node, a, b);
        }
        if (a.rate() == 0 && b.rate() == 0) {
            return ofLinear(node.op(), first, a.slope(), second, b.slope());
        }
        return a.slope() == 0 && b.slope() == 0 ? ofGeometric(node, a.rate(), b.rate()) : null;
    }

    private @Nullable Trend ofLinear(Op op, Node first, double a, Node second, double b) {
        return switch (op) {
            case ADD -> new Trend(a + b, 0);
            case SUBTRACT -> new Trend(a - b, 0);
            case NEGATE -> new Trend(-a, 0);
            case RE, CONJUGATE -> new Trend(a, 0);
            case IM -> Trend.STEADY;
            case MULTIPLY -> new Trend(a != 0 ? a * constantOf(second) : b * constantOf(first), 0);
            case DIVIDE -> new Trend(a / constantOf(second), 0);
            case EXP -> new Trend(0, a);
            case POWER -> new Trend(0, b * StrictMath.log(constantOf(first)));
            default -> null;
        };
    }

    private @Nullable Trend ofGeometric(Node node, double a, double b) {
        return switch (node.op()) {
            case ADD, SUBTRACT, PAIR -> a == b ? new Trend(0, a) : null;
            case NEGATE, RE, IM, CONJUGATE, FOLD, MODULUS -> new Trend(0, a);
            case MULTIPLY -> new Trend(0, a + b);
            case DIVIDE -> new Trend(0, a - b);
            case NORM -> new Trend(0, 2 * a);
            case WHOLE_POWER -> new Trend(0, node.exponent() * a);
            default -> null;
        };
    }

    /** Two straight lines in n cross once at most. */
    private @Nullable Trend ofTest(Node test, Trend a, Trend b) {
        boolean isStraight = a.rate() == 0 && b.rate() == 0 && !readsTest(test);
        double gain = b.slope() - a.slope();
        double crossing = 1 + (atFirstStep(test.operand(0)) - atFirstStep(test.operand(1))) / gain;
        if (!isStraight || !Double.isFinite(crossing)) {
            return null;
        }
        lastChange = Math.max(lastChange, crossing);
        outcomes.put(test, test.op() != Op.EQUAL && gain > 0);
        return Trend.STEADY;
    }

    /** What has passed through another test of n is bent, so its first value does not tell where it goes. */
    private boolean readsTest(Node test) {
        return Graphs.inOrder(test.operands()).stream().anyMatch(outcomes::containsKey);
    }

    private @Nullable Trend ofChoice(Node choice) {
        Boolean outcome = outcomes.get(choice.operand(0));
        if (outcome != null) {
            return of(choice.operand(outcome ? 1 : 2));
        }
        Trend condition = of(choice.operand(0));
        Trend then = of(choice.operand(1));
        Trend otherwise = of(choice.operand(2));
        if (condition == null || !condition.isSteady() || then == null || otherwise == null) {
            return null;
        }
        // A 0 goes with any rate.
        if (choice.operand(2).isZero() && then.slope() == 0) {
            return then;
        }
        return then.equals(otherwise) || (choice.operand(1).isZero() && otherwise.slope() == 0) ? otherwise : null;
    }
}
