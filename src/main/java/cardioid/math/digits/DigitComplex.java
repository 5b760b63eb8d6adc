package cardioid.math.digits;

import static cardioid.math.digits.DigitFormat.LANES;
import static cardioid.math.digits.DigitFormat.RUNS;

import cardioid.math.ComplexRegister;
import cardioid.math.FloatExp;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A long complex number in fixed point. Operands must have the same format. Sums are exact, and a product is within the
 * format's bits. Results are the same to the last digit on every machine.
 */
public final class DigitComplex implements ComplexRegister<DigitComplex> {
    /** The parts of a product's operands must be below this, or its columns would not be exact. */
    public static final double LARGEST_FACTOR = 0x1p20;

    private final DigitFormat format;
    private final double[] digits;
    private @Nullable Convolution convolution;

    /**
     * False while it holds a product's columns. Those are often added to something before they are needed as digits.
     */
    private boolean isBalanced = true;

    /** Zero. */
    public DigitComplex(DigitFormat format) {
        this.format = format;
        digits = new double[format.rows() * LANES];
    }

    /** log₂ of the weight of the last digit. */
    public long unit() {
        return -(format.digits() - 1L) * format.digitBits();
    }

    /** Sets this to (re + i im)·2^{@link #unit}. */
    public void set(BigInteger re, BigInteger im) {
        DigitConversion.read(re, format, RE, digits);
        DigitConversion.read(im, format, IM, digits);
        isBalanced = true;
    }

    /** A part, in units of 2^{@link #unit}. */
    public BigInteger toBigInteger(int part) {
        return DigitConversion.write(digits, format, part);
    }

    /** Copies a number with the same base and any length. Digits that do not fit are dropped. */
    public void set(DigitComplex source) {
        source.balance();
        isBalanced = true;
        if (source.digits.length == digits.length) {
            System.arraycopy(source.digits, 0, digits, 0, digits.length);
            return;
        }
        Arrays.fill(digits, 0);
        int from = 0;
        int to = 0;
        for (int left = Math.min(format.digits(), source.format.digits()); left > 0; left--) {
            digits[to] = source.digits[from];
            digits[to + RUNS] = source.digits[from + RUNS];
            from = source.format.after(from);
            to = format.after(to);
        }
    }

    @Override
    public void setSum(DigitComplex a, int sign, DigitComplex b) {
        add(digits, a.digits, sign, b.digits);
        isBalanced = false;
        balance();
    }

    private static void add(double[] sum, double[] a, double sign, double[] b) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + sign * b[i];
        }
    }

    @Override
    public void setProduct(DigitComplex a, DigitComplex b) {
        a.balance();
        b.balance();
        if (convolution == null) {
            convolution = new Convolution(format.rows());
        }
        convolution.multiply(a.digits, b.digits, digits, DigitLoopSelector.current());
        DigitLoopSelector.spend(format.rows());
        isBalanced = false;
    }

    @Override
    public void setPart(int part, int sign, DigitComplex source, int sourcePart) {
        source.balance();
        isBalanced = true;
        for (int row = 0; row < digits.length; row += LANES) {
            for (int run = 0; run < RUNS; run++) {
                digits[row + part * RUNS + run] = sign * source.digits[row + sourcePart * RUNS + run];
            }
        }
    }

    @Override
    public int signOf(int part) {
        return rounded(part).mantissa() < 0 ? -1 : 1;
    }

    private void balance() {
        if (isBalanced) {
            return;
        }
        isBalanced = true;
        DigitLoopSelector.current().carry(digits, format.rows(), format.base());
        // That left each run's excess in its first digit. It belongs to the last digit of the run before, and is
        // carried up from there. After three digits at most 1 is left to carry, which a digit can keep.
        int foot = (format.rows() - 1) * LANES;
        for (int lane = 1; lane < LANES; lane++) {
            if (lane != RUNS) {
                carry(lane, foot + lane - 1);
                carry(foot + lane - 1, foot + lane - 1 - LANES);
                carry(foot + lane - 1 - LANES, foot + lane - 1 - 2 * LANES);
            }
        }
    }

    private void carry(int from, int to) {
        double over = digits[from] * FloatExp.powerOfTwo(-format.digitBits()) + DigitLoops.ROUNDER - DigitLoops.ROUNDER;
        digits[from] -= over * format.base();
        digits[to] += over;
    }

    /** A part to a double's precision. It may miss the nearest such number by a last bit. */
    public FloatExp rounded(int part) {
        return leading(part, 0, FloatExp.ZERO);
    }

    /** What is left of a part after {@link #rounded}, to 45 more bits. */
    public FloatExp remainder(int part) {
        return leading(part, 2, rounded(part));
    }

    /**
     * Sums 4 + more digits of a part, from the first that is not 0, and subtracts {@code less}, which is 0 or close to
     * that sum.
     */
    private FloatExp leading(int part, int more, FloatExp less) {
        balance();
        int at = part * RUNS;
        int digit = 0;
        for (; digits[at] == 0 && digit < format.digits() - 1; digit++) {
            at = format.after(at);
        }
        long exponent = -(long) digit * format.digitBits();
        double perBase = FloatExp.powerOfTwo(-format.digitBits());
        double sum = -less.inUnitsOf(exponent);
        double weight = 1;
        // Two digits make an exact double, and the pairs are added from the largest, so a remainder loses nothing.
        for (int end = Math.min(format.digits(), digit + 4 + more); digit < end; digit += 2) {
            double pair = digits[at];
            if (digit + 1 < end) {
                at = format.after(at);
                pair += digits[at] * perBase;
                at = format.after(at);
            }
            sum += pair * weight;
            weight *= perBase * perBase;
        }
        return new FloatExp(sum, exponent);
    }
}
