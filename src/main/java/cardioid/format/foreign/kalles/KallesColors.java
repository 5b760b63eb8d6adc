package cardioid.format.foreign.kalles;

import cardioid.color.Srgb;
import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Kalles Fraktaler's way from a count to a colour: entry f(count) / IterDiv + ColorOffset of a cyclic table. */
final class KallesColors {
    static final int TABLE_ENTRIES = 1024;

    /** Its distances and slopes go by the pixels of a picture this wide, whatever the true size. */
    static final int NOMINAL_WIDTH = 640;

    /** The ColorMethod that stretches the table over the view's range of counts, as our linear mapping does. */
    private static final int STRETCHED_METHOD = 4;
    /** The value of Differences that takes the distance from the derivative, as we do. */
    private static final int ANALYTIC_DIFFERENCES = 7;
    /** Kalles Fraktaler's default escape radius. */
    private static final double USUAL_RADIUS = 10_000;

    /** Each f, by its ColorMethod, of the count k and the closeness d to the set. */
    private static final List<String> METHODS = List.of(
            "k",
            "sqrt(k)",
            "k^(1/3)",
            "log(k)",
            "k",
            "if d < 1024 then d else 1024",
            "if sqrt(d) > divisor then k else sqrt(d)",
            "log(1 + d)",
            "sqrt(d)",
            "log(1 + log(1 + k))",
            "atan(k)",
            "k^(1/4)");

    /** Kalles Fraktaler blends from key to key along a cosine. This many stops for each key follow that curve. */
    private static final int STOPS_PER_KEY = 8;

    private final Settings settings;
    private final Import scene;
    private final double logOfPower;

    private KallesColors(Settings settings, Import scene) {
        this.settings = settings;
        this.scene = scene;
        logOfPower = StrictMath.log(Math.max(2, settings.whole("Power", 2)));
    }

    static void read(Settings settings, Import scene, String name) {
        int inside = settings.read("InteriorColor", 0, text -> colors(text)[0]);
        if (settings.has("IterDiv") || settings.has("Colors")) {
            keys(settings).ifPresent(keys -> scene.setPalette(Palette.cycle(name, eased(keys))));
            new KallesColors(settings, scene).readMethod(inside);
        } else if (settings.has("InteriorColor")) {
            scene.changeColors(colors -> colors.with(Paint.INSIDE, inside));
        }
        new KallesColors(settings, scene).readSlopes();
        scene.passOverIf(settings.flag("MultiColor"), "the colour waves");
        scene.passOverIf(settings.flag("UseOpenGL"), "the shader");
        scene.passOverIf(settings.flag("TextureEnabled"), "the texture");
    }

    /** Its ground tilts by SlopePower times the change of the count over one pixel. */
    private void readSlopes() {
        double relief = Math.max(0, Math.min(1, settings.real("SlopeRatio", 20) / 100));
        double gain = settings.whole("Differences", 0) == ANALYTIC_DIFFERENCES ? 1 : 1 / logOfPower;
        double reach = Math.max(1, settings.real("SlopePower", 50)) * gain / NOMINAL_WIDTH;
        double light = Math.floorMod(180 - settings.whole("SlopeAngle", 45), 360);
        if (settings.flag("Slopes")) {
            scene.changeColors(colors -> colors.with(Light.RELIEF, relief)
                    .with(Light.REACH, Math.min(Light.REACH.range().max(), Math.rint(reach * 1e6) / 1e6))
                    .with(Light.ANGLE, light));
        }
    }

    private void readMethod(int inside) {
        int method = settings.whole("ColorMethod", 0);
        if (method < 0 || method >= METHODS.size()) {
            scene.passOver("the colouring method");
            method = 0;
        }
        double given = settings.real("IterDiv", 1);
        double divisor = given > 0 ? Math.max(1e-12, Math.min(1e8, given)) : 1;
        // What to add to our smooth count to get its count, which starts one lower and is whole at its own escape
        // radius where ours is at 2.
        double shift = StrictMath.log(StrictMath.log(radius()) / StrictMath.log(2)) / logOfPower - 1;
        double offset = settings.whole("ColorOffset", 0);
        String text = text(method, divisor, shift);
        scene.setColoring(text, TABLE_ENTRIES * divisor, inside);
        if (method == STRETCHED_METHOD) {
            double density = Math.max(
                    Paint.DENSITY.range().min(), Math.min(Paint.DENSITY.range().max(), 1 / divisor));
            scene.colors = scene.colors.with(Paint.MAPPING, Mapping.LINEAR).with(Paint.DENSITY, density);
        } else if (text == null) {
            offset += shift / divisor;
        }
        double cycles = offset / TABLE_ENTRIES;
        scene.colors = scene.colors.with(Paint.OFFSET, cycles - Math.floor(cycles));
    }

    private double radius() {
        // Older files have SmoothMethod in place of the preset.
        double radius = switch (settings.whole("BailoutRadiusPreset", settings.whole("SmoothMethod", 0))) {
            case 1 -> 2;
            case 2 -> StrictMath.pow(2, 1 / (StrictMath.exp(logOfPower) - 1));
            case 3 -> settings.real("BailoutRadiusCustom", 2);
            default -> USUAL_RADIUS;
        };
        return Math.max(1.001, Math.min(1e15, radius));
    }

    /** The typed colouring, or null if the smooth count will do as it is. */
    private @Nullable String text(int method, double divisor, double shift) {
        boolean flat = settings.flag("Flat");
        boolean banded = settings.whole("Smooth", 1) == 0 && method != STRETCHED_METHOD;
        // Most of its ways to a distance compare neighbours' counts, and come out larger by a constant.
        int differences = settings.whole("Differences", 0);
        double gain = differences == ANALYTIC_DIFFERENCES ? 1 : (differences == 0 ? 3.6 : Math.sqrt(8)) / logOfPower;
        String f = Typed.replacing(METHODS.get(method), "divisor", Typed.number(divisor));
        if (f.equals("k") && !flat && !banded) {
            return null;
        }
        List<String> lines = new ArrayList<>();
        if (f.contains("k")) {
            String count = "count" + Typed.plus(Math.rint(shift * 1e4) / 1e4);
            lines.add(
                    !flat
                            ? "k = " + count
                            : radius() < 100
                                    ? "radius = " + Typed.number(radius()) + "\nk = n - 1"
                                    : "k = floor(" + count + ")");
        }
        if (f.contains("d")) {
            // Our distance is in widths of the view.
            lines.add("d = " + Typed.number(Math.rint(gain * 1e3) / 1e3) + " / (" + NOMINAL_WIDTH + " distance)");
        }
        String step = Typed.number(divisor);
        lines.add("outside = " + (banded ? step + " floor((" + f + ") / " + step + ")" : f));
        return String.join("\n", lines);
    }

    private static int[] eased(int[] keys) {
        if (keys.length * STOPS_PER_KEY > TABLE_ENTRIES) {
            return keys;
        }
        return IntStream.range(0, keys.length * STOPS_PER_KEY)
                .map(stop -> Srgb.mix(
                        keys[stop / STOPS_PER_KEY],
                        keys[(stop / STOPS_PER_KEY + 1) % keys.length],
                        (1 - StrictMath.cos(Math.PI * (stop % STOPS_PER_KEY) / STOPS_PER_KEY)) / 2))
                .toArray();
    }

    static Optional<int[]> keys(Settings settings) {
        return settings.read(
                "Colors", Optional.empty(), text -> text.isEmpty() ? Optional.empty() : Optional.of(colors(text)));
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
