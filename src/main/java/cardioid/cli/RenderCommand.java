package cardioid.cli;

import cardioid.export.PngExport;
import cardioid.export.TextExport;
import cardioid.format.PendingFile;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.Scene;
import cardioid.render.Survey;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Writes a picture, with no display. A killed run goes on when it is repeated.")
final class RenderCommand implements Callable<Integer> {
    private final Surroundings surroundings;

    @Mixin
    private SceneOptions options = new SceneOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .png, or a .toml scene, a .kfr location or an .html page. Default: cardioid.png.")
    private Path output = Path.of("cardioid.png");

    @Option(names = "--counts", paramLabel = "FILE", description = "Also write the smooth counts, as NumPy .npy.")
    private @Nullable Path counts;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "The print resolution to write into the PNG. Default: none.")
    private @Nullable String dpi;

    RenderCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public Integer call() throws IOException {
        String extension = String.valueOf(output.getFileName()).replaceFirst("(?s)^.*?(?:\\.(\\p{Alpha}\\w*))?$", "$1");
        Optional<TextExport> text = TextExport.forExtension(extension);
        if (text.isEmpty() && !extension.isEmpty() && !extension.equalsIgnoreCase("png")) {
            throw new InvalidInputException(
                    "-o: cannot write ." + extension + " files; use .png, .toml, .kfr or .html");
        }
        if (text.isPresent() && counts != null) {
            throw new InvalidInputException("--counts goes with a .png");
        }
        int threads = options.threads();
        int resolution = new Given<>(0)
                .then("--dpi", dpi, (it, given) -> Numbers.whole(given))
                .value();
        Scene scene = surroundings.sceneOf(options);
        try (Workers workers = new Workers(threads, surroundings.selector())) {
            if (text.isPresent()) {
                write(text.get(), scene, workers);
            } else {
                new PngExport(scene, options.size(), resolution, output, counts)
                        .run(workers, new CancelToken(), surroundings.terminal());
                PngExport.unfinishedParts(output)
                        .forEach(part -> surroundings
                                .terminal()
                                .say("an unfinished export of another scene is kept in " + part));
            }
        }
        return 0;
    }

    private void write(TextExport kind, Scene scene, Workers workers) throws IOException {
        String text = kind.text(scene, options.size());
        if (kind == TextExport.KALLES_FRAKTALER) {
            // It has no automatic limit or colours, so it gets the ones that we would use.
            text = kind.text(
                    Survey.tune(
                            scene,
                            options.size(),
                            workers.newKernelFactory(),
                            workers,
                            new CancelToken(),
                            surroundings.terminal()),
                    options.size());
        }
        PendingFile.write(output, text);
    }
}
