package cardioid.kernel.direct;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.math.FastLog;
import cardioid.model.sample.Samples;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finishes lanes that have taken their last step elsewhere, from the terms of the exit that stopped them. One thread
 * uses it at a time.
 */
public final class TermFinisher extends SampleWriter {
    // The indices of a lane's terms: z, then those that Ending.results takes. Z and GRADIENT have two parts each.
    public static final int Z = 0;
    public static final int CONVERGES = 2;
    public static final int MEASURE_BEFORE = 3;
    public static final int THRESHOLD = 4;
    public static final int MEASURE = 5;
    public static final int GRADIENT = 6;

    private final Ending ending;
    private final @Nullable Potential potential;
    private final Runner last;
    private final Lanes stopped;
    private final double[][] terms;
    private final double[][] tallies;
    private final double[] index;
    private final double[] steps;

    public TermFinisher(KernelView view, LaneMathSelector selector) {
        super(view);
        PowerMap map = view.formula().dynamics().powerMap();
        potential = map == null ? null : new Potential(this, map);
        LaneLayout layout = new LaneLayout();
        List<Value> inputs = IntStream.range(0, termsFor(view))
                .mapToObj(term -> layout.addInput(LaneLayout.Life.PASSING, Value.Rate.STEP))
                .toList();
        ending = new Ending(view, layout);
        last = new Runner(new Runner.Shared(
                layout.routine(
                        ending.results(
                                inputs.subList(CONVERGES, inputs.size()),
                                new Complex(inputs.get(Z), inputs.get(Z + 1))),
                        Map.of()),
                selector));
        stopped = new Lanes(layout);
        terms = stopped.rows(layout.rowsOf(inputs));
        tallies = new double[statistic.tallyCount()][PixelBatch.CAPACITY];
        index = new double[PixelBatch.CAPACITY];
        steps = new double[PixelBatch.CAPACITY];
    }

    public static int termsFor(KernelView view) {
        return GRADIENT + (view.tracking().slope() ? 2 : 0);
    }

    public void clear() {
        stopped.clear();
    }

    /**
     * Takes over the first so many lanes in the list. Their tallies must not include the last z.
     *
     * @param position their steps before the last, less their starts
     */
    public void add(DeltaLanes lanes, int[] list, int number, int position, double[][] theirTerms) {
        gather(index, lanes.pixel, list, number, 0);
        gather(steps, lanes.start, list, number, position);
        for (int term = 0; term < terms.length; term++) {
            gather(terms[term], theirTerms[term], list, number, -0.0);
        }
        for (int tally = 0; tally < tallies.length; tally++) {
            gather(tallies[tally], lanes.tallies[tally], list, number, -0.0);
        }
        stopped.count += number;
    }

    private void gather(double[] target, double[] source, int[] list, int number, double added) {
        for (int i = 0, first = stopped.count; i < number; i++) {
            target[first + i] = source[list[i]] + added;
        }
    }

    public void finish(Samples samples) {
        if (potential == null) {
            last.run(stopped, 1);
            ending.write(stopped, index, steps, tallies, this, samples);
            return;
        }
        for (int lane = 0; lane < stopped.count; lane++) {
            if (samples.readings.length > 0) {
                Point z = new Point(terms[Z][lane], terms[Z + 1][lane]);
                writeReadings((int) index[lane], steps[lane] + 1, z, tallies, lane, samples);
            }
            double norm = terms[MEASURE][lane];
            double log2OfSize = FastLog.log2(norm) / 2;
            if (potential.write((int) index[lane], log2OfSize, steps[lane] + 1, tallies, lane, samples)
                    && terms.length > GRADIENT) {
                double scale = 1 / (2 * norm * log2OfSize * Math.log(2));
                writeSlope(
                        (int) index[lane], terms[GRADIENT][lane] * scale, terms[GRADIENT + 1][lane] * scale, samples);
            }
        }
    }
}
