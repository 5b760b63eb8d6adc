package cardioid.math.digits;

import static cardioid.math.digits.DigitFormat.LANES;
import static cardioid.math.digits.DigitFormat.RUNS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/**
 * Converts between one part's digits and a {@link BigInteger}, by way of its bytes. Converting in and out costs as much
 * as the product itself, so the loops have no branches and move eight bytes at a time.
 */
final class DigitConversion {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /**
     * For a whole number n below 2^51 in size, the bits of ROUNDER + n are these plus n. That converts between long and
     * double faster than casts do, each of which waits for the one before.
     */
    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(DigitLoops.ROUNDER);

    private DigitConversion() {}

    /** The value counts in units of the last digit. */
    static void read(BigInteger value, DigitFormat format, int part, double[] digits) {
        byte[] size = value.abs().toByteArray();
        int bits = format.digitBits();
        // A byte of zeros comes after the last, and enough before the first for a word to be read at any digit.
        byte[] bytes = new byte[format.digits() * bits / Byte.SIZE + 2 * Long.BYTES];
        System.arraycopy(size, 0, bytes, bytes.length - 1 - size.length, size.length);
        double sign = value.signum();
        int below = Byte.SIZE - 1;
        for (int lane = (part + 1) * RUNS - 1; lane >= part * RUNS; lane--) {
            for (int at = (format.rows() - 1) * LANES + lane; at > part * RUNS; at -= LANES, below += bits) {
                // A digit whose top bit is set counts as negative, and the digit above makes up for that.
                long word = wordFrom(bytes, below);
                long digit = (word << (Long.SIZE - 1 - bits) >> (Long.SIZE - bits)) + (word & 1);
                digits[at] = sign * (Double.longBitsToDouble(ROUNDER_BITS + digit) - DigitLoops.ROUNDER);
            }
        }
        digits[part * RUNS] = sign * (double) ((wordFrom(bytes, below) + 1) >> 1);
    }

    /** The number shifted right by so many bits. At least the low 57 bits of the result are valid. */
    private static long wordFrom(byte[] bytes, int bit) {
        return (long) WORDS.get(bytes, bytes.length - Long.BYTES - (bit >> 3)) >>> (bit & 7);
    }

    /** In units of the last digit. The digits may be columns that have not been carried. */
    static BigInteger write(double[] digits, DigitFormat format, int part) {
        int bits = format.digitBits();
        byte[] bytes = new byte[format.digits() * bits / Byte.SIZE + Long.BYTES];
        int word = bytes.length - Long.BYTES;
        long window = 0;
        int held = 0;
        long carry = 0;
        for (int lane = (part + 1) * RUNS - 1; lane >= part * RUNS; lane--) {
            for (int at = (format.rows() - 1) * LANES + lane; at >= 0; at -= LANES) {
                long column = Double.doubleToRawLongBits(digits[at] + DigitLoops.ROUNDER) - ROUNDER_BITS + carry;
                carry = column >> bits;
                window |= (column & ((1L << bits) - 1)) << held;
                WORDS.set(bytes, word, window);
                held += bits;
                word -= held >> 3;
                window >>>= held & -Byte.SIZE;
                held &= 7;
            }
        }
        WORDS.set(bytes, word, window | carry << held);
        return new BigInteger(bytes);
    }
}
