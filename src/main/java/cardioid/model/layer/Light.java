package cardioid.model.layer;

import cardioid.model.setting.Glide;
import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;

/** The settings of the light that falls on a layer. */
public final class Light {
    public static final Table TABLE = new Table();

    public static final Setting<Double> RELIEF = TABLE.add(Paint.forEscapes(Setting.real("relief", 0, 0, 1))
            .sliding(Range.linear(0, 1, 50))
            .explained("The strength of the lighting"));

    public static final Setting<Boolean> FOLLOWS_VALUE = TABLE.add(lit(Setting.flag("relief_follows_value"))
            .since(3)
            .labelled("Relief follows the colouring")
            .explained("Take the colouring's value as the height of the ground"));

    public static final Setting<Double> HEIGHT = TABLE.add(lit(Setting.real("relief_height", 1, 0.001, 1000))
            .since(3)
            .onlyIf(FOLLOWS_VALUE, true)
            .titled("relief's height")
            .labelled("Height")
            .sliding(Range.byRatio(0.1, 10, 100))
            .gliding(Glide.RATIO)
            .explained("How high the colouring's values stand"));

    /** With 0 the ground is equally steep everywhere. */
    public static final Setting<Double> REACH = TABLE.add(lit(Setting.real("relief_reach", 0, 0, 1000))
            .since(3)
            .unless(FOLLOWS_VALUE, true)
            .in("widths")
            .titled("relief's reach")
            .labelled("Reach")
            .sliding(Range.linear(0, 0.5, 100))
            .gliding(Glide.RATIO)
            .explained("How far from the set the relief fades to half (0 for never)"));

    public static final Setting<Double> ANGLE = TABLE.add(lit(Setting.real("light_angle", 135, 0, 360))
            .in("degrees")
            .labelled("Light")
            .sliding(Range.linear(0, 360, 72))
            .gliding(Glide.ROUND)
            .explained("Where the light comes from, anticlockwise from the right"));

    public static final Setting<Double> ELEVATION = TABLE.add(lit(Setting.real("light_elevation", 45, 0, 90))
            .since(3)
            .in("degrees")
            .titled("light's elevation")
            .labelled("Elevation")
            .sliding(Range.linear(0, 90, 90))
            .explained("How high the light stands above the picture"));

    public static final Setting<Double> GLOSS = TABLE.add(lit(Setting.real("gloss", 0, 0, 1))
            .since(3)
            .explained("How much the ground mirrors the light, from matt to polished metal"));

    public static final Setting<Integer> COLOR = TABLE.add(lit(Setting.color("light_color", 0xFFFFFF))
            .since(3)
            .titled("light's colour")
            .labelled("Light colour")
            .explained("The colour of the light"));

    public static final Setting<Boolean> FILAMENTS = TABLE.add(Paint.forEscapes(Setting.flag("filaments"))
            .labelled("Crisp filaments (distance)")
            .explained("Draw thin filaments crisply, by distance estimate"));

    private Light() {}

    private static <T> Setting<T> lit(Setting<T> setting) {
        return Paint.forEscapes(setting).unless(RELIEF, 0.0);
    }
}
