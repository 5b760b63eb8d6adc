package cardioid.benchmark;

import cardioid.format.SceneWriter;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.support.CommandRun;
import cardioid.support.Jar;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** This build against another jar, such as the last release, or against itself with an option. The two take turns. */
final class RivalBenchmark {
    private static final String HEAP = "-Xmx512m ";

    /** On the quickest views, both sides still gain from the JIT after 30 rounds. */
    private static final int WARM_ROUNDS = 60;

    /** A slow view gets only two rounds, so both sides first render these quick ones. */
    private static final String WARM_UP_VIEWS = "deep-flake|valley-b";

    private static final int WARM_UP_ROUNDS = 5;

    private RivalBenchmark() {}

    private static Map<String, Path> views(String pattern) throws IOException {
        Map<String, Scene> scenes = new LinkedHashMap<>();
        scenes.put("home", Scenes.HOME);
        TruthView.matching("(?!hard).*").forEach(view -> scenes.put(view.name(), view.scene()));
        TruthView.far(".*").forEach(view -> scenes.put(view.name(), view.scene()));
        TruthView.minibrots(".*").forEach(view -> scenes.put(view.name(), view.scene()));
        scenes.put("relief", Scenes.shaded(TruthView.named("gallery-03"), colors -> colors.with(Light.RELIEF, 0.7)));
        scenes.put(
                "stripes",
                Scenes.shaded(TruthView.named("deep-flora"), colors -> colors.with(Paint.SOURCE, ColorSource.STRIPES)));
        Map<String, Path> files = new LinkedHashMap<>();
        for (Map.Entry<String, Scene> view : scenes.entrySet()) {
            if (view.getKey().matches(pattern)) {
                files.put(
                        view.getKey(),
                        Files.writeString(
                                Report.scratch().resolve(view.getKey() + ".toml"), SceneWriter.write(view.getValue())));
            }
        }
        return files;
    }

    private static void compare(
            String title,
            String pattern,
            int rounds,
            Function<Path, Report.Work> theirs,
            Function<Path, Report.Work> ours)
            throws Exception {
        Report.table(title, "its seconds", "ours", "ours over its");
        List<Double> ratios = new ArrayList<>();
        for (Map.Entry<String, Path> view : views(pattern).entrySet()) {
            double[] best = Report.takingTurns(rounds, theirs.apply(view.getValue()), ours.apply(view.getValue()));
            ratios.add(best[1] / best[0]);
            Report.line("| %s | %.3f | %.3f | %.2f |", view.getKey(), best[0], best[1], best[1] / best[0]);
        }
        Report.line(
                "| geometric mean (worst) | | | %.2f (%.2f) |", Report.geometricMean(ratios), Collections.max(ratios));
    }

    /** @param javaOptions for that jar alone */
    static void warm(Path jar, String javaOptions, String pattern) throws Exception {
        List<Process> processes = new ArrayList<>();
        for (Path each : List.of(jar, Jar.FILE)) {
            String options = System.getProperty("options", "") + " " + (processes.isEmpty() ? javaOptions : "");
            ProcessBuilder command = Report.java(HEAP + options.strip(), WarmRenderer.class, "");
            command.command().replaceAll(word -> word.replace(Jar.FILE.toString(), each.toString()));
            processes.add(command.redirectError(ProcessBuilder.Redirect.INHERIT).start());
        }
        try {
            for (Path file : views(WARM_UP_VIEWS).values()) {
                for (int turn = 0; turn < WARM_UP_ROUNDS * processes.size(); turn++) {
                    rendererOf(processes.get(turn % processes.size()))
                            .apply(file)
                            .run();
                }
            }
            compare(
                    "view, warm, against " + jar.getFileName() + " " + javaOptions,
                    pattern,
                    WARM_ROUNDS,
                    rendererOf(processes.get(0)),
                    rendererOf(processes.get(1)));
        } finally {
            processes.forEach(Process::destroy);
        }
    }

    private static Function<Path, Report.Work> rendererOf(Process process) {
        Writer requests = process.outputWriter(StandardCharsets.UTF_8);
        BufferedReader answers = process.inputReader(StandardCharsets.UTF_8);
        return file -> () -> {
            requests.append(file + "\n").flush();
            Objects.requireNonNull(answers.readLine(), "the renderer has died");
        };
    }

    static void wholeCommands(Path jar, String javaOptions, String pattern) throws Exception {
        compare(
                "view, whole command, against " + jar.getFileName() + " " + javaOptions,
                pattern,
                9,
                file -> command(jar, javaOptions, file),
                file -> command(Jar.FILE, "", file));
    }

    /** With options, since reading a scene file would add the same half second to both. */
    private static Report.Work command(Path jar, String javaOptions, Path file) {
        Scene scene = CommandRun.sceneIn(file);
        Formula formula = (Formula) scene.fractal();
        String options = "render" + Jar.viewOptions(scene) + "--formula "
                + formula.text().key() + " --power " + formula.classicPower()
                + (formula.isJulia()
                        ? " --julia " + formula.julia().re() + ","
                                + formula.julia().im()
                        : "")
                + " --relief " + scene.colors().get(Light.RELIEF) + " --color-by "
                + scene.colors().get(Paint.SOURCE).key();
        return () -> {
            ProcessBuilder command = Jar.command(Report.scratch(), HEAP + javaOptions, options);
            command.command().replaceAll(word -> word.equals(Jar.FILE.toString()) ? jar.toString() : word);
            Report.run(command);
        };
    }
}
