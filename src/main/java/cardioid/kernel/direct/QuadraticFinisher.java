package cardioid.kernel.direct;

import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.EscapeMark;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.QuadraticLanes;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.view.PlanePoint;
import java.util.Arrays;

/**
 * Finishes the plain counts of z² + c with a loop that marks an escape as it happens. The marks wait among the batch's
 * counts, and all their logarithms are taken together.
 */
final class QuadraticFinisher extends PotentialFinisher {
    /**
     * A bound on |z₀| and |c|. The first four steps then leave |z|² near 2³⁸⁴ at most, and no orbit comes back from
     * past the radius, since 256² − 2¹² is far above 256.
     */
    private static final double FARTHEST = 0x1p12;

    /** The squared radius for a search that is to find just the lanes that have been marked. */
    private static final double BELOW_MARKED = Math.nextDown(Exit.ESCAPE_NORM);

    private final QuadraticLanes gathered;

    QuadraticFinisher(DirectCode code, Loops loops) {
        super(code, loops);
        gathered = rowsOf(escaping);
    }

    static boolean serves(KernelView view) {
        Formula formula = view.formula();
        if (!formula.isQuadratic() || !view.isPlain() || view.wholeSteps()) {
            return false;
        }
        PlanePoint centre = view.grid().viewport().centre();
        double farthest = Math.max(
                formula.constantFor(centre).distanceFromOrigin(),
                formula.startFor(centre).distanceFromOrigin());
        return farthest + view.grid().radius().toDouble() < FARTHEST;
    }

    QuadraticLanes rowsOf(Lanes lanes) {
        PlanePoint julia = view.formula().julia();
        if (julia == null) {
            return new QuadraticLanes(lanes, lanes.rows(code.variables), lanes.rows(code.pixel));
        }
        double[][] c = new double[2][Lanes.CAPACITY];
        Arrays.fill(c[0], julia.roughRe());
        Arrays.fill(c[1], julia.roughIm());
        return new QuadraticLanes(lanes, lanes.rows(code.variables), c);
    }

    /** Takes the steps, and removes the lanes that have escaped or closed a cycle. None has to be replayed. */
    void markedBurst(QuadraticLanes rows, CycleSearch cycles, long done, int steps, Samples samples) {
        Lanes lanes = rows.all;
        double[] pixels = lanes.row(code.index);
        if (loops.followQuadratic(rows, done, steps)) {
            storeAll(rows.marks, pixels, lanes, samples.counts);
            lanes.count = lanes.from;
            return;
        }
        int found = loops.findFinished(lanes, cycles.searched, BELOW_MARKED, cycles.tolerance);
        storeFound(rows.marks, pixels, lanes.found, found, samples.counts);
        lanes.removeFound(found);
    }

    private static void storeAll(long[] marks, double[] pixels, Lanes lanes, double[] counts) {
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            counts[(int) pixels[lane]] = EscapeMark.stored(marks[lane]);
        }
    }

    private static void storeFound(long[] marks, double[] pixels, int[] found, int number, double[] counts) {
        for (int i = 0; i < number; i++) {
            long mark = marks[found[i]];
            counts[(int) pixels[found[i]]] = mark < 0 ? EscapeMark.stored(mark) : SmoothCount.INSIDE;
        }
    }

    @Override
    void write(int pixel, double norm, double done, int lane, Samples samples) {
        samples.counts[pixel] = EscapeMark.stored(EscapeMark.of(Math.max(norm, Exit.ESCAPE_NORM), (long) done));
    }

    @Override
    public void finish(PixelBatch batch) {
        double[] counts = batch.samples().counts;
        loops.followQuadratic(gathered, 0, MAX_STEPS);
        storeGathered(counts);
        loops.smoothCounts(counts, batch.count(), view.limit());
    }

    private void storeGathered(double[] counts) {
        double[] pixels = escaping.row(code.index);
        double[] before = escaping.row(code.steps);
        for (int lane = 0; lane < escaping.count; lane++) {
            long mark = gathered.marks[lane];
            counts[(int) pixels[lane]] =
                    mark < 0 ? EscapeMark.stored(mark + (long) before[lane]) : SmoothCount.UNESCAPED;
        }
    }
}
