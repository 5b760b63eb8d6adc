package cardioid.export.video;

import cardioid.color.encode.Depth;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.PackedLight;
import cardioid.color.encode.PixelFormat;
import cardioid.color.shade.Shader;
import cardioid.kernel.KernelFactory;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.scene.ShownLayers;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import cardioid.render.Workers;
import cardioid.render.still.Scaler;
import cardioid.render.still.StripRenderer;
import cardioid.render.survey.Survey;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import cardioid.work.Progress;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Makes the frames of a dive from key frames of twice their size. Between two keys the colours' fit glides from one
 * key's to the other's. The keys' samples are coloured afresh at stages on the way, so close together that a fade
 * between two stages loses no colour. Meanwhile the next key's detail fades in, so nothing jumps at a key. Scaling and
 * fades average in linear light. A scene whose colouring reads {@link ViewWidths} has each frame rendered as a
 * still. A frame depends on its number alone. One thread uses it at a time.
 */
public final class DiveRenderer implements FrameSource {
    /** A frame shows at least half a key's width, so a key of twice the size is never magnified. */
    private static final int OVERSIZE = 2;

    private static final int BAND_ROWS = 32;

    /**
     * A key may have a higher limit than the target, up to this. A higher ceiling decides more pixels in the wide
     * views, but the reference orbit is computed to that length beforehand.
     */
    private static final int LIMIT_ALWAYS_ALLOWED = 256_000;

    /** Cycles of the palette. A fade between colours that are this close is as vivid as either, to the eye. */
    private static final double MAX_FADE = 0.05;
    /**
     * Memory for each pixel of the video. Two stages and the next key take 3 × 4 pixels of 8 bytes, which is 96. The
     * rest is an allowance for the frame and its encoding.
     */
    static final long BYTES_PER_PIXEL = 120;

    private static final Dive.Crop WHOLE = new Dive.Crop(0, 0, 1);

    /** The target with all its layers, which only the frames' saved scenes need. */
    private final Scene whole;

    /** The target with the layers that show. */
    private final Scene target;

    private final Shader targetColors;
    private final ImageSize size;
    private final ImageSize keySize;
    private final PixelFormat format;
    private final int frameCount;
    private final Dive dive;
    private final Workers workers;
    private final CancelToken cancel;
    private final KernelFactory kernels;
    private final int limitCeiling;

    private final Memory.Holding memory = Memory.HEAP.hold(Memory.Use.FRAMES);
    private final PackedLight nextKeyPicture;
    private Stage earlier;
    private Stage later;
    private int currentKey = Integer.MIN_VALUE;
    /** How many fades lead from the current key to the next, or 0 if each frame is a stage of its own. */
    private int fades;

    /** Whether the current key would band. */
    private boolean dithers;

    private final Map<Integer, StripRenderer> keys = new HashMap<>();
    private final Map<Integer, Scene> keyScenes = new HashMap<>();

    /** @param hasAlpha whether the frames keep it. If not, whatever is transparent lies over black. */
    public DiveRenderer(
            Scene scene,
            ImageSize size,
            boolean hasAlpha,
            int frameCount,
            Workers workers,
            CancelToken cancel,
            Progress progress) {
        this.size = size;
        format = new PixelFormat(Depth.EIGHT, hasAlpha);
        this.frameCount = frameCount;
        this.workers = workers;
        this.cancel = cancel;
        dive = new Dive(scene, size);
        keySize = new ImageSize(OVERSIZE * size.width(), OVERSIZE * size.height());
        kernels = workers.newKernelFactory();
        whole = Survey.tune(scene, size, kernels, workers, cancel, progress);
        target = ShownLayers.of(whole);
        targetColors = new Shader(target, workers.selector().fuser());
        limitCeiling = limitCeilingNear(target);
        // Every key then finds the reference orbit as long as it needs it, whichever keys were rendered before.
        kernels.prepare(target.withIterations(Iterations.fixed(limitCeiling)), keySize, cancel, progress);
        int pixels = Math.toIntExact(keySize.pixels());
        memory.reserve(size.pixels() * BYTES_PER_PIXEL);
        nextKeyPicture = new PackedLight(pixels);
        earlier = new Stage(pixels);
        later = new Stage(pixels);
    }

    /** The highest limit that a video's views may get on the way to a tuned scene. */
    static int limitCeilingNear(Scene tuned) {
        return Math.max(LIMIT_ALWAYS_ALLOWED, tuned.iterations().limit());
    }

    /** A key's picture as it is a share of the way to the next key. */
    private static final class Stage {
        final PackedLight picture;
        double share = -1;

        Stage(int pixels) {
            picture = new PackedLight(pixels);
        }
    }

    /** In keys from the start. A single frame shows the target. */
    private double placeOf(int frame) {
        return frameCount == 1 ? dive.lastKey() : (double) frame * dive.lastKey() / (frameCount - 1);
    }

    @Override
    public Scene sceneOf(int frame) {
        return ShownLayers.restore(shownIn(frame), whole);
    }

    private Scene shownIn(int frame) {
        int key = (int) placeOf(frame);
        Scene scene = keyScene(key);
        if (key == dive.lastKey()) {
            return scene;
        }
        Dive.Crop crop = dive.crop(key, placeOf(frame) - key);
        Viewport view = scene.viewport().moved(crop.right(), crop.up()).zoomed(1 / crop.width(), 0, 0);
        return fitAt(key, placeOf(frame) - key, scene.withViewport(view));
    }

    private Scene fitAt(int key, double share, Scene scene) {
        return scene.tunedBetween(keyScene(key), keyScene(key + 1), share);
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

    @Override
    public void render(int frame, int[] pixels) {
        if (ViewWidths.areReadBy(target)) {
            StripRenderer still =
                    new StripRenderer(shownIn(frame), size, kernels.fork(), workers, cancel, Progress.IGNORED);
            still.storeAs(format);
            still.renderInto(pixels, Progress.IGNORED);
        } else {
            renderFromKeys(frame, pixels);
        }
    }

    private void renderFromKeys(int frame, int[] pixels) {
        int key = Math.min((int) placeOf(frame), dive.lastKey() - 1);
        double share = placeOf(frame) - key;
        moveTo(key);
        // The last frame is the last key itself.
        Dive.Crop crop = dive.crop(key, share < 1 ? share : 0);
        double place = share * fades;
        int fade = (int) Math.round(256 * (place % 1));
        if (share < 1) {
            prepareStages(fades == 0 ? share : Math.floor(place) / fades, fade == 0 ? -1 : Math.ceil(place) / fades);
        } else {
            paint(key + 1, targetColors, WHOLE, nextKeyPicture);
        }
        PackedLight source = share < 1 ? earlier.picture : nextKeyPicture;
        Encoder encoder = new Encoder(format.hasAlpha(), dithers);
        Scaler scaler = new Scaler(keySize, leftOf(crop), topOf(crop), OVERSIZE * crop.width(), size.width());
        inBands(
                size.height(),
                (from, to) -> scaler.scaleRows(
                        source,
                        later.picture,
                        fade,
                        from,
                        to,
                        (y, row) -> encoder.round(row, y, pixels, y * size.width())));
    }

    private double leftOf(Dive.Crop crop) {
        return keySize.width() * ((1 - crop.width()) / 2 + crop.right());
    }

    private double topOf(Dive.Crop crop) {
        return keySize.height() * (1 - crop.width()) / 2 - keySize.width() * crop.up();
    }

    /** Finds the fewest fades that are all gentle. They must be fewer than the key's frames, or they save nothing. */
    private void moveTo(int key) {
        if (key == currentKey) {
            return;
        }
        currentKey = key;
        keys.keySet().removeIf(other -> other != key && other != key + 1);
        dithers = targetColors.inMotion(keyScene(key), SmoothCount.UNESCAPED).dithers(size);
        earlier.share = -1;
        later.share = -1;
        fades = IntStream.rangeClosed(1, (frameCount - 1) / dive.lastKey() - 1)
                .filter(count -> IntStream.range(0, count).allMatch(fade -> isGentle(key, fade, count)))
                .findFirst()
                .orElse(0);
    }

    private boolean isGentle(int key, int fade, int count) {
        return Shader.cyclesApart(fitAt(key, (double) fade / count, target), fitAt(key, (fade + 1.0) / count, target))
                <= MAX_FADE;
    }

    /** @param laterShare negative if no second stage is needed */
    private void prepareStages(double earlierShare, double laterShare) {
        if (later.share == earlierShare) {
            Stage spare = earlier;
            earlier = later;
            later = spare;
        }
        prepare(earlier, earlierShare);
        if (laterShare >= 0) {
            prepare(later, laterShare);
        }
    }

    private void prepare(Stage stage, double share) {
        if (stage.share != share) {
            Scene fitted = fitAt(currentKey, share, target);
            double width = dive.crop(currentKey, share).width();
            Scene lit = ViewWidths.litFor(fitted, width);
            Shader shader = targetColors.inMotion(lit, SmoothCount.UNESCAPED);
            // The widest frame that uses this stage is the first after the stage before.
            double firstUse = fades == 0 ? share : Math.max(0, share - 1.0 / fades);
            paint(currentKey, shader, dive.crop(currentKey, firstUse), stage.picture);
            if (share > 0) {
                Dive.Crop next = dive.crop(currentKey, 1);
                Scene nextLit = ViewWidths.litFor(fitted, width / next.width());
                Shader nextShader = nextLit.equals(lit) ? shader : shader.inMotion(nextLit, SmoothCount.UNESCAPED);
                paint(currentKey + 1, nextShader, WHOLE, nextKeyPicture);
                setIn(next, (int) Math.round(256 * share), stage.picture);
            }
            stage.share = share;
        }
    }

    private void paint(int key, Shader shader, Dive.Crop part, PackedLight picture) {
        // The margin of 2 pixels holds the neighbours that the scaler blends in.
        Rectangle2D needed = new Rectangle2D.Double(
                leftOf(part) - 2,
                topOf(part) - 2,
                keySize.width() * part.width() + 4,
                keySize.height() * part.width() + 4);
        keys.computeIfAbsent(key, unknown -> {
                    StripRenderer renderer =
                            new StripRenderer(keyScene(key), keySize, kernels, workers, cancel, Progress.IGNORED);
                    renderer.storeAs(format);
                    renderer.remember();
                    return renderer;
                })
                .renderPart(needed, shader, picture);
    }

    /** Scales the next key down into its place in a stage, with a weight in 256ths. */
    private void setIn(Dive.Crop place, int weight, PackedLight stage) {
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
                (from, to) -> scaler.mixRowsInto(
                        nextKeyPicture,
                        weight,
                        from,
                        to,
                        stage,
                        firstRow * keySize.width() + firstColumn,
                        keySize.width()));
    }

    private void inBands(int rows, BiConsumer<Integer, Integer> task) {
        Workers.await(
                workers.forEach((rows + BAND_ROWS - 1) / BAND_ROWS, band -> {
                    cancel.throwIfCancelled();
                    task.accept(band * BAND_ROWS, Math.min(rows, (band + 1) * BAND_ROWS));
                }),
                cancel);
    }
}
