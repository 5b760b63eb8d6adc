package cardioid.render.live;

import cardioid.color.shade.Shader;
import cardioid.model.sample.RowMap;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.render.Region;
import cardioid.render.flight.KeyViews;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the frames and the display in step, and gets each new view as much as it can from the views before it. The
 * painter thread owns it.
 */
final class Stage {
    final KeyViews keys;
    final FrameStore store;

    private final Display display;
    private final Polisher polisher;
    private final Runnable pictureChanged;

    /** The frame on show. */
    private @Nullable SampleFrame shown;

    /** The frame that is to follow it. */
    private @Nullable SampleFrame coming;

    /** The scene that was last asked for. Its layers are those that the colours are for. */
    private @Nullable Scene asked;

    /** Whether the coming frame leaves the old picture as it is, but for the tiles that it has finished. */
    private boolean comesQuietly;

    private final List<Region> paintedOver = new ArrayList<>();

    private @Nullable Shader shader;

    /** Whether the display was painted with an earlier shader. */
    private boolean colorsStale;

    Stage(Display display, FrameStore store, KeyViews keys, Painter painter, Runnable pictureChanged) {
        this.display = display;
        this.store = store;
        this.keys = keys;
        polisher = new Polisher(painter);
        this.pictureChanged = pictureChanged;
    }

    void setColors(Shader next) {
        assert Painter.isCurrent();
        shader = next;
        colorsStale = true;
    }

    /** Chooses the size of the next frame. A flight's keys give way to that from now on. */
    ImageSize plan(Scene scene, ImageSize wanted) {
        keys.land();
        return store.plan(scene, wanted);
    }

    /** A frame for the view. If nothing can stand in for it yet, the last picture stays until {@link #show}. */
    SampleFrame frameFor(Scene scene, ImageSize size) {
        assert Painter.isCurrent();
        comesQuietly = keepsPicture(scene);
        asked = scene;
        dropComing();
        SampleFrame frame = reuse(scene, size);
        frame.changeLimit(scene.iterations());
        return frame;
    }

    /**
     * Whether the scene adds a layer to the picture on show, or changes some of its layers. Coarse passes would then
     * blur what the user has not touched. In a drag, where no picture gets finished, they are still the only answer.
     */
    private boolean keepsPicture(Scene scene) {
        Scene last = asked;
        if (last == null || scene.layers().size() == 1 || !last.viewport().equals(scene.viewport())) {
            return false;
        }
        boolean isAtRest = coming == null && shown != null && shown.isFinished();
        return (isAtRest || scene.layers().size() > last.layers().size() || (comesQuietly && shares(last, scene)))
                && IntStream.range(0, scene.layers().size()).anyMatch(layer -> shares(last, scene.only(layer)));
    }

    private static boolean shares(Scene held, Scene wanted) {
        return RowMap.between(held.layers(), wanted.layers()) != null;
    }

    private SampleFrame reuse(Scene scene, ImageSize size) {
        SampleFrame last = shownAs(scene);
        if (last != null && last.size.equals(size) && last.scene().viewport().equals(scene.viewport())) {
            refreshColors();
            return last;
        }
        FrameCache.Entry cached = store.cache.find(scene, size);
        if (cached != null) {
            SampleFrame frame = takeFrame(scene, size);
            frame.restore(cached.scene(), cached.samples());
            show(frame);
            return frame;
        }
        PixelMap map = last == null ? null : last.grid().mapTo(new PixelGrid(scene.viewport(), size));
        if (last == null || map == null || !map.connects(last.size, size)) {
            return fromKeys(scene, size);
        }
        if (last.size.equals(size) && map.isWholePixelShift()) {
            pan(last, scene, new Shift(size, (int) Math.rint(map.x0()), (int) Math.rint(map.y0())));
            return last;
        }
        if (!store.hasRoomFor(scene, size)) {
            turnIntoKeys();
            keys.land();
            return fromKeys(scene, size);
        }
        SampleFrame frame = takeFrame(scene, size);
        frame.resample(last);
        show(frame);
        return frame;
    }

    /** The frame on show, if it holds what the scene's layers need. It is left with just that. */
    private @Nullable SampleFrame shownAs(Scene scene) {
        RowMap rows = shown == null ? null : shown.rowsFor(scene);
        if (shown == null || rows == null) {
            return null;
        }
        shown.cutDownTo(scene, rows);
        store.account();
        return shown;
    }

    private SampleFrame fromKeys(Scene scene, ImageSize size) {
        SampleFrame frame = takeFrame(scene, size);
        List<KeyViews.Placed> over = keys.over(scene, size);
        frame.fill(over);
        if (!over.isEmpty() && !comesQuietly) {
            show(frame);
        }
        return frame;
    }

    /** The frame on show gives way if it must. Its picture stays on the display. */
    private SampleFrame takeFrame(Scene scene, ImageSize size) {
        if (!store.hasRoomFor(scene, size)) {
            dropShown();
        } else if (shown != null && (shown.sampleCount() > 1 || polisher.isAtWork())) {
            store.setSampleCount(shown, 1);
            polisher.stop();
            colorsStale = true;
        }
        coming = store.take(scene, size);
        return coming;
    }

    /** Shows other layers from a frame's samples, once the colours are theirs. */
    void showAs(SampleFrame frame, Scene scene, RowMap rows) {
        asked = scene;
        frame.showAs(rows);
    }

    /** Whether the frame is to get no coarse passes, and be shown only when it is finished. */
    boolean comesQuietly(SampleFrame frame) {
        return comesQuietly && frame.equals(coming);
    }

    /** Turns the frame on show into a flight's first key, and gives its colours. */
    Shader takeOff() {
        assert Painter.isCurrent();
        asked = null;
        store.forgetSetbacks();
        dropComing();
        turnIntoKeys();
        return colors();
    }

    private void turnIntoKeys() {
        if (shown != null) {
            store.setSampleCount(shown, 1);
            FrameKeys.add(shown, keys);
            dropShown();
        }
    }

    private void dropShown() {
        polisher.stop();
        store.give(shown);
        shown = null;
    }

    private void dropComing() {
        store.give(coming);
        coming = null;
        colorsStale |= !paintedOver.isEmpty();
        paintedOver.clear();
    }

    /** Shows a frame of a flight. With no keys, the last picture stays. */
    void compose(PixelGrid grid, List<KeyViews.Placed> over, Shader flightColors) {
        assert Painter.isCurrent();
        if (!over.isEmpty()) {
            display.compose(grid, over, flightColors);
        }
        pictureChanged.run();
    }

    private void pan(SampleFrame frame, Scene scene, Shift shift) {
        frame.shift(scene, shift);
        if (colorsStale || polisher.isAtWork()) {
            repaint(frame);
        } else {
            display.showShifted(frame, colors(), shift);
            pictureChanged.run();
        }
    }

    private Shader colors() {
        return Objects.requireNonNull(shader);
    }

    /** The frame of the view that was last asked for. There is none in flight. */
    @Nullable
    SampleFrame latest() {
        return coming != null ? coming : shown;
    }

    boolean isShowing(SampleFrame frame) {
        return frame.equals(shown);
    }

    void show(SampleFrame frame) {
        assert Painter.isCurrent();
        display.show(frame, colors());
        colorsStale = false;
        if (!isShowing(frame)) {
            dropShown();
            shown = frame;
            coming = null;
            paintedOver.clear();
        }
        pictureChanged.run();
    }

    /** Paints what shows of the latest frame again, if the colours have changed since. They must be meant for it. */
    void refreshColors() {
        if (colorsStale && coming == null && shown != null) {
            repaint(shown);
        } else if (colorsStale && coming != null && !paintedOver.isEmpty()) {
            display.update(coming, colors(), paintedOver);
            colorsStale = false;
            pictureChanged.run();
        }
    }

    private void repaint(SampleFrame frame) {
        if (Polisher.isNeededFor(frame)) {
            polisher.start(frame, band -> update(frame, band));
        } else {
            polisher.stop();
            frame.setSmooth(true);
        }
        show(frame);
    }

    /** Paints a part of a frame that has changed, if that shows. */
    void update(SampleFrame frame, Region region) {
        assert Painter.isCurrent();
        boolean paintsOver = comesQuietly(frame) && displays(frame.grid());
        if (paintsOver) {
            paintedOver.add(region);
        }
        if (paintsOver || isShowing(frame)) {
            display.update(frame, colors(), List.of(region));
            pictureChanged.run();
        }
    }

    private boolean displays(PixelGrid grid) {
        AtomicBoolean same = new AtomicBoolean();
        display.read(picture -> same.set(picture.grid().equals(grid)));
        return same.get();
    }

    void remember(SampleFrame finished) {
        assert Painter.isCurrent();
        keys.trimAtRest();
        store.cache.add(new FrameCache.Entry(finished.scene(), finished.size, finished.held()));
    }

    /** Lets go of the samples that have no room now, and gives whether there were any. The picture stays. */
    boolean shed() {
        assert Painter.isCurrent();
        boolean dropped = store.shed();
        if (store.isOverfull()) {
            dropped |= shown != null || coming != null;
            dropComing();
            dropShown();
        }
        return dropped;
    }

    /** Lets go of everything but the picture on the display. */
    void releaseMemory() {
        assert Painter.isCurrent();
        dropComing();
        dropShown();
        keys.clear();
        store.dropCaches();
    }
}
