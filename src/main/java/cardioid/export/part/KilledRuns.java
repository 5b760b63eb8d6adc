package cardioid.export.part;

import cardioid.format.Leftovers;
import cardioid.format.PendingFile;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Deals with what killed runs left where an export goes: it is deleted if worthless, or else the user is told. */
public final class KilledRuns {
    private final Leftovers hidden;
    private final Pattern superseded;

    private KilledRuns(Path folder, String supersededNames) {
        hidden = Leftovers.in(folder);
        superseded = Pattern.compile(supersededNames);
    }

    /** Call it before the export. The hidden files of its checkpoints count as the target's. */
    public static KilledRuns beside(Path target) {
        return new KilledRuns(
                Objects.requireNonNullElse(target.toAbsolutePath().getParent(), target),
                Pattern.quote(String.valueOf(target.getFileName())) + "(\\.\\p{XDigit}+\\.part\\..*)?");
    }

    public static KilledRuns amongFrames(Path folder) {
        return new KilledRuns(folder, "frame-\\d+\\.png");
    }

    /** Call it once the export has succeeded. */
    public void tidy(Consumer<String> notices) {
        hidden.tidy(superseded.asMatchPredicate())
                .forEach(file -> notices.accept("An export that was cut short left the hidden file " + file
                        + ". Delete it if you do not need it."));
    }

    /**
     * Tells of the target's partial files that no run is writing and none can go on with, and gives whether there were
     * any. Empty ones are deleted.
     */
    public static boolean mentionParts(Path target, CancelToken cancel, Consumer<String> notices) {
        boolean told = false;
        try {
            for (String job : PendingFile.jobsOf(target)) {
                Path path = PendingFile.partOf(target, job);
                try (PendingFile part = Checkpoint.mayExist(path)
                        ? null
                        : PendingFile.reopen(target, job).orElse(null)) {
                    if (part != null && part.length() == 0) {
                        part.setKept(false);
                    } else if (part != null) {
                        notices.accept(describe(target, part, cancel));
                        told = true;
                    }
                }
            }
        } catch (IOException unreachable) {
            // This is only a reminder. If the folder is at fault, the export will say so.
        }
        return told;
    }

    /** An ffmpeg that outlives us sees its input end, and finishes the video so far. */
    private static String describe(Path target, PendingFile part, CancelToken cancel) throws IOException {
        OptionalInt frames = Mp4Check.appliesTo(target) ? Mp4Check.framesIn(part, cancel) : OptionalInt.empty();
        return "An earlier export of " + target.getFileName() + " was cut short and left " + part.path()
                + (frames.isPresent()
                        ? ". Renamed to .mp4, it plays the first " + frames.getAsInt() + " frames."
                        : ". It cannot be resumed, and may be deleted.");
    }
}
