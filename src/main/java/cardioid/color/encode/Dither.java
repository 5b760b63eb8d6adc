package cardioid.color.encode;

/**
 * An ordered dither: what is added to a pixel's levels before they are rounded to 8 bits. It depends on the pixel's
 * position alone, so tiles show no seams. It repeats every four pixels, so deflate still finds matches.
 */
public final class Dither {
    /** The pattern repeats after this many pixels, across and down. */
    public static final int PERIOD = 4;

    /** Bayer's matrix. Any run of its values is spread evenly over the square. */
    private static final int[] RANKS = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private Dither() {}

    /**
     * In 256ths of a level, to be added before the fraction is dropped. It is from 8 to 248, so a colour that 8 bits
     * hold exactly never moves, even if it comes with a small error.
     */
    static int at(int x, int y) {
        return 16 * RANKS[(y & PERIOD - 1) * PERIOD + (x & PERIOD - 1)] + 8;
    }
}
