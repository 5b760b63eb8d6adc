package cardioid.formula.text;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Limits;
import cardioid.formula.graph.Node;
import java.util.List;

/** Reads the map from a pixel to its point: one expression of the pixel p. */
public final class PlaneParser {
    public static final String PIXEL = "p";

    /** The pixel may also go by the letter that it has in the formula. */
    private static final List<String> NAMES = List.of(PIXEL, "c", "z");

    private PlaneParser() {}

    /**
     * A graph whose only input is {@link #PIXEL}.
     *
     * @throws FormulaException at the first fault
     */
    public static Node parse(String text) {
        Limits.checkLength(text);
        Tokens tokens = new Tokens(text);
        Node pixel = Node.input(PIXEL);
        Meaning meaning = name -> {
            if (!NAMES.contains(name.text())) {
                throw name.fault("a plane is made of the pixel p and numbers, as 1/p is");
            }
            return pixel;
        };
        Node map = meaning.of(new ExpressionParser(tokens, List.of()).expression());
        if (tokens.peek().kind() != Token.Kind.END) {
            throw tokens.peek().outOfPlace();
        }
        if (Graphs.inputsOf(List.of(map)).isEmpty()) {
            throw new FormulaException("a plane must depend on the pixel p, as 1/p does", 0, text.length());
        }
        Limits.checkOperations(List.of(map));
        return map;
    }
}
