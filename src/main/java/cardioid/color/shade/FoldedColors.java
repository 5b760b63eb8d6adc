package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.formula.code.Value;
import java.util.List;

/**
 * The finished colour for each entry of a gradient, and then for the inside. Where a pixel's place in the palette
 * settles its colour, as in a plain scene, the later stages run once for these and not for every pixel.
 */
final class FoldedColors {
    private final ColorRow colors = new ColorRow(Gradient.SIZE + 1);
    private final long[] levels = new long[Gradient.SIZE + 1];

    FoldedColors(Value place, Rgba finished) {
        try (LaneRoutine.Lanes lanes = new LaneRoutine(place.code(), List.of(place), finished.parts(), null).borrow()) {
            for (int first = 0; first < levels.length; first += LaneRoutine.LANES) {
                int count = Math.min(LaneRoutine.LANES, levels.length - first);
                for (int i = 0; i < count; i++) {
                    lanes.input(0)[i] = first + i < Gradient.SIZE ? (double) (first + i) / Gradient.SIZE : Double.NaN;
                }
                lanes.run(count);
                lanes.store(count, colors, first);
            }
        }
        for (int i = 0; i < levels.length; i++) {
            levels[i] = Encoder.levels(colors.red[i], colors.green[i], colors.blue[i], colors.opacity[i]);
        }
    }

    void shade(double[] places, int count, ColorRow into, int at) {
        for (int i = 0; i < count; i++) {
            int entry = Wheel.indexOf(places[i], Gradient.SIZE);
            into.red[at + i] = colors.red[entry];
            into.green[at + i] = colors.green[entry];
            into.blue[at + i] = colors.blue[entry];
            into.opacity[at + i] = colors.opacity[entry];
        }
    }

    /** Paints a run of a row, from (x, y) on. */
    void paint(double[] places, int from, int count, Raster raster, int x, int y) {
        Encoder encoder = raster.encoder;
        int[] pixels = raster.pixels;
        int at = raster.indexOf(x, y);
        for (int i = 0; i < count; i++) {
            pixels[at + i] = encoder.round(levels[Wheel.indexOf(places[from + i], Gradient.SIZE)], x + i, y);
        }
    }
}
