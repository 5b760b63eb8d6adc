package cardioid.ui.dialog;

import cardioid.color.Palettes;
import cardioid.export.Still;
import cardioid.format.text.Entry;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.LatestTask;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Thumbnails of a file's entries. Each is rendered when it is first painted, so only those in view cost time. */
final class EntryPreviews {
    /** A few screenfuls. Older pictures are dropped, and older wishes forgotten. */
    private static final int MAX_KEPT = 120;

    private static final int MAX_WANTED = 48;

    /** One slow entry must not hold up the others. */
    private static final int PATIENCE_SECONDS = 4;

    /** A picture, or why there is none. */
    record Preview(@Nullable BufferedImage image, String remark) {
        static final Preview PENDING = new Preview(null, "");
    }

    private final Context context;
    private final List<Entry> entries;
    private final Runnable onReady;

    // The event thread owns all that follows. Entries go by their places in the list.
    private final Map<Integer, Preview> ready = new LinkedHashMap<>(16, 0.75f, true);
    private final Set<Integer> wanted = new LinkedHashSet<>();
    private final LatestTask renderer;
    private boolean busy;

    EntryPreviews(Context context, List<Entry> entries, Runnable onReady) {
        this.context = context;
        this.entries = entries;
        this.onReady = onReady;
        renderer = new LatestTask(context);
    }

    Preview of(int index) {
        assert SwingUtilities.isEventDispatchThread();
        Preview preview = ready.get(index);
        if (preview == null && wanted.add(index)) {
            if (wanted.size() > MAX_WANTED) {
                wanted.remove(wanted.iterator().next());
            }
            renderNext();
        }
        return preview != null ? preview : Preview.PENDING;
    }

    /** Other entries are in view now. Painting them will ask for them. */
    void forgetWishes() {
        assert SwingUtilities.isEventDispatchThread();
        wanted.clear();
    }

    /** Stops the work, and starts afresh with whatever is painted next. */
    void clear() {
        assert SwingUtilities.isEventDispatchThread();
        renderer.cancel();
        busy = false;
        wanted.clear();
        ready.clear();
    }

    private void renderNext() {
        assert SwingUtilities.isEventDispatchThread();
        if (busy || wanted.isEmpty()) {
            return;
        }
        busy = true;
        int index = wanted.iterator().next();
        renderer.start((cancel, progress) -> render(entries.get(index), cancel), preview -> {
            busy = false;
            wanted.remove(index);
            ready.put(index, preview);
            if (ready.size() > MAX_KEPT) {
                ready.remove(ready.keySet().iterator().next());
            }
            onReady.run();
            renderNext();
        });
    }

    private Preview render(Entry entry, CancelToken cancel) {
        assert !SwingUtilities.isEventDispatchThread();
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(cancel::cancel);
        String notice = "";
        try {
            Entry.Opened opened = entry.open(Scene.home(Palettes.DEFAULT), PlaceList.THUMBNAIL);
            notice = opened.notice().orElse("");
            Scene scene = entry.hasView() ? opened.scene() : opened.scene().withIterations(PlaceList.HOME_LIMIT);
            Still still = Still.render(
                    scene.withSamples(1), PlaceList.THUMBNAIL, context.exportWorkers(), cancel, Progress.IGNORED);
            return new Preview(still.image(), notice);
        } catch (InvalidInputException | ViewTooLargeException refused) {
            return new Preview(null, String.valueOf(refused.getMessage()));
        } catch (CancellationException slow) {
            return new Preview(null, "This one takes a while. Open it to see it. " + notice);
        } catch (RuntimeException unexpected) {
            // The other entries must still get their pictures. Opening this one reports the error in full.
            return new Preview(null, "This one could not be drawn.");
        }
    }
}
