package cardioid.kernel.deep.graph;

import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.kernel.deep.schedule.Method;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.program.ExactStep;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.model.view.PlanePoint;
import java.math.MathContext;
import java.util.List;

/** Perturbation for any program, with its reference in floating point. It never changes. */
public final class GraphMethod implements Method {
    private static final int STEPS_IN_TURN = 16;

    /** The point's own start counts as an anchor if they agree but for so many last bits. */
    private static final int ROUNDED_BITS = 8;

    final PerturbedProgram program;
    final Anchors anchors;
    final int bits;

    public GraphMethod(PhasedProgram phased, BigComplex pixel, int bits) {
        this.bits = bits;
        program = PerturbedProgram.of(phased);
        anchors = new Anchors(phased, pixel, bits);
    }

    /** The centre, unless that is on a fold, where a reference would have no side for the pixels to share. */
    public static PlanePoint pointFor(PhasedProgram program, PlanePoint centre, FloatExp spacing) {
        return program.hasFolds() && centre.im().signum() == 0
                ? new PlanePoint(centre.re(), spacing.toBigDecimal().round(new MathContext(2)))
                : centre;
    }

    @Override
    public OrbitSegment.Format format() {
        return program.layout().format();
    }

    @Override
    public int stepsInTurn() {
        return STEPS_IN_TURN;
    }

    @Override
    public Walker walker(BigComplex pixel) {
        List<BigComplex> noState = anchors.direct(0).state();
        List<BigComplex> start = new ExactStep(program.phased(), 0, List.of(), bits).take(noState, pixel);
        Anchor same = null;
        for (Anchors.Site site : anchors.of(1)) {
            FloatExp distance =
                    Anchors.sizeOf(Anchors.difference(start, site.anchor().state(), bits));
            same = distance.exponent() < ROUNDED_BITS - bits ? site.anchor() : same;
        }
        return new GraphWalker(settingFor(pixel), 0, noState, same);
    }

    @Override
    public Walker walker(BigComplex pixel, Anchor from) {
        return Anchors.isDirect(from)
                ? new DirectWalker(settingFor(pixel), from)
                : new GraphWalker(settingFor(pixel), from.phase(), from.state(), from);
    }

    private GraphOrbit.Setting settingFor(BigComplex pixel) {
        return new GraphOrbit.Setting(program, anchors, pixel, bits);
    }

    @Override
    public boolean hasBlas() {
        return program.layout().hasBlas();
    }

    @Override
    public Walker.Linearizer newLinearizer() {
        return (segment, position, withSeries) -> program.layout().blaOf(segment, position);
    }

    @Override
    public Step stepFor(KernelView view, LaneMathSelector selector) {
        return new GraphStep(this, view, selector);
    }
}
