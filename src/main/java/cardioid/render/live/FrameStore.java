package cardioid.render.live;

import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.work.Cushion;
import cardioid.work.Memory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands out one picture's frames within the memory that there is. When that is short, spares and finished views go
 * first, then the samples for antialiasing, and the resolution last. The painter thread owns it.
 */
final class FrameStore {
    /** A picture is scaled down in steps of one part in this many, so that its size seldom changes. */
    private static final int SIZE_STEPS = 8;

    /** The fewest such parts that are worth showing. */
    private static final int MIN_SIZE = 2;

    /** The display's two images. */
    private static final int IMAGE_BYTES_PER_PIXEL = 2 * Integer.BYTES;

    /** What a frame leaves of its room for a loupe, an orbit's segments, and the keys that a flight starts from. */
    private static final double LEFT_FREE = 0.1;

    /** No picture is scaled down that takes less than this share of the heap, whatever else is held. */
    private static final double ALWAYS_ALLOWED = 0.125;

    /** What is left of a frame's bytes each time that the heap turns out not to hold it. */
    private static final double AFTER_SETBACK = 0.75;

    final FrameCache cache;

    private final SpareSamples spares;
    private final Memory.Holding centres;
    private final Memory.Holding smoothing;
    private final long alwaysAllowed;
    private final List<SampleFrame> inUse = new ArrayList<>();
    private long imageBytes;

    /** The measures and the bytes of the frame that a size was last chosen for. */
    private Measures planned = Measures.COUNTS;

    private long plannedBytes;
    private boolean hasRunOut;
    private long mostBytes = Long.MAX_VALUE;

    /** @param onShortage is called on any thread when the memory is needed elsewhere, and must soon {@link #shed} */
    FrameStore(Memory memory, long cacheBytes, Runnable onShortage) {
        Cushion.lay();
        spares = new SpareSamples(memory);
        cache = new FrameCache(cacheBytes, spares, memory);
        alwaysAllowed = (long) (ALWAYS_ALLOWED * memory.size());
        centres = memory.hold(Memory.Use.FRAMES, bytes -> giveWay(Memory.Use.FRAMES, bytes, onShortage));
        smoothing = memory.hold(Memory.Use.SMOOTHING, bytes -> giveWay(Memory.Use.SMOOTHING, bytes, onShortage));
    }

    /** The memory counts as free at once, or holders that are needed more would be asked for it too. */
    private void giveWay(Memory.Use use, long bytes, Runnable onShortage) {
        (use == Memory.Use.FRAMES ? centres : smoothing).note(bytes);
        onShortage.run();
    }

    private static long bytesOf(Measures measures, ImageSize size) {
        return size.pixels() * (measures.bytesPerPixel() + 1);
    }

    private long budget() {
        return Math.max(alwaysAllowed, (long) ((1 - LEFT_FREE) * centres.room()));
    }

    /** The largest size, up to the one asked for, at which a frame of the scene has room. */
    ImageSize sizeFor(Scene scene, ImageSize asked) {
        Measures measures = scene.measures();
        long budget = Math.min(
                budget() - IMAGE_BYTES_PER_PIXEL * asked.pixels(),
                measures.equals(planned) ? mostBytes : Long.MAX_VALUE);
        for (int steps = SIZE_STEPS; steps >= MIN_SIZE; steps--) {
            int width = Math.max(1, asked.width() * steps / SIZE_STEPS);
            ImageSize size = new ImageSize(width, (int) Math.ceil((double) asked.height() * width / asked.width()));
            if (bytesOf(measures, size) <= budget) {
                return size;
            }
        }
        throw new ViewTooLargeException();
    }

    /** Chooses the size of a job's frame. */
    ImageSize plan(Scene scene, ImageSize asked) {
        if (!scene.measures().equals(planned)) {
            forgetSetbacks();
        }
        ImageSize size = sizeFor(scene, asked);
        planned = scene.measures();
        plannedBytes = bytesOf(planned, size);
        expectImages(asked);
        return size;
    }

    /**
     * The heap has run out though the sums were right, as when its free space lies in pieces too small for a row. So
     * the planned frame goes without antialiasing, and after that with fewer pixels. Gives whether there was anything
     * left to give up.
     */
    boolean settleForLess() {
        if (!hasRunOut) {
            hasRunOut = true;
            return true;
        }
        if (plannedBytes <= alwaysAllowed) {
            return false;
        }
        mostBytes = (long) (AFTER_SETBACK * Math.min(mostBytes, plannedBytes));
        return true;
    }

    void forgetSetbacks() {
        hasRunOut = false;
        mostBytes = Long.MAX_VALUE;
    }

    /** Counts the display's images at this size. */
    void expectImages(ImageSize size) {
        if (imageBytes != IMAGE_BYTES_PER_PIXEL * size.pixels()) {
            imageBytes = IMAGE_BYTES_PER_PIXEL * size.pixels();
            centres.reserve(centreBytes());
        }
    }

    /** Whether one more frame fits beside those in use. */
    boolean hasRoomFor(Scene scene, ImageSize size) {
        return centreBytes() + bytesOf(scene.measures(), size) <= budget();
    }

    SampleFrame take(Scene scene, ImageSize size) {
        Measures measures = scene.measures();
        Samples samples = spares.take(
                Math.toIntExact(size.pixels()),
                measures,
                () -> centres.reserve(centreBytes() + bytesOf(measures, size)));
        SampleFrame frame = new SampleFrame(scene, size, samples);
        inUse.add(frame);
        return frame;
    }

    /** Nothing may use the frame from now on. */
    void give(@Nullable SampleFrame frame) {
        if (frame != null) {
            setSampleCount(frame, 1);
            inUse.remove(frame);
            account();
            spares.give(frame.removeSamples());
        }
    }

    /** The most samples that each of a frame's pixels can have. */
    int affordableSamples(SampleFrame frame) {
        return hasRunOut
                ? 1
                : (int) Math.min(Integer.MAX_VALUE, 1 + smoothing.room() / SpareSamples.bytesOf(frame.held()));
    }

    /** Keeps or adds sets of samples until those for each pixel number this many. */
    void setSampleCount(SampleFrame frame, int count) {
        while (frame.sampleCount() > count) {
            Samples samples = frame.removeSamples();
            account();
            spares.give(samples);
        }
        Samples held = frame.held();
        while (frame.sampleCount() < count) {
            long total = smoothingBytes() + SpareSamples.bytesOf(held);
            frame.addSamples(spares.take(held.counts.length, held.measures(), () -> smoothing.reserve(total)));
        }
    }

    /** Drops the antialiasing samples that have no room now. Gives whether there were any. */
    boolean shed() {
        long before = smoothingBytes();
        account();
        for (SampleFrame frame : inUse) {
            setSampleCount(frame, Math.min(frame.sampleCount(), affordableSamples(frame)));
        }
        return smoothingBytes() < before;
    }

    /** Whether the frames in use take more than there is room for. */
    boolean isOverfull() {
        return centreBytes() > Math.max(alwaysAllowed, centres.room());
    }

    /** Call it when a frame in use has dropped some rows. */
    void account() {
        centres.note(centreBytes());
        smoothing.note(smoothingBytes());
    }

    private long centreBytes() {
        return imageBytes
                + inUse.stream()
                        .mapToLong(frame -> bytesOf(frame.held().measures(), frame.size))
                        .sum();
    }

    private long smoothingBytes() {
        return inUse.stream()
                .mapToLong(frame -> (frame.sampleCount() - 1) * SpareSamples.bytesOf(frame.held()))
                .sum();
    }

    /** Lets go of all that is not in use. */
    void dropCaches() {
        cache.shrinkTo(0);
        spares.shrinkTo(0);
    }

    /** Any thread may call it, once the painter has stopped. */
    void close() {
        dropCaches();
        centres.close();
        smoothing.close();
    }
}
