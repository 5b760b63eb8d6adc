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

    /** For gloss, the tilt of ground that is equally steep everywhere. It mirrors all of {@link Sheen} in turn. */
    private static final double EVEN_TILT = Math.toRadians(30);

    /** At a height of 1, a colouring's median value stands this many widths of the view above its lowest. */
    private static final double USUAL_HEIGHT = 0.02;

    /** Gloss is whole from this strength of relief on. Below it, it fades, so that a tour can bring both in. */
    private static final double RELIEF_FOR_GLOSS = 0.25;

    /**
     * The way that the ground faces, as two parts of its normal.
     *
     * @param toLight the part along the picture, toward the light
     * @param toViewer the part out of the picture
     */
    private record Normal(Value toLight, Value toViewer) {}

    private final Channels channels;
    private final Code code;
    private final int layer;
    private final ColorSettings colors;
    private final Value isOutside;
    private final Value zero;
    private final Value one;
    private final double elevation;
    private final double spread;

    private LightStage(Channels channels, int layer, ColorSettings colors, PaletteStage palette) {
        this.channels = channels;
        this.layer = layer;
        this.colors = colors;
        isOutside = palette.isOutside;
        spread = palette.mapping.spread();
        code = channels.code;
        zero = code.constant(0);
        one = code.constant(1);
        elevation = Math.toRadians(colors.get(Light.ELEVATION));
    }

    static Rgba lit(Channels channels, int layer, ColorSettings colors, PaletteStage palette) {
        LightStage stage = new LightStage(channels, layer, colors, palette);
        boolean hasSlope = channels.has(layer, Channel.SLOPE_UP);
        Rgba paint = palette.paint;
        if (colors.get(Light.RELIEF) > 0 && (hasSlope || channels.has(layer, Channel.RISE_UP))) {
            paint = paint.withColor(stage.inRelief(paint.color()));
        }
        return hasSlope && colors.get(Light.FILAMENTS) ? stage.withFilaments(paint) : paint;
    }

    private Rgb inRelief(Rgb color) {
        Normal normal;
        Value amount;
        if (channels.has(layer, Channel.RISE_UP)) {
            double height = USUAL_HEIGHT * colors.get(Light.HEIGHT) / spread;
            Value right = orZero(channels.of(layer, Channel.RISE_RIGHT)).times(code.uniform(-height));
            Value up = orZero(channels.of(layer, Channel.RISE_UP)).times(code.uniform(-height));
            normal = tilted(towardLight(right, up), right.times(right).plus(up.times(up)));
            amount = softened(diffuse(normal.toLight, normal.toViewer));
        } else {
            // Relief treats the set as a summit, so the ground faces along the slope vector, away from the set.
            Value facing = towardLight(channels.of(layer, Channel.SLOPE_RIGHT), channels.of(layer, Channel.SLOPE_UP))
                    .over(steepness());
            if (channels.has(layer, Channel.NEARNESS)) {
                Value tangent = channels.of(layer, Channel.NEARNESS).times(code.uniform(colors.get(Light.REACH)));
                normal = tilted(facing.times(tangent), tangent.times(tangent));
                // In proportion to the angle by which the ground tilts to the light, as in Kalles Fraktaler.
                amount = diffuse(Elementary.atan2(facing.times(tangent), one).times(2 / Math.PI), normal.toViewer);
            } else {
                normal = new Normal(facing.times(StrictMath.sin(EVEN_TILT)), code.constant(StrictMath.cos(EVEN_TILT)));
                amount = softened(diffuse(facing, one));
            }
        }
        return lit(color, outside(amount), normal);
    }

    private Rgb lit(Rgb color, Value amount, Normal normal) {
        Rgb lamp = Rgb.grey(one);
        Rgb tinted = color;
        if (!colors.get(Light.COLOR).equals(Light.COLOR.usual())) {
            // The light's colour tints the ground, but less as that falls into shadow.
            lamp = Rgb.uniform(code, colors.get(Light.COLOR));
            Value tint = amount.min(zero)
                    .plus(code.uniform(colors.get(Light.RELIEF)))
                    .max(zero);
            tinted = color.times(Rgb.grey(one).toward(lamp, isOutside.select(tint, zero)));
        }
        Rgb matt = tinted.shaded(amount, lamp);
        if (colors.get(Light.GLOSS) == 0) {
            return matt;
        }
        // Metal tints what it mirrors, and only the brightest glints take the lamp's own colour.
        Value sheen = outside(sheen(normal));
        Rgb brightened = tinted.plus(tinted).minus(tinted.times(tinted));
        return matt.shaded(sheen, brightened.toward(lamp, sheen.times(sheen)));
    }

    /** The part of a vector in the picture that points toward the light. */
    private Value towardLight(Value right, Value up) {
        double angle = Math.toRadians(colors.get(Light.ANGLE));
        return right.times(code.uniform(StrictMath.cos(angle))).plus(up.times(code.uniform(StrictMath.sin(angle))));
    }

    /** From the ground's fall toward the light, and the square of its steepest fall. */
    private Normal tilted(Value fallToLight, Value squaredFall) {
        Value toViewer = one.over(squaredFall.plus(1).sqrt());
        return new Normal(fallToLight.times(toViewer), toViewer);
    }

    /**
     * Lambert's law, from −1 to 1. It is taken relative to a light at the usual elevation, under which level ground
     * keeps the palette's colour.
     */
    private Value diffuse(Value toLight, Value toViewer) {
        double relief = colors.get(Light.RELIEF);
        double usual = Math.toRadians(Light.ELEVATION.usual());
        if (elevation == usual) {
            return toLight.times(code.uniform(relief));
        }
        Value sideways = code.uniform(relief * StrictMath.cos(elevation) / StrictMath.cos(usual));
        Value downward = code.uniform(relief * (StrictMath.sin(elevation) / StrictMath.sin(usual) - 1));
        return toLight.times(sideways).plus(toViewer.times(downward)).clamped(-1, 1);
    }

    private Value softened(Value light) {
        Value bright = light.max(zero);
        return bright.times(bright).times(MAX_HIGHLIGHT).plus(light.min(zero).times(MAX_SHADOW));
    }

    private Value sheen(Normal normal) {
        Value height = code.uniform(StrictMath.sin(elevation));
        Value incidence =
                normal.toLight.times(code.uniform(StrictMath.cos(elevation))).plus(normal.toViewer.times(height));
        // The viewer's ray, mirrored in the ground, makes an angle with the light whose cosine is 2·n_z·(n·l) − l_z.
        Value haversine = height.plus(1).times(0.5).minus(normal.toViewer.times(incidence));
        double strength = colors.get(Light.GLOSS) * Math.min(1, colors.get(Light.RELIEF) / RELIEF_FOR_GLOSS);
        return haversine.lookUp(Sheen.CURVE).times(code.uniform(strength));
    }

    /** The inside gets no light, and nor does a pixel whose slope is not known. */
    private Value outside(Value amount) {
        return isOutside.select(orZero(amount), zero);
    }

    private Value orZero(Value value) {
        return value.ifEqual(value, value, zero);
    }

    /** 1 / the distance to the set in pixels. */
    private Value steepness() {
        Value right = channels.of(layer, Channel.SLOPE_RIGHT);
        Value up = channels.of(layer, Channel.SLOPE_UP);
        return right.times(right).plus(up.times(up)).sqrt().plus(Double.MIN_NORMAL);
    }

    /** A pixel that is less than a pixel from the set fades toward the inside. */
    private Rgba withFilaments(Rgba paint) {
        Value steepness = isOutside.select(one.ifLess(steepness(), steepness(), one), one);
        Rgba inside = new Rgba(
                Rgb.uniform(code, colors.get(Paint.INSIDE)), Rgba.opacity(code, colors.get(Paint.INSIDE_OPACITY)));
        return paint.toward(inside, one.minus(one.over(steepness).sqrt()));
    }
}
