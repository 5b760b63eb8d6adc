package cardioid.formula.text;

import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Substitution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Colours as values of a colouring. A colour is one graph that reads which component is wanted, so sums, products and
 * choices of colours work as they do for numbers. The components are encoded sRGB, from 0 to 1, and hues are in turns.
 */
final class Colors {
    static final List<String> FUNCTIONS = List.of("rgb", "hsv", "oklch");

    /** 0 for red, 1 for green and 2 for blue. */
    private static final String COMPONENT = Inputs.hidden("component");

    /** Björn Ottosson's matrices: from Oklab to the cube roots of the cones' responses, and from those to sRGB. */
    private static final double[][] TO_CONES = {
        {1, 0.3963377774, 0.2158037573}, {1, -0.1055613458, -0.0638541728}, {1, -0.0894841775, -1.2914855480}
    };

    private static final double[][] TO_LINEAR = {
        {4.0767416621, -3.3077115913, 0.2309699292},
        {-1.2684380046, 2.6097574011, -0.3413193965},
        {-0.0041960863, -0.7034186147, 1.7076147010}
    };

    private Colors() {}

    static boolean isColor(Node value) {
        return Graphs.inputsOf(List.of(value)).contains(COMPONENT);
    }

    /** Red, green and blue. A number is a grey. */
    static List<Node> componentsOf(Node color) {
        return IntStream.range(0, 3)
                .mapToObj(component -> componentOf(color, component))
                .toList();
    }

    private static Node componentOf(Node color, int component) {
        return new Substitution(Map.of(COMPONENT, Node.constant(component))).of(color);
    }

    /** The colour that a function gives when it takes its arguments one component at a time. */
    static Node byComponents(List<Node> arguments, Function<List<Node>, Node> function) {
        return of(IntStream.range(0, 3)
                .mapToObj(component -> function.apply(arguments.stream()
                        .map(color -> componentOf(color, component))
                        .toList()))
                .toList());
    }

    private static Node of(List<Node> components) {
        Node wanted = Node.input(COMPONENT).re();
        // A select of equal values would be dropped, and a grey would then pass for a number.
        Node blue = components.get(2).apply(Op.NEGATE).apply(Op.NEGATE);
        return Node.select(
                wanted.apply(Op.LESS, Node.ONE),
                components.get(0),
                Node.select(wanted.apply(Op.LESS, Node.constant(2)), components.get(1), blue));
    }

    /** One of {@link #FUNCTIONS}, of the real parts of three numbers. */
    static Node apply(String function, List<Node> arguments) {
        List<Node> real = arguments.stream().map(Node::re).toList();
        return of(
                switch (function) {
                    case "hsv" -> fromHsv(real.get(0), real.get(1), real.get(2));
                    case "oklch" -> fromOklch(real.get(0), real.get(1), real.get(2));
                    default -> real;
                });
    }

    private static List<Node> fromHsv(Node hue, Node saturation, Node value) {
        List<Node> components = new ArrayList<>();
        for (int primary = 0; primary < 3; primary++) {
            // In sixths of a turn. A component is full within one of its own hue, and gone beyond two.
            Node fromOpposite =
                    Functions.remainder(hue.times(6).plus(Node.constant(3 - 2 * primary)), Node.constant(6));
            Node away = fromOpposite.minus(Node.constant(3)).apply(Op.MODULUS);
            components.add(value.times(Node.ONE.minus(saturation.times(Functions.share(away.minus(Node.ONE))))));
        }
        return components;
    }

    private static List<Node> fromOklch(Node lightness, Node chroma, Node hue) {
        Node angle = hue.times(2 * Math.PI);
        List<Node> lab = List.of(lightness, chroma.times(angle.apply(Op.COS)), chroma.times(angle.apply(Op.SIN)));
        List<Node> cones =
                mapped(TO_CONES, lab).stream().map(root -> root.toThe(3)).toList();
        return mapped(TO_LINEAR, cones).stream().map(Colors::encoded).toList();
    }

    private static List<Node> mapped(double[][] matrix, List<Node> vector) {
        return Arrays.stream(matrix)
                .map(row -> vector.get(0)
                        .times(row[0])
                        .plus(vector.get(1).times(row[1]))
                        .plus(vector.get(2).times(row[2])))
                .toList();
    }

    private static Node encoded(Node linear) {
        Node curve = linear.apply(Op.LOG)
                .re()
                .times(1 / 2.4)
                .apply(Op.EXP)
                .times(1.055)
                .minus(Node.constant(0.055));
        return Node.select(Node.constant(0.0031308).apply(Op.LESS, linear), curve, linear.times(12.92));
    }
}
