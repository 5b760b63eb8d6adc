package cardioid.kernel.deep.graph;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.TermFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import java.util.Arrays;

/** Writes what becomes of a job's lanes. One thread uses it at a time. */
final class Outcomes {
    private final TermFinisher finisher;
    private final WatchedRows rows;
    private final int[] glitched = new int[PixelBatch.CAPACITY];
    private int glitches;
    private Samples samples = new Samples(0, Measures.COUNTS);

    Outcomes(GraphStep step) {
        finisher = new TermFinisher(step.traits().view(), step.traits().selector());
        rows = step.rows;
    }

    void start(Samples target) {
        samples = target;
        glitches = 0;
        finisher.clear();
    }

    /** Gives the pixels that were glitched, in rising order. */
    int[] finish() {
        finisher.finish(samples);
        int[] pixels = Arrays.copyOf(glitched, glitches);
        Arrays.sort(pixels);
        return pixels;
    }

    void glitched(DeltaLanes lanes, int lane) {
        glitched[glitches++] = (int) lanes.pixel[lane];
    }

    /** @param verdict {@code SmoothCount.INSIDE} or {@code SmoothCount.UNESCAPED} */
    void stays(DeltaLanes lanes, int lane, double verdict) {
        finisher.writeStaying((int) lanes.pixel[lane], lanes.tallies, lane, verdict, samples);
    }

    /** For a lane whose step from the position has no value. */
    void hasNoValue(DeltaLanes lanes, int lane, int position) {
        double[][] terms = lanes.rowsOf(rows.terms);
        for (int term = 0; term < terms.length; term++) {
            terms[term][lane] = term == TermFinisher.CONVERGES ? 0 : Double.NaN;
        }
        // The program's start does not count as a step.
        finisher.add(lanes, new int[] {lane}, 1, Math.max(position, (int) -lanes.start[lane]), terms);
    }

    /** For the first so many lanes in the list, whose watched step from the position has met an exit. */
    void stopped(DeltaLanes lanes, int[] list, int number, int position) {
        if (number > 0) {
            finisher.add(lanes, list, number, position, lanes.rowsOf(rows.terms));
        }
    }
}
