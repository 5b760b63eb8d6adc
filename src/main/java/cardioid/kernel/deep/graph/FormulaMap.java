package cardioid.kernel.deep.graph;

import cardioid.formula.analysis.PowerMap;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program's own step as a direct map, for lanes whose pixels have grown so large that doubles tell them apart. A
 * hybrid takes all its phases in one step. Each lane goes on estimating its error, and leaves wherever a {@link
 * WatchedCode watched step} would raise an alarm. It never changes.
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

    /** Whether a step stretches all directions alike, and no slope is wanted. The footprint then needs no tangent. */
    private final boolean isConformal;

    private final Value squaredError;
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

        isConformal = layout.delta.size() == 2
                && !view.tracking().slope()
                && (program.isHolomorphic() || view.formula().dynamics().powerMap() != null);
        squaredError = layout.row(LaneLayout.Life.STEPPED);
        builder.enter.put(squaredError, layout.error.times(layout.error));
        builder.leave.put(layout.error, squaredError.sqrt());
        Stream.concat(Stream.of(squaredError, layout.footprint), layout.tallies.stream())
                .forEach(row -> builder.step.put(row, row));
        LaneState state = LaneState.of(layout);
        Complex pixel = new Complex(
                partOf(orbits.pixel().re(), layout.offset.re()),
                partOf(orbits.pixel().im(), layout.offset.im()));
        for (int phase = program.loopStart(); phase < program.phases().size(); phase++) {
            state = addPhase(phase, state, pixel);
        }
        if (isConformal) {
            LaneLayout.assign(layout.delta, state.delta(), builder.step);
            LaneLayout.assign(
                    layout.tangents.get(0), Complex.of(layout.footprint.sqrt()).parts(), builder.leave);
        } else {
            state.assignTo(layout, builder.step);
        }
        // A measure that is z's own need not be carried along.
        for (Value measure : layout.measures) {
            if (builder.step.remove(measure, Complex.of(state.delta(), 0).norm())) {
                builder.leave.put(measure, layout.z().norm());
            }
        }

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

    private LaneState addPhase(int phase, LaneState before, Complex c) {
        PerturbedPhase perturbed = step.program.phases().get(phase);
        PerturbedPhase.Variant variant = perturbed.variant(
                OrbitStep.Kind.DIRECT, step.traits().view().tracking().slope());
        Complex none = Complex.of(code.constant(0));
        Value spacing = code.uniform(GraphStep.flushed(step.traits().pixelSize()));
        Map<String, Complex> inputs = new HashMap<>();
        perturbed.stored.forEach((name, node) -> inputs.put(name, node.isInput(PhasedProgram.PIXEL) ? c : none));
        Lowering lowering = isConformal
                ? new LaneState(
                                before.delta(),
                                List.of(Complex.of(code.constant(1)).parts()))
                        .lowering(step, layout, code.constant(0), none, inputs)
                : before.lowering(step, layout, spacing, none, inputs);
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
        watch(before, after, harmless);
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

    /** All sizes are squares. A test that meets an overflow lets the lane go on. */
    private void watch(LaneState before, LaneState after, Value harmless) {
        Value zero = code.constant(0);
        Value least = code.constant(FloatExp.powerOfTwo(2L * GraphStep.LOG2_OF_LEAST_PLAIN));
        Value footprintBefore = Objects.requireNonNull(builder.step.get(layout.footprint));
        Value moved = Value.sumOfSquares(after.allTangents());
        Value gain = isConformal ? conformalGain(before, moved) : moved.over(footprintBefore);
        Value footprint = isConformal ? footprintBefore.times(gain).plus(least) : moved;
        if (!isConformal) {
            builder.require(goesOn -> footprint.ifLess(least, zero, goesOn), false);
        }
        // z rounds once as this step's result, and once more as the next one's operand.
        double factor = squared(2 * (loss <= MOST_LOSS ? loss : 1));
        Value earlier = Objects.requireNonNull(builder.step.get(squaredError)).times(gain);
        Value error = earlier.plus(Value.sumOfSquares(after.delta()).times(code.uniform(factor)));
        if (after.delta().size() == 2) {
            // The move stands for the rounding, but is small where the lane only settles on a fixed point.
            Value move = Complex.of(after.delta(), 0)
                    .minus(Complex.of(before.delta(), 0))
                    .norm();
            Value worth = earlier.times(code.uniform(squared(2 * WatchedCode.REBASING_GAIN) / factor))
                    .plus(footprint.times(code.uniform(squared(WORTH_LEAVING * shortestPixel) / factor)));
            builder.require(goesOn -> worth.ifLess(move, zero, goesOn), false);
        }
        Value bound =
                harmless.plus(footprint.times(code.uniform(squared(WatchedCode.HARMLESS_FOR_PIXEL * shortestPixel))));
        builder.require(goesOn -> bound.ifLess(error, zero, goesOn), false);
        builder.step.put(layout.footprint, footprint);
        builder.step.put(squaredError, error);
    }

    /** @param moved the square of what the step has made of a tangent of 1 */
    private Value conformalGain(LaneState before, Value moved) {
        PowerMap map = step.traits().view().formula().dynamics().powerMap();
        return map == null
                ? moved
                : Complex.of(Value.sumOfSquares(before.delta()))
                        .toThe(map.degree() - 1)
                        .re()
                        .times(squared(map.degree()));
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
