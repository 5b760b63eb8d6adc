package cardioid.ui.canvas;

import cardioid.model.edit.ViewportModel;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.util.UIScale;
import javax.swing.Timer;

/** Plays the picture up from one iteration to the limit. It only recolours, so it is as smooth at any depth. */
public final class Reveal {
    private static final double DURATION_NANOS = 6e9;

    /** The shares of the time spent before the first pixel escapes, and after most have. */
    private static final double LEAD_IN = 0.08;

    private static final double LEAD_OUT = 0.25;

    private final ViewportModel model;
    private final PictureView view;
    private final Timer timer = new Timer(25, event -> advance());
    private long startNanos;
    private double count;

    public Reveal(ViewportModel model, PictureView view) {
        this.model = model;
        this.view = view;
        view.addOverlay(g -> {
            if (timer.isRunning()) {
                Ink.label(
                        g,
                        view,
                        "Iteration " + Texts.grouped((long) count),
                        view.getWidth() / 2.0,
                        UIScale.scale(12),
                        0.5,
                        0);
            }
        });
    }

    public void playOrStop() {
        if (timer.isRunning()) {
            stop();
        } else {
            startNanos = System.nanoTime();
            timer.start();
            advance();
        }
    }

    public void stop() {
        if (timer.isRunning()) {
            timer.stop();
            view.setRevealed(SmoothCount.UNESCAPED);
            view.repaint();
        }
    }

    private void advance() {
        double time = (System.nanoTime() - startNanos) / DURATION_NANOS;
        if (time >= 1) {
            stop();
            return;
        }
        count = countAt(time, model.scene());
        view.setRevealed(count);
        view.repaint();
    }

    /** Most of the time goes to the counts at which this view's pixels escape, which at depth is a narrow range. */
    static double countAt(double time, Scene scene) {
        int limit = scene.iterations().limit();
        ValueProfile profile = scene.colors().profile();
        if (profile == null || scene.measures().layer(0).source() != ColorSource.COUNT) {
            return Math.pow(limit, time);
        }
        double first = Math.max(1, Math.min(limit, profile.floor()));
        double most = Math.max(first, Math.min(limit, profile.at(1)));
        if (time < LEAD_IN) {
            return 1 + (first - 1) * time / LEAD_IN;
        }
        if (time < 1 - LEAD_OUT) {
            return first - 1 + Math.pow(most - first + 1, (time - LEAD_IN) / (1 - LEAD_IN - LEAD_OUT));
        }
        return most - 1 + Math.pow(limit - most + 1, (time - 1 + LEAD_OUT) / LEAD_OUT);
    }
}
