package cardioid.kernel.point;

import cardioid.kernel.program.ExactStep;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How the critical orbit of c comes back after a period. Near a nucleus that is a small copy of the first step, and
 * the copy's scale gives the minibrot's.
 *
 * @param miss z after the period, less z₀
 * @param alongRe with alongIm, how the miss moves with each part of c
 * @param gain the product of the steps' stretches, but for the first, which has none
 * @param stops whether an exit would have ended the orbit on the way
 */
record ReturnMap(BigComplex miss, BigComplex alongRe, BigComplex alongIm, FloatExp gain, boolean stops) {
    /**
     * An orbit is given up beyond 2^this. That is past the escape radius, since Newton's method can recover from there.
     */
    private static final int LOG2_OF_FARTHEST = 17;

    /** Null if the orbit goes too far within the period, or if the map is singular. */
    static @Nullable ReturnMap of(ExactOrbit orbit, BigComplex c, int period, int bits, IntConsumer eachStep) {
        boolean holomorphic = orbit.program.isHolomorphic();
        ExactStep start = orbit.begin(c);
        BigComplex first = orbit.z();
        BigComplex firstRe = start.moveOfZ(BigComplex.ZERO, 0, bits);
        BigComplex firstIm = start.moveOfZ(BigComplex.ZERO, 1, bits);
        BigComplex alongRe = firstRe;
        BigComplex alongIm = firstIm;
        FloatExp squaredGain = FloatExp.ONE;
        boolean stops = false;
        for (int n = 0; n < period; n++) {
            eachStep.accept(n);
            ExactStep step = orbit.step();
            stops |= step.exitTaken() != null;
            if (orbit.z().magnitude() > LOG2_OF_FARTHEST) {
                return null;
            }
            alongRe = step.moveOfZ(alongRe, 0, bits);
            alongIm =
                    holomorphic ? new BigComplex(alongRe.im().negated(), alongRe.re()) : step.moveOfZ(alongIm, 1, bits);
            squaredGain = n == 0
                    ? squaredGain
                    : squaredGain.times(step.byVariables().determinant().abs());
        }
        ReturnMap map = new ReturnMap(
                orbit.z().minus(first, bits),
                alongRe.minus(firstRe, bits),
                alongIm.minus(firstIm, bits),
                squaredGain.sqrt(),
                stops);
        return squaredGain.mantissa() > 0 && map.byC().determinant().abs().mantissa() > 0 ? map : null;
    }

    LinearMap byC() {
        BigFloat[] entries = {alongRe.re(), alongIm.re(), alongRe.im(), alongIm.im()};
        return LinearMap.of(2, 2, place -> entries[place].rounded());
    }

    /** Newton's step, which is to be taken from c. */
    BigComplex correction(int bits) {
        BigFloat determinant = cross(alongRe, alongIm, bits);
        return new BigComplex(
                cross(miss, alongIm, bits).over(determinant, bits),
                cross(alongRe, miss, bits).over(determinant, bits));
    }

    private static BigFloat cross(BigComplex a, BigComplex b, int bits) {
        return a.re().times(b.im()).minus(a.im().times(b.re()), bits);
    }
}
