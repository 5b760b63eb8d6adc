package cardioid.ui.dialog;

import cardioid.export.Still;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.LatestTask;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JDialog;

/**
 * Small pictures of some places, which are rendered in the background when a dialog first shows them, and then kept.
 */
final class Thumbnails<T> {
    private final Context context;
    private final Function<T, Scene> sceneOf;
    private final Map<T, BufferedImage> images = new ConcurrentHashMap<>();

    /** @param sceneOf is called in the background */
    Thumbnails(Context context, Function<T, Scene> sceneOf) {
        this.context = context;
        this.sceneOf = sceneOf;
    }

    Optional<BufferedImage> of(T place) {
        return Optional.ofNullable(images.get(place));
    }

    /** Until the dialog closes. The list is repainted as each arrives. */
    void renderMissing(List<T> places, JDialog dialog, JComponent list) {
        LatestTask renderer = new LatestTask(context);
        renderMissing(places, renderer, list);
        Dialogs.onClosed(dialog, renderer::cancel);
    }

    /** Until the task is cancelled. */
    void renderMissing(List<T> places, LatestTask renderer, JComponent list) {
        images.keySet().retainAll(places);
        renderer.start(
                (cancel, progress) -> {
                    for (T place : places) {
                        if (!images.containsKey(place)) {
                            render(place, cancel);
                            list.repaint();
                        }
                    }
                    return images.size();
                },
                done -> {});
    }

    private void render(T place, CancelToken cancel) {
        try {
            Scene scene = sceneOf.apply(place);
            images.put(
                    place,
                    Still.render(scene, PlaceList.THUMBNAIL, context.exportWorkers(), cancel, Progress.IGNORED)
                            .image());
        } catch (ViewTooLargeException tooLarge) {
            // Its tile stays blank, and the later ones still get theirs. Going there says why.
        }
    }
}
