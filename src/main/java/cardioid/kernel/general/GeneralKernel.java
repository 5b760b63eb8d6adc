package cardioid.kernel.general;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.reference.Orbits;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Follows each pixel's difference from the view's reference, and mends those that glitch: first with their cell's
 * reference, and then with references on such pixels themselves. At worst each is iterated in full precision. One
 * thread uses it at a time.
 */
public final class GeneralKernel implements Kernel {
    /**
     * A reference on a glitched pixel is tried on this many pixels for each that the last one mended. So where
     * references mend few, little is wasted on lanes that glitch again.
     */
    private static final int TRIED_PER_MENDED = 16;

    /** A step in full precision costs about as much as this many of z² + c in a lane. */
    private static final int WORK_OF_EXACT_STEP = 20_000;

    private final GeneralView view;
    private final Follower follower;

    public GeneralKernel(GeneralView view, LaneMathSelector selector) {
        this.view = view;
        follower = new Follower(view.code, view.reference, selector);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        if (batch.count() == 0) {
            return 0;
        }
        long before = follower.work();
        int[] glitched = follower.follow(
                view.orbits, batch, IntStream.range(0, batch.count()).toArray(), cancel);
        long exactSteps = glitched.length == 0 ? 0 : mendByPixels(mendByCells(glitched, batch, cancel), batch, cancel);
        return follower.work() - before + exactSteps * WORK_OF_EXACT_STEP;
    }

    /** Gives those that are still glitched. */
    private int[] mendByCells(int[] glitched, PixelBatch batch, CancelToken cancel) {
        Map<GeneralView.Cell, IntStream.Builder> byCell = new LinkedHashMap<>();
        for (int pixel : glitched) {
            byCell.computeIfAbsent(view.cellOf(batch.x[pixel], batch.y[pixel]), cell -> IntStream.builder())
                    .add(pixel);
        }
        IntStream.Builder left = IntStream.builder();
        byCell.forEach((cell, pixels) -> Arrays.stream(follower.follow(
                        view.orbitsOf(cell), batch, pixels.build().toArray(), cancel))
                .forEach(left));
        return left.build().toArray();
    }

    /** Gives the steps that were taken in full precision. */
    private long mendByPixels(int[] glitched, PixelBatch batch, CancelToken cancel) {
        long exactSteps = 0;
        int[] left = glitched;
        for (int tried = left.length; left.length > 0; ) {
            Orbits orbits = view.orbitsOfPixel(batch.x[left[tried / 2]], batch.y[left[tried / 2]]);
            int[] still = follower.follow(orbits, batch, Arrays.copyOf(left, tried), cancel);
            exactSteps += orbits.own(cancel, Progress.IGNORED).length;
            int mended = tried - still.length;
            left = IntStream.concat(Arrays.stream(still), Arrays.stream(left, tried, left.length))
                    .toArray();
            tried = Math.min(left.length, TRIED_PER_MENDED * mended);
        }
        return exactSteps;
    }
}
