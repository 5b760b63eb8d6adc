package cardioid.render.live;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.RowMap;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.render.Jitter;
import cardioid.render.Region;
import cardioid.render.flight.KeyView;
import cardioid.render.flight.KeyViews;
import cardioid.render.survey.Lattice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The samples behind the picture on screen. A pixel is either exact, or holds a stand-in taken from an earlier view or
 * from a neighbour, with a note of how blurred that is. The painter thread owns it, or hands it on for good.
 */
final class SampleFrame {
    final ImageSize size;

    /** The samples at the pixels' centres, as the layers on show have them. */
    Samples centres;

    /** Likewise antialiasing samples 1, 2 and so on. One that has not been computed is unknown. */
    final List<Samples> jittered = new ArrayList<>();

    /** The same arrays as {@link #scene}'s layers have them. Those on show may be fewer, or in another order. */
    private Samples held;

    private final List<Samples> heldJittered = new ArrayList<>();
    private final byte[] blur;
    private final int width;
    private final int height;

    /** What the samples are of. Only its fractals, viewport, limit and measures count. */
    private Scene scene;

    private UnaryOperator<Samples> shownRows = UnaryOperator.identity();
    private boolean isSmooth = true;

    /** It takes over the samples, and has nothing in them until it is filled, restored or resampled. */
    SampleFrame(Scene scene, ImageSize size, Samples samples) {
        this.scene = scene;
        this.size = size;
        width = size.width();
        height = size.height();
        held = samples;
        centres = samples;
        blur = new byte[samples.counts.length];
    }

    Samples held() {
        return held;
    }

    /** Null unless it holds all that the other scene's layers need. */
    @Nullable
    RowMap rowsFor(Scene other) {
        return RowMap.between(scene.layers(), other.layers());
    }

    /** Shows other layers from the same samples. Work on the rows that they do not need goes on. */
    void showAs(RowMap rows) {
        shownRows = rows::view;
        centres = rows.view(held);
        setSmooth(isSmooth);
    }

    /** Whether the antialiasing samples show. */
    void setSmooth(boolean smooth) {
        isSmooth = smooth;
        jittered.clear();
        heldJittered.stream().filter(samples -> smooth).map(shownRows).forEach(jittered::add);
    }

    /** Keeps only the rows that other layers need, and holds them as those do. */
    void cutDownTo(Scene other, RowMap rows) {
        scene = other.withViewport(scene.viewport()).withIterations(scene.iterations());
        held = rows.view(held);
        heldJittered.replaceAll(rows::view);
        shownRows = UnaryOperator.identity();
        centres = held;
        setSmooth(isSmooth);
    }

    /** The samples that each pixel has room for. */
    int sampleCount() {
        return 1 + heldJittered.size();
    }

    /** Adds room for one more sample of each pixel. */
    void addSamples(Samples samples) {
        samples.forgetAll();
        heldJittered.add(samples);
        setSmooth(isSmooth);
    }

    /** Gives up the last set of samples. With the centres, that is the end of the frame. */
    Samples removeSamples() {
        if (!heldJittered.isEmpty()) {
            Samples last = heldJittered.remove(heldJittered.size() - 1);
            setSmooth(isSmooth);
            return last;
        }
        Samples last = held;
        // A cancelled job may refer to the frame for a while yet.
        held = new Samples(0, last.measures());
        centres = held;
        return last;
    }

    boolean isFinished() {
        for (byte each : blur) {
            if (each != Blur.EXACT) {
                return false;
            }
        }
        return true;
    }

    Scene scene() {
        return scene;
    }

    PixelGrid grid() {
        return new PixelGrid(scene.viewport(), size);
    }

    /** Starts afresh from the keys of a flight. Each pixel comes from the first key in the list that has it. */
    void fill(List<KeyViews.Placed> keys) {
        held.forgetAll();
        Arrays.fill(blur, Blur.EMPTY);
        for (KeyViews.Placed placed : keys) {
            KeyView key = placed.key();
            boolean fits = key.exact && placed.equals(keys.get(0)) && key.grid.equals(grid());
            if (fits) {
                scene = scene.withIterations(key.scene.iterations());
                // A worker may still be writing one of the other tiles.
                key.tiles().stream().filter(key::covers).forEach(tile -> takeExact(key, tile));
            } else {
                byte keyBlur = Blur.ofStandIn(Blur.addedBy(placed.map()));
                IntStream.range(0, height).parallel().forEach(y -> fillRow(y, key, placed.map(), keyBlur));
            }
            if (key.covers(Region.of(size).through(placed.map()))) {
                return;
            }
        }
    }

    private void takeExact(KeyView key, Region tile) {
        for (int y = tile.top(); y < tile.bottom(); y++) {
            int first = y * width + tile.left();
            held.setRange(first, key.samples, first, tile.width());
            Arrays.fill(blur, first, first + tile.width(), Blur.EXACT);
        }
    }

    private void fillRow(int y, KeyView key, PixelMap map, byte keyBlur) {
        double sourceX = map.x(0.5, y + 0.5);
        double sourceY = map.y(0.5, y + 0.5);
        for (int index = y * width; index < (y + 1) * width; index++, sourceX += map.xx(), sourceY += map.yx()) {
            if (blur[index] == Blur.EMPTY
                    && sourceX >= 0
                    && sourceX < key.width
                    && sourceY >= 0
                    && sourceY < key.height) {
                held.set(index, key.samples, ((int) sourceY) * key.width + (int) sourceX);
                blur[index] = Double.isNaN(held.counts[index]) ? Blur.EMPTY : keyBlur;
            }
        }
    }

    /** How many pixels across show the same sample as this one. */
    int standInWidth(int index) {
        return Blur.width(blur[index]);
    }

    int widestStandIn(Region region) {
        int widest = 0;
        for (int y = region.top(); y < region.bottom(); y++) {
            for (int index = y * width + region.left(); index < y * width + region.right(); index++) {
                widest = Math.max(widest, standInWidth(index));
            }
        }
        return widest;
    }

    /** Takes over a finished frame's samples. */
    void restore(Scene finished, Samples samples) {
        scene = finished;
        held.setRange(0, samples, 0, blur.length);
        Arrays.fill(blur, Blur.EXACT);
    }

    /** Takes each pixel's stand-in from the nearest pixel of another view that shows the same layers. */
    void resample(SampleFrame source) {
        PixelMap map = grid().mapTo(source.grid());
        int added = Blur.addedBy(map);
        IntStream.range(0, height).parallel().forEach(y -> resampleRow(y, source, map, added));
    }

    private void resampleRow(int y, SampleFrame source, PixelMap map, int addedBlur) {
        double sourceX = map.x(0.5, y + 0.5);
        double sourceY = map.y(0.5, y + 0.5);
        for (int index = y * width; index < (y + 1) * width; index++, sourceX += map.xx(), sourceY += map.yx()) {
            if (sourceX >= 0 && sourceX < source.width && sourceY >= 0 && sourceY < source.height) {
                int sourceIndex = ((int) sourceY) * source.width + (int) sourceX;
                int sourceBlur = source.blur[sourceIndex];
                held.set(index, source.centres, sourceIndex);
                blur[index] = sourceBlur == Blur.EMPTY ? Blur.EMPTY : Blur.ofStandIn(sourceBlur + addedBlur);
            } else {
                held.forget(index, index + 1);
                blur[index] = Blur.EMPTY;
            }
        }
    }

    /** Moves everything by whole pixels, as a pan does. Exact pixels stay exact. */
    void shift(Scene next, Shift shift) {
        scene = scene.withViewport(next.viewport());
        shift.apply(
                (from, to, length) -> System.arraycopy(blur, from, blur, to, length),
                (from, to) -> Arrays.fill(blur, from, to, Blur.EMPTY));
        shift(held, shift);
        heldJittered.forEach(samples -> shift(samples, shift));
    }

    private static void shift(Samples samples, Shift shift) {
        shift.apply((from, to, length) -> samples.setRange(to, samples, from, length), samples::forget);
    }

    /** Keeps what the new limit would not change. The rest stays on show until it is computed again. */
    void changeLimit(Iterations iterations) {
        int from = scene.iterations().limit();
        int to = iterations.limit();
        scene = scene.withIterations(iterations);
        for (int index = 0; index < blur.length && from != to; index++) {
            if (blur[index] == Blur.EXACT && !held.survives(index, from, to)) {
                blur[index] = 1;
            }
            for (int sample = 0; sample < heldJittered.size(); sample++) {
                Samples samples = heldJittered.get(sample);
                if (!samples.survives(index, from, to)) {
                    samples.forget(index, index + 1);
                }
            }
        }
    }

    /** The view's lattice, with the points that are known already. */
    Lattice lattice() {
        Lattice lattice = new Lattice(size, held.measures());
        for (int point = 0; point < lattice.counts().length; point++) {
            int index = (point / lattice.columns * width + point % lattice.columns) * lattice.stride;
            if (blur[index] == Blur.EXACT) {
                lattice.samples.set(point, held, index);
            }
        }
        return lattice;
    }

    /** Gives whether any point was new. */
    boolean accept(Lattice lattice) {
        boolean changed = false;
        for (int point = 0; point < lattice.counts().length; point++) {
            int x = point % lattice.columns * lattice.stride;
            int y = point / lattice.columns * lattice.stride;
            if (blur[y * width + x] != Blur.EXACT) {
                acceptCentre(x, y, lattice.stride, lattice.samples, point);
                changed = true;
            }
        }
        return changed;
    }

    /** Adds to the batch what the pass still has to compute in the tile. */
    void collect(Pass pass, Region tile, PixelBatch batch) {
        double withinX = Jitter.x(pass.sample());
        double withinY = Jitter.y(pass.sample());
        double[] counts = pass.sample() == 0 ? held.counts : heldJittered.get(pass.sample() - 1).counts;
        for (int y = tile.top(); y < tile.bottom(); y += pass.stride()) {
            for (int x = tile.left(); x < tile.right(); x += pass.stride()) {
                if (pass.sample() == 0 ? blur[y * width + x] != Blur.EXACT : Double.isNaN(counts[y * width + x])) {
                    batch.add(x + withinX, y + withinY);
                }
            }
        }
    }

    /** Stores a computed batch, and gives the region whose look may have changed. */
    Region accept(Pass pass, Region tile, PixelBatch batch) {
        for (int i = 0; i < batch.count(); i++) {
            if (pass.sample() == 0) {
                acceptCentre(batch.column(i), batch.row(i), pass.stride(), batch.samples(), i);
            } else {
                heldJittered.get(pass.sample() - 1).set(batch.row(i) * width + batch.column(i), batch.samples(), i);
            }
        }
        int margin = pass.stride() / 2;
        return new Region(
                Math.max(0, tile.left() - margin), Math.max(0, tile.top() - margin), tile.right(), tile.bottom());
    }

    /** A pixel of a coarse pass also stands in for those around it that have nothing sharper. */
    private void acceptCentre(int x, int y, int stride, Samples source, int sourceIndex) {
        held.set(y * width + x, source, sourceIndex);
        blur[y * width + x] = Blur.EXACT;
        if (stride == 1) {
            return;
        }
        int blockBlur = Blur.ofBlock(stride);
        int right = x + stride >= width ? width : x + stride / 2;
        int bottom = y + stride >= height ? height : y + stride / 2;
        for (int row = Math.max(0, y - stride / 2); row < bottom; row++) {
            for (int index = row * width + Math.max(0, x - stride / 2); index < row * width + right; index++) {
                // An equal blur is from this same point under a lower limit.
                if (blur[index] >= blockBlur) {
                    held.set(index, source, sourceIndex);
                    blur[index] = (byte) blockBlur;
                }
            }
        }
    }
}
