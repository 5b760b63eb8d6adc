package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.color.RootTints;
import cardioid.color.encode.ColorRow;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Value;
import java.util.List;

/**
 * The colours of orbits that converge: a tint for each root, bright where the root is reached soonest and dark toward
 * the edge of its basin.
 */
final class RootStage {
    /** Brightness makes this many cycles for each of the palette's. It is tuned: more gives narrower bands. */
    private static final double PACE = 0.66;

    /** Stored pictures had 1024 steps of brightness, each with the value at its start. This centres on those. */
    private static final double LAG = 0.5 / 1024;

    private RootStage() {}

    /**
     * @param root in turns
     * @param cycles the count, in cycles of the palette
     */
    static Rgb colorOf(Value root, Value cycles, Gradient gradient, double offset, List<Double> roots) {
        RootTints tints = new RootTints(gradient, offset, roots);
        ColorRow table = new ColorRow(RootTints.SLOTS);
        for (int slot = 0; slot < RootTints.SLOTS; slot++) {
            table.setRgb(slot, tints.of((double) slot / RootTints.SLOTS));
        }
        Value turns = Elementary.floor(root.times(RootTints.SLOTS)).times(1.0 / RootTints.SLOTS);
        Rgb tint = new Rgb(
                turns.lookUp(new Wheel(table.red, 0)),
                turns.lookUp(new Wheel(table.green, 0)),
                turns.lookUp(new Wheel(table.blue, 0)));
        Value sine = Elementary.cosAndSin(cycles.times(PACE).plus(-LAG).times(Math.PI))
                .odd();
        Value depth = sine.times(sine);
        Value square = depth.times(depth);
        // A tuned curve, from half way to white down to 0.9 of the way to black. The fourth power keeps the darkest
        // part narrow.
        Value shade = square.times(square).times(-0.55).plus(depth.times(-0.85).plus(0.5));
        return tint.shaded(shade, Rgb.grey(root.code().constant(1)));
    }
}
