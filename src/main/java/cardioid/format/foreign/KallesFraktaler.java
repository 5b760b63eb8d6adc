package cardioid.format.foreign;

import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.Catalogue;
import cardioid.model.Formula;
import cardioid.model.FormulaText;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Palette;
import cardioid.model.PlanePoint;
import cardioid.model.Scene;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads Kalles Fraktaler's .kfr locations and .kfp palettes, which share one syntax. */
final class KallesFraktaler implements Entry {
    /** The folds by their FractalType. */
    static final Map<Integer, FormulaText> TYPES =
            Map.of(0, Catalogue.MANDELBROT, 1, Catalogue.BURNING_SHIP, 4, Catalogue.TRICORN);

    private static final List<String> TYPE_NAMES = List.of(
            "Mandelbrot",
            "Burning Ship",
            "Buffalo",
            "Celtic",
            "Mandelbar",
            "Mandelbar Celtic",
            "Perpendicular Mandelbrot",
            "Perpendicular Burning Ship",
            "Perpendicular Celtic",
            "Perpendicular Buffalo");
    private static final Pattern SIGNATURE =
            Pattern.compile("(?imd)^\\h*+(?:Re|Im|Zoom|Iterations|IterDiv|Power|FractalType|"
                    + "Colors)\\h*+:\\h*+[-+\\u2212.\\d][-+\\u2212.,\\dE\\h]*+$");

    /** A hybrid of one line: four flags, the power, the factor 1 and no second term. */
    private static final Pattern PLAIN_HYBRID =
            Pattern.compile("\\d++/\\d++\\|([01]),([01]),([01]),([01]),(\\d++),1,0;0(?:,0){4,8}(?:;0)?");

    private final SourceText source;
    private final Settings settings;

    private KallesFraktaler(SourceText source) {
        this.source = source;
        settings = new Settings(source);
        for (SourceText.Line line : source.lines()) {
            int colon = line.text().indexOf(':');
            String key = line.text().substring(0, Math.max(0, colon)).strip();
            // The first of two lines wins, unless it is a mail's subject.
            boolean afterSubject =
                    key.equalsIgnoreCase("Re") && settings.text(key, "").matches("(?is).*[a-df-z].*");
            if (colon > 0 && (!settings.has(key) || afterSubject)) {
                settings.put(key, line.text().substring(colon + 1), line.offset());
            }
        }
    }

    /** How many lines look like this format's, counted up to two. */
    static long tellingLines(SourceText source) {
        return SIGNATURE.matcher(source.text()).results().limit(2).count();
    }

    /** A .kfp is a whole location under another name, so here only the name can tell that the colours are meant. */
    static Entry read(SourceText source) {
        KallesFraktaler file = new KallesFraktaler(source);
        boolean onlyColors = Stream.of("Re", "Im", "Zoom", "FractalType").noneMatch(file.settings::has);
        if (onlyColors || source.name().matches("(?i).*\\.kfp(\\.txt)?")) {
            return new Entry.Colors(
                    file.name(), () -> file.palette().orElseThrow(() -> source.fault("there is no Colors line")));
        }
        return file;
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Import scene = new Import(current, size);
        scene.formula = formula();
        long given = Stream.of("Re", "Im", "Zoom").filter(settings::has).count();
        if (given == 0 && !scene.formula.equals(current.fractal())) {
            scene.view = scene.formula.home();
        }
        Stream.of("Re", "Im", "Zoom")
                .forEach(key -> scene.passOverIf(given > 0 && !settings.has(key), key + " (the file has none)"));
        settings.ifPresent(
                "Re",
                text -> scene.setCentre(
                        Numbers.decimal(text), scene.view.centre().im()));
        settings.ifPresent("Im", text -> scene.setCentre(scene.view.centre().re(), Numbers.decimal(text)));
        settings.ifPresent("Zoom", text -> scene.setZoom(4, Numbers.decimal(text)));
        settings.ifPresent("Iterations", text -> scene.setLimit(Numbers.whole(text)));
        // Up to version 2.14 the angle was in radians and turned the other way.
        double degrees = settings.real("RotateAngle", -Math.toDegrees(settings.real("Rotate", 0) % (2 * Math.PI)));
        boolean up = settings.whole("ImagPointsUp", 0) != 0;
        scene.setOrientation(up ? -degrees : degrees, !up);
        palette().ifPresent(scene::setPalette);
        settings.ifPresent(
                "InteriorColor",
                text -> scene.colors =
                        scene.colors.withShading(scene.colors.shading().withInsideRgb(colors(text)[0])));
        scene.passOverIf(
                settings.real("StretchAmount", 0) != 0 || Math.abs(settings.real("Ratio", 360) - 360) > 1, "skew");
        boolean plainMethod = settings.whole("ColorMethod", 0) == 0;
        scene.passOverIf(!plainMethod, "the colouring method");
        scene.passOverIf(plainMethod && settings.has("IterDiv"), "the palette's spacing");
        scene.passOverIf(settings.whole("MultiColor", 0) != 0, "the colour waves");
        scene.passOverIf(settings.whole("Slopes", 0) != 0, "slope shading");
        scene.passOverIf(settings.whole("UseOpenGL", 0) != 0, "the shader");
        settings.ifPresent("ExponentialMap", text -> {
            if (Numbers.whole(text) != 0) {
                throw Import.unsupported("the plane 'exponential map'");
            }
        });
        return scene.finish();
    }

    private Formula formula() {
        FormulaText classic = settings.read("FractalType", Catalogue.MANDELBROT, text -> {
            int type = Numbers.whole(text);
            String title = type >= 0 && type < TYPE_NAMES.size() ? TYPE_NAMES.get(type) : "of FractalType " + type;
            return Optional.ofNullable(TYPES.get(type)).orElseThrow(() -> Import.unsupported("the formula " + title));
        });
        Formula plain = settings.read(
                "Power", Import.formula(classic, 2), text -> Import.formula(classic, Numbers.whole(text)));
        Formula formula = settings.whole("UseHybridFormula", 0) == 0
                ? plain
                : settings.read("HybridFormula", plain, KallesFraktaler::hybrid);
        PlanePoint seed = new PlanePoint(
                settings.read("SeedR", BigDecimal.ZERO, Numbers::decimal),
                settings.read("SeedI", BigDecimal.ZERO, Numbers::decimal));
        return settings.read(settings.has("SeedR") ? "SeedR" : "SeedI", formula, text -> formula.withStart(seed));
    }

    private static Formula hybrid(String text) {
        Matcher line = PLAIN_HYBRID.matcher(text);
        if (!line.matches()) {
            throw Import.unsupported("this hybrid formula");
        }
        IntPredicate set = group -> line.group(group).equals("1");
        return Import.formula(set.test(1), set.test(2), set.test(3), set.test(4), Numbers.whole(line.group(5)));
    }

    @Override
    public Optional<Palette> palette() {
        return settings.read(
                "Colors",
                Optional.empty(),
                text -> text.isEmpty() ? Optional.empty() : Optional.of(Palette.cycle(name(), colors(text))));
    }

    /** The parts come as blue, green, red. */
    private static int[] colors(String text) {
        String[] parts = text.replaceFirst(",$", "").split(",", 3 * Palette.MAX_STOPS + 1);
        if (parts.length % 3 != 0) {
            throw new InvalidInputException("up to 8192 colours of three numbers each are expected");
        }
        int[] colors = new int[parts.length / 3];
        for (int i = 0; i < parts.length; i++) {
            colors[i / 3] |= (Numbers.whole(parts[i]) & 0xFF) << (8 * (i % 3));
        }
        return colors;
    }
}
