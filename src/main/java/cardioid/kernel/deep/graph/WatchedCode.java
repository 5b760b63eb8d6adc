package cardioid.kernel.deep.graph;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Node;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Runner;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The routine of one variant of one phase's step, with an estimate of each lane's rounding error. A size here is the
 * sum of the sizes of all the parts of all the variables. It never changes, and all workers share it.
 */
final class WatchedCode {
    /** A lane's error is counted in roundings of the number 1. */
    private static final double UNIT_OF_ERROR = 0x1p-53;

    /** An error below this many footprints is harmless: it is 2⁻⁹ of a pixel. */
    static final double HARMLESS_FOR_PIXEL = 0x1p44;

    /** A larger error still changes no count while it is below both 2⁻¹⁶ of z and 2⁻⁸ of the way to another branch. */
    static final double HARMLESS_FOR_Z = 0x1p37;

    static final double HARMLESS_FOR_BRANCH = 0x1p45;

    /** A rebase must promise an error this many times smaller. */
    static final double REBASING_GAIN = 16;

    /** A step that rounds by this many footprints, which is 2⁻³¹ of a pixel, is worth a rebase. */
    private static final double WORTH_REBASING = 0x1p22;

    /**
     * A lane whose δ is this many times 1 + |z| leaves its orbit before a step with a pole or a branch point. The terms
     * under such a step's root or divisor cancel by a power of that ratio, which its rounding does not show.
     */
    private static final double DWARFS_Z = 4;

    /** Past this δ, an operand of exp or sin with a factor up to 1000 may change by 1, and is then taken whole. */
    private static final double LARGE_FOR_PERIODIC = 0x1p-10;

    /** The first of the uniforms that hold an {@link OrbitStep}'s numbers. */
    final Value numbers;

    final Value spacing;

    /** The reference as seen from the view's centre, in spacings. */
    final Complex origin;

    /** The smallest difference that the view resolves. It is added to each footprint, which so never reaches 0. */
    final Value resolution;

    /** The least footprint that doubles serve, or 0 in wide numbers. */
    final Value underflowsBelow;

    /** Added to the rounding at which a lane is rebased: 0, or infinity to forbid rebasing in this step. */
    final Value rebasesAbove;

    /** The same for the error at which a lane is glitched. */
    final Value glitchesAbove;

    final Runner.Shared routine;

    private final GraphStep step;
    private final PerturbedPhase perturbed;
    private final OrbitStep.Kind kind;
    private final StepLayout stepLayout;
    private final WatchedRows rows;
    private final DeltaLanes.Layout layout;
    private final Code code;
    private final List<Value> uniforms = new ArrayList<>();
    private final Map<Value, Value> results = new LinkedHashMap<>();

    /** The size of δ before the step. */
    private final Value size;

    WatchedCode(GraphStep step, int phase, OrbitStep.Kind kind) {
        this.step = step;
        this.kind = kind;
        perturbed = step.program.phases().get(phase);
        stepLayout = step.program.layout();
        rows = new WatchedRows(step.traits());
        layout = rows.layout;
        code = layout.all.code;
        while (uniforms.size() < stepLayout.format().stride()) {
            uniforms.add(code.uniform(0));
        }
        numbers = uniforms.get(0);
        spacing = code.uniform(0);
        resolution = code.uniform(0);
        underflowsBelow = code.uniform(0);
        rebasesAbove = code.uniform(0);
        glitchesAbove = code.uniform(0);
        origin = code.uniform(Point.ZERO);
        size = Value.sumOfSizes(layout.delta);

        Map<String, Complex> inputs = new HashMap<>();
        perturbed
                .stored
                .keySet()
                .forEach(name -> inputs.put(name, Complex.of(uniforms, stepLayout.stored(inputs.size()))));
        inputs.put(PerturbedPhase.GENTLE, Complex.of(gentle()));
        Lowering lowering = LaneState.of(layout).lowering(step, layout, spacing, layout.offset.times(spacing), inputs);
        PerturbedPhase.Variant variant =
                perturbed.variant(kind, step.traits().view().tracking().slope());
        LaneState next = LaneState.after(variant, lowering);
        next.assignTo(layout, results);
        results.put(layout.norm, Value.sumOfSquares(next.delta()));
        Value least = resolution.plus(underflowsBelow.times(0x1p-10));
        results.put(layout.footprint, Value.sumOfSquares(next.allTangents()).plus(least.times(least)));
        if (phase == 0) {
            results.put(layout.error, Value.sumOfSizes(next.delta()));
            results.put(rows.alarm, code.constant(0));
            results.put(rows.clearance, code.constant(1));
        } else {
            observe(variant, lowering);
            noteExits(
                    variant, lowering, step.program.phased().phases().get(phase).exits());
            watch(variant, lowering, next, step.program.phased().divides(phase));
        }
        routine = new Runner.Shared(
                layout.all.routineOf(results, Map.of()), step.traits().selector());
    }

    private Value uniform(OrbitStep.Size which) {
        return uniforms.get(stepLayout.size(which));
    }

    /** The value of {@link PerturbedPhase#GENTLE}. */
    private Value gentle() {
        Value zero = code.constant(0);
        Value deltaC = Value.sumOfSizes(layout.offset.parts()).times(spacing);
        Value near = size.ifLess(uniform(OrbitStep.Size.DELTA_REACH), code.constant(1), zero);
        return deltaC.ifLess(uniform(OrbitStep.Size.PIXEL_REACH), near, zero);
    }

    /** The smaller of the two, or the second if either is not a number. */
    static Value smaller(Value first, Value second) {
        return first.ifLess(second, first, second);
    }

    private void observe(PerturbedPhase.Variant variant, Lowering lowering) {
        OrbitStatistic statistic = step.traits().statistic();
        Complex pixel = code.uniform(
                        step.traits().view().grid().viewport().centre().rough())
                .plus(origin.plus(layout.offset).times(spacing));
        Complex z = statistic.readsOnlyClosePasses()
                ? layout.z().plus(Complex.of(uniforms, stepLayout.offset(0)))
                : lowering.of(variant.z());
        LaneLayout.assign(
                layout.tallies, statistic.observe(layout.tallies, OrbitStatistic.Sighting.of(z, pixel)), results);
    }

    private void noteExits(PerturbedPhase.Variant variant, Lowering lowering, List<Exit> exits) {
        List<Value> picked = new ArrayList<>();
        for (int exit = exits.size() - 1; exit >= 0; exit--) {
            PerturbedPhase.Test test = variant.tests().get(exit);
            Value measure = lowering.of(test.measure()).re();
            results.put(layout.measures.get(exit), measure);
            List<Value> terms = new ArrayList<>(lowering.of(variant.nextZ()).parts());
            terms.add(code.constant(exits.get(exit).kind() == Exit.Kind.CONVERGENCE ? 1 : 0));
            Collections.addAll(
                    terms,
                    layout.measures.get(exit),
                    lowering.of(test.threshold()).re(),
                    measure);
            test.gradient().forEach(axis -> terms.add(lowering.of(axis).re()));
            for (int term = 0; term < picked.size(); term++) {
                terms.set(term, lowering.of(test.goesOn()).re().select(picked.get(term), terms.get(term)));
            }
            picked = terms;
        }
        LaneLayout.assign(rows.terms, picked, results);
        results.put(rows.clearance, lowering.of(variant.clearance()).re());
    }

    /** Earlier errors are taken to grow as the footprint does. */
    private void watch(PerturbedPhase.Variant variant, Lowering lowering, LaneState next, boolean divides) {
        Value footprint = Value.sumOfSizes(next.allTangents()).plus(resolution);
        Value footprintBefore =
                Value.sumOfSizes(LaneState.of(layout).allTangents()).plus(resolution);
        Value gain = footprint.over(footprintBefore);
        Value zBefore = Value.sumOfSizes(lowering.of(variant.z()).parts());
        Value z = Value.sumOfSizes(lowering.of(variant.nextZ()).parts());
        Value rounding = Value.sumOfSizes(next.delta()).plus(roundingWithin(zBefore, gain));
        Value error = layout.error.times(gainOfError(gain, footprintBefore)).plus(rounding);
        if (!variant.crossings().isZero()) {
            // A later function may undo a jump, as a square does that of a root. Then the new δ does not show it.
            error = lowering.of(variant.crossings()).re().select(error.plus(uniform(OrbitStep.Size.JUMP)), error);
        }
        results.put(layout.error, error);
        results.put(layout.gain, gain);

        Value harmless = z.plus(1).times(HARMLESS_FOR_Z);
        for (Node margin : variant.margins()) {
            harmless = smaller(lowering.of(margin).re().abs().times(HARMLESS_FOR_BRANCH), harmless);
        }
        double shortest = step.traits().view().grid().viewport().axes().shortest();
        harmless = harmless.plus(footprint.times(shortest * HARMLESS_FOR_PIXEL)).plus(glitchesAbove);

        Value rebase = code.constant(Alarm.REBASE);
        Value bound = rebasingBound(footprint, gain, z);
        Value alarm = bound.ifLess(rounding, rebase, code.constant(0));
        for (PerturbedPhase.Test test : variant.tests()) {
            alarm = lowering.of(test.goesOn()).re().select(alarm, code.constant(Alarm.EXIT));
        }
        alarm = harmless.ifLess(error, bound.ifLess(rounding, rebase, code.constant(Alarm.GLITCH)), alarm);
        if (kind != OrbitStep.Kind.DIRECT && perturbed.hasSingularities) {
            // This overrules any other alarm, since even an exit may come from the step's noise.
            Value dwarfing = zBefore.plus(1).times(DWARFS_Z).plus(rebasesAbove);
            alarm = dwarfing.ifLess(Value.sumOfSizes(layout.z().parts()), rebase, alarm);
        }
        results.put(
                rows.alarm,
                footprintInRange(footprint, divides).ifLess(underflowsBelow, code.constant(Alarm.OUT_OF_RANGE), alarm));
    }

    /**
     * A critical point shrinks an error only as far as its square. That matters where the terms cancel there, since the
     * error may then come back larger than the lane's distance from that point. One within the pixel only moves it.
     */
    private Value gainOfError(Value gain, Value footprintBefore) {
        boolean mayCancel = perturbed.integrates ? kind == OrbitStep.Kind.CAREFUL : kind != OrbitStep.Kind.DIRECT;
        if (!mayCancel || stepLayout.parts() > 2) {
            return gain;
        }
        Value curved = gain.plus(layout.error.times(UNIT_OF_ERROR).times(uniform(OrbitStep.Size.CURVATURE)));
        return footprintBefore.times(HARMLESS_FOR_PIXEL).ifLess(layout.error, size.ifLess(scale(), curved, gain), gain);
    }

    /** The new footprint, or 0 if the step began from a state whose powers may have left a double's range. */
    private Value footprintInRange(Value footprint, boolean divides) {
        Value zero = code.constant(0);
        double largest = FloatExp.powerOfTwo(step.traits().units().highest());
        Value unlessLarge = code.constant(largest).ifLess(size, zero, footprint);
        return kind == OrbitStep.Kind.DIRECT && divides
                ? size.ifLess(code.constant(1 / largest), zero, unlessLarge)
                : unlessLarge;
    }

    /**
     * How far δ is from a pole or a branch point. One that lies on a critical point says nothing of the other terms,
     * which cancel there.
     */
    private Value scale() {
        Value scale = uniform(OrbitStep.Size.SCALE);
        Value one = code.constant(1);
        return kind == OrbitStep.Kind.CAREFUL ? scale.ifLess(one, one, scale) : scale;
    }

    /** The size of the terms that a step adds up. Past a pole or a branch point they no longer grow with δ. */
    private Value roundingWithin(Value zBefore, Value gain) {
        if (kind == OrbitStep.Kind.DIRECT) {
            return size.times(gain);
        }
        Value termwise = (perturbed.hasSingularities ? smaller(size, scale()) : size)
                .times(uniform(OrbitStep.Size.ROUNDING_GAIN));
        if (perturbed.isPeriodic) {
            termwise = code.constant(LARGE_FOR_PERIODIC).ifLess(size, termwise.plus(zBefore.times(gain)), termwise);
        }
        if (!perturbed.integrates || kind != OrbitStep.Kind.CAREFUL) {
            return termwise;
        }
        Value slope = size.times(uniform(OrbitStep.Size.CURVATURE)).plus(uniform(OrbitStep.Size.GAIN));
        return gentle().select(slope.times(size), termwise);
    }

    /**
     * The rounding above which a lane is rebased. That is the lower of two bounds: one at which an anchor's orbit would
     * do much better, and one at which δ dwarfs z, so that the direct orbit would. The second caps the footprint at 1,
     * since a chaotic lane's overflows.
     */
    private Value rebasingBound(Value footprint, Value gain, Value z) {
        List<Value> parts = new ArrayList<>();
        for (int part = 0; part < stepLayout.parts(); part++) {
            parts.add(layout.delta.get(part).plus(uniforms.get(stepLayout.offset(part))));
        }
        // The direct orbit knows one anchor. But a step that rounds by far more than all before it is next to some.
        Value fromAnchor = kind == OrbitStep.Kind.DIRECT && parts.size() == 2
                ? smaller(layout.error, Value.sumOfSizes(parts))
                : Value.sumOfSizes(parts);
        Value afterRebase = fromAnchor.times(gain).times(REBASING_GAIN);
        return smaller(
                        footprint.times(WORTH_REBASING).plus(afterRebase),
                        z.plus(smaller(footprint, code.constant(1))).times(WORTH_REBASING))
                .plus(rebasesAbove);
    }
}
