package cardioid.render;

/** What a pixel has lately taken, with all the workers on it and whatever else the machine was doing. Any thread. */
final class PixelCost {
    /** Fewer than this say more about the overhead than about the pixels. */
    private static final int MIN_PIXELS = 1000;

    private volatile double seconds = 1e-7;

    double seconds() {
        return seconds;
    }

    void record(long pixels, long nanos) {
        if (pixels >= MIN_PIXELS) {
            seconds = nanos / 1e9 / pixels;
        }
    }
}
