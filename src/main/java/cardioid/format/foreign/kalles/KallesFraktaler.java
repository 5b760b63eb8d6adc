package cardioid.format.foreign.kalles;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.ViewMatrix;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads Kalles Fraktaler's .kfr locations and .kfp palettes, which share one syntax. */
public final class KallesFraktaler implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?imd)^\\h*+(?:Re|Im|Zoom|Iterations|IterDiv|Power|FractalType|"
                    + "Colors)\\h*+:\\h*+[-+\\u2212.\\d][-+\\u2212.,\\dE\\h]*+$");

    private static final Pattern REAL_PART =
            Pattern.compile("(?imd)^\\h*+Re\\h*+:\\h*+[-+\\u2212.\\d][-+\\u2212.,\\dE\\h]*+$");

    /**
     * Unread settings that need no notice: those at a neutral value, those that only tune the program, those that
     * belong to a feature which is named already, and a mail's headers.
     */
    private static final Pattern HARMLESS = Pattern.compile("(?is)[^=]*+=[0.]*+|(?:real|imag|BailoutNormPreset)=1|"
            + "[^=]*(?:Glitch|Reference|Approx|Thread|Version|Reuse|OpenCL|Series|NanoMB|Jitter).*|"
            + "(?:Window|Image|Target|SIMD|EXR|Save|Order[MN]|Auto|ZoomSize|AnimateZoom|ArbitrarySize|Guessing|"
            + "Derivatives|Shrink|RadiusScale|NumberTypes|OpenResets|ShowCrossHair|InteriorChecking|Period).*|"
            + "(?:Texture|MultiColors|BlendMC|GLSL|UseSRGB|Bailout(?:Radius|Norm)Custom).*|"
            + "(?:Subject|From|To|Date|https?)=.*");

    private final SourceText source;
    private final Settings settings;
    private final boolean hasMoreLocations;

    private KallesFraktaler(SourceText source) {
        this.source = source;
        settings = new Settings(source);
        for (SourceText.Line line : source.lines()) {
            int colon = line.text().indexOf(':');
            String key = line.text().substring(0, Math.max(0, colon)).strip();
            // The first line with a key wins, unless it is a "Re:" with words after it, which is a mail's subject.
            boolean afterSubject =
                    key.equalsIgnoreCase("Re") && settings.text(key, "").matches("(?is).*[a-df-z].*");
            if (colon > 0 && (!settings.has(key) || afterSubject)) {
                settings.put(key, line.text().substring(colon + 1), line.offset());
            }
        }
        hasMoreLocations = REAL_PART.matcher(source.text()).results().limit(2).count() == 2;
    }

    /** How many lines look like this format's, counted up to two. */
    public static long tellingLines(SourceText source) {
        return SIGNATURE.matcher(source.text()).results().limit(2).count();
    }

    /** A .kfp holds a whole location, as a .kfr does, so only the file's name tells that just its colours are meant. */
    public static Entry read(SourceText source) {
        KallesFraktaler file = new KallesFraktaler(source);
        boolean onlyColors = Stream.of("Re", "Im", "Zoom", "FractalType").noneMatch(file.settings::has);
        boolean isPalette = source.name().matches("(?i).*\\.kfp(\\.txt)?");
        if (onlyColors || isPalette) {
            return new Entry.Colors(
                    file.name(),
                    () -> file.palette().orElseThrow(() -> source.fault("there is no Colors line")),
                    file.besidesPalette(isPalette));
        }
        return file;
    }

    private List<String> besidesPalette(boolean isPalette) {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "ColorMethod", "the colouring method",
                "MultiColor", "the colour waves",
                "Slopes", "slope shading",
                "UseOpenGL", "the shader"));
        if (!isPalette) {
            parts.putAll(Map.of("Iterations", "the iteration limit", "Power", "the power"));
        }
        parts.keySet().removeIf(key -> settings.text(key, "0").equals("0"));
        return List.copyOf(parts.values());
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Import scene = new Import(current, size);
        scene.formula = KallesFormula.read(settings);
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
        if (given > 0) {
            scene.iterations = Iterations.AUTO;
        }
        scene.passOverIf(hasMoreLocations, "the locations after the first");
        settings.ifPresent("Iterations", text -> scene.setLimit(Numbers.whole(text)));
        ViewMatrix matrix = matrix();
        scene.view = source.at(0, () -> matrix.applyTo(scene.view));
        KallesColors.read(settings, scene, name());
        settings.ifPresent("ExponentialMap", text -> {
            if (Numbers.whole(text) != 0) {
                throw Import.unsupported("the plane 'exponential map'");
            }
        });
        return scene.finish(settings.unread(HARMLESS));
    }

    private ViewMatrix matrix() {
        // Up to version 2.14 the angle was in radians and turned the other way, and 360 stood for square pixels.
        double degrees = settings.real("RotateAngle", -Math.toDegrees(settings.real("Rotate", 0) % (2 * Math.PI)));
        double ratio = settings.real("Ratio", 360);
        return ViewMatrix.scale(1, settings.flag("ImagPointsUp") ? -1 : 1)
                .times(ViewMatrix.stretch(settings.real("StretchAmount", 0), settings.real("StretchAngle", 0)))
                .times(ViewMatrix.rotation(degrees))
                .times(ViewMatrix.scale(ratio > 0 && !settings.has("RotateAngle") ? 360 / ratio : 1, -1));
    }

    @Override
    public Optional<Palette> palette() {
        return KallesColors.keys(settings).map(keys -> Palette.cycle(name(), keys));
    }
}
