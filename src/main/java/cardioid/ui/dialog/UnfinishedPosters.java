package cardioid.ui.dialog;

import cardioid.export.UnfinishedPng;
import cardioid.state.LastRun;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import java.awt.Component;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Offers to resume the posters that an earlier run left unfinished. */
public record UnfinishedPosters(Context context, Component owner, Saver saver) {
    public void offer() {
        new Task<>((cancel, progress) -> find(), found -> found.forEach(this::offer), context::report).start();
    }

    /** Runs in the background. */
    private List<UnfinishedPng> find() {
        LastRun lastRun = new LastRun(context.state());
        List<UnfinishedPng> unfinished = new ArrayList<>();
        for (LastRun.Poster note : lastRun.posters()) {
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
