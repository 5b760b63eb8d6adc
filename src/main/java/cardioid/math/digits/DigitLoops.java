package cardioid.math.digits;

/**
 * The hot loops of long arithmetic. Implementations may round their spectra differently, since a product's columns are
 * whole numbers and come out the same.
 */
public interface DigitLoops {
    /**
     * 1.5·2^52, around which doubles are 1 apart. Adding it and taking it away again rounds a number below 2^51 in size
     * to a whole one, with ties to even.
     */
    double ROUNDER = 0x1.8p52;

    /** Takes a row's four complex digits as a cubic, and gives lane k its value at e^(2πik/8). */
    void spread(double[] digits, double[] spectrum, int rows);

    /** Runs one pass of the forward transform, in place. */
    void split(double[] spectrum, FourierPass pass);

    /** Undoes {@link #split}, but for a factor of the radix. */
    void merge(double[] spectrum, FourierPass pass);

    /** Multiplies the first by the second, value by value. They may be the same. */
    void multiply(double[] spectrum, double[] factor, int rows);

    /**
     * Undoes {@link #spread} and the factors of the merges, and rounds to whole numbers.
     *
     * @return the sum of the squares of what was rounded off
     */
    double gather(double[] spectrum, double[] columns, int rows);

    /**
     * Carries from each row into the one before, from the last row to the second. That leaves every row but the first
     * within half the base of 0.
     */
    void carry(double[] digits, int rows, double base);
}
