package cardioid.kernel.deep.graph;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Node;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.DirectMap;
import cardioid.kernel.deep.schedule.Door;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.big.BigFloat;
import cardioid.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A program's own step as a direct map, for lanes whose pixels have grown so large that doubles tell them apart. A
 * hybrid takes all its phases in one step. Each lane adds up how far its rounding errors have moved its pixel, and
 * leaves wherever a {@link WatchedCode watched step} would raise an alarm. It never changes.
 */
final class FormulaMap {
    /** A lane enters once a step's rounding moves it by less than 2⁻²³ of a pixel. This is its footprint over |z|. */
    private static final double LEAST_FOOTPRINT = 0x1p-30;

    /** Errors are in units of 2⁻⁵³. A lane leaves to be rebased only before a step that costs it 2⁻¹⁵ of a pixel. */
    private static final double WORTH_LEAVING = 0x1p38;

    /** So many of the reference's steps are taken again in doubles, to see whether their terms cancel. */
    private static final int STEPS_TRIED = 64;

    /** If those lose more than this factor, only lanes that are on the direct orbit anyway enter. */
    private static final double MOST_LOSS = 0x1p16;

    /** Most lanes stop within this many steps. */
    private static final int TESTED_STEPS = 48;

    /** Rounding lets a cycle close well within this squared distance. */
    private static final double CLOSE_NORM = 0x1p-80;

    /** A part of c below 2^this is raised to about that. Only its sign can matter, as at a cut. */
    private static final int LOG2_OF_LEAST_PART = -600;

    private final GraphStep step;
    private final DirectMap.Builder builder;
    private final DeltaLanes.Layout layout;
    private final Code code;
    private final boolean escapeIsFinal;
    private final double shortestPixel;

    /** How many times worse than by its size a step rounds. */
    private final double loss;

    private final DirectMap map;

    FormulaMap(GraphStep step, Orbits orbits) {
        this.step = step;
        KernelView view = step.traits().view();
        PhasedProgram program = step.program.phased();
        builder = new DirectMap.Builder(step.traits());
        layout = builder.layout;
        code = layout.all.code;
        escapeIsFinal = view.formula().dynamics().escapeIsFinal();
        shortestPixel = view.grid().viewport().axes().shortest();
        ComplexExp exactC = orbits.pixel().rounded();
        Point c = new Point(exactC.reInUnitsOf(0), exactC.imInUnitsOf(0));
        loss = lossOf(step, orbits.own(Progress.IGNORED), c);

        // The sum of the squares of each step's rounding error, in footprints.
        Value drift = layout.row(LaneLayout.Life.STEPPED);
        builder.enter.put(drift, layout.error.times(layout.error).over(layout.footprint));
        builder.leave.put(layout.error, drift.sqrt().times(layout.footprint.sqrt()));
        builder.step.put(drift, drift);
        layout.tallies.forEach(tally -> builder.step.put(tally, tally));
        LaneState state = LaneState.of(layout);
        Complex pixel = new Complex(
                partOf(orbits.pixel().re(), layout.offset.re()),
                partOf(orbits.pixel().im(), layout.offset.im()));
        for (int phase = program.loopStart(); phase < program.phases().size(); phase++) {
            state = addPhase(phase, state, pixel, drift);
        }
        state.assignTo(layout, builder.step);

        Orbit direct = orbits.from(step.method.anchors.direct(program.loopStart()), Progress.IGNORED);
        double escapeNorm = program.phases().get(1).exits().get(0).threshold().knownReal();
        map = builder.build(
                program.phases().size() - program.loopStart(),
                new Place(direct, 0, 0),
                new DirectMap.Search(escapeNorm, CLOSE_NORM, TESTED_STEPS),
                null,
                escapeIsFinal);
    }

    private Value partOf(BigFloat ofReference, Value offset) {
        FloatExp reference = ofReference.rounded();
        FloatExp spacing = step.traits().pixelSize();
        long unit = Math.min(0, Math.max(reference.exponent(), spacing.exponent()) - LOG2_OF_LEAST_PART);
        double factor = GraphStep.flushed(new FloatExp(spacing.mantissa(), spacing.exponent() - unit));
        return code.uniform(reference.inUnitsOf(unit)).plus(offset.times(code.uniform(factor)));
    }

    /** Compares steps in doubles with those of the reference, whose errors should be those of its sizes. */
    private static double lossOf(GraphStep step, Orbit own, Point c) {
        PhasedProgram program = step.program.phased();
        StepLayout numbers = step.program.layout();
        Map<Integer, PointFunction> steps = new HashMap<>();
        Point[] inputs = new Point[program.inputs().size()];
        inputs[inputs.length - 1] = c;
        double loss = 1;
        for (int position = Math.max(1, own.length - STEPS_TRIED); position < own.length; position++) {
            OrbitStep exact = step.stepAt(own, position);
            double sizes = 0;
            for (int variable = 0; variable < inputs.length - 1; variable++) {
                inputs[variable] = exact.point(numbers.state(2 * variable));
                sizes += inputs[variable].abs();
            }
            PointFunction rough = steps.computeIfAbsent(
                    exact.traits().phase(),
                    phase -> new PointFunction(
                            program.inputs(),
                            Map.of(),
                            program.phases().get(phase).next()));
            Point next = exact.point(numbers.nextZ());
            double usual = 0x1p-50 * (next.abs() + sizes * exact.plain(numbers.size(OrbitStep.Size.GAIN)));
            double lost = rough.at(inputs).distanceTo(next) / usual;
            loss = lost > loss && !exact.traits().needsWideNumbers() ? lost : loss;
        }
        return loss;
    }

    private LaneState addPhase(int phase, LaneState before, Complex c, Value drift) {
        PerturbedPhase perturbed = step.program.phases().get(phase);
        PerturbedPhase.Variant variant = perturbed.variant(
                OrbitStep.Kind.DIRECT, step.traits().view().tracking().slope());
        Complex none = Complex.of(code.constant(0));
        Value spacing = code.uniform(GraphStep.flushed(step.traits().pixelSize()));
        Map<String, Complex> inputs = new HashMap<>();
        perturbed.stored.forEach((name, node) -> inputs.put(name, node.isInput(PhasedProgram.PIXEL) ? c : none));
        Lowering lowering = before.lowering(step, layout, spacing, none, inputs);
        LaneState after = LaneState.after(variant, lowering);

        List<Value> tallies = layout.tallies.stream().map(builder.step::get).toList();
        OrbitStatistic.Sighting seen = OrbitStatistic.Sighting.of(lowering.of(variant.z()), c);
        LaneLayout.assign(layout.tallies, step.traits().statistic().observe(tallies, seen), builder.step);
        Value zero = code.constant(0);
        for (int exit = 0; exit < variant.tests().size(); exit++) {
            PerturbedPhase.Test test = variant.tests().get(exit);
            builder.step.put(
                    layout.measures.get(exit), lowering.of(test.measure()).re());
            builder.require(goesOn -> lowering.of(test.goesOn()).re().select(goesOn, zero), escapeIsFinal);
        }
        requireRange(Value.sumOfSquares(before.delta()), step.program.phased().divides(phase));
        Value harmless = Value.sumOfSquares(after.delta()).plus(1).times(squared(WatchedCode.HARMLESS_FOR_Z));
        for (Node node : variant.margins()) {
            Value margin = lowering.of(node).re().times(WatchedCode.HARMLESS_FOR_BRANCH);
            harmless = WatchedCode.smaller(margin.times(margin), harmless);
        }
        builder.step.put(drift, watch(after, Objects.requireNonNull(builder.step.get(drift)), harmless));
        return after;
    }

    private static double squared(double number) {
        return number * number;
    }

    private void requireRange(Value norm, boolean divides) {
        Value zero = code.constant(0);
        double largest = FloatExp.powerOfTwo(2 * step.traits().units().highest());
        if (!escapeIsFinal) {
            builder.require(goesOn -> code.constant(largest).ifLess(norm, zero, goesOn), false);
        }
        if (divides) {
            builder.require(goesOn -> norm.ifLess(code.constant(1 / largest), zero, goesOn), false);
        }
    }

    /** Gives the new drift. All sizes are squares. A test that meets an overflow lets the lane go on. */
    private Value watch(LaneState after, Value drift, Value harmless) {
        Value zero = code.constant(0);
        Value footprint = Value.sumOfSquares(after.allTangents());
        builder.step.put(layout.footprint, footprint);
        double least = FloatExp.powerOfTwo(2L * GraphStep.LOG2_OF_LEAST_PLAIN);
        builder.require(goesOn -> footprint.ifLess(code.constant(least), zero, goesOn), false);
        // z rounds once as this step's result, and once more as the next one's operand.
        Value factor = code.uniform(squared(2 * (loss <= MOST_LOSS ? loss : 1)));
        Value rounding = Value.sumOfSquares(after.delta()).over(footprint).times(factor);
        if (after.delta().size() == 2) {
            Value worth = drift.times(squared(2 * WatchedCode.REBASING_GAIN))
                    .plus(code.uniform(squared(WORTH_LEAVING * shortestPixel)));
            builder.require(goesOn -> worth.ifLess(rounding, zero, goesOn), false);
        }
        Value total = drift.plus(rounding);
        Value excess = total.minus(code.uniform(squared(WatchedCode.HARMLESS_FOR_PIXEL * shortestPixel)));
        builder.require(goesOn -> harmless.ifLess(excess.times(footprint), zero, goesOn), false);
        return total;
    }

    /** For lanes that are about to take the step. Null if doubles would not do for them. */
    @Nullable
    Door doorBefore(OrbitStep next) {
        if (next.traits().kind() == OrbitStep.Kind.DIRECT) {
            return new Door(map, next.state(), Double.POSITIVE_INFINITY, 0);
        }
        double z = Math.max(1, next.point(next.layout().state(0)).abs());
        return loss <= MOST_LOSS
                ? new Door(
                        map,
                        next.state(),
                        Double.POSITIVE_INFINITY,
                        squared(LEAST_FOOTPRINT * z * loss / shortestPixel))
                : null;
    }
}
