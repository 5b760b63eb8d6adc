package cardioid.format.foreign.ultrafractal;

import cardioid.format.foreign.Block;
import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.ViewMatrix;
import cardioid.format.foreign.fractint.FractintFormula;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads one entry of an Ultra Fractal .upr file: its first layer, if that has a standard formula. */
public record UltraFractalLocation(Block block) implements Entry {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)\\bmapping\\h*+:");

    /** Titles and credits, the ways of saving time, the gradient, which is read apart, and the plainest layer. */
    private static final Pattern HARMLESS = Pattern.compile("(?is)(?:gradient|opacity|alpha):.*|fractal:(?!gamma).*|"
            + "layer:(?:caption|method|visible|alpha|opacity=100|mergemode=normal).*|"
            + "formula:(?:percheck|adjust|p_bailout)=.*|(?:in|out)side:.*");

    public static boolean recognises(SourceText source) {
        return source.contains(SIGNATURE) && source.contains(Pattern.compile("(?i)\\bformula\\h*+:"));
    }

    public static List<Entry> read(SourceText source) {
        return Block.findAll(source).stream()
                .filter(block -> block.contains(SIGNATURE))
                .<Entry>map(UltraFractalLocation::new)
                .toList();
    }

    @Override
    public String name() {
        return block.name();
    }

    /** Each as "section:key". A section that comes again belongs to a later layer. */
    private Settings settings() {
        Settings settings = new Settings(block.source());
        List<String> sections = new ArrayList<>(List.of(""));
        block.forEach((key, value, offset) -> {
            String section = sections.get(sections.size() - 1);
            if (key.endsWith(":")) {
                sections.add(key);
            } else if (sections.indexOf(section) == sections.size() - 1) {
                settings.put(section + key, value, offset);
            }
        });
        return settings;
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Settings settings = settings();
        String entry = settings.text("formula:entry", "");
        boolean isJulia = entry.matches("(?i)(?:Fast)?Julia");
        if (!settings.text("formula:filename", "").equalsIgnoreCase("Standard.ufm")
                || !(isJulia || entry.matches("(?i)Mandelbrot|FastMandel"))) {
            String lacking = "the formula " + InvalidInputException.quote(entry);
            Palette palette =
                    palette().orElseThrow(() -> settings.fault("formula:entry", Import.unsupportedText(lacking)));
            return Import.colorsOnly(name(), palette, lacking).open(current, size);
        }
        Import scene = new Import(current, size);
        Formula formula = settings.read(
                "formula:p_power",
                Formula.MANDELBROT,
                text -> Formula.MANDELBROT.withParameter(Formula.POWER, point(text)));
        scene.formula = isJulia
                ? settings.read(
                        "formula:p_seed",
                        formula.withJulia(PlanePoint.of("-1.25", "0")),
                        text -> formula.withJulia(point(text)))
                : settings.read("formula:p_start", formula, text -> formula.withStart(point(text)));
        scene.setCentre(BigDecimal.ZERO, BigDecimal.ZERO);
        settings.ifPresent("mapping:center", text -> scene.view = scene.view.withCentre(point(text)));
        // At a magnification of 1 the picture is the smallest of its shape that holds 4 by 3.
        double shape = settings.real("fractal:height", 3) / settings.real("fractal:width", 4);
        BigDecimal taller = BigDecimal.valueOf(shape > 0.75 && shape < 100 ? 0.75 / shape : 1);
        scene.setZoom(3, taller);
        settings.ifPresent(
                "mapping:magn", text -> scene.setZoom(3, Numbers.decimal(text).multiply(taller)));
        scene.setMatrix(ViewMatrix.rotation(settings.real("mapping:angle", 0)));
        scene.iterations = Iterations.AUTO;
        settings.ifPresent("formula:maxiter", text -> scene.setLimit(Numbers.whole(text)));
        palette().ifPresent(scene::setPalette);
        scene.passOverIf(settings.whole("fractal:layers", 1) > 1, "the other layers");
        scene.passOver("the colouring, apart from its gradient");
        return scene.finish(settings.unread(HARMLESS));
    }

    private static PlanePoint point(String text) {
        List<BigDecimal> parts = FractintFormula.numbers(text);
        return new PlanePoint(parts.get(0), parts.get(1));
    }

    @Override
    public Optional<Palette> palette() {
        return UltraFractalGradient.of(block);
    }
}
