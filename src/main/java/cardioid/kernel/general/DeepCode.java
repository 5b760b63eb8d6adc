package cardioid.kernel.general;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Node;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.program.PhasedProgram;
import cardioid.kernel.reference.DeepProgram;
import cardioid.kernel.reference.OrbitStep;
import cardioid.kernel.reference.PerturbedPhase;
import cardioid.kernel.reference.StepLayout;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routines that take perturbed lanes through a step or a BLA. It never changes, and all workers share it. */
final class DeepCode {
    /**
     * A lane with a smaller footprint goes on in wide numbers. This leaves its products about 2³⁰⁰ before they
     * underflow.
     */
    static final double LEAST_PLAIN_FOOTPRINT = 0x1p-700;

    /** Errors are in units of 2⁻⁵³. A step that rounds by this many footprints, 2⁻³¹ of a pixel, is worth a rebase. */
    private static final double WORTH_REBASING = 0x1p22;

    /** A rebase must promise an error this many times smaller. */
    private static final double REBASING_GAIN = 16;

    /**
     * A lane whose δ is this many times 1 + |z| leaves its orbit before a step with a pole or a branch point. The terms
     * under such a step's root or divisor cancel by a power of that ratio, which its rounding does not show.
     */
    private static final double DWARFS_Z = 4;

    /** Past this δ, an operand of exp or sin with a factor up to 1000 may change by 1, and is then taken whole. */
    private static final double LARGE_FOR_PERIODIC = 0x1p-10;

    /** An error below this many footprints is harmless: it is 2⁻⁹ of a pixel. */
    static final double HARMLESS_FOR_PIXEL = 0x1p44;

    /** A larger error still changes no count while it is below both 2⁻¹⁶ of z and 2⁻⁸ of the way to another branch. */
    private static final double HARMLESS_FOR_Z = 0x1p37;

    private static final double HARMLESS_FOR_BRANCH = 0x1p45;

    final DeepProgram program;
    final DeepLayout layout;
    final KernelView view;

    /** The first of the uniforms that hold an {@link OrbitStep}'s numbers, or a BLA's A and then B. */
    final Value numbers;

    final Value spacing;

    /** The reference as seen from the view's centre, in spacings. */
    final Complex origin;

    /** The smallest difference that the view resolves. It is added to each footprint, which so never reaches 0. */
    final Value resolution;

    /** {@link #LEAST_PLAIN_FOOTPRINT}, or 0 in wide numbers. */
    final Value underflowsBelow;

    /** Added to the rounding at which a lane is rebased: 0, or infinity to forbid rebasing in this step. */
    final Value rebasesAbove;

    /** For each phase, its variants. */
    final List<Map<OrbitStep.Kind, Runner.Shared>> steps = new ArrayList<>();

    /** Null if the steps have no BLAs. */
    final Runner.@Nullable Shared bla;

    private final Code code;
    private final List<Value> uniforms;
    private final StepLayout stepLayout;
    private final List<Complex> seeds;

    DeepCode(DeepProgram program, KernelView view, LaneMathSelector selector) {
        this.program = program;
        this.view = view;
        layout = new DeepLayout(program, view.tracking());
        code = layout.all.code;
        stepLayout = program.layout();
        uniforms = Stream.generate(() -> code.uniform(0))
                .limit(program.mostNumbersInStep())
                .toList();
        numbers = uniforms.get(0);
        spacing = code.uniform(0);
        resolution = code.uniform(0);
        underflowsBelow = code.uniform(0);
        rebasesAbove = code.uniform(0);
        origin = code.uniform(Point.ZERO);
        Value zero = code.constant(0);
        // Without slopes only one direction is followed. It is off the axes, which a symmetry could make special.
        seeds = view.tracking().slope()
                ? List.of(new Complex(spacing, zero), new Complex(zero, spacing))
                : List.of(new Complex(spacing.times(0.6), spacing.times(0.4)));
        for (int phase = 0; phase < program.phases().size(); phase++) {
            Map<OrbitStep.Kind, Runner.Shared> variants = new EnumMap<>(OrbitStep.Kind.class);
            for (OrbitStep.Kind kind : OrbitStep.Kind.values()) {
                variants.put(kind, new Runner.Shared(step(phase, kind), selector));
            }
            steps.add(variants);
        }
        bla = stepLayout.hasBlas() ? new Runner.Shared(bla(), selector) : null;
    }

    private Map<String, Complex> inputsOf(PerturbedPhase phase) {
        Map<String, Complex> inputs = new HashMap<>();
        phase.stored.keySet().forEach(name -> inputs.put(name, pairAt(uniforms, stepLayout.stored(inputs.size()))));
        List<String> variables = program.phased().variables();
        for (int variable = 0; variable < variables.size(); variable++) {
            inputs.put(PerturbedPhase.deltaOf(variables.get(variable)), pairAt(layout.delta, 2 * variable));
            for (int column = 0; column < layout.tangents.size(); column++) {
                inputs.put(
                        PerturbedPhase.tangentOf(variables.get(variable), column),
                        pairAt(layout.tangents.get(column), 2 * variable));
                inputs.put(PerturbedPhase.tangentOf(PhasedProgram.PIXEL, column), seeds.get(column));
            }
        }
        inputs.put(PerturbedPhase.deltaOf(PhasedProgram.PIXEL), layout.offset.times(spacing));
        inputs.put(PerturbedPhase.GENTLE, Complex.of(gentle()));
        return inputs;
    }

    private static Complex pairAt(List<Value> parts, int place) {
        return new Complex(parts.get(place), parts.get(place + 1));
    }

    private Value size(OrbitStep.Size size) {
        return uniforms.get(stepLayout.size(size));
    }

    /** The value of {@link PerturbedPhase#GENTLE}. */
    private Value gentle() {
        Value zero = code.constant(0);
        Value deltaC = sizeOf(List.of(layout.offset.re(), layout.offset.im())).times(spacing);
        Value near = layout.size.ifLess(size(OrbitStep.Size.DELTA_REACH), code.constant(1), zero);
        return deltaC.ifLess(size(OrbitStep.Size.PIXEL_REACH), near, zero);
    }

    private static Value sizeOf(List<Value> parts) {
        return parts.stream().map(Value::abs).reduce(Value::plus).orElseThrow();
    }

    private static List<Value> partsOf(List<Node> nodes, Lowering lowering) {
        return nodes.stream()
                .map(lowering::of)
                .flatMap(value -> Stream.of(value.re(), value.im()))
                .toList();
    }

    /** The smaller of the two, or the second if either is not a number. */
    private static Value smaller(Value first, Value second) {
        return first.ifLess(second, first, second);
    }

    /** The new state, with what follows from it. */
    private final class Results {
        final Map<Integer, Value> rows = new TreeMap<>();
        final Value size;
        final Value footprint;
        final Value gain;

        Results(List<Value> delta, List<List<Value>> tangents) {
            assign(layout.delta, delta);
            IntStream.range(0, tangents.size())
                    .forEach(column -> assign(layout.tangents.get(column), tangents.get(column)));
            size = sizeOf(delta);
            footprint = sizeOf(tangents.stream().flatMap(List::stream).toList()).plus(resolution);
            gain = footprint.over(layout.footprint);
            assign(List.of(layout.size, layout.footprint), List.of(size, footprint));
        }

        void assign(List<Value> inputs, List<Value> values) {
            IntStream.range(0, values.size()).forEach(i -> rows.put(layout.all.rowOf(inputs.get(i)), values.get(i)));
        }

        /** Earlier errors are taken to grow as the footprint does. */
        Value addError(Value rounding) {
            Value error = layout.error.times(gain).plus(rounding);
            assign(List.of(layout.error), List.of(error));
            return error;
        }
    }

    private Routine step(int phase, OrbitStep.Kind kind) {
        PerturbedPhase.Variant variant =
                program.phases().get(phase).variant(kind, view.tracking().slope());
        Lowering lowering = new Lowering(code, inputsOf(program.phases().get(phase)));
        List<List<Value>> tangents = variant.tangents().stream()
                .map(column -> partsOf(column, lowering))
                .toList();
        Results results = new Results(partsOf(variant.deltas(), lowering), tangents);
        if (phase == 0) {
            results.addError(results.size);
            return layout.all.routine(results.rows, Map.of());
        }
        Complex pixel = code.uniform(view.grid().viewport().centre().rough())
                .plus(origin.plus(layout.offset).times(spacing));
        results.assign(
                layout.tallies,
                view.tracking()
                        .statistic()
                        .observe(layout.tallies, OrbitStatistic.Sighting.of(lowering.of(variant.z()), pixel)));
        List<PerturbedPhase.Test> tests = variant.tests();
        Function<Node, Value> real = node -> lowering.of(node).re();
        results.assign(
                layout.measures,
                tests.stream().map(PerturbedPhase.Test::measure).map(real).toList());
        results.assign(
                layout.thresholds,
                tests.stream().map(PerturbedPhase.Test::threshold).map(real).toList());
        results.assign(
                layout.gradients,
                tests.stream()
                        .flatMap(test -> test.gradient().stream())
                        .map(real)
                        .toList());

        results.assign(List.of(layout.clearance), List.of(real.apply(variant.clearance())));
        Value zBefore = sizeOf(partsOf(List.of(variant.z()), lowering));
        Value rounding = results.size.plus(roundingWithin(program.phases().get(phase), kind, zBefore, results.gain));
        Value z = sizeOf(partsOf(List.of(variant.nextZ()), lowering));
        Value harmless = z.plus(1).times(HARMLESS_FOR_Z);
        for (Node margin : variant.margins()) {
            harmless = smaller(real.apply(margin).abs().times(HARMLESS_FOR_BRANCH), harmless);
        }
        harmless = harmless.plus(
                results.footprint.times(view.grid().viewport().axes().shortest() * HARMLESS_FOR_PIXEL));
        Value error = results.addError(rounding);

        Value rebase = code.constant(Alarm.REBASE);
        Value bound = rebasingBound(results, z);
        Value alarm = bound.ifLess(rounding, rebase, code.constant(0));
        for (int exit = tests.size() - 1; exit >= 0; exit--) {
            alarm = real.apply(tests.get(exit).goesOn()).select(alarm, code.constant(Alarm.EXIT + exit));
        }
        alarm = harmless.ifLess(error, bound.ifLess(rounding, rebase, code.constant(Alarm.GLITCH)), alarm);
        if (kind != OrbitStep.Kind.DIRECT && program.phases().get(phase).hasSingularities) {
            alarm = rebaseIfDwarfed(zBefore, alarm);
        }
        results.assign(
                List.of(layout.alarm),
                List.of(footprintInRange(results.footprint, phase, kind)
                        .ifLess(underflowsBelow, code.constant(Alarm.OUT_OF_RANGE), alarm)));
        return layout.all.routine(results.rows, Map.of());
    }

    /** Overrules any other alarm, since even an exit may come from the step's noise. z is its size before the step. */
    private Value rebaseIfDwarfed(Value z, Value otherwise) {
        return z.plus(1)
                .times(DWARFS_Z)
                .plus(rebasesAbove)
                .ifLess(sizeOf(layout.delta.subList(0, 2)), code.constant(Alarm.REBASE), otherwise);
    }

    /** The new footprint, or 0 if the step began from a state whose powers may have left a double's range. */
    private Value footprintInRange(Value footprint, int phase, OrbitStep.Kind kind) {
        Value zero = code.constant(0);
        double largest = FloatExp.powerOfTwo(layout.largestPlainSize);
        Value unlessLarge = code.constant(largest).ifLess(layout.size, zero, footprint);
        return kind == OrbitStep.Kind.DIRECT && program.phased().divides(phase)
                ? layout.size.ifLess(code.constant(1 / largest), zero, unlessLarge)
                : unlessLarge;
    }

    /** The size of the terms that a step adds up. Past a pole or a branch point they no longer grow with δ. */
    private Value roundingWithin(PerturbedPhase phase, OrbitStep.Kind kind, Value zBefore, Value gain) {
        Value delta = layout.size;
        if (kind == OrbitStep.Kind.DIRECT) {
            return delta.times(gain);
        }
        Value termwise = (phase.hasSingularities ? smaller(delta, size(OrbitStep.Size.SCALE)) : delta)
                .times(size(OrbitStep.Size.ROUNDING_GAIN));
        if (phase.isPeriodic) {
            termwise = code.constant(LARGE_FOR_PERIODIC).ifLess(delta, termwise.plus(zBefore.times(gain)), termwise);
        }
        return phase.integrates && kind == OrbitStep.Kind.CAREFUL
                ? gentle().select(
                                delta.times(size(OrbitStep.Size.CURVATURE))
                                        .plus(size(OrbitStep.Size.GAIN))
                                        .times(delta),
                                termwise)
                : termwise;
    }

    /**
     * The rounding above which a lane is rebased. That is the lower of two bounds: one at which an anchor's orbit would
     * do much better, and one at which δ dwarfs z, so that the direct orbit would. The second caps the footprint at 1,
     * since a chaotic lane's overflows.
     */
    private Value rebasingBound(Results results, Value z) {
        Value fromAnchor = sizeOf(IntStream.range(0, stepLayout.parts())
                .mapToObj(part -> layout.delta.get(part).plus(uniforms.get(stepLayout.offset(part))))
                .toList());
        Value afterRebase = fromAnchor.times(results.gain).times(REBASING_GAIN);
        return smaller(
                        results.footprint.times(WORTH_REBASING).plus(afterRebase),
                        z.plus(smaller(results.footprint, code.constant(1))).times(WORTH_REBASING))
                .plus(rebasesAbove);
    }

    private Routine bla() {
        List<List<Value>> tangents = IntStream.range(0, layout.tangents.size())
                .mapToObj(column -> mapped(layout.tangents.get(column), seeds.get(column)))
                .toList();
        Results results = new Results(mapped(layout.delta, layout.offset.times(spacing)), tangents);
        results.addError(results.size);
        return layout.all.routine(results.rows, Map.of());
    }

    /** A·state + B·pixel. */
    private List<Value> mapped(List<Value> state, Complex pixel) {
        int parts = state.size();
        List<Value> image = new ArrayList<>();
        for (int row = 0; row < parts; row++) {
            Complex b = pairAt(uniforms, parts * parts + 2 * row);
            Value sum = pixel.re().times(b.re()).plus(pixel.im().times(b.im()));
            for (int column = 0; column < parts; column++) {
                sum = sum.plus(state.get(column).times(uniforms.get(row * parts + column)));
            }
            image.add(sum);
        }
        return image;
    }
}
