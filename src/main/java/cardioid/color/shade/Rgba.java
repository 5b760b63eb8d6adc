package cardioid.color.shade;

import cardioid.formula.code.Value;
import java.util.List;

/** A colour in a routine with its opacity, by which it is not multiplied. An opaque one has the constant 1. */
record Rgba(Rgb color, Value opacity) {
    Rgba withColor(Rgb other) {
        return new Rgba(other, opacity);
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
