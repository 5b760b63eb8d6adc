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
    /** The bits from which it pays, for 1, 2 and 4 real products. */
    private static final int[] FEWEST_BITS = {0, 8000, 4000, 0, 2600};

    /**
     * The two parts share an exponent here, so the smaller is given this many more bits. One that needs more is left
     * alone.
     */
    private static final int SPARE_BITS = 48;

    /** The larger part is scaled to below 2 to this, so that the whole digit is used too. */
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

    /** Null if it would not pay. Each part is within 2^−bits of the sizes of the two products that make it. */
    static @Nullable BigComplex of(BigComplex a, BigComplex b, int bits) {
        if (bits < FEWEST_BITS[4] || a.isNaN() || b.isNaN() || gap(a) + gap(b) > SPARE_BITS) {
            return null;
        }
        boolean squares = a.equals(b);
        int products = squares ? longParts(a, bits) : longParts(a, bits) * longParts(b, bits);
        if (products == 0 || bits < FEWEST_BITS[products]) {
            return null;
        }
        DigitFormat format = DigitFormat.forBits(bits + SPARE_BITS + 4 - 2 * (WHOLE_BITS - 1));
        return KEPT.get().computeIfAbsent(format, LongProducts::new).multiply(a, b, squares, bits);
    }

    private static long gap(BigComplex z) {
        return z.re().isZero() || z.im().isZero() ? 0 : Math.abs(z.re().magnitude() - z.im().magnitude());
    }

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

    /** Gives log₂ of what the register is to be multiplied by. */
    private static long load(DigitComplex register, BigComplex value) {
        long scale = value.magnitude() - WHOLE_BITS;
        register.set(value.re().inUnitsOf(register.unit() + scale), value.im().inUnitsOf(register.unit() + scale));
        return scale;
    }
}
