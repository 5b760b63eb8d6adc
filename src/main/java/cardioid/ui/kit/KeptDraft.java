package cardioid.ui.kit;

import cardioid.model.scene.Scene;
import cardioid.state.Drafts;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Keeps an editor's faulty text for the next start. The event thread owns it. */
final class KeptDraft {
    /** Most faults last only until the next keystroke, and are not worth a write. */
    private static final int DELAY_MILLIS = 1000;

    private record Filed(String good, String draft) {}

    private final Context context;
    private final Drafts drafts;
    private final Timer timer = Controls.once(DELAY_MILLIS, this::write);

    private String good = "";
    private @Nullable String faulty;
    private @Nullable Scene typedOver;

    /** What this editor has on disk. */
    private @Nullable Filed filed;

    private boolean warned;

    KeptDraft(Context context) {
        this.context = context;
        drafts = new Drafts(context.state());
    }

    /** What was being typed over this text when the program last ended. */
    Optional<String> restore(String text) {
        Optional<String> draft = drafts.after(text);
        filed = draft.map(found -> new Filed(text, found)).orElse(null);
        return draft;
    }

    void noteGood(String text) {
        assert SwingUtilities.isEventDispatchThread();
        good = text;
        faulty = null;
        timer.restart();
    }

    void noteFaulty(String text) {
        assert SwingUtilities.isEventDispatchThread();
        faulty = text.isBlank() ? null : text;
        typedOver = context.scene();
        timer.restart();
    }

    /** Call it when another text takes the editor's place. Taking the offer returns to the scene of the faulty one. */
    void offerBack(Consumer<String> editor) {
        String text = faulty;
        Scene scene = typedOver;
        if (text != null && scene != null) {
            context.banner().guard("Your unfinished text was replaced.", new Command("Bring It Back", () -> {
                context.model().go(scene);
                editor.accept(text);
            }));
        }
    }

    /** Writes at once what is still to be written. */
    void flush() {
        if (timer.isRunning()) {
            timer.stop();
            write();
        }
    }

    private void write() {
        assert SwingUtilities.isEventDispatchThread();
        try {
            if (faulty != null) {
                drafts.save(good, faulty);
            }
            if (filed != null && (faulty == null || !filed.good.equals(good))) {
                drafts.forget(filed.good, filed.draft);
            }
            filed = faulty == null ? null : new Filed(good, faulty);
        } catch (IOException failure) {
            if (!warned) {
                warned = true;
                context.state()
                        .notices()
                        .accept("The unfinished text will not be remembered: " + failure.getMessage() + ".");
            }
        }
    }
}
