package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Exit;
import cardioid.kernel.bla.Allowance;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.math.ComplexExp;
import cardioid.math.FastLog;
import cardioid.math.FloatExp;
import cardioid.model.view.Axes;
import cardioid.model.view.PlanePoint;
import java.util.Objects;

/** A view together with its reference orbits. It never changes, and all workers share it. */
public final class PerturbedView {
    /** Pixels. One that lies exactly on the reference is moved this far, so that its δ has a scale. */
    static final double NUDGE = 0x1p-30;

    /** By how many bits the error of a double may grow before an escape. Of its 53, that leaves 2⁻¹³ of z. */
    private static final double SPARE_BITS = 40;

    /** An escaping reference ends past |z| = 4. Squaring takes that past 256 within this many points. */
    private static final int STEPS_TO_RADIUS = 4;

    /** A reference grazes the escape radius if one of its points is within this share of it. */
    private static final double GRAZING = 0x1p-36;

    final KernelView view;
    final PowerMap map;
    final PerturbedCode code;
    final int firstIteration;
    final ReferenceOrbit own;
    final ReferenceOrbit critical;
    final Axes axes;
    final FloatExp spacing;

    /** What turns a lane's cx and cy into δc: the spacing, or zero for a Julia set. */
    final FloatExp cSpacing;

    /** A lane is inside once its footprint, times n², is below this. */
    final FloatExp insideFootprint;

    /** The view's centre as seen from the reference, in pixels. */
    final double centreRe;

    final double centreIm;

    /** The reference's c, which is all the precision that the last steps of an escape need. */
    final double cRe;

    final double cIm;

    /** Whether δ, and all that is tracked with it, is a power series in its earlier values. */
    final boolean followsSeries;

    /** An escaping lane's last burst is taken again in doubles. No error can grow to matter in so many steps. */
    final int longestBurst;

    /** The relative error that a chain of BLAs may have. */
    final double tolerance;

    PerturbedView(
            KernelView view,
            PerturbedCode code,
            PlanePoint reference,
            ReferenceOrbit own,
            ReferenceOrbit critical,
            FloatExp insideDerivative) {
        this.view = view;
        this.code = code;
        map = Objects.requireNonNull(view.formula().dynamics().powerMap());
        firstIteration = view.firstIteration();
        this.own = own;
        this.critical = critical;
        followsSeries = Bla.hasSeries(map, view.tracking().statistic());
        axes = view.grid().viewport().axes();
        spacing = view.grid().spacing();
        cSpacing = view.formula().isJulia() ? FloatExp.ZERO : spacing;
        insideFootprint = spacing.times(insideDerivative);
        ComplexExp centre = view.grid().centreFrom(reference);
        centreRe = centre.reInUnitsOf(0);
        centreIm = centre.imInUnitsOf(0);
        PlanePoint c = view.formula().constantFor(reference);
        cRe = c.roughRe();
        cIm = c.roughIm();
        longestBurst = stepsSafeInDoubles(
                map.degree(), c.distanceFromOrigin() + view.grid().radius().toDouble());
        double farthestPixel =
                (centre.abs().toDouble() + view.grid().size().radius() * axes.longest()) / axes.shortest();
        tolerance = Math.min(
                Math.min(Bla.MAX_TOLERANCE, view.tracking().statistic().blaTolerance()),
                Allowance.DISPLACEMENT / farthestPixel);
    }

    /**
     * Beyond the radius R with R^p = R + |c| an orbit only recedes. Within it a step stretches by at most p·R^(p − 1).
     */
    private static int stepsSafeInDoubles(int degree, double c) {
        double radius = 2 + c;
        for (int round = 0; round < 8; round++) {
            radius = StrictMath.pow(radius + c, 1.0 / degree);
        }
        double bitsPerStep = FastLog.log2(degree) + (degree - 1) * FastLog.log2(radius);
        return (int) Math.max(1, (SPARE_BITS - FastLog.log2(radius + c)) / bitsPerStep);
    }

    /**
     * Whether the reference lands right on the escape radius. Which side a pixel falls then decides its whole steps,
     * and the last steps in doubles could not tell.
     */
    public boolean grazesEscapeRadius() {
        PointOrbit orbit = view.formula().dynamics().newOrbit();
        orbit.begin(new Point(cRe, cIm), new Point(own.re(own.length), own.im(own.length)));
        for (int step = 0; step < STEPS_TO_RADIUS && orbit.z().abs() > 2; step++) {
            if (Math.abs(orbit.z().abs() / Math.sqrt(Exit.ESCAPE_NORM) - 1) < GRAZING) {
                return true;
            }
            orbit.step();
        }
        return false;
    }

    DeltaLanes newLanes() {
        return new DeltaLanes(code.layout);
    }
}
