package cardioid.benchmark;

import cardioid.export.video.DiveRenderer;
import cardioid.math.FloatExp;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Jar;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Posters and videos. */
final class ExportBenchmark {
    private static final Scene WHOLE_SET = Scenes.mandelbrot("-0.75", "0", "3", 200);

    private ExportBenchmark() {}

    private static double posterSeconds(int runs, String heap, int width, int height) throws Exception {
        String arguments = "render" + Jar.viewOptions(WHOLE_SET) + "-W " + width + " -H " + height + " -o poster.png";
        return Report.best(runs, () -> Report.run(Jar.command(Report.scratch(), "-Xmx" + heap, arguments)));
    }

    static void poster() throws Exception {
        double poster = posterSeconds(2, "256m", 12_000, 10_000);
        double scalar = Report.seconds(() -> ScalarLoop.count(WHOLE_SET, new ImageSize(12_000, 10_000)));
        Report.line(
                "%n12,000 × 10,000, the whole command: %.1f s, which is %.2f of the scalar loop's %.1f s.",
                poster, poster / scalar, scalar);
        double larger = posterSeconds(1, "256m", 37_948, 31_623);
        Report.line("Ten times the pixels: %.1f s, which is %.1f× as long.", larger, larger / poster);
    }

    static void gigapixels() throws Exception {
        Report.line("%n56,000 × 42,000 in a 256 MB heap: %.0f s.", posterSeconds(1, "256m", 56_000, 42_000));
        Report.line("120,000 × 100,000 in a 512 MB heap: %.0f s.", posterSeconds(1, "512m", 120_000, 100_000));
        Report.line(
                "It is in %s, and has %d MB.",
                Report.scratch(), Files.size(Report.scratch().resolve("poster.png")) >> 20);
    }

    /** Both sides make frames in memory. Encoding them costs the same either way. */
    static void video() throws Exception {
        int sampledEvery = 29;
        Scene target = TruthView.named("deep-flora");
        ImageSize size = new ImageSize(1280, 720);
        int frames = (int) (30 * FloatExp.of(target.magnification()).log2());
        List<Scene> sampled = new ArrayList<>();
        double dive = Report.seconds(() -> {
            DiveRenderer renderer =
                    new DiveRenderer(target, size, false, frames, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
            int[] rgb = new int[(int) size.pixels()];
            for (int frame = 0; frame < frames; frame++) {
                renderer.render(frame, rgb);
                if (frame % sampledEvery == 0) {
                    sampled.add(renderer.sceneOf(frame));
                }
            }
        });
        double each =
                Report.seconds(() -> sampled.forEach(scene -> Scenes.still(scene, size))) * frames / sampled.size();
        Report.line(
                "%nA dive to deep-flora, %d frames at 1280×720: %.0f s, which is %.3f "
                        + "of the %.0f s for rendering each (every %dth was timed).",
                frames, dive, dive / each, each, sampledEvery);
    }
}
