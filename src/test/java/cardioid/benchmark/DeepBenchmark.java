package cardioid.benchmark;

import cardioid.math.FloatExp;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.still.StripRenderer;
import cardioid.support.FormulaView;
import cardioid.support.Places;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Each formula's deep view against a Mandelbrot view of the same depth and about the same counts. A view of a minibrot
 * meets one of the same kind, with the same limit in periods. Both are warm, and include their reference orbits.
 */
final class DeepBenchmark {
    private static final ImageSize SIZE = new ImageSize(1280, 720);
    private static final ImageSize SAMPLE = new ImageSize(48, 27);
    private static final int CANDIDATES = 6;

    private DeepBenchmark() {}

    static void run(String pattern) throws Exception {
        Report.table("deep view", "median count", "the Mandelbrot view's", "seconds", "over the Mandelbrot view's");
        for (FormulaView view : FormulaView.atEdges(pattern)) {
            compare(view, mandelbrotLike(view.scene()));
        }
        for (FormulaView view : FormulaView.atMinibrots("(?!mandelbrot)(" + pattern + ")")) {
            String ofItsKind = view.name().replaceFirst(".*-", "mandelbrot-");
            compare(view, FormulaView.atMinibrots(ofItsKind).get(0).scene());
        }
    }

    private static void compare(FormulaView view, Scene mandelbrot) throws Exception {
        int[] rgb = new int[(int) SIZE.pixels()];
        render(view.scene(), rgb);
        render(mandelbrot, rgb);
        Scenes.SELECTOR.fuser().fuseNow(20_000_000);
        double[] best = Report.takingTurns(4, () -> render(view.scene(), rgb), () -> render(mandelbrot, rgb));
        Report.line(
                "| %s | %.0f | %.0f | %.2f | %.1f |",
                view, medianCount(view.scene()), medianCount(mandelbrot), best[0], best[0] / best[1]);
    }

    private static void render(Scene scene, int[] rgb) {
        StripRenderer renderer = new StripRenderer(scene, SIZE, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        renderer.renderInto(rgb, Progress.IGNORED);
    }

    private static double medianCount(Scene scene) {
        double[] counts = Scenes.samples(scene, SAMPLE).counts;
        Arrays.sort(counts);
        return Math.min(scene.iterations().limit(), counts[counts.length / 2]);
    }

    /** The nearest in its counts, of some seeded walks along the edge. */
    private static Scene mandelbrotLike(Scene scene) {
        double wanted = medianCount(scene);
        double depth = FloatExp.of(scene.viewport().width()).log2();
        return IntStream.range(0, CANDIDATES)
                .mapToObj(seed -> Places.alongTheEdge(
                                Scenes.HOME.withIterations(Iterations.fixed((int) (2 * wanted))),
                                depth,
                                wanted,
                                new Random(seed))
                        .withIterations(scene.iterations()))
                .min(Comparator.comparingDouble(candidate -> Math.abs(Math.log(medianCount(candidate) / wanted))))
                .orElseThrow();
    }
}
