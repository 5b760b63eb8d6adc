package cardioid.math.digits;

import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass of the transform. It takes each block of rows as a polynomial modulo t^n − r, and splits it into its
 * remainders modulo the factors t^(n/radix) − s·ζ^k, where s^radix = r and ζ^radix = 1. Every lane has its own r. It
 * never changes.
 */
public final class FourierPass {
    /** The doubles in a row of a spectrum or of twiddles: all the lanes' real parts, and then their imaginary ones. */
    public static final int ROW = 2 * DigitFormat.LANES;

    /** The sine of a third of a turn, which is the imaginary part of ζ for radix 3. */
    public static final double SINE_OF_THIRD = Math.sqrt(0.75);

    private static final int TURNS_PER_POLL = 4096;

    /** 2, 3 or 4. */
    public final int radix;

    public final int blocks;

    /** A block has radix·2^shift rows. */
    public final int shift;

    /** For each block, a row for each of s, s², … below s^radix. */
    public final double[] twiddles;

    /** @param turns the angle of r for each block and lane, where {@code circle} is a full turn */
    private FourierPass(int radix, int shift, int[] turns, int circle) {
        this.radix = radix;
        this.shift = shift;
        blocks = turns.length / DigitFormat.LANES;
        twiddles = new double[blocks * (radix - 1) * ROW];
        for (int i = 0; i < turns.length; i++) {
            if (i % TURNS_PER_POLL == TURNS_PER_POLL - 1) {
                CancelToken.poll();
            }
            for (int power = 1; power < radix; power++) {
                int row = i / DigitFormat.LANES * (radix - 1) + power - 1;
                setTwiddle(row * ROW + i % DigitFormat.LANES, turns[i] / radix * (long) power, circle);
            }
        }
    }

    /** The passes that take lane k from modulo t^rows − e^(2πik/8) down to single values. */
    static FourierPass[] planFor(int rows) {
        int lanes = DigitFormat.LANES;
        int circle = rows * lanes;
        int[] turns = new int[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            turns[lane] = lane * rows;
        }
        List<FourierPass> passes = new ArrayList<>();
        for (int length = rows; length > 1; ) {
            int radix = length % 3 == 0 ? 3 : Integer.numberOfTrailingZeros(length) % 2 == 1 ? 2 : 4;
            length /= radix;
            passes.add(new FourierPass(radix, Integer.numberOfTrailingZeros(length), turns, circle));
            int[] factors = new int[turns.length * radix];
            for (int i = 0; i < factors.length; i++) {
                int block = i / lanes;
                factors[i] = (turns[block / radix * lanes + i % lanes] + block % radix * circle) / radix;
            }
            turns = factors;
        }
        return passes.toArray(new FourierPass[0]);
    }

    /** Takes the angle from the nearest axis, since a large angle would be rounded more coarsely. */
    private void setTwiddle(int at, long turn, int circle) {
        long quarters = (4 * turn + circle / 2) / circle;
        double angle = Math.PI / 2 * (4 * turn - quarters * circle) / circle;
        double re = StrictMath.cos(angle);
        double im = StrictMath.sin(angle);
        for (int quarter = 0; quarter < quarters; quarter++) {
            double turned = -im;
            im = re;
            re = turned;
        }
        twiddles[at] = re;
        twiddles[at + DigitFormat.LANES] = im;
    }

    /**
     * Where the first value of a butterfly is. Butterflies are numbered by block, then row, then lane.
     *
     * @param knownRadix this pass's, as a constant that the JIT can fold
     */
    public int firstOf(int butterfly, int knownRadix) {
        // A row has 8 lanes, hence the shifts by 3 and the masks of 7.
        int row = butterfly >> 3;
        return (row + (knownRadix - 1) * (row >> shift << shift)) * ROW + (butterfly & 7);
    }

    /** Where a butterfly's s is in {@link #twiddles}. */
    public int twiddleOf(int butterfly, int knownRadix) {
        return (butterfly >> 3 >> shift) * (knownRadix - 1) * ROW + (butterfly & 7);
    }
}
