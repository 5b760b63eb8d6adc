package cardioid.export.poster;

import cardioid.export.part.Checkpoint;
import cardioid.format.PendingFile;
import cardioid.render.still.StripRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A partial PNG with a checkpoint: work that only the user may throw away.
 *
 * @param export the one that would finish it, leaving any counts aside
 * @param share how much of it is done, from 0 to 1
 */
public record UnfinishedPng(PngExport export, Path part, double share, boolean hasCounts) {
    static UnfinishedPng at(Checkpoint checkpoint, PngExport export, Path part) {
        double share = (double) checkpoint.strips() / StripRenderer.stripCount(export.size());
        return new UnfinishedPng(export, part, share, checkpoint.countsLength() > 0);
    }

    /**
     * Those that stopped runs left for the target, which no run is writing now and which this version may go on with.
     */
    public static List<UnfinishedPng> findAll(Path target) throws IOException {
        List<UnfinishedPng> found = new ArrayList<>();
        for (String job : PendingFile.jobsOf(target)) {
            try (PendingFile png = PendingFile.reopen(target, job).orElse(null)) {
                if (png != null) {
                    PartContents.read(png, target).map(PartContents::unfinished).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** For example "42%". Never 0%, since there is always something to lose. */
    public String percent() {
        return share < 0.01 ? "under 1%" : (int) (100 * share) + "%";
    }

    /** Refuses if a run has taken it up meanwhile, as another window may. */
    public void discard() throws IOException {
        String job = String.valueOf(part.getFileName()).replaceFirst("(?s).*\\.(\\p{XDigit}+)\\.part", "$1");
        try (PendingFile png = PendingFile.reopen(export.target(), job).orElse(null)) {
            if (png == null && Files.exists(part)) {
                throw new IOException("another export is writing " + part.getFileName() + ", so it was not discarded");
            }
            Files.deleteIfExists(part);
            Checkpoint.delete(part);
        }
    }
}
