package cardioid.ui.canvas;

import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import cardioid.render.live.Display;
import cardioid.render.live.LayerThumbnails;
import cardioid.render.live.LiveRenderer;
import cardioid.render.live.RenderListener;
import cardioid.render.live.RenderStatus;
import cardioid.ui.kit.Borders;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.work.Memory;
import com.formdev.flatlaf.util.HiDPIUtils;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * Shows a scene, one sample to a device pixel. Until the renderer has caught up with a change, the last picture is
 * drawn moved and scaled to where it belongs, so every input shows in the next frame.
 */
public final class PictureView extends JComponent {
    private static final long FRAME_NANOS = 16_000_000;

    /** Hears from the renderer on the event thread. */
    public interface Observer {
        default void tuned(Tuning tuning) {}

        default void statusChanged(RenderStatus status) {}

        /** The picture has this share of the pixels across that the component has, for lack of memory. */
        default void resolutionChanged(double share) {}

        default void failed() {}
    }

    private final LiveRenderer renderer;
    private final AtomicBoolean repaintPending = new AtomicBoolean();
    private final Timer repaintTimer = Controls.once(0, this::repaint);
    private final List<Observer> observers = new ArrayList<>();
    private final List<Consumer<Graphics2D>> overlays = new ArrayList<>();

    private @Nullable RenderStatus status;
    private @Nullable Scene scene;
    private @Nullable Point2D focus;
    private @Nullable Course course;
    /** The view that the course was given for. A move from elsewhere is no part of the flight. */
    private @Nullable Viewport onCourse;

    private volatile double sharpPace = 1;
    private double revealed = SmoothCount.UNESCAPED;
    private double deviceScale;
    private long lastPaintNanos;
    private boolean pictureWasPainted;
    private boolean isScaledDown;

    public PictureView(Context context, long cacheBytes) {
        setOpaque(true);
        renderer = new LiveRenderer(context.workers(), Memory.HEAP, cacheBytes, new RenderListener() {
            @Override
            public void pictureChanged() {
                if (!repaintPending.getAndSet(true)) {
                    SwingUtilities.invokeLater(PictureView.this::repaintSoon);
                }
            }

            @Override
            public void tuned(Tuning tuning) {
                SwingUtilities.invokeLater(() -> observers.forEach(observer -> observer.tuned(tuning)));
            }

            @Override
            public void statusChanged(RenderStatus latest) {
                SwingUtilities.invokeLater(() -> {
                    status = latest;
                    observers.forEach(observer -> observer.statusChanged(latest));
                });
            }

            @Override
            public void sharpPaceChanged(double pace) {
                sharpPace = pace;
            }

            @Override
            public void resolutionChanged(double share) {
                SwingUtilities.invokeLater(() -> {
                    isScaledDown = share < 1;
                    observers.forEach(observer -> observer.resolutionChanged(share));
                });
            }

            @Override
            public void failed(Throwable cause) {
                SwingUtilities.invokeLater(() -> {
                    observers.forEach(Observer::failed);
                    context.report(cause);
                });
            }
        });
        Controls.onResize(this, this::request);
    }

    /** The observer first hears the latest status, if there is one. */
    public void observe(Observer observer) {
        assert SwingUtilities.isEventDispatchThread();
        observers.add(observer);
        if (status != null) {
            observer.statusChanged(status);
        }
    }

    /** The overlay draws in the component's units, on a graphics of its own. */
    public void addOverlay(Consumer<Graphics2D> overlay) {
        overlays.add(overlay);
    }

    public void show(Scene next) {
        // New colours come from the renderer in a moment. Painting the old ones first would only make them wait.
        boolean isRecolored = scene != null && next.differsOnlyInColorFrom(scene);
        scene = next;
        request();
        if (!isFlying() && !isRecolored) {
            repaint();
        }
    }

    /** The view that comes next, or is here already, is one of a flight. That lasts until {@link #land}. */
    void fly(Viewport next, Course ahead) {
        boolean isNews = !ahead.equals(course);
        course = ahead;
        onCourse = next;
        if (isNews && isFlying()) {
            request();
        }
    }

    void land() {
        boolean wasFlying = isFlying();
        course = null;
        onCourse = null;
        if (wasFlying) {
            request();
        }
    }

    private boolean isFlying() {
        return scene != null && scene.viewport().equals(onCourse);
    }

    /** The doublings a second at which the last flight would just have stayed sharp. */
    double sharpPace() {
        return sharpPace;
    }

    /** Tiles spread from this point, or from the middle if there is none. */
    public void setFocusPoint(@Nullable Point2D point) {
        focus = point;
    }

    /** Draws counts from this upward as inside. */
    public void setRevealed(double count) {
        revealed = count;
        request();
    }

    /** From now on the listener gets a thumbnail of each layer, within this size in pixels, as the picture changes. */
    public void observeLayers(int width, int height, Consumer<LayerThumbnails> listener) {
        renderer.observeLayers(
                new ImageSize(width, height),
                thumbnails -> SwingUtilities.invokeLater(() -> listener.accept(thumbnails)));
    }

    public void stopRendering() {
        renderer.stop();
    }

    /** Device pixels for each of the component's units. */
    public double deviceScale() {
        if (deviceScale > 0) {
            return deviceScale;
        }
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    public ImageSize pixelSize() {
        return new ImageSize(Math.max(1, (int) Math.ceil(getWidth() * deviceScale())), Math.max(1, (int)
                Math.ceil(getHeight() * deviceScale())));
    }

    /** The grid of the scene that was last given, in device pixels. */
    public PixelGrid grid() {
        return new PixelGrid(scene == null ? Viewport.HOME : scene.viewport(), pixelSize());
    }

    public PlanePoint pointAt(Point2D position) {
        return grid().pointAt(position.getX() * deviceScale(), position.getY() * deviceScale());
    }

    /** Where a point of the plane lies, in the component's units. It may be far outside, or infinitely so. */
    public Point2D positionOf(PlanePoint point) {
        PixelMap map = grid().positionsAround(point);
        return new Point2D.Double(map.x0() / deviceScale(), map.y0() / deviceScale());
    }

    public Display display() {
        return renderer.display();
    }

    /** Calls back once: when a picture has been painted, or after the delay if none has by then. */
    public void afterFirstPicture(int patienceMillis, Runnable callback) {
        Timer once = Controls.once(patienceMillis, callback);
        addOverlay(g -> {
            if (once.isRunning() && once.getInitialDelay() > 0 && pictureWasPainted) {
                once.setInitialDelay(0);
                once.restart();
            }
        });
        once.start();
    }

    private void request() {
        assert SwingUtilities.isEventDispatchThread();
        if (scene != null && getWidth() > 0 && getHeight() > 0) {
            Point2D from = focus != null ? focus : new Point2D.Double(getWidth() / 2.0, getHeight() / 2.0);
            renderer.show(new LiveRenderer.Request(
                    scene,
                    pixelSize(),
                    from.getX() * deviceScale(),
                    from.getY() * deviceScale(),
                    revealed,
                    isFlying() ? course : null));
        }
    }

    /** Tiles land far more often than frames are shown, and painting would take the workers' time. */
    private void repaintSoon() {
        long waitMillis = (lastPaintNanos + FRAME_NANOS - System.nanoTime()) / 1_000_000;
        if (isFlying() || waitMillis <= 0) {
            repaint();
            return;
        }
        repaintTimer.setInitialDelay((int) waitMillis);
        repaintTimer.restart();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        repaintPending.set(false);
        lastPaintNanos = System.nanoTime();
        double scale = ((Graphics2D) graphics).getTransform().getScaleX();
        if (scale != deviceScale()) {
            deviceScale = scale;
            request();
        }
        HiDPIUtils.paintAtScale1x(
                (Graphics2D) graphics, 0, 0, getWidth(), getHeight(), (g, x, y, width, height, factor) -> {
                    Graphics2D device = (Graphics2D) g.create();
                    device.translate(x, y);
                    pictureWasPainted = renderer.display()
                            .read(picture -> PictureBlit.draw(device, picture, grid(), isFlying(), isScaledDown));
                    if (!pictureWasPainted) {
                        device.setColor(UIManager.getColor("Panel.background"));
                        device.fillRect(0, 0, width, height);
                    }
                    device.dispose();
                });
        for (Consumer<Graphics2D> overlay : overlays) {
            Graphics2D g = Controls.smooth(graphics);
            overlay.accept(g);
            g.dispose();
        }
    }

    /** Ends the renderer's threads. */
    public void close() {
        renderer.close();
        repaintTimer.stop();
    }

    @Override
    public void removeNotify() {
        super.removeNotify();
        if (!Borders.areChangingAround(this)) {
            close();
        }
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {
                @Override
                public AccessibleRole getAccessibleRole() {
                    return AccessibleRole.CANVAS;
                }
            };
        }
        return accessibleContext;
    }
}
