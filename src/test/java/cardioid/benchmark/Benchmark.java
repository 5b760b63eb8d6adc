package cardioid.benchmark;

import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.support.Scenes;
import java.util.Arrays;

/** Runs the parts that are named, separated by commas, and prints Markdown tables. See docs/performance.md. */
public final class Benchmark {
    private static final String ALL = "views,threads,formulas,commands,fallbacks,poster,video,window";

    private Benchmark() {}

    public static void main(String[] args) throws Exception {
        Arrays.stream(LoopFamily.values()).forEach(Scenes.SELECTOR::awaitVectors);
        Peers peers = new Peers();
        Report.line(
                "Java %s, %d cores. %s.",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), Scenes.SELECTOR.description());
        Report.line(
                "The plain scalar loop runs %.3f G steps/s, so the peers' times are scaled by %.2f.",
                peers.scalarRate / 1e9, peers.scale);
        for (String part : args[0].replace("all", ALL).split(",")) {
            switch (part) {
                case "views" -> ViewBenchmark.warm(peers);
                case "threads" -> ViewBenchmark.threads();
                case "formulas" -> FormulaBenchmark.run(peers);
                case "commands" -> ViewBenchmark.wholeCommands(peers);
                case "fallbacks" -> ViewBenchmark.fallbacks();
                case "means" -> ViewBenchmark.means(peers, Scenes.SELECTOR);
                case "array-means" -> ViewBenchmark.means(peers, LaneMathSelector.arraysOnly());
                case "poster" -> ExportBenchmark.poster();
                case "gigapixels" -> ExportBenchmark.gigapixels();
                case "video" -> ExportBenchmark.video();
                case "window" -> WindowBenchmark.run();
                default ->
                    throw new IllegalArgumentException(
                            "no part is named " + part + "; there are " + ALL + ",gigapixels");
            }
        }
        System.exit(0);
    }
}
