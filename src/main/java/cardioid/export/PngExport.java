package cardioid.export;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.FileErrors;
import cardioid.format.Npy;
import cardioid.format.PendingFile;
import cardioid.format.SceneWriter;
import cardioid.format.png.PngEncoder;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Scene;
import cardioid.render.StripRenderer;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Streams a picture of any size to a PNG, and goes on where a killed run of the same export stopped. A partial file is
 * named after its export, so no other export can continue it or harm it.
 *
 * @param dpi written into the file unless it is 0
 * @param counts where the smooth counts go as well, if anywhere
 */
public record PngExport(
        Scene scene,
        ImageSize size,
        int dpi,
        Path target,
        @Nullable Path counts) {
    public static final int MAX_DPI = 100_000;

    public PngExport {
        if (dpi < 0 || dpi > MAX_DPI) {
            throw new InvalidInputException("the dpi must be from 1 to 100,000");
        }
        if (counts != null
                && counts.toAbsolutePath()
                        .normalize()
                        .equals(target.toAbsolutePath().normalize())) {
            throw new InvalidInputException("the picture and the counts need different files");
        }
    }

    /** The partial files that killed runs left for the target, and that no run is writing now. */
    public static List<Path> unfinishedParts(Path target) {
        return PendingFile.partsOf(target).stream()
                .filter(part -> Checkpoint.read(part).isPresent() && !PendingFile.isInUse(part))
                .toList();
    }

    /** The export that would finish a partial file, if that can be read. */
    public static Optional<PngExport> finishing(Path part, Path target, int dpi) {
        try {
            Document written = Document.read(part);
            return written.imageSize()
                    .map(size -> new PngExport(
                            written.entry(null)
                                    .open(Scene.home(Palettes.DEFAULT), size)
                                    .scene(),
                            size,
                            dpi,
                            target,
                            null));
        } catch (InvalidInputException damaged) {
            return Optional.empty();
        }
    }

    public static void discard(Path part) throws IOException {
        Files.deleteIfExists(part);
        Checkpoint.delete(part);
    }

    /** The text chunks of every PNG that we write. */
    public static Map<String, String> textsFor(Scene scene) {
        return Map.of("Software", "Cardioid " + Version.current(), Document.SCENE_KEYWORD, SceneWriter.write(scene));
    }

    /** The destinations are tried before any work is done. A cancel removes the partial file; a failure keeps it. */
    public void run(Workers workers, CancelToken cancel, Progress progress) throws IOException {
        PendingFile.requireWritable(target);
        if (counts != null) {
            PendingFile.requireWritable(counts);
        }
        CancelToken strips = cancel.child();
        StripRenderer renderer = new StripRenderer(scene, size, workers, strips, progress);
        // The header holds the version, the size and the whole scene.
        byte[] header = PngEncoder.header(size, dpi, textsFor(renderer.scene()));
        String job = UUID.nameUUIDFromBytes((new String(header, StandardCharsets.ISO_8859_1) + (counts != null))
                        .getBytes(StandardCharsets.ISO_8859_1))
                .toString()
                .substring(24);
        try (PendingFile png = PendingFile.resume(target, job);
                PendingFile countsFile = counts == null ? null : PendingFile.resume(counts, job)) {
            new PngStream(png, countsFile).write(renderer, header, Npy.header(size), progress);
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        } finally {
            strips.cancel(); // After a failure, strips ahead are still being rendered.
        }
    }
}
