package cardioid.export;

import cardioid.color.Colorizer;
import cardioid.kernel.KernelFactory;
import cardioid.model.ImageSize;
import cardioid.model.Iterations;
import cardioid.model.Scene;
import cardioid.model.Viewport;
import cardioid.render.StripRenderer;
import cardioid.render.Survey;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Makes the frames of a dive from key frames of twice their size. Between two keys it fades from the first, as it is,
 * to the first in the second's colours and with the second set into it. So at every key the two sides show the same
 * picture, and neither detail nor colour jumps. A frame depends on its number alone. One thread uses it at a time.
 */
public final class DiveRenderer {
    private static final int OVERSIZE = 2;
    private static final int BAND_ROWS = 32;

    /** A key may have a higher limit than the target, up to this. */
    private static final int LIMIT_ALWAYS_ALLOWED = 256_000;

    private final Scene target;
    private final ImageSize size;
    private final ImageSize keySize;
    private final int frameCount;
    private final Dive dive;
    private final Workers workers;
    private final CancelToken cancel;
    private final KernelFactory kernels;
    private final int limitCeiling;

    /** The two ends of the fade of the current stretch, and the next key in its own and the following colours. */
    private int[] start;

    private int[] end;
    private int[] nextStart;
    private int[] nextEnd;
    private int currentKey = Integer.MIN_VALUE;
    private final Map<Integer, Scene> keyScenes = new HashMap<>();

    public DiveRenderer(
            Scene scene, ImageSize size, int frameCount, Workers workers, CancelToken cancel, Progress progress) {
        this.size = size;
        this.frameCount = frameCount;
        this.workers = workers;
        this.cancel = cancel;
        dive = new Dive(scene, size);
        keySize = new ImageSize(OVERSIZE * size.width(), OVERSIZE * size.height());
        kernels = workers.newKernelFactory();
        target = Survey.tune(scene, size, kernels, workers, cancel, progress);
        limitCeiling = Math.max(LIMIT_ALWAYS_ALLOWED, target.iterations().limit());
        // Every key then finds the reference orbit as long as it needs it, whichever keys were rendered before.
        kernels.prepare(target.withIterations(Iterations.fixed(limitCeiling)), keySize, cancel, progress);
        int pixels = Math.toIntExact(keySize.pixels());
        start = new int[pixels];
        end = new int[pixels];
        nextStart = new int[pixels];
        nextEnd = new int[pixels];
    }

    /** In keys from the start. A single frame shows the target. */
    private double placeOf(int frame) {
        return frameCount == 1 ? dive.lastKey() : (double) frame * dive.lastKey() / (frameCount - 1);
    }

    /** The scene that the frame shows, with the limit and colours of the key before it. */
    public Scene sceneOf(int frame) {
        int key = (int) placeOf(frame);
        Scene scene = keyScene(key);
        if (key == dive.lastKey()) {
            return scene;
        }
        Dive.Crop crop = dive.crop(key, placeOf(frame) - key);
        Viewport view = scene.viewport().moved(crop.right(), crop.up()).zoomed(1 / crop.width(), 0, 0);
        return scene.withViewport(view)
                .tunedTo(
                        scene.iterations().limit(),
                        Objects.requireNonNull(scene.colors().profile()));
    }

    private Scene keyScene(int key) {
        if (key >= dive.lastKey()) {
            return target;
        }
        keyScenes.keySet().removeIf(other -> Math.abs(other - key) > 2);
        return keyScenes.computeIfAbsent(key, unknown -> {
            Scene scene = target.at(
                    target.fractal(),
                    dive.keyView(key),
                    new Iterations(target.iterations().limit(), true));
            return Survey.tuneBelow(limitCeiling, scene, keySize, kernels, workers, cancel);
        });
    }

    /** Writes the frame as 0xRRGGBB. Frames cost least in rising order. */
    public void render(int frame, int[] rgb) {
        int key = Math.min((int) placeOf(frame), dive.lastKey() - 1);
        double share = placeOf(frame) - key;
        moveTo(key);
        // The last frame is the last key itself.
        Dive.Crop crop = dive.crop(key, share < 1 ? share : 0);
        int[] source = share < 1 ? start : nextStart;
        int fade = share < 1 ? (int) Math.round(256 * share) : 0;
        Scaler scaler = new Scaler(keySize, leftOf(crop), topOf(crop), OVERSIZE * crop.width(), size.width());
        inBands(
                size.height(),
                (from, to) -> scaler.scaleRows(source, end, fade, from, to, rgb, from * size.width(), size.width()));
    }

    private double leftOf(Dive.Crop crop) {
        return keySize.width() * ((1 - crop.width()) / 2 + crop.right());
    }

    private double topOf(Dive.Crop crop) {
        return keySize.height() * (1 - crop.width()) / 2 - keySize.width() * crop.up();
    }

    private void moveTo(int key) {
        if (key == currentKey) {
            return;
        }
        if (key != currentKey + 1) {
            renderKey(key, nextStart, nextEnd);
        }
        int[] spareStart = start;
        int[] spareEnd = end;
        start = nextStart;
        end = nextEnd;
        nextStart = spareStart;
        nextEnd = spareEnd;
        renderKey(key + 1, nextStart, nextEnd);
        setIn(dive.crop(key, 1));
        currentKey = key;
    }

    private void renderKey(int key, int[] ownColors, int[] nextColors) {
        StripRenderer renderer = new StripRenderer(keyScene(key), keySize, kernels, workers, cancel, Progress.IGNORED);
        renderer.renderInto(
                List.of(new Colorizer(keyScene(key)), new Colorizer(keyScene(key + 1))),
                List.of(ownColors, nextColors),
                Progress.IGNORED);
    }

    /** Scales the next key down into its place in the end of the fade. */
    private void setIn(Dive.Crop place) {
        double left = leftOf(place);
        double top = topOf(place);
        int firstColumn = Math.max(0, (int) Math.round(left));
        int firstRow = Math.max(0, (int) Math.round(top));
        int columns = Math.min(keySize.width(), (int) Math.round(left + keySize.width() * place.width())) - firstColumn;
        int rows = Math.min(keySize.height(), (int) Math.round(top + keySize.height() * place.width())) - firstRow;
        double step = 1 / place.width();
        Scaler scaler = new Scaler(keySize, (firstColumn - left) * step, (firstRow - top) * step, step, columns);
        inBands(
                rows,
                (from, to) -> scaler.scaleRows(
                        nextStart,
                        nextStart,
                        0,
                        from,
                        to,
                        end,
                        (firstRow + from) * keySize.width() + firstColumn,
                        keySize.width()));
    }

    private void inBands(int rows, BiConsumer<Integer, Integer> task) {
        cancel.throwIfCancelled();
        Workers.await(workers.forEach(
                (rows + BAND_ROWS - 1) / BAND_ROWS,
                band -> task.accept(band * BAND_ROWS, Math.min(rows, (band + 1) * BAND_ROWS))));
    }
}
