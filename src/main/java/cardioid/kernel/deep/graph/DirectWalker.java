package cardioid.kernel.deep.graph;

import cardioid.formula.graph.Node;
import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.Landmarks;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The direct orbit, which stays at 0 whatever the formula does, so that a lane's δ on it is its whole state. It is for
 * lanes that are far from every anchor, and for those that have become far smaller than their reference.
 */
final class DirectWalker implements Walker {
    /**
     * The orbit has at least this many steps before it loops. Lanes look for a cycle each time it does, so a shorter
     * one finds the inside sooner but spends more on looking.
     */
    private static final int LENGTH = 96;

    private record Kept(OrbitSegment open, long bytes) implements Packed {}

    private final GraphOrbit.Setting setting;
    private final Anchor anchor;
    private final StepLayout layout;
    private final int loopsTo;
    private final int length;

    /** The numbers of each phase's step. */
    private final Map<Integer, List<FloatExp>> steps = new HashMap<>();

    private OrbitSegment.Builder latest;
    private int position;
    private int phase;

    DirectWalker(GraphOrbit.Setting setting, Anchor anchor) {
        this.setting = setting;
        this.anchor = anchor;
        PhasedProgram phased = setting.program().phased();
        layout = setting.program().layout();
        phase = anchor.phase();
        int cycle = phased.phases().size() - phased.loopStart();
        loopsTo = Math.max(0, phased.loopStart() - phase);
        length = loopsTo + (LENGTH / cycle + 1) * cycle;
        latest = new OrbitSegment.Builder(layout.format(), 0, 1, ComplexExp.ZERO);
    }

    @Override
    public int first() {
        return 0;
    }

    @Override
    public Anchor anchor() {
        return anchor;
    }

    @Override
    public boolean step(Landmarks landmarks) {
        if (position == length) {
            List<FloatExp> none = Collections.nCopies(layout.parts(), FloatExp.ZERO);
            landmarks.stop(new Orbit.End(position, none, OptionalInt.of(loopsTo), null, false));
            return false;
        }
        OrbitStep.append(steps.computeIfAbsent(phase, this::numbersOf), layout, latest);
        phase = setting.program().phased().after(phase);
        position++;
        return true;
    }

    private List<FloatExp> numbersOf(int index) {
        List<FloatExp> numbers = new ArrayList<>(Collections.nCopies(layout.stored(0), FloatExp.ZERO));
        Anchors.Nearest nearest = setting.anchors().nearest(index, anchor.state());
        for (int part = 0; part < layout.parts(); part++) {
            numbers.set(layout.offset(part), nearest.offset().get(part));
        }
        List<FloatExp> traits = new OrbitStep.Traits(index, OrbitStep.Kind.DIRECT, nearest.index(), false).numbers();
        for (int trait = 0; trait < traits.size(); trait++) {
            numbers.set(layout.traits() + trait, traits.get(trait));
        }
        for (Node stored : setting.program().phases().get(index).stored.values()) {
            BigComplex value = stored.isInput(PhasedProgram.PIXEL) ? setting.pixel() : BigComplex.ZERO;
            Collections.addAll(numbers, value.re().rounded(), value.im().rounded());
        }
        return numbers;
    }

    @Override
    public Packed pack(boolean isFull) {
        Packed packed = new Kept(latest.build(null), 0);
        latest = isFull ? new OrbitSegment.Builder(layout.format(), position, length, ComplexExp.ZERO) : latest;
        return packed;
    }
}
