package cardioid.render.live;

import cardioid.math.FastLog;
import cardioid.model.view.PixelMap;
import java.util.stream.IntStream;

/** How far a pixel of a {@link SampleFrame} is from exact, in a byte: the logarithm of its stand-in's size. */
final class Blur {
    /** Of a pixel that was computed at its own place. Stand-ins have the values between this and EMPTY. */
    static final byte EXACT = 0;

    static final byte EMPTY = Byte.MAX_VALUE;

    private static final int STEPS_PER_DOUBLING = 8;

    private static final int[] WIDTHS = IntStream.rangeClosed(0, EMPTY)
            .map(blur -> blur == EMPTY ? 0 : (int) Math.pow(2, (double) blur / STEPS_PER_DOUBLING))
            .toArray();

    private Blur() {}

    /** The blur that a map adds: that of its magnification, and one step since it takes the nearest sample. */
    static int addedBy(PixelMap toSource) {
        return 1 - (int) Math.round(STEPS_PER_DOUBLING * FastLog.log2(toSource.scale()));
    }

    static byte ofStandIn(int blur) {
        return (byte) Math.max(1, Math.min(EMPTY - 1, blur));
    }

    /** Of a square of pixels that share a sample. Its side is a power of two. */
    static int ofBlock(int side) {
        return STEPS_PER_DOUBLING * Integer.numberOfTrailingZeros(side);
    }

    /** The width in pixels of a stand-in that has this blur. */
    static int width(byte blur) {
        return WIDTHS[blur];
    }
}
