package cardioid.ui.dialog;

import cardioid.export.part.KilledRuns;
import cardioid.export.poster.JpegExport;
import cardioid.export.poster.UnfinishedPng;
import cardioid.export.video.VideoExport;
import cardioid.state.LastRun;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import cardioid.work.CancelToken;
import java.awt.Component;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Offers to resume the posters that an earlier run left unfinished, and tells of what cannot be resumed. */
public record UnfinishedPosters(Context context, Component owner, Saver saver) {
    public void offer() {
        new Task<>((cancel, progress) -> find(cancel), found -> found.forEach(this::offer), context::report).start();
    }

    /** Runs in the background. */
    private List<UnfinishedPng> find(CancelToken cancel) {
        LastRun lastRun = new LastRun(context.state());
        List<UnfinishedPng> unfinished = new ArrayList<>();
        for (LastRun.Poster note : lastRun.posters()) {
            if (Files.isDirectory(note.target())) {
                // A folder of frames needs no offer: exporting it again goes on by itself.
                lastRun.forget(note);
                continue;
            }
            if (KilledRuns.mentionParts(note.target(), cancel, context.state().notices())
                    && (VideoExport.isMp4(note.target()) || JpegExport.isJpeg(note.target()))) {
                // Once is enough.
                lastRun.forget(note);
            }
            try {
                // One with counts was begun by a command, and only that command can finish it.
                UnfinishedPng.findAll(note.target()).stream()
                        .filter(part -> !part.hasCounts())
                        .forEach(unfinished::add);
            } catch (IOException unreachable) {
                continue; // Its disk may be back at the next start.
            }
            lastRun.forgetUnlessUnfinished(note);
        }
        return unfinished;
    }

    private void offer(UnfinishedPng poster) {
        int answer = Dialogs.ask(
                owner,
                "Unfinished Poster",
                "The export of " + poster.export().target().getFileName() + " stopped at " + poster.percent()
                        + ". Resume it?",
                "Discard",
                "Later",
                "Resume");
        if (answer == 2) {
            saver.export(poster.export());
        } else if (answer == 0) {
            context.attempt(poster::discard);
        }
    }
}
