package cardioid.render.still;

import cardioid.color.encode.Depth;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.PackedLight;
import cardioid.color.encode.PixelFormat;
import cardioid.color.shade.Shader;
import cardioid.kernel.KernelFactory;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.scene.ShownLayers;
import cardioid.model.view.ImageSize;
import cardioid.render.Region;
import cardioid.render.Workers;
import cardioid.render.survey.Blank;
import cardioid.render.survey.BlankWatch;
import cardioid.render.survey.Survey;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import cardioid.work.Progress;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/**
 * Renders a picture at full quality, a strip at a time. Strips and their tiles depend on the size alone, so the same
 * scene gives the same bytes with any number of threads, in any order, and after a restart.
 */
public final class StripRenderer {
    /** Bounds a strip's memory. The widest picture, of 1,000,000 pixels, still gets two rows. */
    private static final int MAX_STRIP_PIXELS = 1 << 21;

    /** An allowance for a pixel's colour and for the encoder's copies of it, in its sizes in the file. */
    private static final int COPIES_OF_A_PIXEL = 4;

    private final Scene scene;

    /** The scene without the layers that do not show. */
    private final Scene shown;

    private final ImageSize size;
    private final Workers workers;
    private final CancelToken cancel;
    private final KernelFactory kernels;
    private final BlankWatch blanks;
    private Kernel kernel;
    private Shader shader;
    private PixelFormat format;
    private final int stripRows;
    private final Queue<TileRenderer> idle = new ConcurrentLinkedQueue<>();

    /** Tunes the scene if need be, and computes its reference orbit. */
    public StripRenderer(Scene scene, ImageSize size, Workers workers, CancelToken cancel, Progress progress) {
        this(scene, size, workers.newKernelFactory(), workers, cancel, progress);
    }

    public StripRenderer(
            Scene scene,
            ImageSize size,
            KernelFactory kernels,
            Workers workers,
            CancelToken cancel,
            Progress progress) {
        this.scene = Survey.tune(scene, size, kernels, workers, cancel, progress);
        this.size = size;
        this.workers = workers;
        this.cancel = cancel;
        this.kernels = kernels;
        shown = ShownLayers.of(this.scene);
        blanks = new BlankWatch(shown, size.pixels() * shown.samples());
        Kernel plain = kernels.prepare(shown, size, cancel, progress);
        kernel = (batch, token) -> {
            long work = plain.compute(batch, token);
            blanks.note(batch.samples(), batch.count());
            return work;
        };
        shader = new Shader(shown, workers.selector().fuser());
        format = new PixelFormat(Depth.EIGHT, shader.hasAlpha());
        stripRows = stripRows(size);
    }

    /** Keeps the samples that there is room for, for {@link #renderPart} to colour again. Call it before rendering. */
    public void remember() {
        kernel = new RememberingKernel(kernel);
    }

    /** Until {@link #storeAs} says otherwise: 8 bits, with alpha if the scene can be transparent anywhere. */
    public PixelFormat format() {
        return format;
    }

    /** Call it before rendering. Only strips can have 16 bits. */
    public void storeAs(PixelFormat newFormat) {
        format = newFormat;
        if (format.depth() == Depth.SIXTEEN) {
            shader = Shader.smooth(shown, workers.selector().fuser());
        }
    }

    /** How its pixels are rounded. */
    public Encoder encoder() {
        return new Encoder(format.hasAlpha(), shader.dithers(size));
    }

    /** The scene as it is drawn: tuned, and with its hidden layers. */
    public Scene scene() {
        return scene;
    }

    /** Why the pixels that have been rendered so far show nothing, if the user should be told. */
    public Optional<Blank> blank() {
        return cancel.govern(blanks::verdict);
    }

    public int stripCount() {
        return stripCount(size);
    }

    public static int stripCount(ImageSize size) {
        return (size.height() + stripRows(size) - 1) / stripRows(size);
    }

    private static int stripRows(ImageSize size) {
        return Math.min(Region.TILE_HEIGHT, Integer.highestOneBit(MAX_STRIP_PIXELS / size.width()));
    }

    /** Renders one strip, and waits for it. */
    public Strip strip(int index) {
        return Workers.await(render(index, false), cancel);
    }

    /** Gives the means to get the bottom layer's smooth counts for a strip that has kept its own. */
    public Function<Strip, double[]> smoothCounter() {
        if (ShownLayers.includeBottom(scene)) {
            return strip -> strip.counts;
        }
        Scene bottom = scene.only(0);
        return countsOf(
                kernels.forLayer(scene, 0, cancel).prepare(bottom, size, cancel, Progress.IGNORED), bottom.measures());
    }

    /** Gives the means to compute the bottom layer's whole steps for a strip, on the calling thread. */
    public Function<Strip, double[]> stepCounter() {
        return countsOf(kernels.prepareSteps(scene, size, cancel, Progress.IGNORED), Measures.COUNTS);
    }

    private Function<Strip, double[]> countsOf(Kernel counter, Measures measures) {
        return strip -> {
            double[] counts = new double[strip.rows * strip.width];
            PixelBatch batch = new PixelBatch(PixelBatch.CAPACITY, measures);
            for (Region tile : tilesOf(regionOf(strip))) {
                tile.putSamplesInto(batch, 0);
                counter.compute(batch, cancel);
                for (int i = 0; i < batch.count(); i++) {
                    counts[(batch.row(i) - strip.top) * strip.width + batch.column(i)] = batch.samples().counts[i];
                }
            }
            return counts;
        };
    }

    private CompletableFuture<Strip> render(int index, boolean keepCounts) {
        int top = index * stripRows;
        Strip strip = new Strip(top, Math.min(stripRows, size.height() - top), size.width(), format, keepCounts);
        return render(tilesOf(regionOf(strip)), shader, strip.surface(encoder()), strip.counts, Progress.IGNORED)
                .thenApply(done -> strip);
    }

    /** Renders the whole picture as 0xAARRGGBB, or as 0xRRGGBB if the format has no alpha. */
    public void renderInto(int[] picture, Progress progress) {
        renderTiles(
                tilesOf(Region.of(size)), shader, new Surface.Shallow(0, size.width(), encoder(), picture), progress);
    }

    /**
     * Renders the tiles that touch a rectangle of pixels, into their places in the whole picture's {@link PackedLight}.
     *
     * @param colors for the {@link ShownLayers} only
     */
    public void renderPart(Rectangle2D part, Shader colors, PackedLight light) {
        List<Region> tiles = tilesOf(Region.of(size));
        tiles.removeIf(tile -> !part.intersects(tile.left(), tile.top(), tile.width(), tile.bottom() - tile.top()));
        renderTiles(tiles, colors, new Surface.Linear(size.width(), light), Progress.IGNORED);
    }

    private void renderTiles(List<Region> tiles, Shader colors, Surface surface, Progress progress) {
        Workers.await(render(tiles, colors, surface, new double[0], progress), cancel);
    }

    private static Region regionOf(Strip strip) {
        return new Region(0, strip.top, strip.width, strip.top + strip.rows);
    }

    private List<Region> tilesOf(Region region) {
        return region.tiles(PixelBatch.CAPACITY / stripRows, stripRows);
    }

    private CompletableFuture<Void> render(
            List<Region> tiles, Shader colors, Surface surface, double[] counts, Progress progress) {
        return workers.forEach(tiles.size(), tile -> {
            TileRenderer renderer = idle.poll();
            if (renderer == null) {
                renderer = new TileRenderer(shown, kernel, format.hasAlpha());
            }
            renderer.render(tiles.get(tile), colors, surface, counts, cancel);
            idle.add(renderer);
            progress.report("Rendering", (tile + 1.0) / tiles.size());
        });
    }

    /**
     * Hands over the strips from the first in order, on the calling thread, with only a few in memory at a time.
     *
     * @param encoder runs on a worker as soon as a strip is rendered
     */
    public <T, E extends Exception> void stream(
            int first, boolean keepCounts, Function<Strip, T> encoder, Receiver<T, E> receiver) throws E {
        long stripBytes = (long) stripRows
                * size.width()
                * (COPIES_OF_A_PIXEL * format.bytesPerPixel() + (keepCounts ? 4 * Double.BYTES : 0));
        Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
        int started = first;
        try (Memory.Holding memory = Memory.HEAP.hold(Memory.Use.STRIPS)) {
            for (int index = first; index < stripCount(); index++) {
                long ahead = Math.max(1, Math.min(workers.threads() + 2L, memory.room() / stripBytes));
                memory.reserve(ahead * stripBytes);
                while (started < stripCount() && pending.size() < ahead) {
                    pending.add(render(started++, keepCounts).thenApplyAsync(encoder, workers.executor()));
                }
                receiver.receive(index, Workers.await(pending.remove(), cancel));
                workers.selector().expectMore((double) (stripCount() - started) / (started - first));
            }
        }
    }

    /** Takes encoded strips. */
    @FunctionalInterface
    public interface Receiver<T, E extends Exception> {
        void receive(int index, T encoded) throws E;
    }
}
