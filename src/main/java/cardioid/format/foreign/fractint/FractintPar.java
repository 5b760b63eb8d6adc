package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Block;
import cardioid.format.foreign.Import;
import cardioid.format.foreign.MissingFormulaException;
import cardioid.format.foreign.Settings;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one entry of a Fractint or Iterated Dynamics .par file.
 *
 * @param formulas the file's own, by their names in lower case
 */
public record FractintPar(
        Block block, Map<String, Block> formulas, @Nullable Path file, Library library) implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)\\b(?:reset\\b|(?:type|corners|center-mag|colors|maxiter|3d)\\h*+=)");

    /** Stray words, and settings that choose how Fractint saves time or belong to its screen, sound and files. */
    private static final Pattern HARMLESS = Pattern.compile("(?is)[^=]*=|passes=[^o].*|periodicity=[^-s].*|"
            + "(?:float|"
            + "fillcolor|mathtolerance|bfdigits|cyclerange|cyclelimit|video|viewwindows|orbitdelay|showorbit|showdot|"
            + "sound|hertz|polyphony|wavetype|attack|decay|sustain|srelease|scalemap|attenuate|"
            + "savename|comment|batch|overwrite|ismand|formulafile|formulaname)=.*");

    /** Fractint's default maxiter. */
    private static final int DEFAULT_LIMIT = 150;

    public static boolean recognises(SourceText source) {
        return source.text().contains("{") && source.contains(SIGNATURE);
    }

    public static List<Entry> read(SourceText source, @Nullable Path file, Library library) {
        List<Block> blocks = Block.findAll(source);
        Map<String, Block> formulas = FractintFrm.byName(blocks.stream()
                .filter(block -> !block.name().matches("(?is)(?:ifs|lsys):.*") && !isEntry(block))
                .toList());
        return blocks.stream()
                .filter(FractintPar::isEntry)
                .<Entry>map(block -> new FractintPar(block, formulas, file, library))
                .toList();
    }

    private static boolean isEntry(Block block) {
        return !block.name().matches("(?is)(?:frm|ifs|lsys):.*|comment") && block.contains(SIGNATURE);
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
        Optional<FractintColors> colors = colors(settings);
        if (Stream.of("reset", "type", "corners", "center-mag").noneMatch(settings::has) && colors.isPresent()) {
            Palette palette = palette().orElseThrow();
            return new Entry.Colors(name(), () -> palette, settings.unread(HARMLESS)).open(current, size);
        }
        Import scene = new Import(current, size);
        FractintFormula formula = new FractintFormula(settings);
        FractintFrm frm =
                formula.type.equals(FractintType.FORMULA) ? new FractintFrm(findFormula(settings, scene)) : null;
        scene.formula = frm != null ? formula.from(frm) : block.source().at(block.start(), formula::builtIn);
        frame(settings, formula, scene);
        FractintSymmetry.apply(scene, settings, formula, frm != null ? frm.symmetry() : "");
        int maxiter = Math.max(2, settings.whole("maxiter", DEFAULT_LIMIT));
        // Fractint counts one step fewer than its maxiter.
        scene.setLimit(maxiter - 1 - formula.lag());
        boolean namesColors = settings.has("colors") || settings.has("map");
        FractintColors table = colors.orElseGet(namesColors ? FractintColors::black : FractintColors::usual);
        if (colors.isPresent() || !namesColors) {
            scene.setPalette(table.cycle(colors.isPresent() ? name() : "VGA"));
        } else {
            scene.passOver("the palette file " + InvalidInputException.quote(mapName(settings)));
        }
        scene.passOverIf(!table.damage().isEmpty(), "the colours from " + InvalidInputException.quote(table.damage()));
        FractintColoring coloring = new FractintColoring(settings, formula, scene, maxiter);
        block.source().at(block.start(), () -> scene.colors = coloring.over(table));
        if (!Graphs.inputsOf(scene.formula.text().definition().program().roots())
                .contains(Inputs.POSITION)) {
            // A formula that draws random numbers seeds them from the pixel's position.
            settings.ignore("rseed");
        }
        return scene.finish(settings.unread(HARMLESS));
    }

    private Block findFormula(Settings settings, Import scene) {
        String name = settings.text("formulaname", "").replaceFirst("(?s)[(\\[].*", "");
        String wanted = settings.text("formulafile", "fractint.frm");
        Block own = formulas.get(name.toLowerCase(Locale.ROOT));
        if (own != null) {
            return own;
        }
        Block found = library.formula(name, wanted, file)
                .orElseThrow(() -> new MissingFormulaException(settings.fault(
                        "formulaname",
                        "the formula " + InvalidInputException.quote(name) + " needs the file "
                                + InvalidInputException.quote(wanted))));
        scene.passOverIf(
                !Library.isFrom(found, wanted),
                "the file " + InvalidInputException.quote(wanted) + " (the formula is that of "
                        + InvalidInputException.quote(found.source().name()) + ")");
        return found;
    }

    private static void frame(Settings settings, FractintFormula formula, Import scene) {
        FractintFraming.corners(scene, formula.type.fact("corners", "-2/2/-1.5/1.5"));
        settings.ifPresent("corners", text -> FractintFraming.corners(scene, text));
        settings.ifPresent("center-mag", text -> FractintFraming.centreAndMagnification(scene, text));
        settings.ifPresent(
                "invert", text -> scene.formula = scene.formula.withPlane(FractintFraming.inversion(scene, text)));
        if (formula.isShip() && formula.classicPower() > 0) {
            // That ship is the mirror image of ours, so the view is mirrored in the real axis.
            Viewport view = scene.view;
            scene.setCentre(view.centre().re(), view.centre().im().negate());
            scene.view = scene.view.withRotation(-view.rotation()).withMirrored(!view.mirrored());
        }
    }

    private static String mapName(Settings settings) {
        return settings.text("colors", settings.text("map", "")).replaceFirst("^@", "");
    }

    /**
     * Whether colors= holds the colours themselves, and not the name of a .map file, with or without an @ before it.
     */
    private static boolean listsColors(Settings settings) {
        return !settings.text("colors", "@").matches("(?is)@.*|[^<]*\\.map");
    }

    private Optional<Palette> map(Settings settings) {
        String name = mapName(settings);
        return name.isEmpty()
                ? Optional.empty()
                : settings.read(
                        settings.has("colors") ? "colors" : "map",
                        Optional.empty(),
                        text -> library.map(name, file)
                                .filter(FractintMap::recognises)
                                .map(FractintMap::read));
    }

    private Optional<FractintColors> colors(Settings settings) {
        return listsColors(settings)
                ? Optional.of(FractintColors.decode(mapName(settings)))
                : map(settings).map(FractintColors::of);
    }

    @Override
    public Optional<Palette> palette() {
        Settings settings = settings();
        if (!listsColors(settings)) {
            return map(settings);
        }
        FractintColors colors = FractintColors.decode(mapName(settings));
        if (!colors.damage().isEmpty()) {
            throw settings.fault(
                    "colors", "colors: " + InvalidInputException.quote(colors.damage()) + " is not a colour");
        }
        return Optional.of(colors.cycle(name()));
    }
}
