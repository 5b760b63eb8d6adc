package cardioid.kernel.direct;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.Runner;
import java.util.Objects;

/**
 * Finishes the orbits of a power map at a colouring's radius. Lanes take tested steps, which leave each at its first
 * point past the radius, and end there just as under a formula that spells that test out.
 */
final class RadiusFinisher extends PotentialFinisher {
    /** Lanes are taken this many at a time, so that few wait for a late one. */
    private static final int BLOCK = 256;

    /** Steps between two looks at a block. */
    private static final int STRIDE = 8;

    private final Ending ending;
    private final Runner tested;
    private final Runner last;
    private final double[] steps;

    /** The greatest |z|² that goes on. */
    private final double within;

    RadiusFinisher(DirectCode code, Loops loops) {
        super(code, loops);
        ending = Objects.requireNonNull(code.ending);
        tested = new Runner(code.tested);
        last = new Runner(code.last);
        steps = escaping.row(code.steps);
        within = Math.nextDown(view.endNorm());
    }

    /** Takes over the first so many lanes in the list as they are. Tested steps must have brought them there. */
    void addTested(Lanes lanes, int[] list, int number) {
        escaping.addCopies(lanes, list, number, false);
    }

    @Override
    public void finish(PixelBatch batch) {
        int all = escaping.count;
        for (int first = 0; first < all; first += BLOCK) {
            escaping.from = first;
            escaping.count = Math.min(all, first + BLOCK);
            stopBlock();
        }
        escaping.from = 0;
        last.run(escaping, 1);
        loops.run(() -> ending.write(escaping, escaping.row(code.index), steps, tallies, this, batch.samples()));
    }

    private void stopBlock() {
        int size = escaping.count - escaping.from;
        // A Julia set's pixel takes a step even from past the radius.
        if (code.firstIteration == 0) {
            tested.run(escaping, 1);
        }
        for (int taken = 0; loops.findFinished(escaping, searched, within, 0) < size; taken += STRIDE) {
            if (taken >= MAX_STEPS) {
                giveUp();
                return;
            }
            tested.run(escaping, STRIDE);
        }
    }

    /** Sends the block's lanes that were not escaping after all beyond the limit. */
    private void giveUp() {
        for (int lane = escaping.from; lane < escaping.count; lane++) {
            double re = searched[0][lane];
            double im = searched[1][lane];
            steps[lane] = re * re + im * im <= within ? view.limit() + 1.0 : steps[lane];
        }
    }
}
