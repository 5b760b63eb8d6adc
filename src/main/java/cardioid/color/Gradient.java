package cardioid.color;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Transfer;
import cardioid.model.layer.Palette;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A palette's colours, blended in Oklab and tabled for one cycle. It never changes. */
public final class Gradient {
    /** A power of two, so that a mask wraps an index. It is also the most stops that a palette can have. */
    public static final int SIZE = 8192;

    private static final AtomicReference<@Nullable Gradient> LAST = new AtomicReference<>();

    private final Palette palette;
    private final double sweep;

    /** Red, green and blue in linear light. */
    private final float[][] light = new float[3][SIZE];

    private final ColorRow colors = new ColorRow(SIZE);

    /** Keeps the last one that it made, since a table takes some milliseconds and most pictures have one palette. */
    public static Gradient of(Palette palette) {
        Gradient last = LAST.get();
        // Not the record's own equals, whose linking would cost a command more than the table does.
        if (last == null
                || !last.palette.stops().equals(palette.stops())
                || !last.palette.name().equals(palette.name())) {
            last = new Gradient(palette);
            LAST.set(last);
        }
        return last;
    }

    public Gradient(Palette palette) {
        this.palette = palette;
        sweep = palette.isOpen() ? 0.5 : 1;
        List<Palette.Stop> stops = palette.stops();
        int span = (int) (SIZE * sweep);
        for (int i = 0; i < stops.size() - (palette.isOpen() ? 1 : 0); i++) {
            Palette.Stop next = stops.get((i + 1) % stops.size());
            double end = next.position() + (i + 1 == stops.size() ? 1 : 0);
            blend(stops.get(i), next, (int) Math.round(stops.get(i).position() * span), (int) Math.round(end * span));
        }
        if (palette.isOpen()) {
            Palette.Stop last = stops.get(stops.size() - 1);
            blend(last, last, span, span + 1);
            for (float[] plane : List.of(light[0], light[1], light[2], colors.opacity)) {
                for (int i = 1; i < span; i++) {
                    plane[SIZE - i] = plane[i];
                }
            }
        }
        Transfer.encode(light[0], colors.red, SIZE);
        Transfer.encode(light[1], colors.green, SIZE);
        Transfer.encode(light[2], colors.blue, SIZE);
    }

    private void blend(Palette.Stop first, Palette.Stop last, int start, int end) {
        Oklab from = Oklab.of(first.rgb());
        Oklab to = Oklab.of(last.rgb());
        for (int i = start; i < end; i++) {
            double share = (double) (i - start) / (end - start);
            double opacity = first.opacity() + (last.opacity() - first.opacity()) * share;
            from.toward(to, colorShare(share, last.opacity(), opacity)).writeLight(light, i % SIZE);
            colors.opacity[i % SIZE] = (float) opacity;
        }
    }

    /**
     * The second colour's share in a blend of two. Each counts by its opacity, so the colour of a transparent stop does
     * not tinge its neighbour's fade.
     */
    static double colorShare(double share, double secondOpacity, double blendedOpacity) {
        return blendedOpacity > 0 ? Math.min(1, share * secondOpacity / blendedOpacity) : share;
    }

    public Palette palette() {
        return palette;
    }

    /** The table, which the caller must not change. */
    public ColorRow colors() {
        return colors;
    }

    /** The share of a cycle in which each colour appears once: half, for a palette that runs forth and back. */
    public double sweep() {
        return sweep;
    }

    private static int entryAt(double cycles) {
        return (int) (long) Math.rint(cycles * SIZE) & (SIZE - 1);
    }

    /** The colour after any number of cycles, as 0xRRGGBB. */
    public int atCycle(double cycles) {
        int entry = entryAt(cycles);
        return Srgb.fromLinear(light[0][entry], light[1][entry], light[2][entry]);
    }

    public double opacityAtCycle(double cycles) {
        return colors.opacity[entryAt(cycles)];
    }

    /** The opacity at a stop's position, from 0 to 1. */
    public double opacityAt(double position) {
        return opacityAtCycle(position * sweep);
    }

    /** The colour at a stop's position, from 0 to 1. */
    public int at(double position) {
        return atCycle(position * sweep);
    }
}
