package cardioid.color;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The built-in palettes. */
public final class Palettes {
    public static final Palette DEFAULT =
            Palette.cycle("Dusk", 0x0b1438, 0x1b4f9c, 0x4fb0d8, 0xf4f3e4, 0xffbe45, 0xdc5a2a, 0x7c1f4e, 0x2a1245);

    /** The colours hsl(240 − 240f, 100%, (30 + 50f)%) for f from 0 to 1. They are meant for f = count / limit. */
    public static final Palette SPECTRUM_RAMP = Palette.ramp(
            "Spectrum ramp",
            IntStream.rangeClosed(0, 128).map(i -> spectrum(i / 128.0)).toArray());

    public static final List<Palette> ALL = List.of(
            DEFAULT,
            Palette.cycle("Ember", 0x12060a, 0x6b1120, 0xd8431c, 0xffa531, 0xfff3c4, 0xd99058, 0x5c2a2e),
            Palette.cycle("Lagoon", 0x04182b, 0x075669, 0x16a89b, 0xa5ecd0, 0xfdf6dc, 0x6fb4d6, 0x234a86),
            Palette.cycle("Orchid", 0x170a2e, 0x55208a, 0xc23fa6, 0xff9db5, 0xfff0e0, 0x8fb5f0, 0x36409a),
            Palette.cycle("Forest", 0x08170f, 0x1d5232, 0x6ba343, 0xeae69a, 0xd49a3f, 0x7c4420, 0x2e1d14),
            Palette.cycle("Glacier", 0x070d1f, 0x24407a, 0x76a9dc, 0xffffff, 0x9ad9e3, 0x2c6c8c),
            Palette.cycle("Gold leaf", 0x0e0a06, 0x54360f, 0xc18c2a, 0xffeaa6, 0xfffdf2, 0xa89a80, 0x38322e),
            Palette.cycle("Aurora", 0x060b24, 0x12476b, 0x1fd6a0, 0xe4ffad, 0xf58fc4, 0x7b38c8, 0x251461),
            Palette.cycle("Coral", 0x14213d, 0x2a7f8e, 0xb8e0d2, 0xfff4e0, 0xff9770, 0xd63f5d, 0x5a2350),
            Palette.cycle("Candy", 0x3b2a72, 0xff6fa8, 0xffd98a, 0xfffbea, 0x7fe6c8, 0x4fa3f7),
            Palette.cycle("Ink", 0xf7f2e6, 0xb9c3c9, 0x3d5470, 0x11151f, 0x7a3b30, 0xd9b48c),
            Palette.cycle("Neon", 0x05030f, 0xff1f8f, 0xffe94d, 0x0a0a24, 0x12e0ff, 0x7a2bff),
            Palette.ramp("Grey", 0x000000, 0x404040, 0x808080, 0xbfbfbf, 0xffffff),
            Palette.ramp("Black to red", 0x000000, 0x800000, 0xff0000),
            Palette.cycle(
                    "Hue wheel",
                    IntStream.range(0, 48)
                            .map(i -> Srgb.fromHsv(i / 48.0, 1, 1))
                            .toArray()),
            SPECTRUM_RAMP);

    private Palettes() {}

    private static int spectrum(double share) {
        double lightness = 0.3 + 0.5 * share;
        // From HSL at full saturation to HSV.
        double value = lightness + Math.min(lightness, 1 - lightness);
        return Srgb.fromHsv((240 - 240 * share) / 360, 2 * (1 - lightness / value), value);
    }

    /** The name as it is typed on the command line. */
    public static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]+", "-");
    }

    public static Optional<Palette> find(List<Palette> palettes, String name) {
        return palettes.stream()
                .filter(palette -> key(palette.name()).equals(key(name)))
                .findFirst();
    }

    /**
     * The settings with another palette. Choosing the spectrum ramp sets {@link Mapping#LIMIT}, and leaving it goes
     * back to the default mapping.
     */
    public static ColorSettings choose(ColorSettings colors, Palette palette) {
        ColorSettings chosen = colors.withPalette(palette);
        if (palette.equals(SPECTRUM_RAMP)) {
            return chosen.with(Paint.MAPPING, Mapping.LIMIT);
        }
        boolean leavingRamp = colors.palette().equals(SPECTRUM_RAMP) && colors.get(Paint.MAPPING) == Mapping.LIMIT;
        return leavingRamp ? chosen.with(Paint.MAPPING, Mapping.LOGARITHMIC) : chosen;
    }
}
