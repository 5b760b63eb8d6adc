package cardioid.benchmark;

import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.support.Jar;
import cardioid.support.Scenes;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs the parts that are named, separated by commas, and prints Markdown tables. See docs/performance.md. */
public final class Benchmark {
    private static final String ALL =
            "views,threads,formulas,deep,minibrots,colourings,layers,typing,tuned-loop,rehearsal,"
                    + "commands,fallbacks,poster,video,window";

    /** The names of the views that a rival is raced on. */
    private static final String VIEWS = System.getProperty("views", ".*");

    private Benchmark() {}

    private static Path rival() {
        return Path.of(System.getProperty("rival", Jar.FILE.toString())).toAbsolutePath();
    }

    public static void main(String[] args) throws Exception {
        Arrays.stream(LoopFamily.values()).forEach(Scenes.SELECTOR::awaitVectors);
        Report.line(
                "Java %s, %d cores. %s.",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), Scenes.SELECTOR.description());
        for (String part : args[0].replace("all", ALL).split(",")) {
            switch (part) {
                case "views" -> ViewBenchmark.warm();
                case "threads" -> ViewBenchmark.threads();
                case "formulas" -> FormulaBenchmark.run();
                case "rival-warm" -> RivalBenchmark.warm(rival(), "", VIEWS);
                case "rival-commands" -> RivalBenchmark.wholeCommands(rival(), "", VIEWS);
                case "deep" -> DeepBenchmark.run(VIEWS);
                case "minibrots" -> ViewBenchmark.minibrots(VIEWS);
                case "colourings" -> ColoringBenchmark.run(VIEWS);
                case "layers" -> LayerBenchmark.run(VIEWS);
                case "layer-poster" -> LayerBenchmark.poster();
                case "typing" -> TypingBenchmark.run();
                case "tuned-loop" ->
                    RivalBenchmark.warm(Jar.FILE, "-Dcardioid.withoutTunedLoop=true", "gallery-15|deep-(flake|1e1000)");
                case "rehearsal" ->
                    RivalBenchmark.wholeCommands(
                            Jar.FILE, "-Dcardioid.withoutRehearsal=true", "home|gallery-(01|02|09)");
                case "commands" -> ViewBenchmark.wholeCommands();
                case "fallbacks" -> ViewBenchmark.fallbacks();
                case "means" -> ViewBenchmark.means(Scenes.SELECTOR);
                case "array-means" -> ViewBenchmark.means(LaneMathSelector.arraysOnly());
                case "poster" -> ExportBenchmark.poster();
                case "gigapixels" -> ExportBenchmark.gigapixels();
                case "video" -> ExportBenchmark.video();
                case "window" -> WindowBenchmark.run();
                default ->
                    throw new IllegalArgumentException(
                            "no part is named " + part + "; there are " + ALL + ",gigapixels,layer-poster");
            }
        }
        System.exit(0);
    }
}
