package cardioid.ui.dialog;

import cardioid.export.PngExport;
import cardioid.state.LastRun;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import java.awt.Component;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Offers to resume the posters that an earlier run left unfinished. */
public record UnfinishedPosters(Context context, Component owner, Saver saver) {
    public void offer() {
        new Task<>((cancel, progress) -> find(), found -> found.forEach(this::offer), context::report).start();
    }

    /** The export that would finish each partial file. Runs in the background. */
    private Map<Path, PngExport> find() {
        LastRun lastRun = new LastRun(context.state());
        Map<Path, PngExport> unfinished = new LinkedHashMap<>();
        for (LastRun.Poster note : lastRun.posters()) {
            for (Path part : PngExport.unfinishedParts(note.target())) {
                PngExport.finishing(part, note.target(), note.dpi()).ifPresent(export -> unfinished.put(part, export));
            }
            lastRun.forgetUnlessUnfinished(note);
        }
        return unfinished;
    }

    private void offer(Path part, PngExport export) {
        int answer = Dialogs.ask(
                owner,
                "Unfinished Poster",
                "The export of " + export.target().getFileName() + " was not finished. Resume it?",
                "Discard",
                "Later",
                "Resume");
        if (answer == 2) {
            saver.export(export);
        } else if (answer == 0) {
            context.attempt(() -> PngExport.discard(part));
        }
    }
}
