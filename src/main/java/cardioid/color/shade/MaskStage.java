package cardioid.color.shade;

import cardioid.formula.code.Value;

/** Lets a layer show only where a mask is bright and opaque. */
final class MaskStage {
    private MaskStage() {}

    static Rgba masked(Rgba layer, Rgba mask) {
        Value coverage = mask.color().luminosity().times(mask.opacity());
        return layer.faded(coverage);
    }
}
