package cardioid.kernel.general;

import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.TermFinisher;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.reference.StepLayout;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.Arrays;
import java.util.List;

/** Writes what becomes of a batch's lanes. One thread uses it at a time. */
final class Outcomes {
    private final TermFinisher finisher;
    private final StepLayout stepLayout;
    private final List<Exit> exits;
    private final int[] measures;
    private final int[] thresholds;
    private final int[] gradients;
    private final double[] terms = new double[TermFinisher.GRADIENT + 2];
    private final double[][] tallies;
    private final int[] tallyRows;
    private final int[] glitched = new int[PixelBatch.CAPACITY];
    private int glitches;
    private Samples samples = new Samples(0, Measures.COUNTS);

    Outcomes(DeepCode code, LaneMathSelector selector) {
        finisher = new TermFinisher(code.view, selector);
        stepLayout = code.program.layout();
        exits = code.program.phased().phases().get(1).exits();
        DeepLayout layout = code.layout;
        measures = layout.all.rowsOf(layout.measures);
        thresholds = layout.all.rowsOf(layout.thresholds);
        gradients = layout.all.rowsOf(layout.gradients);
        tallyRows = layout.all.rowsOf(layout.tallies);
        tallies = new double[tallyRows.length][1];
    }

    void start(Samples target) {
        samples = target;
        glitches = 0;
        finisher.clear();
    }

    /** Gives the pixels that were glitched, in rising order. */
    int[] finish() {
        finisher.finish(samples);
        return Arrays.stream(glitched, 0, glitches).sorted().toArray();
    }

    void glitched(DeepLanes lanes, int lane) {
        glitched[glitches++] = (int) lanes.pixel[lane];
    }

    /** @param verdict {@link SmoothCount#INSIDE} or {@link SmoothCount#UNESCAPED} */
    void stays(DeepLanes lanes, int lane, double verdict) {
        finisher.writeStaying((int) lanes.pixel[lane], lanes.tallies, lane, verdict, samples);
    }

    /** For a lane whose step from the place has no value. */
    void hasNoValue(DeepLanes lanes, int lane, Place place) {
        Arrays.fill(terms, Double.NaN);
        terms[TermFinisher.CONVERGES] = 0;
        finisher.add(
                (int) lanes.pixel[lane], Math.max(0, lanes.start[lane] + place.position()), terms, lanes.tallies, lane);
    }

    /** For a lane that has just taken the step from the place. It is rewound. */
    void stopped(DeepLanes lanes, int lane, Place place, int exit) {
        for (int part = 0; part < 2; part++) {
            terms[TermFinisher.Z + part] =
                    place.step().plain(stepLayout.nextZ() + part) + lanes.narrowed(lanes.delta[part], lane);
            terms[TermFinisher.GRADIENT + part] =
                    gradients.length > 0 ? lanes.narrowed(gradients[2 * exit + part], lane) : 0;
        }
        terms[TermFinisher.CONVERGES] = exits.get(exit).kind() == Exit.Kind.CONVERGENCE ? 1 : 0;
        terms[TermFinisher.THRESHOLD] = lanes.narrowed(thresholds[exit], lane);
        terms[TermFinisher.MEASURE] = lanes.narrowed(measures[exit], lane);
        for (int tally = 0; tally < tallies.length; tally++) {
            tallies[tally][0] = lanes.narrowed(tallyRows[tally], lane);
        }
        boolean hasNoValue = Double.isNaN(lanes.narrowed(lanes.size, lane));
        lanes.rewind(lane);
        // A z that has lost its digits may be 0 where the true one is not.
        if (hasNoValue
                && lanes.exponent(lanes.error, lane) - lanes.exponent(lanes.footprint, lane)
                        > Math.getExponent(DeepCode.HARMLESS_FOR_PIXEL)
                && !Double.isNaN(lanes.narrowed(lanes.error, lane))) {
            glitched(lanes, lane);
            return;
        }
        terms[TermFinisher.MEASURE_BEFORE] = lanes.narrowed(measures[exit], lane);
        finisher.add((int) lanes.pixel[lane], lanes.start[lane] + place.position(), terms, tallies, 0);
    }
}
