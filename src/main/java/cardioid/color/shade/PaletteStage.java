package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.color.encode.ColorRow;
import cardioid.formula.code.Code;
import cardioid.formula.code.Lookup;
import cardioid.formula.code.Value;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;

/** Gives each of a layer's pixels its colour, before any light falls on it. Conditions are 1 or 0 here. */
final class PaletteStage {
    /**
     * The golden angle in turns, 2 − φ. Its multiples spread evenly round a cycle, so near periods get unlike colours.
     */
    private static final double GOLDEN_TURN = 0.381966;

    /** An inside coloured by period is dimmed to this share, so that it can be told from the outside. */
    private static final double PERIOD_BRIGHTNESS = 0.6;

    /** In cycles of the palette, or NaN for the inside colour. */
    final Value place;

    /** The condition that a pixel has escaped and is not drawn in the inside colour. */
    final Value isOutside;

    final Rgba paint;
    final MappingStage mapping;

    private final Channels channels;
    private final Code code;
    private final int layer;
    private final ColorSettings colors;
    private final Gradient gradient;
    private final Purpose purpose;
    private final Value offset;
    private final Value one;
    private final Value zero;
    private final Value noPlace;

    /** The layer's count. It is NaN where the pixel is unknown, and then fails every comparison. */
    private final Value count;

    /** @param revealed counts from this upward are drawn as inside */
    PaletteStage(Channels channels, Scene scene, int layer, Gradient gradient, double revealed, Purpose purpose) {
        this.channels = channels;
        this.layer = layer;
        this.gradient = gradient;
        this.purpose = purpose;
        code = channels.code;
        colors = scene.layers().get(layer).colors();
        mapping = new MappingStage(scene, layer, gradient.sweep());
        offset = code.uniform(colors.get(Paint.OFFSET));
        one = code.constant(1);
        zero = code.constant(0);
        noPlace = code.constant(Double.NaN);
        Value first = channels.of(0, Channel.COUNT);
        Value own = channels.of(layer, Channel.COUNT);
        boolean allAreKnown = purpose.knowsAllSamples();
        count = own == first || allAreKnown ? own : first.ifEqual(first, own, noPlace);
        Value isKnown = allAreKnown ? one : isNumber(count);
        if (scene.measures().layer(layer).source() == ColorSource.MAGNITUDE) {
            // The choice stays even if all are known, since a table's key must be in the lanes.
            place = isNumber(count).select(code.uniform(magnitudePlace(gradient, colors)), offset);
            isOutside = zero;
            Rgba tint = colorAt(place, 1);
            paint = tint.withColor(tint.color().times(isKnown.select(channels.of(layer, Channel.VALUE), one)));
            return;
        }
        Value hasEscaped = count.ifLess(code.uniform(revealed), one, zero);
        Value value = channels.has(layer, Channel.VALUE) ? channels.of(layer, Channel.VALUE) : count;
        Value hasPlace = value == count ? hasEscaped : hasEscaped.select(isNumber(value), zero);
        Value hasColor = channels.has(layer, Channel.RED) ? isNumber(channels.of(layer, Channel.RED)) : zero;
        isOutside = hasColor.select(hasEscaped, hasPlace);
        Value cycles = mapping.cycles(value);
        Value known = hasPlace.select(cycles.plus(offset), insidePlace(value));
        // Until a pixel is computed it looks like the backdrop, or like the far outside if there is none.
        place = scene.fractalOf(layer).hasBackdrop() ? known : isKnown.select(known, offset);
        Rgba found = colorAt(place, colors.get(Paint.INSIDE_OPACITY));
        Rgb color = found.color();
        if (channels.has(layer, Channel.PERIOD)) {
            color = color.times(hasPeriod().select(code.constant(PERIOD_BRIGHTNESS), one));
        }
        if (channels.has(layer, Channel.ROOT)) {
            Value root = channels.of(layer, Channel.ROOT);
            Rgb basin = RootStage.colorOf(
                    root,
                    cycles,
                    gradient,
                    colors.get(Paint.OFFSET),
                    scene.fractalOf(layer).roots());
            color = color.unless(isOutside.select(isNumber(root), zero), basin);
        }
        paint = withOwnColor(found.withColor(color), hasEscaped.select(one, neverStops()), hasColor);
    }

    /** A colouring's own colour takes the place of the palette's, and its own opacity multiplies either. */
    private Rgba withOwnColor(Rgba fromPalette, Value isShown, Value hasColor) {
        Rgba result = fromPalette;
        if (channels.has(layer, Channel.RED)) {
            Value isOwn = isShown.select(hasColor, zero);
            Rgb own = new Rgb(
                    channels.of(layer, Channel.RED),
                    channels.of(layer, Channel.GREEN),
                    channels.of(layer, Channel.BLUE));
            result = new Rgba(result.color().unless(isOwn, own), isOwn.select(one, result.opacity()));
        }
        if (channels.has(layer, Channel.OPACITY)) {
            Value opacity = channels.of(layer, Channel.OPACITY);
            result = result.faded(isShown.select(isNumber(opacity).select(opacity, one), one));
        }
        return result;
    }

    private Value neverStops() {
        return code.constant(SmoothCount.UNESCAPED).ifAtMost(count, one, zero);
    }

    /** The place of the colour that Magnitude darkens: an open palette's last, or a closed one's middle. */
    static double magnitudePlace(Gradient gradient, ColorSettings colors) {
        return colors.get(Paint.OFFSET) + (gradient.sweep() < 1 ? 0.5 : 0.45);
    }

    private Value isNumber(Value value) {
        return value.ifEqual(value, one, zero);
    }

    private Value insidePlace(Value value) {
        if (channels.has(layer, Channel.VALUE) && colors.typesInside()) {
            Value typed = mapping.insideCycles(value).plus(offset);
            return neverStops().select(typed, noPlace);
        }
        return channels.has(layer, Channel.PERIOD)
                ? hasPeriod()
                        .select(
                                channels.of(layer, Channel.PERIOD)
                                        .times(GOLDEN_TURN)
                                        .plus(offset),
                                noPlace)
                : noPlace;
    }

    private Value hasPeriod() {
        Value period = count.ifEqual(code.constant(SmoothCount.INSIDE), channels.of(layer, Channel.PERIOD), zero);
        return zero.ifLess(period, one, zero);
    }

    private Rgba colorAt(Value cycles, double insideOpacity) {
        ColorRow table = gradient.colors();
        int inside = colors.get(Paint.INSIDE);
        Rgb color = new Rgb(
                cycles.lookUp(wheel(table.red, (inside >> 16 & 0xFF) / 255f)),
                cycles.lookUp(wheel(table.green, (inside >> 8 & 0xFF) / 255f)),
                cycles.lookUp(wheel(table.blue, (inside & 0xFF) / 255f)));
        boolean isOpaque = insideOpacity == 1 && colors.palette().isOpaque();
        return new Rgba(color, isOpaque ? one : cycles.lookUp(wheel(table.opacity, (float) insideOpacity)));
    }

    private Lookup wheel(float[] numbers, float inside) {
        return purpose == Purpose.DEEP_EXPORT ? new SmoothWheel(numbers, inside) : new Wheel(numbers, inside);
    }
}
