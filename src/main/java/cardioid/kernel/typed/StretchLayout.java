package cardioid.kernel.typed;

import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a typed colouring keeps of a stretch of the reference orbit. A lane observes the first point for itself, since
 * the point before it may not have been the reference's. For the others each tally has {@link Run runs}.
 *
 * <p>Terms that read n may need two sets of runs. The late ones hold for any lane that is past the last test of n,
 * once they are moved by their {@link Trend}. The others hold for a lane whose n is the reference's position.
 */
final class StretchLayout {
    // The places in a stretch's tally. The runs follow.
    static final int LENGTH = 0;
    static final int FIRST_RE = 1;
    static final int FIRST_IM = 2;
    static final int FIRST_SCALE = 3;

    /** The runs that a lane takes over never have n below 2. */
    private static final double ALWAYS_PAST = 1;

    /**
     * The runs of one tally: that of the first point, that of the others, and then that without the last one, the last
     * two and so on, for the tallies that trail it.
     *
     * @param depth the most points by which one does
     */
    record Runs(int tally, Gathering gathering, Run kind, Trend trend, int start, int depth) {
        int rest(int leftOut) {
            return start + Run.SIZE * (1 + leftOut);
        }

        double moved(double[] stretch, int at, double steps, double factor) {
            double value = stretch[at];
            return trend.rate() == 0
                    ? value + trend.slope() * steps * stretch[at + 1]
                    : value == 0 ? 0 : value * factor;
        }
    }

    /** Empty if some term has no trend. */
    final List<Runs> late = new ArrayList<>();

    /** Empty if the late ones serve every lane. */
    final List<Runs> inStep = new ArrayList<>();

    /** The n for which a stretch's first point is tallied in the late runs. They hold from there on. */
    final double firstLate;

    /** For each tally, the one that it trails by a point, or else itself. */
    final int[] trailed;

    /** The tally that counts the points, or −1 if none does. */
    final int points;

    final boolean readsPrevious;
    final int size;

    /** Both of the above lists, for joining. */
    private final Runs[] all;

    StretchLayout(TypedTallies tallies) {
        List<Gathering> gatherings = WholeAngles.inGatherings(tallies);
        List<String> names =
                tallies.part().tallies().stream().map(Program.Variable::name).toList();
        points = names.indexOf(Gathering.POINTS);
        trailed = new int[names.size()];
        List<Node> terms = new ArrayList<>();
        for (int tally = 0; tally < trailed.length; tally++) {
            Gathering gathering = gatherings.get(tally);
            boolean trails = gathering.kind() == Gathering.Kind.EARLIER;
            trailed[tally] = trails ? names.indexOf(gathering.term().operand(0).name()) : tally;
            terms.addAll(trails ? List.of() : gathering.roots());
        }
        readsPrevious = Graphs.inputsOf(terms).stream().anyMatch(TypedSteps.PREVIOUS::contains);
        Trends trends = new Trends(tallies, terms);
        double lastChange = addLate(gatherings, trends);
        // To the nearest, since a whole number may have come out a little too low.
        firstLate = Math.rint(Math.max(trends.lastChange(), lastChange)) + 1;
        int end = late.isEmpty() ? FIRST_SCALE + 1 : endOf(late.get(late.size() - 1));
        for (int tally = 0; tally < trailed.length && (late.isEmpty() || firstLate > ALWAYS_PAST + 1); tally++) {
            if (trailed[tally] == tally) {
                Gathering gathering = gatherings.get(tally);
                inStep.add(new Runs(tally, gathering, Run.of(gathering.kind()), Trend.STEADY, end, depthBehind(tally)));
                end = endOf(inStep.get(inStep.size() - 1));
            }
        }
        size = end;
        all = Stream.concat(late.stream(), inStep.stream()).toArray(Runs[]::new);
    }

    /** Gives the last n at which a fading mean's share still changes. */
    private double addLate(List<Gathering> gatherings, Trends trends) {
        double lastChange = 0;
        for (int tally = 0, start = FIRST_SCALE + 1; tally < trailed.length; tally++) {
            if (trailed[tally] != tally) {
                continue;
            }
            Gathering gathering = gatherings.get(tally);
            Trend trend = trends.of(gathering.term());
            double fade = trends.constantOf(gathering.fade());
            Run kind =
                    gathering.kind() == Gathering.Kind.FADING_MEAN && fade <= 0 ? Run.MEAN : Run.of(gathering.kind());
            if (trend == null || Double.isNaN(fade) || (!trend.isSteady() && (kind == Run.FIRST || kind == Run.LAST))) {
                late.clear();
                return 0;
            }
            lastChange = Math.max(lastChange, fade > 0 ? 1 / fade : 0);
            late.add(new Runs(tally, gathering, kind, trend, start, depthBehind(tally)));
            start = endOf(late.get(late.size() - 1));
        }
        return lastChange;
    }

    private static int endOf(Runs runs) {
        return runs.rest(runs.depth + 1);
    }

    private int depthBehind(int leader) {
        int deepest = 0;
        for (int tally = 0; tally < trailed.length; tally++) {
            deepest = leaderOf(tally) == leader ? Math.max(deepest, lagOf(tally)) : deepest;
        }
        return deepest;
    }

    /** The tally that gathers what this one holds. */
    int leaderOf(int tally) {
        return trailed[tally] == tally ? tally : leaderOf(trailed[tally]);
    }

    /** By how many points it trails its leader. */
    int lagOf(int tally) {
        return trailed[tally] == tally ? 0 : 1 + lagOf(trailed[tally]);
    }

    double[] join(double[] first, double[] second) {
        double[] both = first.clone();
        double steps = first[LENGTH];
        int added = (int) second[LENGTH];
        both[LENGTH] += added;
        for (Runs runs : all) {
            double factor = runs.trend.factor(steps);
            for (int leftOut = 0; leftOut <= runs.depth; leftOut++) {
                int at = runs.rest(leftOut);
                System.arraycopy(first, runs.rest(Math.max(0, leftOut - added)), both, at, Run.SIZE);
                if (leftOut < added) {
                    runs.kind.append(both, at, runs.moved(second, runs.start, steps, factor), second[runs.start + 1]);
                    runs.kind.append(both, at, runs.moved(second, at, steps, factor), second[at + 1]);
                }
            }
        }
        return both;
    }
}
