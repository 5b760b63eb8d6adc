package cardioid.formula.text;

import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Gathering.Kind;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What a colouring gathers along an orbit, as real variables that take in one point at a time. */
final class Tallies {
    static final List<String> FUNCTIONS = List.of("min", "max", "argmin", "sum", "mean", "first", "last");

    /** How many points have been taken in. */
    static final Node POINTS = tally(Gathering.POINTS);

    /** The latest of them, and the one before. */
    static final Node LATEST = Node.pair(tally(Gathering.LATEST_RE), tally(Gathering.LATEST_IM));

    static final Node BEFORE_LATEST = Node.pair(tally(Inputs.hidden("before re")), tally(Inputs.hidden("before im")));

    private final Map<String, Node> next = new LinkedHashMap<>();
    private final Map<String, Gathering> gatherings = new HashMap<>();

    /** The tallies that go on changing after the orbit has begun to repeat itself. */
    private final Set<String> unsettled = new HashSet<>();

    /** By a tally's name, the one that trails it by a point. */
    private final Map<String, Node> earlier = new HashMap<>();

    Tallies() {
        step(POINTS, new Gathering(Kind.SUM, Node.ONE), POINTS.plus(Node.ONE));
        keep(LATEST.re(), Kind.LATEST, Node.input(Program.Z).re());
        keep(LATEST.im(), Kind.LATEST, Node.input(Program.Z).im());
        keep(BEFORE_LATEST.re(), Kind.EARLIER, LATEST.re());
        keep(BEFORE_LATEST.im(), Kind.EARLIER, LATEST.im());
        unsettled.addAll(Graphs.inputsOf(List.of(LATEST, BEFORE_LATEST)));
    }

    private static Node tally(String name) {
        return Node.input(name).re();
    }

    private static String nameOf(Node tally) {
        return tally.operand(0).name();
    }

    private void keep(Node tally, Kind kind, Node term) {
        step(tally, new Gathering(kind, term), term);
    }

    private void step(Node tally, Gathering gathering, Node nextValue) {
        gatherings.put(nameOf(tally), gathering);
        next.put(nameOf(tally), nextValue);
    }

    boolean has(String input) {
        return next.containsKey(input);
    }

    /** A new tally, whose next value follows from its present one. */
    private Node add(Gathering gathering, boolean settles, UnaryOperator<Node> step) {
        Node tally = tally(Inputs.hidden("tally " + next.size()));
        step(tally, gathering, step.apply(tally));
        if (!settles) {
            unsettled.add(nameOf(tally));
        }
        return tally;
    }

    /**
     * One of {@link #FUNCTIONS}, of a term that has a value at each point.
     *
     * @param repeats whether the term's values repeat once the orbit does
     */
    Node gather(String function, Node term, boolean repeats) {
        Node real = term.re();
        return switch (function) {
            case "min" ->
                add(
                        new Gathering(Kind.MIN, real),
                        repeats,
                        least -> takenIfFirstOr(real.apply(Op.LESS, least), real, least));
            case "max" ->
                add(
                        new Gathering(Kind.MAX, real),
                        repeats,
                        most -> takenIfFirstOr(most.apply(Op.LESS, real), real, most));
            case "argmin" -> {
                Node isLess = real.apply(Op.LESS, gather("min", real, repeats));
                yield add(
                        new Gathering(Kind.ARGMIN, real),
                        repeats,
                        step -> takenIfFirstOr(isLess, POINTS.plus(Node.ONE), step));
            }
            case "first" -> add(new Gathering(Kind.FIRST, real), repeats, found -> Node.select(found, found, real));
            case "last" -> add(new Gathering(Kind.LAST, real), false, found -> Node.select(real, real, found));
            case "mean" -> gather("sum", term, repeats).over(Node.select(POINTS, POINTS, Node.ONE));
            default ->
                term.isReal()
                        ? add(new Gathering(Kind.SUM, real), false, sum -> sum.plus(term))
                        : Node.pair(gather("sum", real, repeats), gather("sum", term.im(), repeats));
        };
    }

    /** A mean in which each new term has at least the given share, so that old ones fade. */
    Node fadingMean(Node term, Node fade) {
        if (!term.isReal()) {
            return Node.pair(fadingMean(term.re(), fade), fadingMean(term.im(), fade));
        }
        Node share = Functions.greater(Node.ONE.over(POINTS.plus(Node.ONE)), fade);
        return add(
                new Gathering(Kind.FADING_MEAN, term, fade.re()),
                false,
                mean -> mean.plus(term.minus(mean).times(share)));
    }

    /** The first point is always taken, since a tally's start of 0 is no value to compare with. */
    private static Node takenIfFirstOr(Node condition, Node taken, Node kept) {
        return Node.select(POINTS, Node.select(condition, taken, kept), taken);
    }

    /**
     * For each tally that the value reads, what it was before the latest point was taken in. Before the first point
     * they are all 0.
     */
    Map<String, Node> aPointEarlier(Node value) {
        Map<String, Node> replacements = new HashMap<>();
        for (String name : Graphs.inputsOf(List.of(value))) {
            if (name.equals(nameOf(POINTS))) {
                replacements.put(name, Functions.greater(POINTS.minus(Node.ONE), Node.ZERO));
            } else if (has(name)) {
                Node present = Node.input(name).re();
                replacements.put(
                        name,
                        earlier.computeIfAbsent(
                                name, unseen -> add(new Gathering(Kind.EARLIER, present), false, before -> present)));
            }
        }
        return replacements;
    }

    /**
     * The outputs with the tallies that they need.
     *
     * @param endsAtLimit whether the tallies must stop changing at the limit, since a kernel may take a few steps more
     */
    ColorRule.Part partFor(ColorRule.Outputs outputs, boolean endsAtLimit) {
        Node goesOn = endsAtLimit ? POINTS.apply(Op.LESS, Node.input(Inputs.LIMIT)) : Node.ONE;
        Map<String, Program.Variable> needed = new LinkedHashMap<>();
        Deque<String> pending = new ArrayDeque<>(Graphs.inputsOf(outputs.all()));
        boolean readsLimit = false;
        while (!pending.isEmpty()) {
            String name = pending.remove();
            readsLimit |= name.equals(Inputs.LIMIT);
            Node step = next.get(name);
            if (step != null && !needed.containsKey(name)) {
                Node held = Node.select(goesOn, step, Node.input(name).re());
                needed.put(name, new Program.Variable(name, Node.ZERO, held));
                pending.addAll(Graphs.inputsOf(List.of(held)));
            }
        }
        return new ColorRule.Part(
                outputs,
                List.copyOf(needed.values()),
                needed.keySet().stream().map(gatherings::get).toList(),
                endsAtLimit,
                Collections.disjoint(unsettled, needed.keySet()),
                readsLimit,
                Map.of());
    }
}
