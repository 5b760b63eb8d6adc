package cardioid.kernel.deep.power;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.kernel.deep.schedule.Method;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.math.digits.DigitComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** Perturbation for a power map whose folds act on z itself, with its reference in fixed point. It never changes. */
public final class PowerMethod implements Method {
    /** A turn is about this many steps times bits. */
    private static final int WORK_IN_TURN = 1 << 20;

    /** The start and c are read with this many more bits than the steps keep. */
    private static final int SPARE_BITS = 48;

    private final Formula formula;
    private final PowerMap map;
    private final PlanePoint point;
    private final int bits;

    /** @param bits after the point */
    public PowerMethod(Formula formula, PlanePoint point, int bits) {
        this.formula = formula;
        this.point = point;
        this.bits = bits;
        map = Objects.requireNonNull(formula.dynamics().powerMap());
    }

    /**
     * Whether it serves the view. Besides being such a power map, the formula must have a z₀ that is the pixel or the
     * same for all pixels, and its orbits here must fit fixed point.
     */
    public static boolean serves(Formula formula, PixelGrid grid) {
        Dynamics dynamics = formula.dynamics();
        PowerMap map = dynamics.powerMap();
        boolean hasFixedStart = formula.isJulia()
                || formula.start() != null
                || !Graphs.inputsOf(List.of(dynamics.firstZ())).contains(Inputs.C);
        if (map == null || !map.foldsOnlyZ() || !hasFixedStart) {
            return false;
        }
        PlanePoint centre = grid.viewport().centre();
        double radius = Math.max(
                PowerWalker.escapeRadius(formula.constantFor(centre).distanceFromOrigin()),
                formula.startFor(centre).distanceFromOrigin());
        return map.step().largestFactor(radius) < DigitComplex.LARGEST_FACTOR;
    }

    /** The centre, or the nearest point of a fold in view. Beside a fold, no BLA would serve the pixels across it. */
    public static PlanePoint pointFor(PowerMap map, PixelGrid grid) {
        PlanePoint centre = grid.viewport().centre();
        if (!map.hasFolds()) {
            return centre;
        }
        boolean spansRealAxis = FloatExp.of(centre.im()).isSmallerThan(grid.radius());
        boolean spansImaginaryAxis = FloatExp.of(centre.re()).isSmallerThan(grid.radius());
        PlanePoint onFold = new PlanePoint(
                spansImaginaryAxis ? BigDecimal.ZERO : centre.re(), spansRealAxis ? BigDecimal.ZERO : centre.im());
        return grid.pixelsFrom(onFold) <= 2 * grid.size().radius() ? onFold : centre;
    }

    @Override
    public OrbitSegment.Format format() {
        return Waypoints.FORMAT;
    }

    @Override
    public int stepsInTurn() {
        return Math.min(format().length(), 1 + WORK_IN_TURN / bits);
    }

    @Override
    public Walker walker(BigComplex pixel) {
        BigComplex start = formula.isJulia() ? pixel : formula.startFor(point).toBig(bits + SPARE_BITS);
        return new PowerWalker(map, start, constantFor(pixel), formula.isJulia(), bits);
    }

    @Override
    public Walker walker(BigComplex pixel, Anchor from) {
        return new PowerWalker(map, from.state().get(0), constantFor(pixel), false, bits);
    }

    private BigComplex constantFor(BigComplex pixel) {
        return formula.isJulia() ? formula.constantFor(point).toBig(bits + SPARE_BITS) : pixel;
    }

    @Override
    public boolean hasBlas() {
        return true;
    }

    @Override
    public Walker.Linearizer newLinearizer() {
        return new PowerLinearizer(map);
    }

    @Override
    public Step stepFor(KernelView view, LaneMathSelector selector) {
        return new PowerStep(this, map, point, view, selector);
    }
}
