package cardioid.math.digits;

/**
 * How a complex number in fixed point is cut into digits. Digit k of a part has the weight 2^(−k·digitBits), so the
 * first is the whole part. Digits are balanced: none after the first is much over half the base, either way.
 *
 * <p>They are stored as rows of {@link #LANES}. Each part is cut into four runs, and each run goes down one lane. So a
 * row is one vector, and a carry moves all eight runs at once.
 *
 * @param rows 2^k or 3·2^k, and at least 4
 */
public record DigitFormat(int digitBits, int rows) {
    public static final int LANES = 8;

    /** The lanes of one part. The real part's come first. */
    static final int RUNS = LANES / 2;

    private static final int FEWEST_ROWS = 4;

    /** No column of a product exceeds 2 to this, so that a double still shows how far it is from a whole number. */
    private static final int COLUMN_BITS = 50;

    /** The shortest format whose products are right to so many bits after the point. */
    public static DigitFormat forBits(int bits) {
        for (int rows = FEWEST_ROWS; ; rows = nextRows(rows)) {
            // A column is the sum of two products for each digit, and each is at most a quarter of the base squared.
            DigitFormat format = new DigitFormat((COLUMN_BITS + 1 - ceilLog2(RUNS * rows)) / 2, rows);
            if (format.bits() >= bits) {
                return format;
            }
        }
    }

    private static int nextRows(int rows) {
        return rows % 3 == 0 ? rows / 3 * 4 : rows / 2 * 3;
    }

    private static int ceilLog2(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number - 1);
    }

    /** The shortest format with the same base that has so many bits, or this one if no shorter one has. */
    public DigitFormat shortenedTo(long bits) {
        DigitFormat format = new DigitFormat(digitBits, FEWEST_ROWS);
        while (format.rows < rows && format.bits() < bits) {
            format = new DigitFormat(digitBits, nextRows(format.rows));
        }
        return format;
    }

    /** A product leaves out the columns past its last digit. That changes each part by less than 2^−bits. */
    public int bits() {
        return (digits() - 2) * digitBits - ceilLog2(digits());
    }

    /** The {@link #bits} of the next shorter format with the same base, or 0 if there is none. */
    public int bitsOfShorter() {
        return rows == FEWEST_ROWS ? 0 : new DigitFormat(digitBits, rows % 3 == 0 ? rows / 3 * 2 : rows / 4 * 3).bits();
    }

    /** How many each part has. */
    int digits() {
        return RUNS * rows;
    }

    double base() {
        return 1L << digitBits;
    }

    /** Where the next digit of the same part is stored. */
    int after(int place) {
        return place < (rows - 1) * LANES ? place + LANES : place % LANES + 1;
    }
}
