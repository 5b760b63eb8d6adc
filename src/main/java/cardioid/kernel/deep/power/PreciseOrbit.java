package cardioid.kernel.deep.power;

import cardioid.formula.graph.Polynomial;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.math.big.BigComplex;
import cardioid.math.digits.DigitComplex;
import cardioid.math.digits.DigitFormat;
import cardioid.work.CancelToken;
import java.util.HashMap;
import java.util.Map;

/**
 * A power map's orbit in full precision, which takes each step with only the digits that it needs. One thread uses it
 * at a time.
 */
final class PreciseOrbit {
    /** To spare before a shorter format is taken, so that an orbit on the border does not change at every step. */
    private static final int SLACK_BITS = 64;

    private final Polynomial step;
    private final BigComplex c;
    private final DigitFormat longest;
    private final Map<DigitFormat, Polynomial.Orbit<DigitComplex>> orbits = new HashMap<>();
    private DigitFormat format;
    private Polynomial.Orbit<DigitComplex> orbit;

    /** The bits for which {@link #format} is right. */
    private long fewestBits;

    private long mostBits;

    PreciseOrbit(Polynomial step, BigComplex start, BigComplex c, int bits) {
        this.step = step;
        this.c = c;
        longest = DigitFormat.forBits(bits);
        format = longest;
        orbit = newOrbit(start, longest);
        orbits.put(longest, orbit);
    }

    private Polynomial.Orbit<DigitComplex> newOrbit(BigComplex start, DigitFormat shape) {
        return step.new Orbit<>(start, c, longest.bits() + SLACK_BITS, value -> {
            CancelToken.poll();
            DigitComplex register = new DigitComplex(shape);
            register.set(value.re().inUnitsOf(register.unit()), value.im().inUnitsOf(register.unit()));
            return register;
        });
    }

    DigitComplex z() {
        return orbit.z();
    }

    /** @param bits after the point, to which the next z must be right */
    void step(long bits) {
        if (bits < fewestBits || bits > mostBits) {
            fitTo(bits);
        }
        orbit.step();
    }

    private void fitTo(long bits) {
        DigitFormat fitting =
                longest.shortenedTo(bits > format.bits() ? bits : Math.min(format.bits(), bits + SLACK_BITS));
        if (!fitting.equals(format)) {
            Polynomial.Orbit<DigitComplex> next =
                    orbits.computeIfAbsent(fitting, shape -> newOrbit(BigComplex.ZERO, shape));
            next.z().set(orbit.z());
            orbit = next;
            format = fitting;
        }
        fewestBits = (long) format.bitsOfShorter() - SLACK_BITS;
        mostBits = format.bits();
    }
}
