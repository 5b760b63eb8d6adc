package cardioid.export;

import cardioid.format.Npy;
import cardioid.format.PendingFile;
import cardioid.format.png.PngEncoder;
import cardioid.render.StripRenderer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The partial files of one export: those of an earlier run of it if there are any, or else new ones. Files that hold
 * other checkpointed work are never touched.
 */
final class PartFiles implements Closeable {
    final PendingFile png;
    final @Nullable PendingFile counts;

    /** Where the files stand, or null if they hold only their headers. */
    final @Nullable Checkpoint start;

    private PartFiles(PendingFile png, @Nullable PendingFile counts, @Nullable Checkpoint start) {
        this.png = png;
        this.counts = counts;
        this.start = start;
    }

    /** The export's scene must be the renderer's. */
    static PartFiles open(PngExport export, StripRenderer renderer, PngExport.Listener listener) throws IOException {
        for (String job : PendingFile.jobsOf(export.target())) {
            PartFiles resumed = resume(export, job, renderer, listener);
            if (resumed != null) {
                return resumed;
            }
        }
        byte[] header = PngEncoder.header(export.size(), export.dpi(), PngExport.textsFor(export.scene()));
        for (int attempt = 0; ; attempt++) {
            PartFiles begun = begin(export, header, jobOf(export, header, attempt));
            if (begun != null) {
                return begun;
            }
        }
    }

    /** The same for the same export, so that two runs of it meet at one lock. */
    private static String jobOf(PngExport export, byte[] header, int attempt) {
        Path counts = export.counts();
        String files = counts == null ? "" : export.target().toAbsolutePath() + " " + counts.toAbsolutePath();
        String identity = new String(header, StandardCharsets.ISO_8859_1) + files + attempt;
        return UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(24);
    }

    private static @Nullable PartFiles resume(
            PngExport export, String job, StripRenderer renderer, PngExport.Listener listener) throws IOException {
        PendingFile png = PendingFile.reopen(export.target(), job).orElse(null);
        PendingFile counts = null;
        PartFiles files = null;
        try {
            PartContents found =
                    png == null ? null : PartContents.read(png, export.target()).orElse(null);
            if (png == null || found == null || !found.isPictureOf(export)) {
                return null;
            }
            Path countsTarget = export.counts();
            counts = countsTarget == null
                    ? null
                    : PendingFile.reopen(countsTarget, job).orElse(null);
            if (canGoOn(export, found, counts, renderer, listener)) {
                png.cutBackTo(found.checkpoint.length());
                if (counts != null) {
                    counts.cutBackTo(found.checkpoint.countsLength());
                }
                files = new PartFiles(png, counts, found.checkpoint);
            }
            return files;
        } finally {
            if (files == null) {
                close(png, counts);
            }
        }
    }

    /** If not, the user is told why the work starts again. */
    private static boolean canGoOn(
            PngExport export,
            PartContents found,
            @Nullable PendingFile counts,
            StripRenderer renderer,
            PngExport.Listener listener)
            throws IOException {
        UnfinishedPng earlier = found.unfinished();
        String stays = " The " + earlier.percent() + " that is done stays in " + earlier.part() + ".";
        boolean countsFit = counts == null
                ? export.counts() == null && !earlier.hasCounts()
                : counts.holds(Npy.header(export.size()), found.checkpoint.countsLength());
        if (!countsFit) {
            listener.notice("Starting afresh, since this picture was begun with other --counts." + stays);
            return false;
        }
        if (!found.software.equals(PngExport.software()) && !found.agreesWith(renderer)) {
            listener.notice("Starting afresh, since " + found.software + " began this picture and drew it differently."
                    + stays);
            found.markAsNotForThisVersion();
            return false;
        }
        return true;
    }

    /** Null if that job's file holds work. */
    private static @Nullable PartFiles begin(PngExport export, byte[] header, String job) throws IOException {
        PendingFile png = PendingFile.claim(export.target(), job);
        PendingFile counts = null;
        PartFiles files = null;
        try {
            if (png.length() > 0 && Checkpoint.mayExist(png.path())) {
                return null;
            }
            png.setKept(false);
            Checkpoint.delete(png.path());
            png.startOver(header);
            Path countsTarget = export.counts();
            if (countsTarget != null) {
                counts = PendingFile.claim(countsTarget, job);
                counts.setKept(false);
                counts.startOver(Npy.header(export.size()));
            }
            files = new PartFiles(png, counts, null);
            return files;
        } finally {
            if (files == null) {
                close(png, counts);
            }
        }
    }

    /** From the first checkpoint on, the files outlive whatever happens to the run. */
    void keep() {
        png.setKept(true);
        if (counts != null) {
            counts.setKept(true);
        }
    }

    @Override
    public void close() {
        close(png, counts);
    }

    private static void close(@Nullable PendingFile png, @Nullable PendingFile counts) {
        if (png != null) {
            png.close();
        }
        if (counts != null) {
            counts.close();
        }
    }
}
