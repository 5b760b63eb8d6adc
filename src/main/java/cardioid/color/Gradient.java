package cardioid.color;

import cardioid.model.layer.Palette;
import java.util.List;

/** A palette's colours, blended in Oklab and tabled for one cycle. It never changes. */
public final class Gradient {
    /** A power of two, so that a mask wraps an index. It is also the most stops that a palette can have. */
    private static final int SIZE = 8192;

    private final int[] table = new int[SIZE];
    private final double sweep;

    public Gradient(Palette palette) {
        sweep = palette.isOpen() ? 0.5 : 1;
        List<Palette.Stop> stops = palette.stops();
        int span = (int) (SIZE * sweep);
        for (int i = 0; i < stops.size() - (palette.isOpen() ? 1 : 0); i++) {
            Palette.Stop next = stops.get((i + 1) % stops.size());
            double end = next.position() + (i + 1 == stops.size() ? 1 : 0);
            blend(stops.get(i).rgb(), next.rgb(), (int) Math.round(stops.get(i).position() * span), (int)
                    Math.round(end * span));
        }
        if (palette.isOpen()) {
            table[span] = stops.get(stops.size() - 1).rgb();
            for (int i = 1; i < span; i++) {
                table[SIZE - i] = table[i];
            }
        }
    }

    private void blend(int fromRgb, int toRgb, int start, int end) {
        Oklab from = Oklab.of(fromRgb);
        Oklab to = Oklab.of(toRgb);
        for (int i = start; i < end; i++) {
            table[i % SIZE] =
                    from.toward(to, (double) (i - start) / (end - start)).toRgb();
        }
    }

    /** The share of a cycle in which each colour appears once: half, for a palette that runs forth and back. */
    double sweep() {
        return sweep;
    }

    /** The colour after any number of cycles. */
    int atCycle(double cycles) {
        // Adding 1.5·2^52 leaves the rounded value in the low bits, which is faster than a cast and wraps negatives.
        return table[(int) Double.doubleToRawLongBits(cycles * SIZE + 0x1.8p52) & (SIZE - 1)];
    }

    /** The colour at a stop's position, from 0 to 1. */
    public int at(double position) {
        return atCycle(position * sweep);
    }
}
