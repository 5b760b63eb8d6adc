package cardioid.export.poster;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;
import cardioid.export.Version;
import cardioid.export.part.KilledRuns;
import cardioid.format.Document;
import cardioid.format.FileErrors;
import cardioid.format.PendingFile;
import cardioid.format.SceneWriter;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.still.StripRenderer;
import cardioid.render.survey.Blank;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Streams a picture of any size to a PNG, and goes on where an earlier run of the same export stopped. It has an alpha
 * channel if the scene can be transparent anywhere.
 *
 * @param dpi written into the file unless it is 0
 * @param tables what is written as well
 */
public record PngExport(Scene scene, ImageSize size, Depth depth, int dpi, Path target, List<PixelTable> tables) {
    public static final int MAX_DPI = 100_000;

    static final String SOFTWARE_KEYWORD = "Software";

    private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(1);

    /** Hears from a running export, on the thread that runs it. */
    public interface Listener {
        /** A sentence or two for the user. */
        void notice(String message);

        /** This much would be left if the export stopped now. */
        default void checkpointed(UnfinishedPng saved) {}
    }

    public PngExport {
        if (dpi < 0 || dpi > MAX_DPI) {
            throw new InvalidInputException("the dpi must be from 1 to 100,000");
        }
        List<Path> files = Stream.concat(Stream.of(target), tables.stream().map(PixelTable::target))
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
        if (Set.copyOf(files).size() < files.size()) {
            throw new InvalidInputException("the picture, the counts and the steps need different files");
        }
        if (!scene.fractal().countsSteps()
                && tables.stream().anyMatch(table -> table.kind() == PixelTable.Kind.STEPS)) {
            throw new InvalidInputException("a figure is not iterated, so it has no steps");
        }
    }

    /** Of the picture alone, at 8 bits. */
    public PngExport(Scene scene, ImageSize size, int dpi, Path target) {
        this(scene, size, Depth.EIGHT, dpi, target, List.of());
    }

    static String software() {
        return "Cardioid " + Version.current();
    }

    /** The text chunks of every PNG that we write. */
    public static Map<String, String> textsFor(Scene scene) {
        return Map.of(SOFTWARE_KEYWORD, software(), Document.SCENE_KEYWORD, SceneWriter.write(scene));
    }

    /** For a caller with no user to tell. */
    public Optional<Blank> run(Workers workers, CancelToken cancel, Progress progress) throws IOException {
        return run(workers, cancel, progress, message -> {});
    }

    /**
     * The destinations are tried before any work is done. Whatever was checkpointed outlives a cancel or a failure.
     *
     * @return why the picture shows nothing, if the user should be told
     */
    public Optional<Blank> run(Workers workers, CancelToken cancel, Progress progress, Listener listener)
            throws IOException {
        return run(workers, cancel, progress, listener, CHECKPOINT_INTERVAL);
    }

    Optional<Blank> run(
            Workers workers, CancelToken cancel, Progress progress, Listener listener, Duration checkpointInterval)
            throws IOException {
        PendingFile.requireWritable(target);
        for (PixelTable table : tables) {
            PendingFile.requireWritable(table.target());
        }
        KilledRuns killed = KilledRuns.beside(target);
        CancelToken strips = cancel.child();
        StripRenderer renderer = new StripRenderer(scene, size, workers, strips, progress);
        renderer.storeAs(new PixelFormat(depth, renderer.format().hasAlpha()));
        PngExport tuned = new PngExport(renderer.scene(), size, depth, dpi, target, tables);
        try (PartFiles files = PartFiles.open(tuned, renderer, cancel, listener)) {
            KilledRuns.mentionParts(target, cancel, listener::notice);
            PngStream stream = new PngStream(tuned, files, listener, checkpointInterval);
            stream.write(renderer, cancel, progress);
            // A resumed run has seen only a part of the picture.
            Optional<Blank> blank = files.start == null ? renderer.blank() : Optional.empty();
            stream.commit();
            killed.tidy(listener::notice);
            return blank;
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(target, failure);
        } finally {
            strips.cancel(); // After a failure, strips ahead are still being rendered.
        }
    }
}
