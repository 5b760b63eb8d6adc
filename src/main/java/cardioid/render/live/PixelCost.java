package cardioid.render.live;

/** The wall-clock time that a pixel has lately taken, with all the workers busy. Any thread may use it. */
final class PixelCost {
    /** Fewer than this say more about the overhead than about the pixels. */
    private static final int MIN_PIXELS = 1000;

    /** A guess until the first picture has been timed. */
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
