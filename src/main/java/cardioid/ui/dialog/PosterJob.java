package cardioid.ui.dialog;

import cardioid.export.poster.PngExport;
import cardioid.export.poster.UnfinishedPng;
import cardioid.state.LastRun;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** One run of a PNG export in the window. Cancelling it throws no checkpointed work away unless the user says so. */
final class PosterJob implements PngExport.Listener {
    private final Context context;
    private final Component owner;
    private final PngExport export;
    private final Runnable resume;

    // The export's thread writes the first, and the event thread the second.
    private volatile @Nullable UnfinishedPng saved;
    private volatile boolean discarding;

    PosterJob(Context context, Component owner, PngExport export, Runnable resume) {
        this.context = context;
        this.owner = owner;
        this.export = export;
        this.resume = resume;
    }

    /** Runs in the background. The poster is noted first, so that the next start can offer it after a kill. */
    Path run(CancelToken cancel, Progress progress) throws IOException {
        LastRun lastRun = new LastRun(context.state());
        LastRun.Poster note = new LastRun.Poster(export.target(), export.dpi());
        lastRun.remember(note);
        try {
            export.run(context.exportWorkers(), cancel, progress, this);
            return export.target();
        } catch (CancellationException cancelled) {
            UnfinishedPng left = saved;
            if (left != null && discarding) {
                left.discard();
            } else if (left != null) {
                String message = "Kept " + left.percent() + " of "
                        + export.target().getFileName() + ". It will be offered at the next start.";
                SwingUtilities.invokeLater(() -> context.banner().guard(message, new Command("Resume Now", resume)));
            }
            throw cancelled;
        } finally {
            lastRun.forgetUnlessUnfinished(note);
        }
    }

    @Override
    public void notice(String message) {
        context.state().notices().accept(message);
    }

    @Override
    public void checkpointed(UnfinishedPng newlySaved) {
        saved = newlySaved;
    }

    /** Asks what is to become of the work, if any is on disk. Runs on the event thread. */
    boolean confirmCancel(BooleanSupplier plainQuestion) {
        assert SwingUtilities.isEventDispatchThread();
        UnfinishedPng done = saved;
        if (done == null) {
            return plainQuestion.getAsBoolean();
        }
        int answer = Dialogs.ask(
                owner,
                "Cancel Export",
                export.target().getFileName() + " is " + done.percent() + " done. Keep that, to resume it later?",
                "Discard",
                "Keep Working",
                "Keep for Later");
        discarding = answer == 0;
        return answer == 0 || answer == 2;
    }
}
