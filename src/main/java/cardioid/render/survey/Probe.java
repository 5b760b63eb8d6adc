package cardioid.render.survey;

import cardioid.kernel.KernelFactory;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Layer;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A glance at a view through a couple of thousand pixels, to find where its detail is. */
public final class Probe {
    /** With {@link #MAX_ROWS}, few enough pixels that a {@link Lattice} takes every one of them. */
    private static final int COLUMNS = 56;

    private static final int MAX_ROWS = 72;
    /**
     * The bend is the second difference of the counts across a pixel. It is small in smooth gradients and large beside
     * the set, so a pixel with more than this is at an edge. A lower bound takes gradients for detail.
     */
    private static final double MIN_BEND = 0.4;
    /** The palette is fitted to the spread of the counts, so a bend shows only if it is this share of that. */
    private static final double MIN_BEND_OF_SPREAD = 0.05;

    /**
     * A pixel at an edge.
     *
     * @param right how far it lies to the right of the view's centre, in widths of the view
     * @param up how far it lies above the centre, in the same unit
     */
    public record Spot(double right, double up, double count) {
        public double offCentre() {
            return Math.hypot(right, up);
        }
    }

    private final Scene scene;
    private final int rows;
    private final double[] counts;
    private final double[] escaped;
    private final List<Spot> spots = new ArrayList<>();

    private Probe(Scene scene, Lattice lattice) {
        this.scene = scene;
        rows = lattice.rows;
        counts = lattice.counts();
        escaped = Lattice.sortedEscaped(counts, counts, 1);
        double spread = escaped.length == 0 ? 0 : escaped[escaped.length * 3 / 4] - escaped[0];
        double minBend = Math.max(MIN_BEND, MIN_BEND_OF_SPREAD * spread);
        for (int y = 1; y < rows - 1; y++) {
            for (int x = 1; x < COLUMNS - 1; x++) {
                int index = y * COLUMNS + x;
                if (SmoothCount.escaped(counts[index])
                        && Math.max(bendAt(index, 1), bendAt(index, COLUMNS)) > minBend) {
                    spots.add(new Spot(
                            (x + 0.5 - COLUMNS / 2.0) / COLUMNS, (rows / 2.0 - y - 0.5) / COLUMNS, counts[index]));
                }
            }
        }
    }

    /**
     * The layer whose detail the user sees, by itself: the highest that covers those below it, or else the lowest that
     * is drawn.
     */
    public static Scene guide(Scene scene) {
        int guide = 0;
        boolean isMasked = false;
        for (int index = scene.layers().size() - 1; index >= 0; index--) {
            Layer layer = scene.layers().get(index);
            if (layer.get(Layer.MASK)) {
                isMasked |= !layer.get(Layer.HIDDEN);
                continue;
            }
            if (!layer.get(Layer.HIDDEN) && layer.get(Layer.OPACITY) > 0) {
                guide = index;
                if (!isMasked && isSolid(layer)) {
                    break;
                }
            }
            isMasked = false;
        }
        return scene.only(guide);
    }

    private static boolean isSolid(Layer layer) {
        return layer.get(Layer.BLEND) == Blend.NORMAL
                && layer.get(Layer.OPACITY) == 1
                && layer.colors().palette().isOpaque();
    }

    /** Takes probes of one picture's shape. The thread that uses it waits for the workers. */
    public static final class Taker {
        private final ImageSize size;
        private final Workers workers;
        private final KernelFactory kernels;
        private final CancelToken cancel;

        public Taker(ImageSize picture, Workers workers, CancelToken cancel) {
            this.workers = workers;
            this.cancel = cancel;
            size = new ImageSize(
                    COLUMNS, Math.max(8, Math.min(MAX_ROWS, COLUMNS * picture.height() / picture.width())));
            kernels = workers.newKernelFactory();
        }

        /**
         * It looks at the counts of the {@link #guide}'s fractal, whatever the colouring. An automatic limit is tuned,
         * up to the ceiling.
         */
        public Probe probe(Scene scene, int ceiling) {
            Scene plain = Scene.of(
                    guide(scene).fractal(),
                    scene.viewport(),
                    scene.iterations(),
                    ColorSettings.of(scene.colors().palette()));
            Lattice lattice = new Lattice(size, plain.measures());
            Survey survey = new Survey(plain, size, lattice, kernels, workers, cancel, Progress.IGNORED);
            return new Probe(survey.run(ceiling, interim -> {}), lattice);
        }
    }

    /** Infinite beside a pixel that did not escape. */
    private double bendAt(int index, int step) {
        double before = counts[index - step];
        double after = counts[index + step];
        return SmoothCount.escaped(before) && SmoothCount.escaped(after)
                ? Math.abs(before + after - 2 * counts[index])
                : Double.POSITIVE_INFINITY;
    }

    /** With its limit tuned. */
    public Scene scene() {
        return scene;
    }

    public List<Spot> spots() {
        return Collections.unmodifiableList(spots);
    }

    public double detailedShare() {
        return (double) spots.size() / counts.length;
    }

    /** How far the spots lie from the straight line that fits them best, in widths. 0 if there are none. */
    public double spreadOfDetail() {
        double right = meanOf(Spot::right);
        double up = meanOf(Spot::up);
        double across = meanOf(spot -> spot.right * spot.right) - right * right;
        double along = meanOf(spot -> spot.up * spot.up) - up * up;
        double both = meanOf(spot -> spot.right * spot.up) - right * up;
        // The root of the smaller eigenvalue of the spots' covariance matrix.
        return Math.sqrt(Math.max(0, (across + along) / 2 - Math.hypot((across - along) / 2, both)));
    }

    private double meanOf(ToDoubleFunction<Spot> value) {
        return spots.stream().mapToDouble(value).average().orElse(0);
    }

    public double escapedShare() {
        return (double) escaped.length / counts.length;
    }

    /** 0 if nothing escapes. */
    public double medianCount() {
        return escaped.length == 0 ? 0 : escaped[escaped.length / 2];
    }

    /** The view that is centred on a spot, and so many times narrower. */
    public Viewport closeUp(Spot spot, double factor) {
        return scene.viewport().moved(spot.right, spot.up).zoomed(factor, 0, 0);
    }
}
