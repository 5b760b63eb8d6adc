package cardioid.support;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.cli.Cli;
import cardioid.model.scene.Scene;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A command line that was run inside this process. */
public record CommandRun(int status, String out, String err) {

    /** The words are split at spaces, and "@" in one stands for the folder. */
    public static CommandRun in(Path folder, String words) {
        return of(
                folder,
                Jar.split(words).stream()
                        .map(word -> word.replace("@", folder + File.separator))
                        .toArray(String[]::new));
    }

    public static CommandRun of(Path folder, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(
                args,
                Scenes.SELECTOR,
                folder.resolve("state"),
                launch -> {},
                new PrintWriter(out, true),
                new PrintWriter(err, true));
        return new CommandRun(status, out.toString(), err.toString());
    }

    public CommandRun succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    public static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    public static Scene sceneIn(Path file) {
        return Fixtures.open(file, null).scene();
    }
}
