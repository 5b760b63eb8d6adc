package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.schedule.Departure;
import cardioid.kernel.deep.skip.Bla;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;

/**
 * A minibrot, as the reference orbit shows it: a small copy of the whole set. Its period is one step from the critical
 * point, and then the rest, which is nearly linear.
 *
 * @param rest the BLA of those other steps
 * @param firstByPixel how the first step moves with c
 * @param miss how far from the critical point the reference is after a period
 * @param size in this unit, a period takes a δ of 1 to about 1
 */
record Copy(Orbit orbit, Departure departure, Bla rest, LinearMap firstByPixel, ComplexExp miss, FloatExp size) {
    static Copy of(Orbit orbit, Departure departure, Bla rest, LinearMap firstByPixel, ComplexExp miss) {
        // The size is (factor·stretch)^(−1/order). Its whole bits are taken out first, to fit a double.
        FloatExp stretch = rest.a().norm();
        double order = departure.degree() - 1;
        long whole = (long) Math.floor(-stretch.exponent() / order);
        double fraction = -(stretch.exponent() + whole * order + departure.log2OfFactor()) / order;
        FloatExp size =
                new FloatExp(StrictMath.pow(stretch.mantissa(), -1 / order), whole).times(FloatExp.twoToThe(fraction));
        return new Copy(orbit, departure, rest, firstByPixel, miss, size);
    }

    /** The miss, in units of the size. */
    Point constant() {
        ComplexExp scaled = miss.dividedBy(size);
        return new Point(scaled.reInUnitsOf(0), scaled.imInUnitsOf(0));
    }

    int period() {
        return rest.length() + 1;
    }

    /** How the end of a period moves with c. */
    LinearMap byPixel() {
        return rest.a().times(firstByPixel).plus(rest.b());
    }

    /** The radius, in units of the size, beyond which an orbit surely leaves. It has a margin for distortion. */
    double escapeRadius() {
        return 1.2 * StrictMath.pow(2, 1 / (departure.degree() - 1));
    }

    /** A bound on the relative error of the linear rest, after a first step from within so many times the size. */
    double distortion(double radius, FloatExp deltaC) {
        return rest.error(largestChange(radius, deltaC), deltaC);
    }

    /** The largest δ after such a first step. */
    FloatExp largestChange(double radius, FloatExp deltaC) {
        // The size is such that the rest's stretch of this is radius^degree times the size.
        FloatExp change = size.times(StrictMath.pow(radius, departure.degree()))
                .dividedBy(rest.a().norm());
        return change.plus(firstByPixel.norm().times(deltaC));
    }
}
