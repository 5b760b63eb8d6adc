package cardioid.color.shade;

import cardioid.formula.code.Code;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Value;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;

/** Lights a layer's outside in relief, and draws its filaments. */
final class LightStage {
    // The most white and black that relief mixes in. More gives deeper relief, and leaves less of the palette's colour.
    private static final double MAX_HIGHLIGHT = 0.4;
    private static final double MAX_SHADOW = 0.8;

    private LightStage() {}

    static Rgba lit(Channels channels, int layer, ColorSettings colors, PaletteStage palette) {
        if (!channels.has(layer, Channel.SLOPE_RIGHT)) {
            return palette.paint;
        }
        Code code = channels.code;
        Value zero = code.constant(0);
        Value one = code.constant(1);
        Value right = channels.of(layer, Channel.SLOPE_RIGHT);
        Value up = channels.of(layer, Channel.SLOPE_UP);
        Value steepness = right.times(right).plus(up.times(up)).sqrt().plus(Double.MIN_NORMAL);
        Rgb color = palette.paint.color();
        if (colors.get(Light.RELIEF) > 0) {
            double angle = Math.toRadians(colors.get(Light.ANGLE));
            // Relief treats the set as a summit, so the ground faces along the slope vector, away from the set.
            Value facing = right.times(code.uniform(StrictMath.cos(angle)))
                    .plus(up.times(code.uniform(StrictMath.sin(angle))))
                    .over(steepness);
            Value relief = code.uniform(colors.get(Light.RELIEF));
            Value amount;
            if (channels.has(layer, Channel.NEARNESS)) {
                // In proportion to the angle by which the ground tilts to the light, as in Kalles Fraktaler.
                Value tangent =
                        facing.times(channels.of(layer, Channel.NEARNESS)).times(code.uniform(colors.get(Light.REACH)));
                amount = Elementary.atan2(tangent, one).times(relief.times(2 / Math.PI));
            } else {
                Value light = facing.times(relief);
                Value bright = light.max(zero);
                amount = bright.times(bright)
                        .times(MAX_HIGHLIGHT)
                        .plus(light.min(zero).times(MAX_SHADOW));
            }
            color = color.shaded(palette.isOutside.select(amount.ifEqual(amount, amount, zero), zero), Rgb.grey(one));
        }
        if (colors.get(Light.FILAMENTS)) {
            // The steepness is 1 / distance in pixels, so above 1 the set is less than a pixel away.
            Value near = palette.isOutside.select(one.ifLess(steepness, steepness, one), one);
            Rgba inside = new Rgba(
                    Rgb.uniform(code, colors.get(Paint.INSIDE)), Rgba.opacity(code, colors.get(Paint.INSIDE_OPACITY)));
            return palette.paint
                    .withColor(color)
                    .toward(inside, one.minus(one.over(near).sqrt()));
        }
        return palette.paint.withColor(color);
    }
}
