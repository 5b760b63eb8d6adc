package cardioid.kernel.typed;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.lanes.StretchJoiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Brings a typed colouring's tallies over a stretch: the lanes observe its first point, and take over its runs. */
final class TypedJoiner implements StretchJoiner {
    private final TypedTallies statistic;
    private final StretchLayout layout;
    private final Runner observer;
    private final int pointSlot;

    /** Its rows hold the tallies after the stretch's first point. */
    private final Lanes observing;

    private final double[][] started;

    TypedJoiner(TypedTallies statistic, StretchLayout layout, LaneMathSelector selector) {
        this.statistic = statistic;
        this.layout = layout;
        LaneLayout rows = new LaneLayout();
        Complex z = rows.code.uniform(Point.ZERO);
        Value scale = rows.code.uniform(1);
        List<Value> tallies = new ArrayList<>();
        for (int tally = 0; tally < statistic.tallyCount(); tally++) {
            tallies.add(rows.addInput(LaneLayout.Life.PASSING, Value.Rate.STEP));
        }
        Complex pixel = rows.code.uniform(statistic.pixels().centre());
        List<Value> next =
                statistic.observe(tallies, new OrbitStatistic.Sighting(z, scale, rows.code.constant(0), pixel));
        Map<Integer, Value> results = new TreeMap<>();
        for (int tally = 0; tally < next.size(); tally++) {
            results.put(rows.rowOf(tallies.get(tally)), next.get(tally));
        }
        observer = new Runner(new Runner.Shared(rows.routine(results, Map.of()), selector));
        pointSlot = observer.slotOf(z.re());
        observing = new Lanes(rows);
        started = observing.rows(rows.rowsOf(tallies));
    }

    @Override
    public int longestSkip(Lanes lanes, double[][] tallies, int position) {
        boolean endsAtLimit = statistic.part().endsAtLimit();
        if (layout.inStep.isEmpty() && !endsAtLimit) {
            return Integer.MAX_VALUE;
        }
        double[] points = tallies[layout.points];
        double fewest = fewest(points, lanes);
        double most = 0;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            most = points[lane] > most ? points[lane] : most;
        }
        if (!isLate(fewest) && (fewest != most || most + 1 != position)) {
            return 0;
        }
        return endsAtLimit ? (int) Math.max(0, statistic.limit() - most) : Integer.MAX_VALUE;
    }

    private static double fewest(double[] points, Lanes lanes) {
        double fewest = Double.MAX_VALUE;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            fewest = points[lane] < fewest ? points[lane] : fewest;
        }
        return fewest;
    }

    /** For a lane that has so many points before the stretch. Its runs begin with the second point after those. */
    private boolean isLate(double points) {
        return !layout.late.isEmpty() && points + 2 >= layout.firstLate;
    }

    @Override
    public void join(Lanes lanes, double[][] tallies, double[] stretch, int length) {
        boolean late = layout.inStep.isEmpty() || isLate(fewest(tallies[layout.points], lanes));
        int count = lanes.count - lanes.from;
        for (int tally = 0; tally < tallies.length; tally++) {
            System.arraycopy(tallies[tally], lanes.from, started[tally], 0, count);
        }
        observing.count = count;
        observer.set(pointSlot, stretch[StretchLayout.FIRST_RE]);
        observer.set(pointSlot + 1, stretch[StretchLayout.FIRST_IM]);
        observer.set(pointSlot + 2, stretch[StretchLayout.FIRST_SCALE]);
        observer.run(observing, 1);
        for (StretchLayout.Runs runs : late ? layout.late : layout.inStep) {
            for (int tally = 0; tally < tallies.length; tally++) {
                if (layout.leaderOf(tally) == runs.tally()) {
                    fill(tallies[tally], lanes.from, tally, runs, stretch, length - 1);
                }
            }
        }
    }

    /** @param others the stretch's points after its first */
    private void fill(double[] row, int from, int tally, StretchLayout.Runs runs, double[] stretch, int others) {
        int source = tally;
        for (int point = 0; point < others && source != runs.tally(); point++) {
            source = layout.trailed[source];
        }
        double[] before = started[source];
        int at = runs.rest(layout.lagOf(tally));
        double weight = stretch[at + 1];
        if (weight == 0) {
            System.arraycopy(before, 0, row, from, observing.count);
        } else if (runs.trend().isSteady() && runs.kind() != Run.MEAN) {
            takeIn(runs.kind(), before, stretch[at], weight, row, from);
        } else {
            takeInMoved(runs, before, stretch, at, row, from);
        }
    }

    private void takeIn(Run kind, double[] before, double value, double weight, double[] row, int from) {
        int count = observing.count;
        switch (kind) {
            case LAST, LATEST -> Arrays.fill(row, from, from + count, value);
            case SUM, BLEND -> {
                double kept = kind == Run.SUM ? 1 : 1 - weight;
                for (int lane = 0; lane < count; lane++) {
                    row[from + lane] = before[lane] * kept + value;
                }
            }
            default -> {
                for (int lane = 0; lane < count; lane++) {
                    row[from + lane] = kind.after(before[lane], value, weight, 0);
                }
            }
        }
    }

    private void takeInMoved(
            StretchLayout.Runs runs, double[] before, double[] stretch, int at, double[] row, int from) {
        double[] points = started[layout.points];
        double weight = stretch[at + 1];
        double known = Double.NaN;
        double value = 0;
        for (int lane = 0; lane < observing.count; lane++) {
            // Neighbours mostly have the same n.
            if (points[lane] != known) {
                known = points[lane];
                double steps = known - layout.firstLate;
                value = runs.moved(stretch, at, steps, runs.trend().factor(steps));
            }
            row[from + lane] = runs.kind().after(before[lane], value, weight, known);
        }
    }
}
