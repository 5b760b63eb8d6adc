package cardioid.format.foreign;

import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.Catalogue;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Palette;
import cardioid.model.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one entry of a Fractint or Iterated Dynamics .par file. */
record FractintPar(Block block, @Nullable Path file) implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)\\b(?:reset\\b|(?:type|corners|center-mag|colors|maxiter|3d)\\h*+=)");
    private static final int DEFAULT_LIMIT = 150;

    static boolean recognises(SourceText source) {
        return source.text().contains("{") && source.contains(SIGNATURE);
    }

    static List<Entry> read(SourceText source, @Nullable Path file) {
        return Block.findAll(source).stream()
                .filter(block -> !block.name().matches("(?is)(?:frm|ifs|lsys):.*|comment") && block.contains(SIGNATURE))
                .<Entry>map(block -> new FractintPar(block, file))
                .toList();
    }

    @Override
    public String name() {
        return block.name();
    }

    private Settings settings() {
        Settings settings = new Settings(block.source());
        block.forEach(settings::put);
        return settings;
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Settings settings = settings();
        if (settings.text("3d", "n").matches("(?i)[yo].*")) {
            throw block.source()
                    .fault(block.start(), "a 3D transformation of an image is not something that Cardioid draws");
        }
        if (Stream.of("reset", "type", "corners", "center-mag").noneMatch(settings::has)
                && palette().isPresent()) {
            return new Entry.Colors(name(), () -> palette().orElseThrow()).open(current, size);
        }
        Import scene = new Import(current, size);
        scene.formula = FractintFormula.read(settings);
        boolean centred = scene.formula.isJulia() || scene.formula.classicPower() > 2;
        FractintFraming.corners(scene, centred ? "-2/2/-1.5/1.5" : "-2.5/1.5/-1.5/1.5");
        settings.ifPresent("corners", text -> FractintFraming.corners(scene, text));
        settings.ifPresent("center-mag", text -> FractintFraming.centreAndMagnification(scene, text));
        if (scene.formula.text().equals(Catalogue.BURNING_SHIP)) {
            // Iterated Dynamics draws the mirror image of our ship.
            scene.setCentre(scene.view.centre().re(), scene.view.centre().im().negate());
            scene.setOrientation(-scene.view.rotation(), !scene.view.mirrored());
        }
        scene.setLimit(DEFAULT_LIMIT);
        settings.ifPresent("maxiter", text -> scene.setLimit(Numbers.whole(text)));
        palette()
                .ifPresentOrElse(
                        scene::setPalette,
                        () -> scene.passOverIf(
                                settings.has("colors"),
                                "the palette file "
                                        + InvalidInputException.quote(
                                                settings.text("colors", "").replace("@", ""))));
        scene.passOverIf(
                Stream.of("logmap", "outside", "decomp", "potential", "distest", "biomorph", "ranges")
                        .anyMatch(settings::has),
                "the colouring method");
        scene.passOverIf(!settings.text("inside", "0").equals("0"), "the inside colour");
        return scene.finish();
    }

    @Override
    public Optional<Palette> palette() {
        return settings()
                .read(
                        "colors",
                        Optional.empty(),
                        text -> text.startsWith("@")
                                ? mapBeside(text.substring(1))
                                : Optional.of(Palette.cycle(name(), FractintColors.decode(text))));
    }

    /** Only a plain name is looked for, and only beside the file: a .par from a stranger must not reach elsewhere. */
    private Optional<Palette> mapBeside(String name) {
        if (file == null || !name.matches("\\w[\\w.-]{0,100}")) {
            return Optional.empty();
        }
        Path map = file.resolveSibling(name.contains(".") ? name : name + ".map");
        try {
            if (!Files.isRegularFile(map) || Files.size(map) > SourceText.MAX_BYTES) {
                return Optional.empty();
            }
            return Optional.of(FractintMap.read(SourceText.decode(name, Files.readAllBytes(map))));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
