package cardioid.export;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.FileErrors;
import cardioid.format.Npy;
import cardioid.format.PendingFile;
import cardioid.format.SceneWriter;
import cardioid.format.png.PngEncoder;
import cardioid.kernel.CancelToken;
import cardioid.kernel.Progress;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Scene;
import cardioid.render.Strip;
import cardioid.render.StripRenderer;
import cardioid.render.Workers;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Streams a picture of any size to a PNG, and goes on where a killed run of the same export stopped.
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
    private static final long CHECKPOINT_NANOS = 1_000_000_000;

    private static final class Encoded {
        final PngEncoder.EncodedStrip png;
        final byte[] counts;

        Encoded(Strip strip) {
            png = PngEncoder.strip(strip.rgb, 0, strip.width, strip.rows);
            counts = Npy.values(strip.samples.counts);
        }
    }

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

    /** The export that a killed run left unfinished at the target, if any. */
    public static Optional<PngExport> unfinishedAt(Path target, int dpi) {
        if (Checkpoint.read(PendingFile.partOf(target)).isEmpty()) {
            return Optional.empty();
        }
        try {
            Document part = Document.read(PendingFile.partOf(target));
            return part.imageSize()
                    .map(size -> new PngExport(
                            part.entry(null)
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

    /** Removes what a killed run left. */
    public void discardUnfinished() throws IOException {
        try (PendingFile part = PendingFile.resume(target)) {
            Checkpoint.delete(part.path());
        }
    }

    /** The text chunks of every PNG that we write. */
    public static Map<String, String> textsFor(Scene scene) {
        return Map.of("Software", "Cardioid " + Version.current(), Document.SCENE_KEYWORD, SceneWriter.write(scene));
    }

    /** The destinations are tried before any work is done. A cancel removes the partial file; a failure keeps it. */
    public void run(Workers workers, CancelToken cancel, Progress progress) throws IOException {
        try (PendingFile countsFile = openCounts()) {
            try (PendingFile png = PendingFile.resume(target)) {
                png.setKept(Checkpoint.read(png.path()).isPresent());
                try {
                    write(new StripRenderer(scene, size, workers, cancel, progress), png, countsFile, progress);
                } catch (CancellationException cancelled) {
                    png.setKept(false);
                    Checkpoint.delete(png.path());
                    throw cancelled;
                } finally {
                    cancel.cancel(); // After a failure, strips ahead are still being rendered.
                }
            } catch (IOException failure) {
                throw FileErrors.cannotWrite(target, failure);
            }
        }
    }

    private @Nullable PendingFile openCounts() throws IOException {
        if (counts == null) {
            return null;
        }
        try {
            return PendingFile.create(counts);
        } catch (IOException failure) {
            throw FileErrors.cannotWrite(counts, failure);
        }
    }

    private void write(StripRenderer renderer, PendingFile png, @Nullable PendingFile countsFile, Progress progress)
            throws IOException {
        byte[] header = PngEncoder.header(size, dpi, textsFor(renderer.scene()));
        Checkpoint start = startingPoint(png, header, countsFile == null);
        if (countsFile != null) {
            countsFile.append(Npy.header(size));
        }
        String activity = start.strips() == 0 ? "Rendering" : "Resuming";
        progress.report(activity, (double) start.strips() / renderer.stripCount());
        int[] checksum = {start.checksum()};
        long[] checkpointDue = {System.nanoTime() + CHECKPOINT_NANOS};
        renderer.stream(start.strips(), countsFile != null, Encoded::new, (index, strip) -> {
            png.append(strip.png.chunk);
            checksum[0] = strip.png.checksumAfter(checksum[0]);
            if (countsFile != null) {
                countsFile.append(strip.counts);
            } else if (System.nanoTime() > checkpointDue[0]) {
                png.channel().force(false);
                new Checkpoint(index + 1, png.channel().position(), checksum[0]).write(png.path());
                png.setKept(true);
                checkpointDue[0] = System.nanoTime() + CHECKPOINT_NANOS;
            }
            progress.report(activity, (index + 1.0) / renderer.stripCount());
        });
        png.append(PngEncoder.trailer(checksum[0]));
        if (countsFile != null) {
            countsFile.commit();
        }
        png.commit();
        Checkpoint.delete(png.path());
    }

    /** The header holds the version, the size and the whole scene, so an equal one means the very same export. */
    private static Checkpoint startingPoint(PendingFile png, byte[] header, boolean mayResume) throws IOException {
        FileChannel channel = png.channel();
        Checkpoint saved = Checkpoint.read(png.path()).orElse(null);
        if (mayResume
                && saved != null
                && saved.length() >= header.length
                && saved.length() <= channel.size()
                && Arrays.equals(header, Channels.newInputStream(channel).readNBytes(header.length))) {
            channel.truncate(saved.length()).position(saved.length());
            return saved;
        }
        Checkpoint.delete(png.path());
        png.setKept(false);
        channel.truncate(0).position(0);
        png.append(header);
        return new Checkpoint(0, header.length, PngEncoder.EMPTY_CHECKSUM);
    }
}
