package cardioid.model.layer;

import cardioid.model.setting.Glide;
import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;

/** The settings that choose a pixel's colour, before any light falls on it. */
public final class Paint {
    public static final Table TABLE = new Table();

    public static final Setting<ColorSource> SOURCE =
            TABLE.add(Setting.choice("source", ColorSource.COUNT, ColorSource.values())
                    .since(2, ColorSource.TYPED)
                    .titled("colouring")
                    .withOption("")
                    .forFormulas());

    public static final Setting<Mapping> MAPPING =
            TABLE.add(forEscapes(Setting.choice("mapping", Mapping.LOGARITHMIC, Mapping.values()))
                    .since(2, Mapping.FIXED)
                    .explained("How a value picks its place in the palette"));

    public static final Setting<Double> SPACING = TABLE.add(forEscapes(Setting.real("spacing", 64, 1e-9, 1e12))
            .since(2)
            .onlyIf(MAPPING, Mapping.FIXED)
            .in("counts")
            .sliding(Range.byRatio(1, 10_000, 200))
            .gliding(Glide.RATIO)
            .explained("A fixed length for each cycle of the palette"));

    public static final Setting<Double> DENSITY = TABLE.add(Setting.real("density", 1, 0.01, 100)
            .sliding(Range.byRatio(0.1, 10, 100))
            .gliding(Glide.RATIO)
            .explained("How fast the palette repeats"));

    public static final Setting<Double> OFFSET = TABLE.add(Setting.real("offset", 0, 0, 1)
            .sliding(Range.linear(0, 1, 200))
            .gliding(Glide.ROUND)
            .explained("How far the palette is turned"));

    public static final Setting<Integer> MAGNITUDE_STEPS = TABLE.add(Setting.whole("magnitude_steps", 6, 1, 32)
            .forFormulas()
            .onlyIf(SOURCE, ColorSource.MAGNITUDE)
            .labelled("Steps")
            .explained("The steps after which Magnitude looks at z"));

    public static final Setting<Integer> INSIDE = TABLE.add(Setting.color("inside", 0)
            .unless(SOURCE, ColorSource.MAGNITUDE)
            .titled("inside colour")
            .withOption("")
            .explained("The colour of the set itself"));

    public static final Setting<Double> INSIDE_OPACITY = TABLE.add(Setting.real("inside_opacity", 1, 0, 1)
            .since(3)
            .unless(SOURCE, ColorSource.MAGNITUDE)
            .explained("How strongly the inside colour shows"));

    public static final Setting<Boolean> INSIDE_BY_PERIOD = TABLE.add(
            forEscapes(Setting.flag("inside_by_period")).withOption("").labelled("Colour the inside by period"));

    private Paint() {}

    /** Marks a setting that counts only where the picture shows when orbits escape. */
    static <T> Setting<T> forEscapes(Setting<T> setting) {
        return setting.forFormulas().unless(SOURCE, ColorSource.MAGNITUDE);
    }
}
