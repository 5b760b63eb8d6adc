package cardioid.ui.canvas;

import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import java.awt.geom.Point2D;
import org.jspecify.annotations.Nullable;

/** A lens that follows the pointer and renders what is under it, magnified, in the picture's own colours. */
public final class Loupe {
    private static final int SIZE = 240;
    private static final int MIN_POWER = 2;
    private static final int MAX_POWER = 1024;

    private final Context context;
    private final PictureView view;
    private final Pointer pointer;
    private @Nullable Inset lens;
    private boolean shown;
    private int power = 8;

    public Loupe(Context context, PictureView view, Pointer pointer) {
        this.context = context;
        this.view = view;
        this.pointer = pointer;
        pointer.onMove(this::update);
        context.model().observe(scene -> update());
        Controls.onResize(view, this::update);
    }

    public void setShown(boolean on) {
        shown = on;
        update();
    }

    public void changePower(double factor) {
        power = (int) Math.max(MIN_POWER, Math.min(MAX_POWER, power * factor));
        update();
    }

    private void update() {
        if (!shown) {
            if (lens != null) {
                lens.hide();
            }
            return;
        }
        if (lens == null) {
            lens = new Inset(context, view, "Loupe", SIZE, SIZE);
        }
        Point2D at = pointer.positionOrMiddle();
        int size = lens.view.getWidth();
        lens.view.setLocation((int) at.getX() - size / 2, (int) at.getY() - size / 2);
        Scene scene = context.scene();
        Viewport magnified = view.grid()
                .centredOn(at.getX() * view.deviceScale(), at.getY() * view.deviceScale())
                .zoomed((double) power * view.getWidth() / size, 0, 0);
        Scene seen = scene.withViewport(magnified);
        boolean fitted =
                scene.layers().stream().allMatch(layer -> layer.colors().profile() != null);
        lens.show(fitted ? seen.tunedTo(scene.iterations().limit(), scene.profiles()) : seen, "×" + power);
    }
}
