package cardioid.kernel.deep.graph;

import cardioid.formula.exact.Bound;
import cardioid.formula.exact.ChangeBounds;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Node;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.Fold;
import cardioid.kernel.program.ExactStep;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one phase's step in full precision, and rounds what lanes need of it. One thread uses it at a time. */
final class StepRecorder {
    /**
     * A step whose gain is this many bits below that of its terms has cancelled, and takes the careful variant. Fewer
     * would take that slower variant more often.
     */
    private static final double CANCELLED_BITS = 6;

    /** No δ is larger than 2^this, so a size beyond it limits nothing. */
    private static final double UNLIMITED = 200;

    private static final double LOG_OF_MAX_TOLERANCE = Math.getExponent(Bla.MAX_TOLERANCE);

    record Jacobians(LinearMap byState, LinearMap byPixel) {}

    final ExactStep step;
    private final int index;
    private final PerturbedPhase perturbed;
    private final List<Node> next;
    private final List<Node> tests;
    private final List<Node> measures;
    private final int exits;
    private final ChangeBounds bounds;

    StepRecorder(PerturbedProgram program, int index, int bits) {
        this.index = index;
        PhasedProgram.Phase phase = program.phased().phases().get(index);
        perturbed = program.phases().get(index);
        next = phase.next();
        tests = phase.exits().stream().map(Exit::goesOn).toList();
        measures = phase.exits().stream()
                .map(exit -> PerturbedPhase.measureOf(exit, phase))
                .toList();
        exits = program.layout().exits();
        bounds = new ChangeBounds(
                program.phased().variables(),
                PhasedProgram.PIXEL,
                Stream.concat(next.stream(), tests.stream()).toList(),
                program.phased().realAxis());
        List<Node> others = new ArrayList<>(perturbed.stored.values());
        others.addAll(measures);
        others.addAll(bounds.helpers());
        step = new ExactStep(program.phased(), index, others, bits);
    }

    /**
     * The numbers of the step that has just been taken from the state, as {@link StepLayout} orders them.
     *
     * @param jacobians null if the program has none
     * @param gain how much the step stretches a difference that has come along the orbit
     */
    List<FloatExp> record(
            List<BigComplex> state,
            BigComplex pixel,
            Anchors.Nearest nearest,
            @Nullable Jacobians jacobians,
            FloatExp gain) {
        BigComplex z = state.get(0);
        bounds.evaluate(step.exact, z, pixel);
        Bound change = bounds.of(next);
        Bound tested = bounds.of(tests);
        List<FloatExp> numbers = new ArrayList<>(nearest.offset());
        FloatExp mostGain = jacobians == null ? gain : jacobians.byState.norm();
        Collections.addAll(numbers, twoToThe(change.byU), mostGain, twoToThe(change.byUu));
        for (double size : new double[] {change.scale, change.reachU, change.reachV, change.jump}) {
            numbers.add(twoToThe(Math.min(UNLIMITED, size)));
        }
        state.forEach(variable -> add(variable, numbers));
        add(step.exact.valueOf(next.get(0)), numbers);
        for (int exit = 0; exit < exits; exit++) {
            numbers.add(
                    exit < measures.size()
                            ? step.exact.valueOf(measures.get(exit)).re().rounded()
                            : FloatExp.ZERO);
        }
        boolean cancels = perturbed.integrates && ChangeBounds.log2(mostGain) < change.byU - CANCELLED_BITS;
        OrbitStep.Kind kind =
                cancels || change.nearTie || tested.nearTie ? OrbitStep.Kind.CAREFUL : OrbitStep.Kind.ORDINARY;
        numbers.addAll(new OrbitStep.Traits(index, kind, nearest.index(), change.extreme || tested.extreme).numbers());
        if (jacobians != null) {
            StepLayout.write(blaOf(jacobians, gain, change, tested), numbers);
        }

        perturbed.stored.values().forEach(node -> add(step.exact.valueOf(node), numbers));
        return numbers;
    }

    private Bla blaOf(Jacobians jacobians, FloatExp gain, Bound change, Bound tested) {
        double byDelta = ChangeBounds.log2(gain);
        double byPixel = ChangeBounds.log2(jacobians.byPixel.norm());
        // The mixed term can be set against either of the linear ones, and is set against the larger.
        boolean mixedWithDelta = byPixel >= byDelta;
        FloatExp deltaRisk = risk(change.byUu, byDelta, Math.min(change.reachU, tested.reachU))
                .plus(mixedWithDelta ? ratio(change.byUv, byPixel) : FloatExp.ZERO);
        FloatExp pixelRisk = risk(change.byVv, byPixel, Math.min(change.reachV, tested.reachV))
                .plus(mixedWithDelta ? FloatExp.ZERO : ratio(change.byUv, byDelta));
        boolean unskippable = step.exitTaken() != null || Math.max(byDelta, byPixel) >= ChangeBounds.ENDLESS;
        double clearance = Math.max(change.clearance, tested.clearance);
        return Bla.ofStep(
                jacobians.byState,
                jacobians.byPixel,
                deltaRisk,
                unskippable ? twoToThe(ChangeBounds.ENDLESS) : pixelRisk,
                null,
                clearance == Double.NEGATIVE_INFINITY ? null : new Fold(1, twoToThe(clearance), false));
    }

    private static void add(BigComplex value, List<FloatExp> numbers) {
        Collections.addAll(numbers, value.re().rounded(), value.im().rounded());
    }

    /** What the linear map leaves out, and enough more that no caller goes beyond the reach. */
    private static FloatExp risk(double quadratic, double linear, double reach) {
        return ratio(quadratic, linear).plus(twoToThe(LOG_OF_MAX_TOLERANCE - reach));
    }

    private static FloatExp ratio(double dividend, double divisor) {
        return ChangeBounds.isZero(dividend) ? FloatExp.ZERO : twoToThe(dividend - divisor);
    }

    /** An upper bound on 2^logarithm. It is linear between whole powers, and so at most about 6% too large. */
    private static FloatExp twoToThe(double logarithm) {
        double bounded = Math.min(logarithm, 0x1p40);
        double whole = Math.floor(bounded);
        return ChangeBounds.isZero(logarithm) ? FloatExp.ZERO : new FloatExp(1 + (bounded - whole), (long) whole);
    }
}
