package cardioid.kernel.deep.schedule;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import java.util.Map;

/**
 * The step from a critical point, which takes a small δ to a size of about factor·|δ|^degree.
 *
 * @param change the next δ, as a graph of {@link #DELTA}, {@link #DELTA_C} and the numbers
 * @param tangent how that moves when δ moves by {@link #TANGENT}, and δc by {@link #SEED}
 * @param jumps a graph like the change, which is not 0 where that is no guide, as across a cut
 * @param isPower whether the change is g(δ) + δc, with |g(δ)| = |δ|^degree. It is then the same in any unit.
 * @param isHolomorphic whether the whole formula is
 * @param point the critical point
 */
public record Departure(
        Node change,
        Node tangent,
        Node jumps,
        Map<String, Point> numbers,
        double degree,
        double log2OfFactor,
        boolean isPower,
        boolean isHolomorphic,
        Point point) {
    public static final String DELTA = "#delta";
    public static final String DELTA_C = "#delta c";
    public static final String TANGENT = "#tangent";
    public static final String SEED = "#seed";

    public static Departure of(PowerMap map) {
        Node change = new Substitution(Map.of(Program.Z, Node.input(DELTA)))
                .of(map.g())
                .plus(Node.input(DELTA_C));
        Node tangent = new Derivative(Map.of(DELTA, Node.input(TANGENT), DELTA_C, Node.input(SEED))).of(change);
        return new Departure(change, tangent, Node.ZERO, Map.of(), map.degree(), 0, true, map.isPure(), Point.ZERO);
    }
}
