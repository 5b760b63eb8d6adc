package cardioid.cli;

import cardioid.color.encode.Depth;
import cardioid.export.TextExport;
import cardioid.export.poster.JpegExport;
import cardioid.export.poster.PixelTable;
import cardioid.export.poster.PngExport;
import cardioid.export.poster.UnfinishedPng;
import cardioid.format.Document;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.render.Workers;
import cardioid.render.survey.Blank;
import cardioid.render.survey.Survey;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes one picture, or a file that describes it. */
final class RenderCommand implements Subcommand {
    static final String NAME = "render";

    private final Surroundings surroundings;

    private final Syntax syntax =
            new Syntax(NAME, "Writes a picture, with no display. A killed run goes on when it is repeated.");
    private final SceneOptions options;

    private final Option target;
    private final Option counts;
    private final Option steps;
    private final Option depth;
    private final Option dpi;
    private final Option list;

    RenderCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
        target = Option.of(
                syntax,
                "-o --output",
                "FILE",
                "A .png or .jpg, or a .toml scene, a .kfr location or an .html page. Default: cardioid.png.");
        counts = Option.of(syntax, "--counts", "FILE", "Also write the smooth counts, as NumPy .npy.");
        steps = Option.of(syntax, "--steps", "FILE", "Also write each pixel's whole steps, as NumPy .npy.");
        depth = Option.of(
                syntax, "--depth", "BITS", "8 or 16 for each channel of a PNG. Default: 8, or that of our PNG.");
        dpi = Option.of(syntax, "--dpi", "N", "The print resolution to write into the picture. Default: none.");
        list = Option.flag(syntax, "--list", "Print the entries of FILE, and why any cannot be drawn. Write nothing.");
        options = new SceneOptions(syntax, surroundings.state());
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run() throws IOException {
        if (list.isGiven()) {
            options.file.list(surroundings.out());
            return 0;
        }
        Path output = target.path().orElse(Path.of("cardioid.png"));
        // An extension starts with a letter, so a name such as "zoom-1.5" has none, and is written as a PNG.
        String extension = String.valueOf(output.getFileName()).replaceFirst("(?s)^.*?(?:\\.(\\p{Alpha}\\w*))?$", "$1");
        Optional<TextExport> text = TextExport.forExtension(extension);
        boolean jpeg = JpegExport.isJpeg(output);
        if (text.isEmpty() && !jpeg && !extension.isEmpty() && !extension.equalsIgnoreCase("png")) {
            throw new InvalidInputException(
                    "-o: cannot write ." + extension + " files; use .png, .jpg, .toml, .kfr or .html");
        }
        List<PixelTable> tables = new ArrayList<>();
        counts.path().ifPresent(file -> tables.add(new PixelTable(PixelTable.Kind.COUNTS, file)));
        steps.path().ifPresent(file -> tables.add(new PixelTable(PixelTable.Kind.STEPS, file)));
        if ((text.isPresent() || jpeg) && !tables.isEmpty()) {
            throw new InvalidInputException((counts.isGiven() ? "--counts" : "--steps") + " goes with a .png");
        }
        Optional<Depth> bits =
                depth.read(Optional.empty(), given -> Optional.of(depthOf(given, jpeg, text.isPresent())));
        int threads = options.threads();
        int resolution = dpi.read(0, Numbers::whole);
        Scene scene = surroundings.sceneOf(options);
        try (Workers workers = new Workers(threads, surroundings.selector())) {
            if (text.isPresent()) {
                write(text.get(), scene, workers, output);
            } else if (jpeg) {
                new JpegExport(scene, options.size(), resolution, output)
                        .run(workers, new CancelToken(), surroundings.terminal(), surroundings.terminal()::say)
                        .map(Blank::withAdvice)
                        .ifPresent(surroundings.terminal()::say);
            } else {
                new PngExport(scene, options.size(), bits.orElse(depthOfFile()), resolution, output, tables)
                        .run(workers, new CancelToken(), surroundings.terminal(), surroundings.terminal()::say)
                        .map(Blank::withAdvice)
                        .ifPresent(surroundings.terminal()::say);
                mentionUnfinished(output);
            }
        }
        return 0;
    }

    private static Depth depthOf(String bits, boolean jpeg, boolean text) {
        if (text) {
            throw new InvalidInputException("only a picture has a depth");
        }
        Depth depth = Depth.of(Numbers.whole(bits));
        if (jpeg) {
            JpegExport.requireDepth(depth);
        }
        return depth;
    }

    private Depth depthOfFile() {
        Document opened = options.file.document();
        return opened == null ? Depth.EIGHT : opened.depth();
    }

    private void mentionUnfinished(Path output) {
        try {
            for (UnfinishedPng other : UnfinishedPng.findAll(output)) {
                surroundings
                        .terminal()
                        .say("an unfinished export with other options or another scene is kept in " + other.part()
                                + ", " + other.percent() + " done");
            }
        } catch (IOException unlisted) {
            // The picture has been written, and this was only a reminder.
        }
    }

    private void write(TextExport kind, Scene scene, Workers workers, Path output) throws IOException {
        String text = kind.text(scene, options.size());
        if (kind == TextExport.KALLES_FRAKTALER) {
            // A .kfr has no automatic limit or colours, so it is written again with those that we would use.
            // The call above has refused a scene that it cannot hold, before the slow survey.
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
        TextExport.save(output, text, surroundings.terminal()::say);
        kind.omission(scene).ifPresent(surroundings.terminal()::say);
    }
}
