package cardioid.kernel.deep;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Follows each pixel's difference from the view's reference, and mends those that glitch: first with more care, then
 * with their cell's reference, and then with references on such pixels themselves. At worst each is iterated in full
 * precision. One thread uses it at a time.
 */
final class DeepKernel implements Kernel {
    /**
     * A reference on a glitched pixel is tried on this many pixels for each that the last one mended. So where
     * references mend few, little is wasted on lanes that glitch again.
     */
    private static final int TRIED_PER_MENDED = 16;

    /** A step in full precision costs about as much as this many of z² + c in a lane. */
    private static final int WORK_OF_EXACT_STEP = 20_000;

    private final DeepView view;
    private final Follower follower;

    DeepKernel(DeepView view) {
        this.view = view;
        follower = new Follower(view);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        if (batch.count() == 0) {
            return 0;
        }
        long before = follower.work();
        int[] glitched = follower.followAll(batch, cancel);
        long exactSteps = 0;
        if (glitched.length > 0) {
            glitched = follower.follow(view.orbits, Stepper.Care.CAREFUL, batch, glitched, cancel);
            exactSteps = mendByPixels(mendByCells(glitched, batch, cancel), batch, cancel);
        }
        return follower.work() - before + exactSteps * WORK_OF_EXACT_STEP;
    }

    /** Gives those that are still glitched. */
    private int[] mendByCells(int[] glitched, PixelBatch batch, CancelToken cancel) {
        Map<DeepView.Cell, IntStream.Builder> byCell = new LinkedHashMap<>();
        for (int pixel : glitched) {
            byCell.computeIfAbsent(view.cellOf(batch.x[pixel], batch.y[pixel]), cell -> IntStream.builder())
                    .add(pixel);
        }
        IntStream.Builder left = IntStream.builder();
        byCell.forEach((cell, pixels) -> Arrays.stream(follower.follow(
                        view.orbitsOf(cell),
                        Stepper.Care.CAREFUL,
                        batch,
                        pixels.build().toArray(),
                        cancel))
                .forEach(left));
        return left.build().toArray();
    }

    /** Gives the steps that were taken in full precision. */
    private long mendByPixels(int[] glitched, PixelBatch batch, CancelToken cancel) {
        long exactSteps = 0;
        int[] left = glitched;
        for (int tried = left.length; left.length > 0; ) {
            int chosen = left[tried / 2];
            Orbits orbits = view.orbitsOfPixel(batch.x[chosen], batch.y[chosen]);
            int[] others = Arrays.stream(left, 0, tried)
                    .filter(pixel -> pixel != chosen)
                    .toArray();
            follower.follow(orbits, Stepper.Care.TRUSTING, batch, new int[] {chosen}, cancel);
            int[] still =
                    others.length == 0 ? others : follower.follow(orbits, Stepper.Care.CAREFUL, batch, others, cancel);
            exactSteps += orbits.own(Progress.IGNORED).length;
            int mended = tried - still.length;
            left = IntStream.concat(Arrays.stream(still), Arrays.stream(left, tried, left.length))
                    .toArray();
            tried = Math.min(left.length, TRIED_PER_MENDED * mended);
        }
        return exactSteps;
    }
}
