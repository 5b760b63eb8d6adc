package cardioid.kernel.direct;

import cardioid.formula.code.LaneLoop;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.Runner;
import cardioid.math.Fma;
import cardioid.model.sample.Samples;
import java.util.Arrays;
import java.util.Objects;

/**
 * Finishes the orbits of a power map at a colouring's radius. Lanes take tested steps, which leave each at its first
 * point past the radius, and end there just as under a formula that spells that test out.
 */
final class RadiusFinisher extends PotentialFinisher {
    /** Lanes are taken this many at a time, so that few wait for a late one. */
    private static final int BLOCK = 2 * LaneLoop.WHOLE_VECTORS;

    /** Steps between two looks at a block. */
    private static final int STRIDE = 8;

    private final Ending ending;
    private final Runner ofPixel;
    private final Runner tested;
    private final Runner last;

    RadiusFinisher(DirectCode code, Loops loops) {
        super(code, loops);
        ending = Objects.requireNonNull(code.ending);
        ofPixel = new Runner(code.ofPixel);
        tested = new Runner(code.tested);
        last = new Runner(code.last);
    }

    /** Takes tested steps, and removes the lanes that have stopped. None has to be replayed. */
    void testedBurst(Lanes lanes, long iterations, int burst, Samples samples) {
        double[] steps = lanes.row(code.steps);
        Arrays.fill(steps, lanes.from, lanes.count, (double) iterations);
        if (follow(lanes, burst)) {
            write(lanes, samples);
            lanes.count = lanes.from;
            return;
        }
        int stopped = findBehind(lanes, steps, (double) (iterations + burst));
        escaping.addCopies(lanes, lanes.found, stopped, false);
        lanes.removeFound(stopped);
    }

    private static int findBehind(Lanes lanes, double[] steps, double all) {
        int found = 0;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            lanes.found[found] = lane;
            found += steps[lane] < all ? 1 : 0;
        }
        return found;
    }

    @Override
    public void finish(PixelBatch batch) {
        ofPixel.run(escaping, 1);
        if (!follow(escaping, MAX_STEPS)) {
            // These were not escaping after all.
            int count = escaping.count;
            for (int lane = firstGoingOn(escaping, 0); lane < count; lane = firstGoingOn(escaping, lane + 1)) {
                escaping.row(code.steps)[lane] = view.limit() + 1.0;
            }
        }
        write(escaping, batch.samples());
    }

    private void write(Lanes lanes, Samples samples) {
        last.run(lanes, 1);
        ending.write(lanes, lanes.row(code.index), lanes.row(code.steps), lanes.rows(code.tallies), this, samples);
    }

    /** Gives whether all the lanes have stopped within so many tested steps. */
    private boolean follow(Lanes lanes, int steps) {
        int from = lanes.from;
        int count = lanes.count;
        boolean allStopped = true;
        for (int first = from; first < count; first += BLOCK) {
            lanes.from = first;
            lanes.count = Math.min(count, first + BLOCK);
            // A Julia set's pixel takes a step even from past the radius.
            int going = code.firstIteration == 0 ? first : firstGoingOn(lanes, first);
            for (int taken = 0; taken < steps && going < lanes.count; taken += STRIDE) {
                tested.run(lanes, STRIDE);
                going = firstGoingOn(lanes, going);
            }
            allStopped &= going == lanes.count;
        }
        lanes.from = from;
        lanes.count = count;
        return allStopped;
    }

    /** The first lane from this one that is within the radius, or else the count. */
    private int firstGoingOn(Lanes lanes, int from) {
        double[] x = lanes.row(code.variables[0]);
        double[] y = lanes.row(code.variables[1]);
        double end = view.endNorm();
        int count = lanes.count;
        for (int lane = from; lane < count; lane++) {
            if (Fma.fma(x[lane], x[lane], y[lane] * y[lane]) < end) {
                return lane;
            }
        }
        return count;
    }
}
