package cardioid.render.live;

import cardioid.color.shade.Shader;
import cardioid.model.sample.RowMap;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.render.Jitter;
import cardioid.work.Daemons;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link LayerThumbnails} from the samples on show, with no iteration. The painter thread owns it, and only picks
 * the samples. They are shaded on another thread, so that no picture waits for them.
 */
final class Thumbnailer {
    private static final long INTERVAL_MILLIS = 250;

    /** The samples that are averaged in each pixel. With one, fine detail would be noise. */
    private static final int SAMPLES = 4;

    private final RenderContext context;
    private final ImageSize bounds;
    private final Supplier<LiveRenderer.@Nullable Request> onShow;
    private final Consumer<LayerThumbnails> listener;
    private final Executor shading = Daemons.pool("thumbnails", 1);

    /** From when a set is due until it has been handed over. */
    private boolean isBusy;

    private boolean isStale;

    /** @param onShow gives the latest request, with the profiles that are on show */
    Thumbnailer(
            RenderContext context,
            ImageSize bounds,
            Supplier<LiveRenderer.@Nullable Request> onShow,
            Consumer<LayerThumbnails> listener) {
        this.context = context;
        this.bounds = bounds;
        this.onShow = onShow;
        this.listener = listener;
    }

    void pictureChanged() {
        assert Painter.isCurrent();
        isStale = true;
        if (!isBusy) {
            isBusy = true;
            context.painter().postAfter(INTERVAL_MILLIS, this::make);
        }
    }

    private void make() {
        isStale = false;
        isBusy = false;
        LiveRenderer.Request request = onShow.get();
        SampleFrame frame = request == null ? null : pick(request.scene(), request.size());
        if (frame != null) {
            isBusy = true;
            shading.execute(() -> {
                try {
                    listener.accept(shade(frame));
                } finally {
                    context.painter().post(this::rest);
                }
            });
        }
    }

    private void rest() {
        isBusy = false;
        if (isStale) {
            pictureChanged();
        }
    }

    /** Null while no sample of the view is known. */
    private @Nullable SampleFrame pick(Scene scene, ImageSize picture) {
        double scale = Math.min((double) bounds.width() / picture.width(), (double) bounds.height() / picture.height());
        ImageSize size = new ImageSize(
                Math.max(1, (int) Math.round(scale * picture.width())), Math.max(1, (int) (scale * picture.height())));
        List<Source> sources = sourcesOf(scene, size);
        SampleFrame frame = new SampleFrame(scene, size, new Samples((int) size.pixels(), scene.measures()));
        boolean knowsSome = fill(frame.held(), size, 0, sources);
        for (int sample = 1; sample < SAMPLES; sample++) {
            Samples samples = new Samples((int) size.pixels(), scene.measures());
            frame.addSamples(samples);
            fill(samples, size, sample, sources);
        }
        return knowsSome ? frame : null;
    }

    /** A picture's samples, and the map from the thumbnail's pixels to its own. */
    private record Source(Samples samples, ImageSize size, PixelMap map) {
        /** -1 if it has no sample at this position of the thumbnail. */
        int indexAt(double x, double y) {
            double column = map.x(x, y);
            double row = map.y(x, y);
            if (column < 0 || column >= size.width() || row < 0 || row >= size.height()) {
                return -1;
            }
            int index = ((int) row) * size.width() + (int) column;
            return Double.isNaN(samples.counts[index]) ? -1 : index;
        }
    }

    private List<Source> sourcesOf(Scene scene, ImageSize size) {
        SampleFrame frame = context.stage().latest();
        RowMap rows = frame == null ? null : frame.rowsFor(scene);
        if (frame != null && rows != null) {
            PixelMap map = new PixelGrid(scene.viewport(), size).mapTo(frame.grid());
            return List.of(new Source(rows.view(frame.held()), frame.size, map));
        }
        return context.stage().keys.over(scene, size).stream()
                .map(placed ->
                        new Source(placed.key().samples, placed.key().grid.size(), placed.map()))
                .toList();
    }

    /** Gives whether any sample was known. */
    private static boolean fill(Samples samples, ImageSize size, int sample, List<Source> sources) {
        boolean knowsSome = false;
        samples.forgetAll();
        for (int pixel = 0; pixel < size.pixels(); pixel++) {
            int row = pixel / size.width();
            for (Source source : sources) {
                int index = source.indexAt(pixel % size.width() + Jitter.x(sample), row + Jitter.y(sample));
                if (index >= 0) {
                    samples.set(pixel, source.samples, index);
                    knowsSome = true;
                    break;
                }
            }
        }
        return knowsSome;
    }

    private static LayerThumbnails shade(SampleFrame frame) {
        Scene scene = frame.scene();
        List<BufferedImage> images = new ArrayList<>();
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            Scene alone = scene.only(layer);
            frame.showAs(Objects.requireNonNull(frame.rowsFor(alone)));
            Display display = new Display();
            display.show(frame, new Shader(alone));
            // This display paints nothing more, so its image can be kept.
            display.read(picture -> images.add(picture.image()));
        }
        return new LayerThumbnails(scene, List.copyOf(images));
    }
}
