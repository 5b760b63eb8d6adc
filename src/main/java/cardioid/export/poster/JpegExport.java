package cardioid.export.poster;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;
import cardioid.export.part.AtExit;
import cardioid.export.part.KilledRuns;
import cardioid.format.FileErrors;
import cardioid.format.JpegEncoder;
import cardioid.format.PendingFile;
import cardioid.format.SceneWriter;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.still.Strip;
import cardioid.render.still.StripRenderer;
import cardioid.render.survey.Blank;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Streams a picture to a JPEG, with its scene in the comment. Unlike a PNG, it cannot be resumed, and has
 * neither alpha nor 16 bits.
 *
 * @param dpi written into the file unless it is 0
 */
public record JpegExport(Scene scene, ImageSize size, int dpi, Path target) {
    public static final List<String> EXTENSIONS = List.of("jpg", "jpeg");

    public JpegExport {
        JpegEncoder.requireEncodable(size, dpi);
    }

    /** @throws InvalidInputException if a JPEG cannot have it */
    public static void requireDepth(Depth depth) {
        if (depth != Depth.EIGHT) {
            throw new InvalidInputException("a JPEG has only 8 bits; use a .png for " + depth.bits);
        }
    }

    public static boolean isJpeg(Path target) {
        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        return EXTENSIONS.stream().anyMatch(extension -> name.endsWith("." + extension));
    }

    /**
     * The destination is tried before any work is done.
     *
     * @return why the picture shows nothing, if the user should be told
     */
    public Optional<Blank> run(Workers workers, CancelToken cancel, Progress progress, Consumer<String> notices)
            throws IOException {
        KilledRuns killed = KilledRuns.beside(target);
        KilledRuns.mentionParts(target, cancel, notices);
        try (PendingFile file = PendingFile.createPart(target)) {
            AtExit atExit = new AtExit(file.path(), () -> {});
            Optional<Blank> blank;
            try {
                StripRenderer renderer = new StripRenderer(scene, size, workers, cancel, progress);
                if (renderer.format().hasAlpha()) {
                    notices.accept("A JPEG cannot be transparent, so the picture lies over black. A PNG can.");
                }
                renderer.storeAs(PixelFormat.RGB);
                Rows rows = new Rows(renderer, workers, cancel, progress);
                JpegEncoder.write(size, dpi, SceneWriter.write(renderer.scene()), rows, file);
                blank = renderer.blank();
            } finally {
                atExit.close();
            }
            cancel.throwIfCancelled();
            file.commit();
            killed.tidy(notices);
            return blank;
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        }
    }

    /** Renders each strip when the encoder comes to it. */
    private static final class Rows implements JpegEncoder.Rows {
        private final StripRenderer renderer;
        private final Workers workers;
        private final CancelToken cancel;
        private final Progress progress;
        private final int stripRows;
        private Strip strip;

        Rows(StripRenderer renderer, Workers workers, CancelToken cancel, Progress progress) {
            this.renderer = renderer;
            this.workers = workers;
            this.cancel = cancel;
            this.progress = progress;
            strip = renderer.strip(0);
            stripRows = strip.rows;
        }

        @Override
        public void read(int row, int[] rgb) {
            cancel.throwIfCancelled();
            int index = row / stripRows;
            if (index != strip.top / stripRows) {
                progress.report("Rendering", (double) index / renderer.stripCount());
                workers.selector().expectMore((double) (renderer.stripCount() - index) / Math.max(1, index));
                strip = renderer.strip(index);
            }
            System.arraycopy(strip.pixels, (row - strip.top) * strip.width, rgb, 0, strip.width);
        }
    }
}
