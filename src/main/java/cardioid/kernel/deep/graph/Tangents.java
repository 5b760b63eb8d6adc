package cardioid.kernel.deep.graph;

import cardioid.formula.exact.ExactGraph;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Node;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes small moves of the state through one phase's step, without its Jacobian. Each move costs a few steps, where a
 * Jacobian costs a few for every variable. One thread uses it at a time.
 */
final class Tangents {
    private final List<Node> moves;
    private final ExactGraph exact;

    Tangents(PhasedProgram program, int phase, int bits) {
        List<String> arguments = new ArrayList<>(program.inputs());
        Map<String, Node> directions = new HashMap<>();
        for (String input : program.inputs()) {
            arguments.add(input + "'");
            directions.put(input, Node.input(input + "'"));
        }
        moves = program.phases().get(phase).next().stream()
                .map(new Derivative(directions)::of)
                .toList();
        exact = new ExactGraph(arguments, Map.of(), moves, bits);
    }

    /**
     * @param before a column for each move, with the re and im of every variable
     * @param ofPixel how the pixel moves in each column
     */
    LinearMap after(List<BigComplex> state, BigComplex pixel, LinearMap before, List<BigComplex> ofPixel) {
        int columns = ofPixel.size();
        List<List<BigComplex>> after = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            List<BigComplex> arguments = new ArrayList<>(state);
            arguments.add(pixel);
            for (int row = 0; row < 2 * state.size(); row += 2) {
                arguments.add(new BigComplex(
                        BigFloat.of(before.entry(row * columns + column)),
                        BigFloat.of(before.entry((row + 1) * columns + column))));
            }
            arguments.add(ofPixel.get(column));
            exact.evaluate(arguments);
            after.add(exact.valuesOf(moves));
        }
        return LinearMap.of(2 * state.size(), columns, place -> {
            int row = place / columns;
            BigComplex move = after.get(place % columns).get(row / 2);
            return (row % 2 == 0 ? move.re() : move.im()).rounded();
        });
    }
}
