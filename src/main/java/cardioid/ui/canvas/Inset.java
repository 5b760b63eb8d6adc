package cardioid.ui.canvas;

import cardioid.model.scene.Scene;
import cardioid.render.live.RenderStatus;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * A small picture over the main one, with a caption. It finishes one scene before it starts on the newest, so a fast
 * mouse cannot keep it from ever showing one.
 */
final class Inset {
    /** A scene that takes longer than this gives way all the same. */
    private static final int PATIENCE_MILLIS = 30;

    final PictureView view;

    private final Timer patience = Controls.once(PATIENCE_MILLIS, this::startWaiting);
    private @Nullable Scene waiting;
    private String caption = "";

    Inset(Context context, PictureView parent, String name, int width, int height) {
        view = Controls.named(new PictureView(context, 0), name);
        view.setSize(UIScale.scale(width), UIScale.scale(height));
        view.addOverlay(g -> {
            Ink.line(g, new Rectangle2D.Double(0.5, 0.5, view.getWidth() - 1, view.getHeight() - 1), Color.WHITE);
            Ink.label(g, view, caption, UIScale.scale(5), view.getHeight() - UIScale.scale(5), 0, 1);
        });
        view.observe(new PictureView.Observer() {
            @Override
            public void statusChanged(RenderStatus status) {
                if (status.phase() == RenderStatus.Phase.DONE) {
                    startWaiting();
                }
            }
        });
        parent.add(view);
    }

    void show(Scene scene, String newCaption) {
        caption = newCaption;
        waiting = scene;
        view.setVisible(true);
        if (!patience.isRunning()) {
            startWaiting();
        }
    }

    private void startWaiting() {
        patience.stop();
        if (waiting != null) {
            view.show(waiting);
            waiting = null;
            patience.start();
        }
    }

    void hide() {
        waiting = null;
        view.stopRendering();
        view.setVisible(false);
    }
}
