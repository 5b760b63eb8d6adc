package cardioid.render.live;

import cardioid.color.shade.Shader;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.render.Region;
import cardioid.render.flight.KeyViews;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the frames and the display in step, and gets each new view as much as it can from the views before it. The
 * painter thread owns it.
 */
final class Stage {
    final KeyViews keys;

    private final Display display;
    private final SpareSamples spareSamples = new SpareSamples();
    private final FrameCache cache;
    private final Runnable pictureChanged;

    /** The frame on show. */
    private @Nullable SampleFrame shown;

    private @Nullable SampleFrame spare;
    private @Nullable Shader shader;

    /** Whether the display was painted with an earlier shader. */
    private boolean colorsStale;

    Stage(Display display, long cacheBytes, Runnable pictureChanged) {
        this.display = display;
        this.pictureChanged = pictureChanged;
        cache = new FrameCache(cacheBytes, spareSamples);
        keys = new KeyViews(cacheBytes / 2);
    }

    void setColors(Shader next) {
        assert Painter.isCurrent();
        shader = next;
        colorsStale = true;
    }

    /** A frame for the view. If nothing can stand in for it yet, the last picture stays until {@link #show}. */
    SampleFrame frameFor(Scene scene, ImageSize size) {
        assert Painter.isCurrent();
        SampleFrame frame = reuse(scene, size);
        frame.changeLimit(scene.iterations());
        return frame;
    }

    private SampleFrame reuse(Scene scene, ImageSize size) {
        SampleFrame last = shown != null && shown.scene().samplesLike(scene) ? shown : null;
        if (last != null && last.size.equals(size) && last.scene().viewport().equals(scene.viewport())) {
            refreshColors();
            return last;
        }
        FrameCache.Entry cached = cache.find(scene, size);
        if (cached != null) {
            SampleFrame frame = takeSpare(scene, size);
            frame.restore(cached.scene(), cached.samples());
            show(frame);
            return frame;
        }
        PixelMap map = last == null ? null : last.grid().mapTo(new PixelGrid(scene.viewport(), size));
        if (last == null || map == null || !map.connects(last.size, size)) {
            SampleFrame frame = takeSpare(scene, size);
            List<KeyViews.Placed> over = keys.over(scene, size);
            frame.fill(scene, over);
            if (!over.isEmpty()) {
                show(frame);
            }
            return frame;
        }
        if (last.size.equals(size) && map.isWholePixelShift()) {
            pan(last, scene, new Shift(size, (int) Math.rint(map.x0()), (int) Math.rint(map.y0())));
            return last;
        }
        SampleFrame frame = takeSpare(scene, size);
        frame.resample(scene, last);
        show(frame);
        return frame;
    }

    /** Turns the frame on show into a flight's first key, and gives its colours. */
    Shader takeOff() {
        assert Painter.isCurrent();
        if (shown != null) {
            FrameKeys.of(shown).forEach(keys::add);
            shown.setSampleCount(1);
            spare = shown;
            shown = null;
        }
        return colors();
    }

    /** Shows a frame of a flight. If no key shows any of it, the last picture stays. */
    void compose(Scene scene, ImageSize size, Shader flightColors) {
        assert Painter.isCurrent();
        List<KeyViews.Placed> over = keys.over(scene, size);
        if (!over.isEmpty()) {
            display.compose(new PixelGrid(scene.viewport(), size), over, flightColors);
        }
        pictureChanged.run();
    }

    private void pan(SampleFrame frame, Scene scene, Shift shift) {
        frame.shift(scene, shift);
        if (colorsStale) {
            show(frame);
        } else {
            display.showShifted(frame, colors(), shift);
            pictureChanged.run();
        }
    }

    private SampleFrame takeSpare(Scene scene, ImageSize size) {
        if (spare == null || !spare.canHold(scene, size)) {
            spare = null; // Frees the old one before the new one is allocated.
            spare = new SampleFrame(scene, size, spareSamples);
        }
        return spare;
    }

    private Shader colors() {
        return Objects.requireNonNull(shader);
    }

    boolean isShowing(SampleFrame frame) {
        return frame.equals(shown);
    }

    void show(SampleFrame frame) {
        assert Painter.isCurrent();
        display.show(frame, colors());
        colorsStale = false;
        if (!isShowing(frame)) {
            spare = shown;
            shown = frame;
            if (spare != null) {
                spare.setSampleCount(1);
            }
        }
        pictureChanged.run();
    }

    /** Paints the frame on show again if the colours have changed since. They must be meant for it. */
    void refreshColors() {
        if (colorsStale && shown != null) {
            show(shown);
        }
    }

    void update(SampleFrame frame, Region region) {
        assert Painter.isCurrent();
        if (isShowing(frame)) {
            display.update(frame, colors(), region);
            pictureChanged.run();
        }
    }

    void remember(SampleFrame finished) {
        assert Painter.isCurrent();
        keys.trimAtRest();
        cache.add(finished);
    }

    /** Lets go of everything but the picture on show. */
    void releaseMemory() {
        assert Painter.isCurrent();
        cache.clear();
        keys.clear();
        spareSamples.clear();
        spare = null;
        shown = null;
    }
}
