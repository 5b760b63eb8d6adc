package cardioid.benchmark;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.still.StripRenderer;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What typed colourings cost beside the built-in ones, in the processor time of all threads. */
final class ColoringBenchmark {
    private static final String VIEWS = "gallery-(02|07|13)|deep-(flora|1e1000)|cubic-deep|ship-deep";
    private static final ImageSize SIZE = new ImageSize(1280, 800);
    private static final int ROUNDS = Integer.getInteger("rounds", 7);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private static final List<String> OF_THE_END =
            List.of("radius = 2; n", "radius = 100; n + arg z", "n + re z", "radius = 1e10; n - log(log |z|)");

    private static final List<String> GATHERING = List.of(
            "min(|z - 1|)",
            "max(re z)",
            "sum(if |z| < 1 then 1 else 0)",
            "mean(im z / |z|)",
            "mean(sin(5 arg z))",
            "trap-line",
            "curvature",
            "triangle-inequality");

    private ColoringBenchmark() {}

    static void run(String pattern) {
        Map<String, Scene> places = new LinkedHashMap<>(Map.of("home", Scenes.HOME));
        TruthView.matching(VIEWS).forEach(view -> places.put(view.name(), view.scene()));
        TruthView.minibrots("valley-b").forEach(view -> places.put(view.name(), view.scene()));
        places.keySet().removeIf(name -> !name.matches(pattern));
        String chosen = System.getProperty("against", "count,stripes");
        if (chosen.contains("count")) {
            table(places, ColorSource.COUNT, OF_THE_END);
        }
        if (chosen.contains("stripes")) {
            table(places, ColorSource.STRIPES, GATHERING);
        }
    }

    private static void table(Map<String, Scene> places, ColorSource source, List<String> texts) {
        Report.table(Stream.concat(
                        Stream.of("view, warm, 1280×800", source.key() + ", s"),
                        texts.stream().map(text -> "`" + text.replace("|", "\\|") + "`"))
                .toArray(String[]::new));
        places.forEach((name, place) -> {
            Scene builtIn = Scenes.shaded(place, colors -> colors.with(Paint.SOURCE, source));
            double quickest = Double.MAX_VALUE;
            StringBuilder ratios = new StringBuilder();
            // Two at a time, since the fuser does not keep the routines of them all.
            for (String text : texts) {
                double[] best = takingTurns(List.of(builtIn, Scenes.shaded(place, colors -> colored(colors, text))));
                quickest = Math.min(quickest, best[0]);
                ratios.append(String.format(Locale.ROOT, " %.2f |", best[1] / best[0]));
            }
            Report.line("| %s | %.3f |%s", name, quickest, ratios);
        });
    }

    private static ColorSettings colored(ColorSettings colors, String text) {
        return ColorSettings.choices().stream()
                .filter(choice -> choice.key().equals(text))
                .findFirst()
                .map(colors::withChoice)
                .orElseGet(() -> colors.withChoice(Coloring.typed(text)));
    }

    private static double[] takingTurns(List<Scene> scenes) {
        double[] best = new double[scenes.size()];
        int[] rgb = new int[(int) SIZE.pixels()];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < best.length; i++) {
                Map<Long, Long> start = nanosByThread();
                new StripRenderer(scenes.get(i), SIZE, Scenes.WORKERS, new CancelToken(), Progress.IGNORED)
                        .renderInto(rgb, Progress.IGNORED);
                best[i] = Math.min(best[i], secondsSince(start));
                Scenes.SELECTOR.fuser().fuseNow(20_000_000L);
            }
        }
        return best;
    }

    private static Map<Long, Long> nanosByThread() {
        Map<Long, Long> nanos = new LinkedHashMap<>();
        for (long thread : THREADS.getAllThreadIds()) {
            nanos.put(thread, THREADS.getThreadCpuTime(thread));
        }
        return nanos;
    }

    /** Thread by thread, since an idle one may end meanwhile. */
    private static double secondsSince(Map<Long, Long> start) {
        return nanosByThread().entrySet().stream()
                        .mapToLong(now -> Math.max(0, now.getValue() - start.getOrDefault(now.getKey(), 0L)))
                        .sum()
                / 1e9;
    }
}
