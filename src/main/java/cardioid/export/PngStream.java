package cardioid.export;

import cardioid.format.Npy;
import cardioid.format.PendingFile;
import cardioid.format.png.PngEncoder;
import cardioid.render.Strip;
import cardioid.render.StripRenderer;
import cardioid.work.Progress;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Writes a renderer's strips to partial files in order, with a checkpoint every second, and then commits them. */
final class PngStream {
    private static final long CHECKPOINT_NANOS = 1_000_000_000;

    private static final class Encoded {
        final PngEncoder.EncodedStrip png;
        final byte[] counts;

        Encoded(Strip strip) {
            png = PngEncoder.strip(strip.rgb, 0, strip.width, strip.rows);
            counts = Npy.values(strip.samples.counts);
        }
    }

    private final PendingFile png;
    private final @Nullable PendingFile counts;
    private int checksum = PngEncoder.EMPTY_CHECKSUM;
    private long checkpointDue = System.nanoTime() + CHECKPOINT_NANOS;

    PngStream(PendingFile png, @Nullable PendingFile counts) {
        this.png = png;
        this.counts = counts;
    }

    void write(StripRenderer renderer, byte[] header, byte[] countsHeader, Progress progress) throws IOException {
        int first = start(header, countsHeader);
        String activity = first == 0 ? "Rendering" : "Resuming";
        progress.report(activity, (double) first / renderer.stripCount());
        try {
            renderer.stream(first, counts != null, Encoded::new, (index, strip) -> {
                append(index, strip);
                progress.report(activity, (index + 1.0) / renderer.stripCount());
            });
        } catch (CancellationException cancelled) {
            forgetProgress();
            throw cancelled;
        }
        png.append(PngEncoder.trailer(checksum));
        if (counts != null) {
            counts.commit();
        }
        png.commit();
        Checkpoint.delete(png.path());
    }

    /** Cuts the files back to their last checkpoint, or starts them afresh. Gives the number of strips that stay. */
    private int start(byte[] header, byte[] countsHeader) throws IOException {
        Checkpoint saved = Checkpoint.read(png.path()).orElse(null);
        if (saved != null
                && png.cutBackTo(saved.length(), header)
                && (counts == null || counts.cutBackTo(saved.countsLength(), countsHeader))) {
            setKept(true);
            checksum = saved.checksum();
            return saved.strips();
        }
        forgetProgress();
        png.startOver(header);
        if (counts != null) {
            counts.startOver(countsHeader);
        }
        return 0;
    }

    private void append(int index, Encoded strip) throws IOException {
        png.append(strip.png.chunk);
        checksum = strip.png.checksumAfter(checksum);
        if (counts != null) {
            counts.append(strip.counts);
        }
        if (System.nanoTime() > checkpointDue) {
            new Checkpoint(index + 1, png.flush(), counts == null ? 0 : counts.flush(), checksum).write(png.path());
            setKept(true);
            checkpointDue = System.nanoTime() + CHECKPOINT_NANOS;
        }
    }

    private void forgetProgress() throws IOException {
        setKept(false);
        Checkpoint.delete(png.path());
    }

    private void setKept(boolean kept) {
        png.setKept(kept);
        if (counts != null) {
            counts.setKept(kept);
        }
    }
}
