package cardioid.model;

import org.jspecify.annotations.Nullable;

/** What a kernel has to find out about each pixel. A colour change that keeps this equal iterates nothing. */
public record Measures(
        ColorSource source,
        @Nullable Coloring coloring,
        int magnitudeSteps,
        boolean slope,
        boolean period,
        boolean roots) {
    public static final Measures COUNTS = new Measures(ColorSource.COUNT, null, 0, false, false, false);

    public boolean needsValues() {
        return source != ColorSource.COUNT || period || roots;
    }

    public int bytesPerPixel() {
        return Double.BYTES * (1 + (needsValues() ? 1 : 0) + (slope ? 2 : 0));
    }
}
