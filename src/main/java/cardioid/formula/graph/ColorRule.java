package cardioid.formula.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a typed colouring says: the number that places a pixel in the palette, and perhaps its colour and opacity.
 *
 * @param inside null if orbits that never stop keep the inside colour
 * @param radius at which orbits escape, or 0 to leave that to the formula
 * @param parameters its own, in the text's order
 * @param borrowed the names of the formula's parameters that it reads
 * @param extended whether the text goes beyond the language of scene format 2
 * @param remark for the user, if a line that does nothing was probably meant to
 */
public record ColorRule(
        Part outside,
        @Nullable Part inside,
        double radius,
        List<Parameter> parameters,
        Set<String> borrowed,
        boolean extended,
        @Nullable String remark) {
    /** The steps that the orbit took. */
    public static final String STEPS = "n";

    /** The smooth count. */
    public static final String COUNT = "count";

    /** From the set, in widths of the view. */
    public static final String DISTANCE = "distance";

    /** The length of the attracting cycle that an inside orbit tends to. */
    public static final String PERIOD = "period";

    /** The derivative of that cycle. */
    public static final String MULTIPLIER = "multiplier";

    /** From an inside pixel to the edge, in widths of the view. */
    public static final String INSIDE_DISTANCE = "inside_distance";

    /** @param usual the value that the text gives it, as a constant. The rest describes a real one's slider. */
    public record Parameter(String name, Node usual, boolean real, double min, double max, int steps) {}

    /** The input that holds one of a colouring's own parameters. */
    public static String inputOf(String parameter) {
        return Inputs.hidden("param " + parameter);
    }

    /** The same rule, ready to be run: its parameters have these values, or else their usual ones. */
    public ColorRule with(Map<String, Node> values) {
        Map<String, Node> numbers = new TreeMap<>();
        for (Parameter parameter : parameters) {
            numbers.put(inputOf(parameter.name), values.getOrDefault(parameter.name, parameter.usual));
        }
        return new ColorRule(
                outside.with(numbers),
                inside == null ? null : inside.with(numbers),
                radius,
                parameters,
                borrowed,
                extended,
                remark);
    }

    /** Whether some pixels get their colours directly. */
    public boolean givesColor() {
        return !outside.outputs.color.isEmpty() || (inside != null && !inside.outputs.color.isEmpty());
    }

    public boolean givesOpacity() {
        return outside.outputs.opacity != null || (inside != null && inside.outputs.opacity != null);
    }

    /** Whether it reads a distance, so that a point's result changes with the width of the view. */
    public boolean readsViewWidth() {
        return outside.reads(DISTANCE) || (inside != null && inside.reads(INSIDE_DISTANCE));
    }

    /**
     * What a pixel gets. All are real.
     *
     * @param value places it in the palette
     * @param color red, green and blue in encoded sRGB, from 0 to 1, or empty to leave the colour to the palette
     * @param opacity from 0 to 1, or null for 1
     */
    public record Outputs(
            Node value, List<Node> color, @Nullable Node opacity) {
        public List<Node> all() {
            List<Node> all = new ArrayList<>(List.of(value));
            all.addAll(color);
            if (opacity != null) {
                all.add(opacity);
            }
            return all;
        }
    }

    /**
     * The outputs for one kind of orbit. They read the inputs above, z as the orbit's last point, {@link Inputs#C},
     * {@link Inputs#FIRST_Z}, {@link Inputs#LIMIT}, {@link Inputs#SIZE}, parameters and the tallies.
     *
     * @param tallies are real, and start at 0. Their next values read a point of the orbit as z.
     * @param gatherings how each of the tallies takes in a point
     * @param endsAtLimit whether the tallies stop changing at the limit
     * @param settles whether the tallies stop changing once the orbit repeats itself
     * @param numbers a constant for the input of each of the colouring's own parameters
     */
    public record Part(
            Outputs outputs,
            List<Program.Variable> tallies,
            List<Gathering> gatherings,
            boolean endsAtLimit,
            boolean settles,
            boolean readsLimit,
            Map<String, Node> numbers) {
        private Part with(Map<String, Node> newNumbers) {
            return new Part(outputs, tallies, gatherings, endsAtLimit, settles, readsLimit, newNumbers);
        }

        /** Without its outputs, and the numbers that only they read. */
        public Part talliesAlone() {
            Map<String, Node> read = new TreeMap<>(numbers);
            read.keySet().retainAll(Graphs.inputsOf(nextValues()));
            Outputs none = new Outputs(Node.ZERO, List.of(), null);
            return new Part(none, tallies, gatherings, endsAtLimit, settles, readsLimit, read);
        }

        private List<Node> nextValues() {
            return tallies.stream().map(Program.Variable::next).toList();
        }

        /**
         * The tallies' next values. An exponent that is a parameter is multiplied out while that is a whole number
         * above 0, since a logarithm and an exponential at every step cost more than most colourings do.
         */
        public List<Node> steps() {
            Map<String, Node> whole = wholeExponents();
            return whole.isEmpty()
                    ? nextValues()
                    : nextValues().stream().map(new Substitution(whole)::of).toList();
        }

        /** The gatherings, with the same exponents multiplied out as in the {@link #steps}. */
        public List<Gathering> gatheringsToRun() {
            Substitution whole = new Substitution(wholeExponents());
            return gatherings.stream()
                    .map(each -> new Gathering(each.kind(), whole.of(each.term()), whole.of(each.fade())))
                    .toList();
        }

        private Map<String, Node> wholeExponents() {
            List<Node> steps = nextValues();
            Map<String, Node> whole = new TreeMap<>(numbers);
            whole.keySet().retainAll(Graphs.inputsOfExponents(steps));
            whole.values().removeIf(number -> !number.isWholeNumber() || number.knownReal() < 1);
            for (Node exponent : Graphs.exponentsOf(steps)) {
                Node known = new Substitution(whole).of(exponent);
                // Multiplied out, such a power of 0 would be 1 or infinite, where those beside it are 0.
                if (known.isWholeNumber() && known.knownReal() < 1) {
                    whole.keySet().removeAll(Graphs.inputsOf(List.of(exponent)));
                }
            }
            return whole;
        }

        public boolean reads(String input) {
            return Graphs.inputsOf(outputs.all()).contains(input);
        }

        /** Whether having no number is no fault: it says {@code none}, which is 0/0, or a cycle may be missing. */
        public boolean mayLackValue() {
            return readsCycle()
                    || Graphs.inOrder(List.of(outputs.value)).stream()
                            .anyMatch(node -> node.op() == Op.DIVIDE
                                    && node.operand(0).isZero()
                                    && node.operand(1).isZero());
        }

        public boolean readsCycle() {
            return reads(PERIOD) || reads(MULTIPLIER) || reads(INSIDE_DISTANCE);
        }

        /** Whether it needs more of an orbit than its smooth count and its distance. */
        public boolean readsOrbit() {
            return !tallies.isEmpty() || reads(STEPS) || reads(Program.Z);
        }
    }
}
