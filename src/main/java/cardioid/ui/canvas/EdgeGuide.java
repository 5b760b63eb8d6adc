package cardioid.ui.canvas;

import cardioid.model.edit.Gesture;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.live.Display;
import cardioid.render.live.RenderStatus;
import cardioid.render.pilot.EdgeFinder;
import cardioid.render.survey.Probe;
import cardioid.ui.kit.Banner;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import java.awt.image.BufferedImage;

/** Says so when the finished picture has no detail, and offers the way to the nearest edge. */
final class EdgeGuide implements PictureView.Observer {
    private static final String LOST = "There is no detail in this view.";
    /** The picture is compared at points this many pixels apart. */
    private static final int STRIDE = 6;
    /** Levels of a colour channel. A smaller step between two such points is a gradient. */
    private static final int VISIBLE_STEP = 14;

    private final Context context;
    private final PictureView view;
    private final Navigator navigator;

    EdgeGuide(Context context, PictureView view, Navigator navigator) {
        this.context = context;
        this.view = view;
        this.navigator = navigator;
    }

    @Override
    public void statusChanged(RenderStatus status) {
        Banner banner = context.banner();
        if (status.phase() != RenderStatus.Phase.DONE) {
            if (banner.message().equals(LOST)) {
                banner.dismiss();
            }
        } else if (!navigator.isMoving() && banner.isFree()) {
            view.display().read(picture -> {
                if (picture.grid().equals(view.grid()) && isPlain(picture.image())) {
                    banner.offer(LOST, new Command("Go to the Nearest Edge", this::findEdge));
                }
            });
        }
    }

    private static boolean isPlain(BufferedImage image) {
        int[] pixels = Display.pixelsOf(image);
        int width = image.getWidth();
        for (int y = STRIDE; y < image.getHeight(); y += STRIDE) {
            for (int index = y * width + STRIDE; index < (y + 1) * width; index += STRIDE) {
                if (differ(pixels[index], pixels[index - STRIDE])
                        || differ(pixels[index], pixels[index - STRIDE * width])) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean differ(int rgb, int other) {
        for (int shift = 0; shift <= 16; shift += 8) {
            if (Math.abs((rgb >> shift & 0xFF) - (other >> shift & 0xFF)) > VISIBLE_STEP) {
                return true;
            }
        }
        return false;
    }

    private void findEdge() {
        Scene lost = context.scene();
        ImageSize size = view.pixelSize();
        view.requestFocusInWindow();
        context.runTask(
                "Finding the edge",
                (cancel, progress) ->
                        new EdgeFinder(new Probe.Taker(size, context.exportWorkers(), cancel)).nearest(lost),
                found -> {
                    Scene now = context.scene();
                    if (found.isEmpty()) {
                        context.banner().notice("No edge was found. Try other settings for the formula.");
                    } else if (now.viewport().equals(lost.viewport()) && now.samplesLike(lost)) {
                        navigator.flyTo(
                                found.get().scene().viewport(),
                                found.get().scene().iterations(),
                                new Gesture());
                    }
                });
    }
}
