package cardioid.ui.kit;

import cardioid.model.edit.Draft;
import cardioid.model.edit.TypedText;
import cardioid.state.Drafts;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.Timer;

/** Keeps an editor's faulty texts for the next start, which undo does not outlive. The event thread owns it. */
final class KeptDrafts {
    /** Most faults last only until the next keystroke, and are not worth a write. */
    private static final int DELAY_MILLIS = 1000;

    private final Context context;
    private final TypedText kind;
    private final Drafts store;
    private final Timer timer = Controls.once(DELAY_MILLIS, this::write);

    // Each draft is filed under the text that it was typed over.
    private final Map<String, String> fromLastRun = new HashMap<>();
    private Map<String, String> onDisk = new HashMap<>();

    private boolean warned;

    KeptDrafts(Context context, TypedText kind) {
        this.context = context;
        this.kind = kind;
        store = new Drafts(context.state());
        for (String text : kind.in(context.scene())) {
            store.after(text).ifPresent(draft -> fromLastRun.put(text, draft));
        }
        context.model().observe(scene -> context.model().drafts(), drafts -> timer.restart());
    }

    /** What was being typed over this text when the program last ended. It is given only once. */
    Optional<String> take(String over) {
        Optional<String> draft = Optional.ofNullable(fromLastRun.remove(over));
        draft.ifPresent(text -> onDisk.put(over, text));
        return draft;
    }

    /** Writes at once what is still to be written. */
    void flush() {
        if (timer.isRunning()) {
            timer.stop();
            write();
        }
    }

    private void write() {
        Map<String, String> faulty = new HashMap<>();
        for (Draft draft : context.model().drafts()) {
            if (draft.kind() == kind && draft.fault() != null && !draft.text().isBlank()) {
                faulty.put(draft.over(), draft.text());
            }
        }
        try {
            for (Map.Entry<String, String> draft : faulty.entrySet()) {
                store.save(draft.getKey(), draft.getValue());
            }
            for (Map.Entry<String, String> draft : onDisk.entrySet()) {
                if (!faulty.containsKey(draft.getKey())) {
                    store.forget(draft.getKey(), draft.getValue());
                }
            }
            onDisk = faulty;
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
