package cardioid.color.encode;

/**
 * An ordered dither: what is added to a pixel's levels before they are rounded to 8 bits. It depends on the pixel's
 * position alone, so tiles show no seams. Its cell is only two pixels wide, because deflate works along rows and pays
 * for each threshold in one: Bayer's square of four costs it four times as much extra time.
 */
public final class Dither {
    public static final int WIDTH = 2;
    public static final int HEIGHT = 4;

    /** Row by row. Each square of four is Bayer's smallest matrix, so half way between two levels is a chequer. */
    private static final int[] RANKS = {0, 4, 6, 2, 1, 5, 7, 3};

    private Dither() {}

    /**
     * In 256ths of a level, to be added before the fraction is dropped. It is from 16 to 240, so a colour that 8 bits
     * hold exactly never moves, even if it comes with a small error.
     */
    static int at(int x, int y) {
        return 32 * RANKS[(y & (HEIGHT - 1)) * WIDTH + (x & (WIDTH - 1))] + 16;
    }
}
