package cardioid.color.shade;

import cardioid.formula.code.Value;

/** Lets a layer show only where a mask is bright and opaque. */
final class MaskStage {
    private MaskStage() {}

    /** @param strength with 0 the mask does nothing, so that a tour can fade it in like any other layer */
    static Rgba masked(Rgba layer, Rgba mask, Value strength) {
        Value coverage = mask.color().luminosity().times(mask.opacity());
        Value whole = strength.code().constant(1);
        return layer.faded(
                strength.is(1) ? coverage : whole.minus(whole.minus(coverage).times(strength)));
    }
}
