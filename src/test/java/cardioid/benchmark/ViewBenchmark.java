package cardioid.benchmark;

import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.still.StripRenderer;
import cardioid.support.Jar;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The reference views at 1920×1080. */
final class ViewBenchmark {
    private static final String GALLERY = "gallery-(?!14|15)\\d+";
    private static final String DEEP = "edge.*|deep.*";

    private ViewBenchmark() {}

    /** Surveys, computes the reference orbit, iterates and colours, all from nothing but the array for the pixels. */
    static double warmSeconds(Scene scene, Workers workers) throws Exception {
        int[] rgb = new int[(int) TruthView.SIZE.pixels()];
        return Report.best(7, () -> render(scene, workers, rgb));
    }

    private static void render(Scene scene, Workers workers, int[] rgb) {
        StripRenderer renderer = new StripRenderer(scene, TruthView.SIZE, workers, new CancelToken(), Progress.IGNORED);
        renderer.renderInto(rgb, Progress.IGNORED);
    }

    private static void warmUp(Workers workers) throws Exception {
        for (TruthView view : TruthView.matching("gallery-(01|04|14)|deep-(flake|1e1000)")) {
            warmSeconds(view.scene(), workers);
        }
    }

    static void warm() throws Exception {
        warmUp(Scenes.WORKERS);
        for (String set : List.of(GALLERY, DEEP)) {
            warmTable(TruthView.matching(set));
        }
    }

    static void minibrots(String pattern) throws Exception {
        warmUp(Scenes.WORKERS);
        warmTable(TruthView.minibrots(pattern));
    }

    private static void warmTable(List<TruthView> views) throws Exception {
        Report.table("view, warm", "seconds");
        List<Double> times = new ArrayList<>();
        for (TruthView view : views) {
            double seconds = warmSeconds(view.scene(), Scenes.WORKERS);
            times.add(seconds);
            Report.line("| %s | %.3f |", view, seconds);
        }
        if (!times.isEmpty()) {
            Report.line("| geometric mean | %.3f |", Report.geometricMean(times));
        }
    }

    /** The two take turns, so that a noisy moment hits both. The scalar loop shows what the machine itself allows. */
    static void threads() throws Exception {
        warmUp(Scenes.WORKERS);
        try (Workers one = new Workers(1, Scenes.SELECTOR)) {
            int[] rgb = new int[(int) TruthView.SIZE.pixels()];
            List<Double> gains = new ArrayList<>();
            for (TruthView view : TruthView.matching(GALLERY)) {
                gains.add(gain(one, workers -> render(view.scene(), workers, rgb)));
            }
            Scene inside = Scenes.mandelbrot("-0.1", "0.7", "0.01", 10_000);
            double scalar = gain(
                    one,
                    workers ->
                            Workers.await(workers.forEach(64, part -> ScalarLoop.count(inside, new ImageSize(8, 8)))));
            Report.line(
                    "%nTwo threads over one, on the gallery: %.2f× as a geometric "
                            + "mean, %.2f× at worst. The scalar loop gains %.2f×.",
                    Report.geometricMean(gains), Collections.min(gains), scalar);
        }
    }

    private static double gain(Workers one, Consumer<Workers> work) throws Exception {
        double single = Double.MAX_VALUE;
        double both = Double.MAX_VALUE;
        for (int round = 0; round < 12 && (round < 3 || round * single < 1.5); round++) {
            single = Math.min(single, Report.seconds(() -> work.accept(one)));
            both = Math.min(both, Report.seconds(() -> work.accept(Scenes.WORKERS)));
        }
        return single / both;
    }

    static void means(LaneMathSelector selector) throws Exception {
        try (Workers workers = new Workers(2, selector)) {
            warmUp(workers);
            for (String set : List.of(GALLERY, DEEP)) {
                List<Double> times = new ArrayList<>();
                for (TruthView view : TruthView.matching(set)) {
                    times.add(warmSeconds(view.scene(), workers));
                }
                Report.line(
                        "%s, %s: %.3f s as a geometric mean.",
                        selector.description(), set.equals(DEEP) ? "deep" : "gallery", Report.geometricMean(times));
            }
        }
    }

    static void fallbacks() throws Exception {
        Report.line(
                "%nWith -XX:UseAVX=2:%n%s",
                Jar.run(Report.java("-Xmx512m -XX:UseAVX=2", Benchmark.class, "means"))
                        .output());
        Report.line(
                "With the fallback kernel:%n%s",
                Jar.run(Report.java("-Xmx512m", Benchmark.class, "array-means")).output());
    }

    private static double commandSeconds(TruthView view) throws Exception {
        return Report.best(
                3,
                () -> Report.run(Jar.command(Report.scratch(), "-Xmx512m", "render" + Jar.viewOptions(view.scene()))));
    }

    static void wholeCommands() throws Exception {
        for (String set : List.of(GALLERY, DEEP)) {
            Report.table("view, whole command", "seconds");
            double total = 0;
            for (TruthView view : TruthView.matching(set)) {
                double seconds = commandSeconds(view);
                total += seconds;
                Report.line("| %s | %.2f |", view, seconds);
            }
            Report.line("| total | %.1f |", total);
        }
    }
}
