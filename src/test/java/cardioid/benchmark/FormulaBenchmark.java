package cardioid.benchmark;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.escape.OrbitKernels;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Tracking;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.sample.Measures;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.List;

/**
 * Each formula's kernel against its plain scalar loop. Both run on one core, only count, and follow every orbit to the
 * limit.
 */
final class FormulaBenchmark {
    private static final ImageSize SIZE = new ImageSize(384, 224);
    private static final int LIMIT = 1000;

    private static final int WARM_UP_ROUNDS = 20;

    private record Case(String text, PlainLoops.Loop plain) {}

    private static final List<Case> CASES = List.of(
            new Case("z^2 + c", PlainLoops::mandelbrot),
            new Case("fold(z)^2 + c", PlainLoops::ship),
            new Case("z^3 - z/2 + c", PlainLoops::cubic),
            new Case("c z (1 - z)", PlainLoops::lambda),
            new Case("start z = 0; w = z^2 + c - y/4; y = z; z = w", PlainLoops::phoenix),
            new Case("magnet-1", PlainLoops::magnet),
            new Case("z - (z^3 - 1)/(3z^2)", PlainLoops::newton),
            new Case("c sin z", PlainLoops::sine),
            new Case("exponential", PlainLoops::exponential),
            new Case("z^2.5 + c", PlainLoops::realPower));

    private FormulaBenchmark() {}

    static void run() throws Exception {
        Report.table(
                "formula, at home",
                "steps a pixel",
                "interpreter, × the scalar loop",
                "fused, × the scalar loop",
                "seconds to fuse");
        for (Case formula : CASES) {
            Fractal fractal = Fractal.kinds().stream()
                    .filter(kind -> kind.key().equals(formula.text))
                    .findFirst()
                    .map(Fractal::of)
                    .orElseGet(() -> Formula.of(FormulaText.typed(formula.text)));
            KernelView view = new KernelView(
                    (Formula) fractal, new PixelGrid(fractal.home(), SIZE), LIMIT, Tracking.NOTHING, false, false);
            Kernel interpreted = kernelOf(view, LaneMathSelector.arraysOnly());
            Kernel fused = kernelOf(view, Scenes.SELECTOR);
            count(fused);
            double fusing = Report.seconds(() -> Scenes.SELECTOR.fuser().fuseNow(0));
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                count(fused);
            }
            long[] steps = new long[1];
            double[] best = Report.takingTurns(
                    5,
                    () -> steps[0] = count(formula.plain, fractal.home()),
                    () -> count(interpreted),
                    () -> count(fused));
            Report.line(
                    "| `%s` | %.0f | %.1f | %.1f | %.1f |",
                    formula.text, (double) steps[0] / SIZE.pixels(), best[0] / best[1], best[0] / best[2], fusing);
        }
    }

    private static long count(PlainLoops.Loop loop, Viewport view) {
        double spacing = view.width().doubleValue() / SIZE.width();
        double left = view.centre().roughRe() - (SIZE.width() - 1) / 2.0 * spacing;
        double top = view.centre().roughIm() + (SIZE.height() - 1) / 2.0 * spacing;
        long steps = 0;
        for (int row = 0; row < SIZE.height(); row++) {
            for (int column = 0; column < SIZE.width(); column++) {
                steps += loop.steps(left + column * spacing, top - row * spacing, LIMIT);
            }
        }
        return steps;
    }

    private static void count(Kernel kernel) {
        PixelBatch batch = new PixelBatch(PixelBatch.CAPACITY, Measures.COUNTS);
        for (int top = 0; top < SIZE.height(); top += 32) {
            for (int left = 0; left < SIZE.width(); left += 64) {
                batch.clear();
                for (int y = top; y < top + 32; y++) {
                    batch.addRun(left + 0.5, y + 0.5, 64);
                }
                kernel.compute(batch, new CancelToken());
            }
        }
    }

    private static Kernel kernelOf(KernelView view, LaneMathSelector selector) {
        return new OrbitKernels(ReferenceShelf.NONE).prepare(view, selector, new CancelToken(), Progress.IGNORED);
    }
}
