package cardioid.kernel.direct;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.model.sample.Samples;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finishes the orbits of any program. Lanes are gathered just before their last step, and take it together. */
final class ExitFinisher extends Finisher {
    /** Tested steps between two looks at the lanes that are being replayed. */
    private static final int STRIDE = 4;

    /** Longer than any burst, so a replayed lane has stopped by then. This only guards against an endless loop. */
    private static final int MAX_REPLAYED = 128;

    private final Ending ending;
    private final Runner tested;
    private final Runner last;
    private final Lanes stopped;
    private final double[][] tallies;

    /**
     * Lanes that overshot in an untested burst, rewound to its start. Made when first needed, as is {@link
     * #stepsBefore}.
     */
    private @Nullable Lanes replayed;

    private double[] stepsBefore = {};

    ExitFinisher(DirectCode code, Runner tested) {
        super(code);
        this.tested = tested;
        ending = Objects.requireNonNull(code.ending);
        last = new Runner(code.last);
        stopped = new Lanes(code.layout);
        tallies = stopped.rows(code.tallies);
    }

    @Override
    public void clear() {
        stopped.clear();
        if (replayed != null) {
            replayed.clear();
        }
    }

    /** Takes over the first so many lanes in the list, which tested steps have left just before their last. */
    void addStopped(Lanes lanes, int[] list, int number) {
        stopped.addCopies(lanes, list, number, false);
    }

    @Override
    void addEscaped(Lanes lanes, int[] list, int number, long iterationsAtCheckpoint, int steps, Samples samples) {
        if (replayed == null) {
            replayed = new Lanes(code.layout);
            stepsBefore = new double[PixelBatch.CAPACITY];
        }
        replayed.addCopies(lanes, list, number, true);
        Arrays.fill(replayed.row(code.steps), replayed.count - number, replayed.count, (double) iterationsAtCheckpoint);
    }

    private void replay(Lanes lanes) {
        double[] steps = lanes.row(code.steps);
        for (int taken = 0; !lanes.isEmpty(); taken += STRIDE) {
            System.arraycopy(steps, 0, stepsBefore, 0, lanes.count);
            tested.run(lanes, STRIDE);
            int found = 0;
            for (int lane = 0; lane < lanes.count; lane++) {
                lanes.found[found] = lane;
                found += steps[lane] < stepsBefore[lane] + STRIDE || taken >= MAX_REPLAYED ? 1 : 0;
            }
            addStopped(lanes, lanes.found, found);
            lanes.removeFound(found);
        }
    }

    @Override
    public void finish(PixelBatch batch) {
        Samples samples = batch.samples();
        if (replayed != null) {
            replay(replayed);
        }
        last.run(stopped, 1);
        ending.write(stopped, stopped.row(code.index), stopped.row(code.steps), tallies, this, samples);
    }
}
