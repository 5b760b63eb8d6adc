package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Dither;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.color.encode.PackedLight;
import cardioid.formula.code.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The finished colour for each entry of a gradient, and then for the inside. Where a pixel's place in the palette
 * settles its colour, as in a plain scene, the later stages and the rounding run once for these, not for every pixel.
 */
final class FoldedColors {
    private static final int ENTRIES = Gradient.SIZE + 1;

    private final ColorRow colors = new ColorRow(ENTRIES);

    /** For the encoder that was last used. Threads that race make equal ones. */
    private volatile @Nullable Rounded rounded;

    /** The colours as light, once they have been asked for. Threads that race make equal ones. */
    private volatile @Nullable LightRow light;

    private volatile @Nullable PackedLight packedLight;

    /** The pixels that an encoder makes of the colours: one table, or one for each place in the dither. */
    private final class Rounded {
        final Encoder encoder;
        final int[] pixels;

        Rounded(Encoder encoder) {
            this.encoder = encoder;
            pixels = new int[ENTRIES * (encoder.dithers() ? Dither.WIDTH * Dither.HEIGHT : 1)];
            for (int entry = 0; entry < ENTRIES; entry++) {
                round(entry);
            }
        }

        private void round(int entry) {
            long levels =
                    Encoder.levels(colors.red[entry], colors.green[entry], colors.blue[entry], colors.opacity[entry]);
            for (int cell = 0; cell * ENTRIES < pixels.length; cell++) {
                pixels[cell * ENTRIES + entry] = encoder.round(levels, cell % Dither.WIDTH, cell / Dither.WIDTH);
            }
        }
    }

    FoldedColors(Value place, Rgba finished) {
        try (LaneRoutine.Lanes lanes = new LaneRoutine(place.code(), List.of(place), finished.parts()).borrow()) {
            double[] places = lanes.input(0);
            for (int first = 0; first < ENTRIES; first += LaneRoutine.LANES) {
                int count = Math.min(LaneRoutine.LANES, ENTRIES - first);
                for (int i = 0; i < count; i++) {
                    places[i] = first + i < Gradient.SIZE ? (double) (first + i) / Gradient.SIZE : Double.NaN;
                }
                lanes.run(count);
                lanes.store(count, colors, first);
            }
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

    private LightRow light() {
        LightRow row = light;
        if (row == null) {
            row = new LightRow(ENTRIES, true);
            row.set(colors, ENTRIES);
            light = row;
        }
        return row;
    }

    void shade(double[] places, int count, LightRow into, int at) {
        float[][] table = light().planes;
        float[][] planes = into.planes;
        for (int i = 0; i < count; i++) {
            int entry = Wheel.indexOf(places[i], Gradient.SIZE);
            planes[0][at + i] = table[0][entry];
            planes[1][at + i] = table[1][entry];
            planes[2][at + i] = table[2][entry];
        }
        for (int i = 0; i < count && into.hasAlpha(); i++) {
            planes[3][at + i] = table[3][Wheel.indexOf(places[i], Gradient.SIZE)];
        }
    }

    void shade(double[] places, int count, PackedLight into, int at) {
        PackedLight table = packedLight;
        if (table == null) {
            table = new PackedLight(ENTRIES);
            table.set(0, light(), 0, ENTRIES);
            packedLight = table;
        }
        for (int i = 0; i < count; i++) {
            into.set(at + i, table, Wheel.indexOf(places[i], Gradient.SIZE));
        }
    }

    /** Paints a run of a row, from (x, y) on. */
    void paint(double[] places, int from, int count, Raster raster, int x, int y) {
        Rounded tables = roundedBy(raster.encoder);
        int at = raster.indexOf(x, y);
        if (!raster.encoder.dithers()) {
            for (int i = 0; i < count; i++) {
                raster.pixels[at + i] = tables.pixels[Wheel.indexOf(places[from + i], Gradient.SIZE)];
            }
            return;
        }
        for (int phase = 0; phase < Dither.WIDTH; phase++) {
            int table = (y % Dither.HEIGHT * Dither.WIDTH + (x + phase) % Dither.WIDTH) * ENTRIES;
            for (int i = phase; i < count; i += Dither.WIDTH) {
                raster.pixels[at + i] = tables.pixels[table + Wheel.indexOf(places[from + i], Gradient.SIZE)];
            }
        }
    }

    private Rounded roundedBy(Encoder encoder) {
        Rounded last = rounded;
        // No equals: a record's first costs a command several milliseconds.
        if (last == null
                || last.encoder.hasAlpha() != encoder.hasAlpha()
                || last.encoder.dithers() != encoder.dithers()) {
            last = new Rounded(encoder);
            rounded = last;
        }
        return last;
    }
}
