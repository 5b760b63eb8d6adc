package cardioid.math.big;

import static cardioid.math.ComplexRegister.IM;
import static cardioid.math.ComplexRegister.RE;

import cardioid.math.digits.DigitComplex;
import cardioid.math.digits.DigitFormat;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies long numbers by a Fourier transform, where that is faster than {@link BigInteger}. One thread uses it at a
 * time.
 */
final class LongProducts {
    /**
     * The precision from which the transform is faster, by how many long real products it replaces: 1, 2 or 4. The
     * other entries are never read. These are thresholds of speed only.
     */
    private static final int[] FEWEST_BITS = {0, 8000, 4000, 0, 2600};

    /**
     * Extra bits, since both parts of a number share one exponent here and the smaller starts with zeros. Operands
     * whose parts differ by more than this in all are left to {@link BigInteger}.
     */
    private static final int SPARE_BITS = 48;

    /**
     * The larger part is scaled to just below 2 to this, so that the digit before the point holds bits too. That stays
     * below {@link DigitComplex#LARGEST_FACTOR}.
     */
    private static final int WHOLE_BITS = 16;

    /** A thread keeps the registers of a few formats, since Newton's method goes through them all. */
    private static final ThreadLocal<Map<DigitFormat, LongProducts>> KEPT = ThreadLocal.withInitial(HashMap::new);

    private final DigitComplex first;
    private final DigitComplex second;
    private final DigitComplex product;

    private LongProducts(DigitFormat format) {
        first = new DigitComplex(format);
        second = new DigitComplex(format);
        product = new DigitComplex(format);
    }

    /**
     * The product, or null if the caller should use {@link BigInteger}. Each part is a sum of two real products, and
     * its error is within 2^−bits of their sizes.
     */
    static @Nullable BigComplex of(BigComplex a, BigComplex b, int bits) {
        if (bits < FEWEST_BITS[4] || a.isNaN() || b.isNaN() || gapBetweenParts(a) + gapBetweenParts(b) > SPARE_BITS) {
            return null;
        }
        boolean squares = a.equals(b);
        int products = squares ? longParts(a, bits) : longParts(a, bits) * longParts(b, bits);
        if (products == 0 || bits < FEWEST_BITS[products]) {
            return null;
        }
        // Each scaled factor is at least 2^(WHOLE_BITS − 1), so that many of the product's bits lie before the point.
        DigitFormat format = DigitFormat.forBits(bits + SPARE_BITS + 4 - 2 * (WHOLE_BITS - 1));
        return KEPT.get().computeIfAbsent(format, LongProducts::new).multiply(a, b, squares, bits);
    }

    private static long gapBetweenParts(BigComplex z) {
        return z.re().isZero() || z.im().isZero() ? 0 : Math.abs(z.re().magnitude() - z.im().magnitude());
    }

    /** How many parts are long enough to be costly. Short ones, such as small constants, are cheap to multiply by. */
    private static int longParts(BigComplex z, int bits) {
        return (z.re().digits().bitLength() > bits / 3 ? 1 : 0)
                + (z.im().digits().bitLength() > bits / 3 ? 1 : 0);
    }

    private BigComplex multiply(BigComplex a, BigComplex b, boolean squares, int bits) {
        long scale = load(first, a);
        scale += squares ? scale : load(second, b);
        product.setProduct(first, squares ? first : second);
        return new BigComplex(
                new BigFloat(product.toBigInteger(RE), product.unit() + scale).cutTo(bits),
                new BigFloat(product.toBigInteger(IM), product.unit() + scale).cutTo(bits));
    }

    /** Puts the value into the register, divided by a power of two, and gives that power's exponent. */
    private static long load(DigitComplex register, BigComplex value) {
        long scale = value.magnitude() - WHOLE_BITS;
        register.set(value.re().inUnitsOf(register.unit() + scale), value.im().inUnitsOf(register.unit() + scale));
        return scale;
    }
}
