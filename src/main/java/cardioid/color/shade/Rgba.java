package cardioid.color.shade;

import cardioid.formula.code.Code;
import cardioid.formula.code.Value;
import java.util.List;

/** A colour in a routine with its opacity, by which it is not multiplied. An opaque one has the constant 1. */
record Rgba(Rgb color, Value opacity) {
    /** No depth can store so low an opacity. It takes the place of 0 as a divisor. */
    static final double FAINTEST = 1e-9;

    /** An opacity that is one of the routine's uniforms. A full one is a constant, and costs nothing. */
    static Value opacity(Code code, double opacity) {
        return opacity == 1 ? code.constant(1) : code.uniform(opacity);
    }

    Rgba withColor(Rgb other) {
        return new Rgba(other, opacity);
    }

    Rgba faded(Value factor) {
        return new Rgba(color, opacity.times(factor));
    }

    /** A blend in which each colour counts by its opacity. */
    Rgba toward(Rgba other, Value share) {
        if (isOpaque() && other.isOpaque()) {
            return withColor(color.toward(other.color, share));
        }
        Value blended = opacity.plus(other.opacity.minus(opacity).times(share));
        Value colorShare =
                other.opacity.times(share).over(blended.max(share.code().constant(FAINTEST)));
        return new Rgba(color.toward(other.color, colorShare), blended);
    }

    boolean isOpaque() {
        return opacity.is(1);
    }

    /** Red, green and blue, and then the opacity unless it is opaque. */
    List<Value> parts() {
        return isOpaque()
                ? List.of(color.red(), color.green(), color.blue())
                : List.of(color.red(), color.green(), color.blue(), opacity);
    }
}
