package cardioid.kernel.deep.power;

import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import java.util.List;

/** A point of a reference orbit. Each part has its own exponent, since a fold cares about the smaller one too. */
record OrbitPoint(FloatExp re, FloatExp im) {
    static OrbitPoint of(OrbitSegment segment, int position) {
        return new OrbitPoint(segment.wide(position, 0), segment.wide(position, 1));
    }

    List<FloatExp> parts() {
        return List.of(re, im);
    }

    ComplexExp toComplex() {
        return ComplexExp.of(re, im);
    }

    /** log₂|Z|, to within 1.5. */
    long exponent() {
        return Math.max(re.exponent(), im.exponent());
    }
}
