package cardioid.export.poster;

import cardioid.export.part.Checkpoint;
import cardioid.format.Npy;
import cardioid.format.PendingFile;
import cardioid.format.png.PngEncoder;
import cardioid.render.still.StripRenderer;
import cardioid.work.CancelToken;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The partial files of one export: those of an earlier run of it if there are any, or else new ones. Files that hold
 * other checkpointed work are never touched.
 */
final class PartFiles implements Closeable {
    final PendingFile png;

    /** In the order of the export's tables. */
    final List<PendingFile> tables;

    /** Where the files stand, or null if they hold only their headers. */
    final @Nullable Checkpoint start;

    private PartFiles(PendingFile png, List<PendingFile> tables, @Nullable Checkpoint start) {
        this.png = png;
        this.tables = tables;
        this.start = start;
    }

    /** The export's scene must be the renderer's. */
    static PartFiles open(PngExport export, StripRenderer renderer, CancelToken cancel, PngExport.Listener listener)
            throws IOException {
        for (String job : PendingFile.jobsOf(export.target())) {
            PartFiles resumed = resume(export, job, renderer, cancel, listener);
            if (resumed != null) {
                return resumed;
            }
        }
        byte[] header =
                PngEncoder.header(export.size(), renderer.format(), export.dpi(), PngExport.textsFor(export.scene()));
        for (int attempt = 0; ; attempt++) {
            PartFiles begun = begin(export, header, jobOf(export, header, attempt));
            if (begun != null) {
                return begun;
            }
        }
    }

    /** The same for the same export, so that two runs of it meet at one lock. */
    private static String jobOf(PngExport export, byte[] header, int attempt) {
        String files = export.tables().stream()
                .map(table -> export.target().toAbsolutePath() + " " + table.kind() + " "
                        + table.target().toAbsolutePath())
                .collect(Collectors.joining());
        String identity = new String(header, StandardCharsets.ISO_8859_1) + files + attempt;
        // A digest would take 10 ms to load. Two exports that share a name lose nothing, as a part's contents are
        // checked.
        CRC32 checksum = new CRC32();
        checksum.update(identity.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits(checksum.getValue() << 16 | (identity.hashCode() & 0xFFFF), 12);
    }

    private static @Nullable PartFiles resume(
            PngExport export, String job, StripRenderer renderer, CancelToken cancel, PngExport.Listener listener)
            throws IOException {
        PendingFile png = PendingFile.reopen(export.target(), job).orElse(null);
        List<PendingFile> tables = new ArrayList<>();
        PartFiles files = null;
        try {
            PartContents found =
                    png == null ? null : PartContents.read(png, export.target()).orElse(null);
            if (png == null || found == null || !found.isPictureOf(export, renderer.format())) {
                return null;
            }
            for (PixelTable table : export.tables()) {
                PendingFile.reopen(table.target(), table.jobFor(job)).ifPresent(tables::add);
            }
            if (canGoOn(export, found, tables, renderer, cancel, listener)) {
                png.cutBackTo(found.checkpoint.length());
                for (PendingFile table : tables) {
                    table.cutBackTo(found.checkpoint.countsLength());
                }
                files = new PartFiles(png, tables, found.checkpoint);
            }
            return files;
        } finally {
            if (files == null) {
                close(png, tables);
            }
        }
    }

    /** If not, the user is told why the work starts again. */
    private static boolean canGoOn(
            PngExport export,
            PartContents found,
            List<PendingFile> tables,
            StripRenderer renderer,
            CancelToken cancel,
            PngExport.Listener listener)
            throws IOException {
        UnfinishedPng earlier = found.unfinished();
        String stays = " The " + earlier.percent() + " that is done stays in " + earlier.part() + ".";
        boolean tablesFit = tables.size() == export.tables().size() && tables.isEmpty() != earlier.hasCounts();
        for (PendingFile table : tables) {
            tablesFit &= table.holds(Npy.header(export.size()), found.checkpoint.countsLength());
        }
        if (!tablesFit) {
            listener.notice("Starting afresh, since this picture was begun with other --counts or --steps." + stays);
            return false;
        }
        if (!found.software.equals(PngExport.software()) && !found.agreesWith(renderer, cancel)) {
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
        List<PendingFile> tables = new ArrayList<>();
        PartFiles files = null;
        try {
            if (png.length() > 0 && Checkpoint.mayExist(png.path())) {
                return null;
            }
            png.setKept(false);
            Checkpoint.delete(png.path());
            png.startOver(header);
            for (PixelTable table : export.tables()) {
                PendingFile file = PendingFile.claim(table.target(), table.jobFor(job));
                tables.add(file);
                file.setKept(false);
                file.startOver(Npy.header(export.size()));
            }
            files = new PartFiles(png, tables, null);
            return files;
        } finally {
            if (files == null) {
                close(png, tables);
            }
        }
    }

    /** From the first checkpoint on, the files outlive whatever happens to the run. */
    void keep() {
        png.setKept(true);
        tables.forEach(table -> table.setKept(true));
    }

    @Override
    public void close() {
        close(png, tables);
    }

    private static void close(@Nullable PendingFile png, List<PendingFile> tables) {
        if (png != null) {
            png.close();
        }
        tables.forEach(PendingFile::close);
    }
}
