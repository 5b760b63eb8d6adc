package cardioid.kernel.deep;

import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;

/** A point of a reference orbit. Each part has its own exponent, since a fold cares about the smaller one too. */
record OrbitPoint(FloatExp re, FloatExp im) {
    ComplexExp toComplex() {
        return ComplexExp.of(re, im);
    }

    /** log₂|Z|, to within 1.5. */
    long exponent() {
        return Math.max(re.exponent(), im.exponent());
    }
}
