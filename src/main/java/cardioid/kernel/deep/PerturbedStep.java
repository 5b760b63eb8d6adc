package cardioid.kernel.deep;

import static cardioid.math.Fma.fma;

import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Passes;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.model.Fold;

/**
 * One perturbed step of any formula, at any scale: δ ← fold(Z + δ)^p − fold(Z)^p + δc, with no cancellation.
 *
 * @param point the reference's Z
 * @param unit δ is stored in units of 2^unit before the step
 * @param pointUnit z = Z + δ is worked out in units of 2^pointUnit
 * @param newUnit δ is stored in units of 2^newUnit after the step
 */
record PerturbedStep(OrbitPoint point, long unit, long pointUnit, long newUnit) {
    /** Stands in for a part of Z that is too large for δ's unit. No δ can reach the fold from there. */
    private static final double FAR_FROM_FOLD = 0x1p900;

    /** Multiplies {@link Lanes#gain} by this step's. The pixel size is zero for a Julia set. */
    void take(Lanes lanes, double[] pixelAxes, FloatExp pixelSize) {
        Fold fold = lanes.formula.fold();
        int power = lanes.formula.power();
        double re = point.re().inUnitsOf(pointUnit);
        double im = point.im().inUnitsOf(pointUnit);
        double deltaScale = FloatExp.powerOfTwo(unit - pointUnit);
        double outputScale = FloatExp.powerOfTwo((power - 1) * pointUnit + unit - newUnit);
        double pixel = Passes.usable(pixelSize.inUnitsOf(newUnit));

        if (lanes.tallies.length > 0) {
            Passes.scale(lanes, lanes.foldedX, lanes.x, deltaScale, re);
            Passes.scale(lanes, lanes.foldedY, lanes.y, deltaScale, im);
            lanes.tracking.statistic().observe(lanes, lanes.foldedX, lanes.foldedY, pointUnit);
        }
        foldDifferences(lanes, fold);
        Passes.scale(lanes, lanes.foldedX, lanes.x, deltaScale, fold.re(re));
        Passes.scale(lanes, lanes.foldedY, lanes.y, deltaScale, fold.im(im));

        Passes.raiseFolded(lanes, power - 1);
        Passes.multiplyByNormOfProduct(lanes, lanes.gain, outputScale * power);
        Passes.stepTangents(lanes, outputScale, pixelAxes, pixel);

        sumPowers(lanes, new ComplexExp(fold.re(re), fold.im(im), 0), power);
        Passes.multiplyByProduct(lanes, lanes.x, lanes.y, outputScale, 0, 0);
        addMultiple(lanes, lanes.x, lanes.cx, pixel);
        addMultiple(lanes, lanes.y, lanes.cy, pixel);
    }

    /** δ ← fold(Z + δ) − fold(Z). */
    private void foldDifferences(Lanes lanes, Fold fold) {
        double re = Math.max(-FAR_FROM_FOLD, Math.min(FAR_FROM_FOLD, point.re().inUnitsOf(unit)));
        double im = Math.max(-FAR_FROM_FOLD, Math.min(FAR_FROM_FOLD, point.im().inUnitsOf(unit)));
        Passes.foldTangents(lanes, re, im);
        if (fold.isAbsolute()) {
            absoluteDifference(lanes, lanes.x, re);
            absoluteDifference(lanes, lanes.y, im);
        }
        if (fold.imSign() < 0) {
            Passes.scale(lanes, lanes.y, lanes.y, -1, 0);
        }
    }

    /** d ← |base + d| − |base|. */
    private static void absoluteDifference(Lanes lanes, double[] d, double base) {
        double sign = base < 0 ? -1 : 1;
        double across = -2 * Math.abs(base);
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double outward = d[i] * sign;
            d[i] = Math.max(outward, across - outward);
        }
    }

    /** product ← (z^p − Z^p) / (z − Z), by Horner's rule. */
    private static void sumPowers(Lanes lanes, ComplexExp reference, int power) {
        Passes.scale(lanes, lanes.productX, lanes.foldedX, 1, reference.reInUnitsOf(0));
        Passes.scale(lanes, lanes.productY, lanes.foldedY, 1, reference.imInUnitsOf(0));
        ComplexExp term = reference;
        for (int done = 2; done < power; done++) {
            term = term.times(reference);
            Passes.multiplyByFolded(lanes, term.reInUnitsOf(0), term.imInUnitsOf(0));
        }
    }

    private static void addMultiple(Lanes lanes, double[] target, double[] source, double factor) {
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            target[i] = fma(source[i], factor, target[i]);
        }
    }
}
