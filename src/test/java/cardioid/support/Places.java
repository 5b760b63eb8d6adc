package cardioid.support;

import cardioid.kernel.KernelFactory;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.program.DoublesProbe;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Light;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Ways to views in which faults would show. */
public final class Places {
    private static final ImageSize SCOUT = new ImageSize(24, 16);

    private static final ImageSize EDGE_SCOUT = new ImageSize(32, 18);

    /** The slope of a pixel that is about half a pixel from the set. */
    private static final double NEAR = 2;

    private Places() {}

    public static Scene withSpacing(Scene scene, ImageSize size, FloatExp spacing) {
        return scene.withViewport(scene.viewport()
                .withWidth(spacing.times(size.width()).toBigDecimal().round(MathContext.DECIMAL32)));
    }

    public static boolean isPerturbed(Scene scene, ImageSize size) {
        return DoublesProbe.needsPerturbation(new KernelView(
                (Formula) scene.fractal(),
                new PixelGrid(scene.viewport(), size),
                scene.iterations().limit(),
                Tracking.NOTHING));
    }

    /** The place at two widths 1% apart, one drawn in doubles and one by perturbation. Empty if all are the latter. */
    public static List<Scene> aroundTheSwitch(Scene place, ImageSize size) {
        FloatExp fine = new FloatExp(1, -44);
        FloatExp coarse = new FloatExp(1, -9);
        if (isPerturbed(withSpacing(place, size, coarse), size)) {
            return List.of();
        }
        while (coarse.log2() - fine.log2() > 0.01) {
            FloatExp middle = FloatExp.of(Math.sqrt(fine.toDouble() * coarse.toDouble()));
            if (isPerturbed(withSpacing(place, size, middle), size)) {
                fine = middle;
            } else {
                coarse = middle;
            }
        }
        return List.of(withSpacing(place, size, coarse), withSpacing(place, size, fine));
    }

    /** Zooms as a person would: again and again toward one of the slower pixels that stop. */
    public static Scene wander(Scene from, double log2OfWidth, double factor, Random random) {
        Scene scene = from;
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        while (FloatExp.of(scene.viewport().width()).log2() > log2OfWidth) {
            PixelBatch scouts = Scenes.tile(scene.measures(), 0, 0, SCOUT.width(), SCOUT.height());
            kernels.prepare(scene, SCOUT, new CancelToken(), Progress.IGNORED).compute(scouts, new CancelToken());
            double[] counts = scouts.samples().counts;
            List<Integer> slowestFirst = IntStream.range(0, counts.length)
                    .filter(i -> counts[i] < from.iterations().limit() / 2.0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -counts[i]))
                    .toList();
            int pixel = slowestFirst.isEmpty() ? 0 : slowestFirst.get(random.nextInt(slowestFirst.size() / 10 + 1));
            scene = scene.withViewport(new PixelGrid(scene.viewport(), SCOUT)
                    .centredOn(scouts.x[pixel], scouts.y[pixel])
                    .zoomed(factor, 0, 0));
        }
        return scene;
    }

    /**
     * Zooms toward pixels that all but touch the set, so that every view has detail.
     *
     * @param countAt the count to aim for at the end. Earlier views aim for their share of it.
     */
    public static Scene alongTheEdge(Scene from, double log2OfWidth, double countAt, Random random) {
        Scene scene = from;
        for (double now = 0;
                now > log2OfWidth;
                now = FloatExp.of(scene.viewport().width()).log2()) {
            Samples samples = Scenes.samples(Scenes.shaded(scene, colors -> colors.with(Light.RELIEF, 1)), EDGE_SCOUT);
            double due = countAt * Math.min(1, (8 - now) / -log2OfWidth);
            IntToDoubleFunction nearness = i -> Math.min(
                    NEAR, Math.hypot(samples.row(0, Channel.SLOPE_RIGHT)[i], samples.row(0, Channel.SLOPE_UP)[i]));
            int pixel = IntStream.range(0, samples.counts.length)
                    .filter(i -> SmoothCount.escaped(samples.counts[i]))
                    .boxed()
                    .min(Comparator.<Integer>comparingDouble(i -> -nearness.applyAsDouble(i))
                            .thenComparingDouble(i -> Math.abs(samples.counts[i] - due)))
                    .orElse(samples.counts.length / 2);
            int row = pixel / EDGE_SCOUT.width();
            scene = scene.withViewport(new PixelGrid(scene.viewport(), EDGE_SCOUT)
                    .centredOn(pixel % EDGE_SCOUT.width() + 0.5, row + 0.5)
                    .zoomed(8, 0, 0)
                    .withRotation(random.nextInt(360)));
        }
        return scene;
    }
}
