package cardioid.color;

import java.util.stream.IntStream;

/** Averages the colours of each of a run of pixels in linear light. One thread uses it at a time. */
public final class LightAverage {
    private static final int[] LIGHT = IntStream.range(0, 256)
            .map(level -> (int) Math.round(Srgb.linear(level) * Srgb.WHITE))
            .toArray();

    private static final long LOW_HALF = 0xFFFFFFFFL;

    /** Two sums share each long, so a sample costs two additions. */
    private final long[] redAndGreen;

    private final long[] blueAndCount;

    public LightAverage(int length) {
        redAndGreen = new long[length];
        blueAndCount = new long[length];
    }

    public void add(int pixel, int rgb) {
        redAndGreen[pixel] += (long) LIGHT[rgb >> 16 & 0xFF] << 32 | LIGHT[rgb >> 8 & 0xFF];
        blueAndCount[pixel] += (long) LIGHT[rgb & 0xFF] << 32 | 1;
    }

    /** Gives the pixel's average and starts it afresh. It must have had a sample. */
    public int take(int pixel) {
        int count = (int) blueAndCount[pixel];
        int red = Srgb.level(((int) (redAndGreen[pixel] >> 32) + count / 2) / count);
        int green = Srgb.level(((int) (redAndGreen[pixel] & LOW_HALF) + count / 2) / count);
        int blue = Srgb.level(((int) (blueAndCount[pixel] >> 32) + count / 2) / count);
        redAndGreen[pixel] = 0;
        blueAndCount[pixel] = 0;
        return red << 16 | green << 8 | blue;
    }
}
