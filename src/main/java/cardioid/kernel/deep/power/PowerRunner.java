package cardioid.kernel.deep.power;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.lanes.Scaling;
import cardioid.math.FloatExp;

/** Runs a view's perturbed step from a point of the reference orbit. One thread uses it at a time. */
final class PowerRunner {
    /** Stands in for a part of Z that is too large for δ's unit. No δ can reach the fold from there. */
    private static final double FAR_FROM_FOLD = 0x1p200;

    private final PowerStep step;
    private final Runner unscaled;
    private final Runner scaled;

    // Both routines have their inputs in the same slots.
    private final int reference;
    private final int farReference;
    private final int deltaScale;
    private final int outputScale;
    private final int pointScale;
    private final int pointUnit;
    private final int pixelSize;

    PowerRunner(PowerStep step) {
        this.step = step;
        PowerCode code = step.code;
        unscaled = new Runner(code.unscaled);
        scaled = new Runner(code.scaled);
        reference = scaled.slotOf(code.reference.re());
        farReference = scaled.slotOf(code.farReference.re());
        deltaScale = scaled.slotOf(code.deltaScale);
        outputScale = scaled.slotOf(code.outputScale);
        pointScale = scaled.slotOf(code.pointScale);
        pointUnit = scaled.slotOf(code.pointUnit);
        pixelSize = scaled.slotOf(code.pixelSize);
        unscaled.set(pixelSize, Scaling.usable(step.traits().pixelSize().toDouble()));
    }

    /**
     * One step from Z = re + i im, with every number stored as it is. Like {@link #takeScaled}, it multiplies {@link
     * DeltaLanes#gain} by this step's.
     */
    void takeUnscaled(DeltaLanes lanes, double re, double im) {
        unscaled.set(reference, re);
        unscaled.set(reference + 1, im);
        unscaled.run(lanes, 1);
    }

    /**
     * @param unit δ is stored in units of 2^unit before the step
     * @param zUnit z = Z + δ is worked out in units of 2^zUnit
     * @param newUnit δ is stored in units of 2^newUnit after the step
     */
    void takeScaled(DeltaLanes lanes, OrbitPoint point, long unit, long zUnit, long newUnit) {
        scaled.set(reference, point.re().inUnitsOf(zUnit));
        scaled.set(reference + 1, point.im().inUnitsOf(zUnit));
        scaled.set(farReference, bounded(point.re().inUnitsOf(unit)));
        scaled.set(farReference + 1, bounded(point.im().inUnitsOf(unit)));
        scaled.set(deltaScale, FloatExp.powerOfTwo(unit - zUnit));
        scaled.set(outputScale, FloatExp.powerOfTwo((step.map.degree() - 1) * zUnit + unit - newUnit));
        scaled.set(pointScale, FloatExp.powerOfTwo(zUnit));
        scaled.set(pointUnit, (double) zUnit);
        scaled.set(pixelSize, Scaling.usable(step.traits().pixelSize().inUnitsOf(newUnit)));
        scaled.run(lanes, 1);
    }

    private static double bounded(double part) {
        return Math.max(-FAR_FROM_FOLD, Math.min(FAR_FROM_FOLD, part));
    }
}
