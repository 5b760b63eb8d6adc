package cardioid.ui.canvas;

import cardioid.export.video.Captions;
import cardioid.model.edit.Gesture;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.render.live.RenderStatus;
import cardioid.render.tour.Timeline;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import java.util.Optional;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Starts and stops tours in the main picture, and shows their captions. */
public final class TourPlayer {
    private final Context context;
    private final PictureView view;
    private final Navigator navigator;
    private final HandsOff handsOff;
    /** While the picture stands still, nothing else would repaint a fading caption. */
    private final Timer fading = new Timer(40, event -> repaintIfChanged());

    private @Nullable Task<?> preparing;
    private @Nullable TourPlayback playback;
    private Optional<Timeline.Caption> painted = Optional.empty();
    private boolean drawn;

    TourPlayer(Context context, PictureView view, Navigator navigator) {
        this.context = context;
        this.view = view;
        this.navigator = navigator;
        handsOff = new HandsOff(navigator);
        context.model().observe(Scene::fractal, changed -> drawn = false);
        view.observe(new PictureView.Observer() {
            @Override
            public void statusChanged(RenderStatus status) {
                drawn = status.phase().compareTo(RenderStatus.Phase.RENDERING) > 0;
            }
        });
        view.addOverlay(g -> {
            painted = caption();
            painted.ifPresent(caption -> Captions.paint(g, caption, view.getWidth(), view.getHeight()));
        });
    }

    /** The one on show, if a tour is playing. */
    public Optional<Timeline.Caption> caption() {
        return playback == null ? Optional.empty() : playback.caption();
    }

    private void repaintIfChanged() {
        if (!caption().equals(painted)) {
            view.repaint();
        }
    }

    /** @param toggle is on while the tour plays, if there is one */
    public void play(Tour tour, @Nullable Command toggle) {
        cancelPreparing();
        preparing = context.runTask("Preparing the tour", (cancel, progress) -> new Timeline(tour), timeline -> {
            navigator.stop();
            context.banner().dismiss();
            TourPlayback next = new TourPlayback(timeline, () -> drawn, () -> {
                playback = null;
                fading.stop();
                view.repaint();
                handsOff.ended();
            });
            playback = next;
            fading.start();
            handsOff.start(next, new Gesture("Play Tour"), toggle);
            view.requestFocusInWindow();
        });
    }

    /** A tour that has been asked for and has not begun will not. */
    void cancelPreparing() {
        if (preparing != null) {
            preparing.cancel();
        }
    }
}
