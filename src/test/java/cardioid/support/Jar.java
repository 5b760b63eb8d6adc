package cardioid.support;

import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.condition.OS;

/** Runs the built jar in a process of its own, as a user would. */
public final class Jar {
    public static final Path FILE = Path.of("target", "cardioid.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    public record Outcome(int status, String output) {}

    private Jar() {}

    /** Runs in the folder, which also holds its saved state. The arguments are split at spaces. */
    public static ProcessBuilder command(Path folder, String javaOptions, String arguments) {
        List<String> words = new ArrayList<>(List.of(JAVA));
        words.addAll(split(javaOptions));
        words.addAll(List.of("-jar", FILE.toString()));
        words.addAll(split(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("CARDIOID_HOME", folder.resolve("state").toString());
        return builder;
    }

    /** From the class path the manifest grants nothing, so the Vector API cannot be loaded. */
    public static ProcessBuilder withoutManifest(ProcessBuilder command) {
        List<String> words = command.command();
        int option = words.indexOf("-jar");
        words.set(option, "-cp");
        words.add(option + 2, "cardioid.Main");
        return command;
    }

    public static List<String> split(String words) {
        return words.isBlank() ? List.of() : List.of(words.strip().split(" +"));
    }

    public static Outcome run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    public static String viewOptions(Scene scene) {
        Viewport view = scene.viewport();
        return " -x " + view.centre().re() + " -y " + view.centre().im() + " -w " + view.width() + " -i "
                + scene.iterations().limit() + " ";
    }

    /** Where a program is on the PATH. */
    public static Optional<Path> find(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder.replace("\"", ""), OS.WINDOWS.isCurrentOs() ? program + ".exe" : program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
