package cardioid.math.digits;

/**
 * The hot loops of long arithmetic. Implementations may round their spectra differently, since a product's columns are
 * whole numbers and come out the same.
 */
public interface DigitLoops {
    /** Adding this and taking it away again rounds to a whole number, with ties to even. */
    double ROUNDER = 0x1.8p52;

    /** Takes a row's four complex digits as a cubic, and gives lane k its value at e^(2πik/8). */
    void spread(double[] digits, double[] spectrum, int rows);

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

    /** Balances every row but the first, from the last upward, and adds what is over to the row above. */
    void carry(double[] digits, int rows, double base);
}
