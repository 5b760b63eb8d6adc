package cardioid.color.shade;

import cardioid.formula.code.Code;
import cardioid.formula.code.Value;
import cardioid.model.layer.Blend;

/**
 * Lays one layer over those below, by the formulas of the W3C's Compositing and Blending. Their cases are written with
 * min and max, which the JIT vectorises where it would not a choice.
 */
final class BlendStage {
    /**
     * Dodging by white and burning by black divide by this in place of 0. It is a quarter of a level, so that a
     * backdrop which is black or white but for rounding stays so.
     */
    private static final double LEAST_DIVISOR = 0x1p-10;

    /** Takes the place of other divisors that are 0, where the result does not depend on them. */
    private static final double TINY = 1e-6;

    private final Code code;
    private final Value zero;
    private final Value one;

    BlendStage(Code code) {
        this.code = code;
        zero = code.constant(0);
        one = code.constant(1);
    }

    Rgba over(Rgba backdrop, Rgba source, Blend mode) {
        boolean isOpaque = backdrop.isOpaque() || source.isOpaque();
        if (mode == Blend.ADD) {
            // This is plus-lighter, which adds the opacities too.
            Value opacity =
                    isOpaque ? one : backdrop.opacity().plus(source.opacity()).min(one);
            Rgb sum = backdrop.color()
                    .times(backdrop.opacity())
                    .plus(source.color().times(source.opacity()));
            Rgb straight = sum.times(isOpaque ? one : one.over(atLeast(opacity, Rgba.FAINTEST)));
            return new Rgba(straight.clipped(), opacity);
        }
        Rgb mixed = mode == Blend.NORMAL
                ? source.color()
                : source.color().toward(blended(backdrop.color(), source.color(), mode), backdrop.opacity());
        Value opacity =
                isOpaque ? one : source.opacity().plus(backdrop.opacity().times(one.minus(source.opacity())));
        Value share = isOpaque ? source.opacity() : source.opacity().over(atLeast(opacity, Rgba.FAINTEST));
        return new Rgba(backdrop.color().toward(mixed, share), opacity);
    }

    private Rgb blended(Rgb below, Rgb above, Blend mode) {
        return switch (mode) {
            case HUE -> withLuminosity(withSaturation(above, saturation(below)), below.luminosity());
            case SATURATION -> withLuminosity(withSaturation(below, saturation(above)), below.luminosity());
            case COLOR -> withLuminosity(above, below.luminosity());
            case LUMINOSITY -> withLuminosity(below, above.luminosity());
            default ->
                new Rgb(
                        blended(below.red(), above.red(), mode),
                        blended(below.green(), above.green(), mode),
                        blended(below.blue(), above.blue(), mode));
        };
    }

    private Value blended(Value below, Value above, Blend mode) {
        return switch (mode) {
            case MULTIPLY -> below.times(above);
            case SCREEN -> screen(below, above);
            case OVERLAY -> hardLight(above, below);
            case DARKEN -> below.min(above);
            case LIGHTEN -> below.max(above);
            case COLOR_DODGE -> dodge(below, one.minus(above));
            case COLOR_BURN -> one.minus(dodge(one.minus(below), above));
            case HARD_LIGHT -> hardLight(below, above);
            case SOFT_LIGHT -> softLight(below, above);
            case DIFFERENCE -> below.minus(above).abs();
            case EXCLUSION -> screen(below, above).minus(below.times(above));
            case NORMAL, ADD, HUE, SATURATION, COLOR, LUMINOSITY ->
                throw new IllegalArgumentException(mode + " is not worked out one channel at a time");
        };
    }

    private Value atLeast(Value value, double least) {
        return value.max(code.constant(least));
    }

    private Value screen(Value below, Value above) {
        return below.plus(above).minus(below.times(above));
    }

    private Value dodge(Value value, Value divisor) {
        return value.over(atLeast(divisor, LEAST_DIVISOR)).min(one);
    }

    /** The darker half of the source's range multiplies, and the lighter half screens. */
    private Value hardLight(Value below, Value above) {
        Value twice = above.times(2);
        return screen(below.times(twice.min(one)), twice.plus(-1).max(zero));
    }

    private Value softLight(Value below, Value above) {
        Value lighter = above.times(2).plus(-1);
        // The lightest that the backdrop can get: a cubic up to 1/4, where it meets the square root at 1/2.
        Value low = below.min(code.constant(0.25));
        Value lightest = low.times(16)
                .plus(-12)
                .times(low)
                .plus(4)
                .times(low)
                .plus(atLeast(below, 0.25).sqrt().plus(-0.5));
        return below.plus(lighter.min(zero).times(below.times(one.minus(below))))
                .plus(lighter.max(zero).times(lightest.minus(below)));
    }

    private Value saturation(Rgb color) {
        return color.highest().minus(color.lowest());
    }

    /** A grey has no hue to stretch, and becomes black. So does a colour that is grey but for rounding. */
    private Rgb withSaturation(Rgb color, Value saturation) {
        Value own = saturation(color);
        Value gain = saturation.over(atLeast(own, TINY));
        return color.minus(Rgb.grey(color.lowest())).times(own.ifLess(code.constant(LEAST_DIVISOR), zero, gain));
    }

    /** A colour that would leave the range is drawn toward the grey of that luminosity until it fits. */
    private Rgb withLuminosity(Rgb color, Value luminosity) {
        Value own = color.luminosity();
        Value roomBelow = luminosity.over(atLeast(own.minus(color.lowest()), TINY));
        Value roomAbove = one.minus(luminosity).over(atLeast(color.highest().minus(own), TINY));
        return Rgb.grey(luminosity)
                .plus(color.minus(Rgb.grey(own)).times(roomBelow.min(roomAbove).min(one)));
    }
}
