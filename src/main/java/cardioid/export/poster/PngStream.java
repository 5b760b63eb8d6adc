package cardioid.export.poster;

import cardioid.color.encode.Depth;
import cardioid.export.part.Checkpoint;
import cardioid.format.Npy;
import cardioid.format.PendingFile;
import cardioid.format.png.PngEncoder;
import cardioid.render.still.Strip;
import cardioid.render.still.StripRenderer;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a renderer's strips to partial files in order, with checkpoints, and then commits them. */
final class PngStream {
    /** A checkpoint that fails has spent half a second on retries, so the next waits this many intervals. */
    private static final int PAUSE_AFTER_FAILURE = 10;

    private static final class Encoded {
        final PngEncoder.EncodedStrip png;
        final List<byte[]> tables;

        Encoded(Strip strip, List<Function<Strip, double[]>> numbers) {
            png = encode(strip);
            tables = numbers.stream()
                    .map(table -> Npy.values(table.apply(strip)))
                    .toList();
        }
    }

    private final PngExport export;
    private final PartFiles files;
    private final PngExport.Listener listener;
    private final long intervalNanos;
    private int strips;
    private int checksum = PngEncoder.EMPTY_CHECKSUM;
    private long checkpointDue;
    private boolean hasCheckpoint;
    private boolean warned;

    PngStream(PngExport export, PartFiles files, PngExport.Listener listener, Duration checkpointInterval) {
        this.export = export;
        this.files = files;
        this.listener = listener;
        intervalNanos = checkpointInterval.toNanos();
        checkpointDue = System.nanoTime() + intervalNanos;
    }

    static PngEncoder.EncodedStrip encode(Strip strip) {
        return strip.format.depth() == Depth.EIGHT
                ? PngEncoder.strip(strip.pixels, strip.format.hasAlpha(), 0, strip.width, strip.rows)
                : PngEncoder.strip(strip.deepPixels, strip.format.hasAlpha(), 0, strip.width, strip.rows);
    }

    void write(StripRenderer renderer, CancelToken cancel, Progress progress) throws IOException {
        if (files.start != null) {
            strips = files.start.strips();
            checksum = files.start.checksum();
            reached(files.start);
        }
        List<Function<Strip, double[]>> numbers = new ArrayList<>();
        for (PixelTable table : export.tables()) {
            numbers.add(table.kind() == PixelTable.Kind.STEPS ? renderer.stepCounter() : renderer.smoothCounter());
        }
        String activity = strips == 0 ? "Rendering" : "Resuming";
        progress.report(activity, (double) strips / renderer.stripCount());
        try {
            renderer.stream(strips, !numbers.isEmpty(), strip -> new Encoded(strip, numbers), (index, strip) -> {
                append(strip);
                progress.report(activity, (double) strips / renderer.stripCount());
                cancel.throwIfCancelled();
            });
        } catch (CancellationException cancelled) {
            if (hasCheckpoint) {
                checkpoint();
            }
            throw cancelled;
        }
        files.png.append(PngEncoder.trailer(checksum));
    }

    private void append(Encoded strip) throws IOException {
        files.png.append(strip.png.chunk);
        for (int i = 0; i < strip.tables.size(); i++) {
            files.tables.get(i).append(strip.tables.get(i));
        }
        checksum = strip.png.checksumAfter(checksum);
        strips++;
        if (System.nanoTime() - checkpointDue >= 0) {
            checkpoint();
        }
    }

    /** The picture's own bytes must reach the disk. The note of how far they go may fail, and the last one stands. */
    private void checkpoint() throws IOException {
        long tableLength = 0;
        for (PendingFile table : files.tables) {
            tableLength = table.flush();
        }
        Checkpoint checkpoint = new Checkpoint(strips, files.png.flush(), tableLength, checksum);
        try {
            checkpoint.write(files.png.path());
            reached(checkpoint);
            checkpointDue = System.nanoTime() + intervalNanos;
        } catch (IOException failure) {
            checkpointDue = System.nanoTime() + PAUSE_AFTER_FAILURE * intervalNanos;
            if (!warned) {
                warned = true;
                listener.notice("The export goes on, but a checkpoint failed: " + failure.getMessage() + ".");
            }
        }
    }

    private void reached(Checkpoint checkpoint) {
        hasCheckpoint = true;
        files.keep();
        listener.checkpointed(UnfinishedPng.at(checkpoint, export, files.png.path()));
    }

    /** The files are whole by now, so trouble with one does not hold the others back. */
    void commit() throws IOException {
        List<String> troubles = new ArrayList<>();
        for (PendingFile file :
                Stream.concat(files.tables.stream(), Stream.of(files.png)).toList()) {
            try {
                file.commit();
            } catch (IOException failure) {
                troubles.add((file == files.png ? "" : "its table: ") + failure.getMessage());
            }
        }
        try {
            if (Files.notExists(files.png.path())) {
                Checkpoint.delete(files.png.path());
            }
        } catch (IOException stuck) {
            // Without its part, a checkpoint means nothing.
        }
        if (!troubles.isEmpty()) {
            throw new IOException(String.join("; ", troubles));
        }
    }
}
