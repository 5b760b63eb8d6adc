package cardioid.benchmark;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.Fold;
import cardioid.model.Formula;
import cardioid.model.ImageSize;
import cardioid.model.Iterations;
import cardioid.model.PlanePoint;
import cardioid.model.Scene;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import java.util.Locale;

/** Each formula's kernel against its plain scalar loop, both on one core and both only counting. */
final class FormulaBenchmark {
    private static final ImageSize SIZE = new ImageSize(960, 544);

    private FormulaBenchmark() {}

    static void run(Peers peers) throws Exception {
        Report.table("× the scalar loop: home view, 1000 iterations", "2", "3", "4", "5", "6", "7", "8");
        for (Fold fold : Fold.values()) {
            for (PlanePoint julia : new PlanePoint[] {null, PlanePoint.of("-0.2", "0.05")}) {
                StringBuilder row =
                        new StringBuilder("| " + fold.title() + (julia == null ? "" : ", Julia set") + " |");
                for (int power = Formula.MIN_POWER; power <= Formula.MAX_POWER; power++) {
                    Formula formula = new Formula(fold, power, julia, PlanePoint.ORIGIN);
                    Scene scene = Scenes.HOME.at(formula, formula.home().withMirrored(false), Iterations.fixed(1000));
                    double scalar = Report.best(1, () -> ScalarLoop.count(scene, SIZE));
                    row.append(String.format(Locale.ROOT, " %.0f |", scalar / Report.best(8, () -> count(scene))));
                }
                Report.line("%s", row);
            }
        }
        // Every pixel here runs to the limit, so the loop is all that is timed.
        Scene slow = Scenes.mandelbrot("0.25000002", "0", "2e-10", 4000);
        long[] steps = new long[1];
        double seconds = Report.best(3, () -> steps[0] = count(slow));
        Report.line(
                "%nz² + c runs at %.1f G steps/s on one core: %.0f× the "
                        + "scalar loop, and %.0f%% of the machine's limit.",
                steps[0] / seconds / 1e9,
                steps[0] / seconds / peers.scalarRate,
                100 * steps[0] / seconds / peers.machineLimit());
    }

    private static long count(Scene scene) {
        Kernel kernel = Scenes.kernel(scene, SIZE);
        PixelBatch batch = new PixelBatch(PixelBatch.CAPACITY, scene.measures());
        long steps = 0;
        for (int top = 0; top < SIZE.height(); top += 32) {
            for (int left = 0; left < SIZE.width(); left += 64) {
                batch.clear();
                for (int y = top; y < top + 32; y++) {
                    batch.addRun(left + 0.5, y + 0.5, 64);
                }
                steps += kernel.compute(batch, new CancelToken());
            }
        }
        return steps;
    }
}
