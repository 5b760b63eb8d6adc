package cardioid.color.shade;

import cardioid.formula.code.Lookup;

/** A table that repeats, read at a number of cycles. It gives the nearest entry, and one more entry for NaN. */
final class Wheel implements Lookup {
    private final float[] numbers;
    private final float atNaN;

    /** @param numbers one cycle. Its length must be a power of two. */
    Wheel(float[] numbers, float atNaN) {
        this.numbers = numbers;
        this.atNaN = atNaN;
    }

    /** The entry nearest to so many cycles, in a table whose size is a power of two. For NaN it is that size. */
    static int indexOf(double cycles, int size) {
        // Adding 1.5·2^52 leaves the rounded value in the low bits, which is faster than a cast and wraps negatives.
        return Double.isNaN(cycles) ? size : (int) Double.doubleToRawLongBits(cycles * size + 0x1.8p52) & (size - 1);
    }

    @Override
    public void read(double[] keys, double[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            entries[i] = Double.isNaN(keys[i]) ? atNaN : numbers[indexOf(keys[i], numbers.length)];
        }
    }
}
