package cardioid.kernel.typed;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Value;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Program;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.cycle.Cycles;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.ColoringInputs;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out a typed colouring's outputs for orbits that have ended. One thread uses it at a time. */
public final class Evaluator {
    /** Larger numbers have no place within a cycle of the palette, and would spoil its fit. */
    private static final double LARGEST = 1e15;

    private static final List<Channel> COLOR = List.of(Channel.RED, Channel.GREEN, Channel.BLUE);

    private final Shared shared;
    private final Lanes lanes;
    private final Runner runner;
    private final @Nullable Cycles cycles;

    /** The code for one part of a colouring in one view. All workers share it. */
    public static final class Shared {
        private final LaneLayout layout = new LaneLayout();
        private final Map<String, Complex> inputs = new HashMap<>();
        private final List<Value> readings = new ArrayList<>();
        private final Complex pixel = layout.addComplex(LaneLayout.Life.PASSING, Value.Rate.STEP);
        private final Complex slope = layout.addComplex(LaneLayout.Life.PASSING, Value.Rate.STEP);
        private final Value count = layout.addInput(LaneLayout.Life.PASSING, Value.Rate.STEP);
        private final Map<Channel, Integer> rows = new EnumMap<>(Channel.class);

        /** Null unless the part reads where its pixel is. */
        private final @Nullable PixelPlacer placer;

        /** Null unless the part reads a cycle. Its rows are then those below. */
        private final Cycles.@Nullable Shared cycles;

        private final List<Value> cycleRows = new ArrayList<>();
        private final Runner.Shared routine;

        public Shared(ColorRule.Part part, KernelView view, LaneMathSelector selector) {
            placer = part.reads(Inputs.C) || part.reads(Inputs.FIRST_Z) ? new PixelPlacer(view.grid()) : null;
            Code code = layout.code;
            inputs.putAll(ColoringInputs.of(part, view.formula(), code));
            view.pictureInputs().forEach((name, number) -> inputs.put(name, code.uniform(number)));
            ColoringInputs.addStart(view.formula(), pixel, inputs);
            inputs.put(ColorRule.COUNT, Complex.of(count));
            Value perWidth =
                    slope.norm().sqrt().times(code.uniform(view.grid().size().width()));
            inputs.put(ColorRule.DISTANCE, Complex.of(code.constant(1).over(perWidth)));
            inputs.put(ColorRule.STEPS, Complex.of(rowIn(readings)));
            inputs.put(Program.Z, new Complex(rowIn(readings), rowIn(readings)));
            part.tallies().forEach(tally -> inputs.put(tally.name(), Complex.of(rowIn(readings))));
            cycles =
                    part.readsCycle() ? new Cycles.Shared(view, part.reads(ColorRule.INSIDE_DISTANCE), selector) : null;
            if (cycles != null) {
                inputs.put(ColorRule.PERIOD, Complex.of(rowIn(cycleRows)));
                inputs.put(ColorRule.MULTIPLIER, new Complex(rowIn(cycleRows), rowIn(cycleRows)));
                inputs.put(ColorRule.INSIDE_DISTANCE, Complex.of(rowIn(cycleRows)));
            }
            Map<Integer, Value> results = new TreeMap<>();
            outputsOf(part.outputs(), new Lowering(code, inputs)).forEach((channel, value) -> {
                rows.put(channel, layout.add(LaneLayout.Life.PASSING));
                results.put(rows.get(channel), value);
            });
            routine = new Runner.Shared(layout.routine(results, Map.of()), selector);
        }

        /** A colour with a component that is not a number is none at all, and such an opacity is 1. */
        private Map<Channel, Value> outputsOf(ColorRule.Outputs outputs, Lowering lowering) {
            Map<Channel, Value> values = new EnumMap<>(Channel.class);
            values.put(Channel.VALUE, lowering.of(outputs.value()).re().clamped(-LARGEST, LARGEST));
            Value none = layout.code.constant(Double.NaN);
            List<Value> color =
                    outputs.color().stream().map(part -> lowering.of(part).re()).toList();
            Value sum = color.stream().reduce(Value::plus).orElse(none);
            for (int part = 0; part < COLOR.size(); part++) {
                values.put(COLOR.get(part), color.isEmpty() ? none : sum.ifEqual(sum, color.get(part), none));
            }
            Value one = layout.code.constant(1);
            Value opacity = outputs.opacity() == null
                    ? one
                    : lowering.of(outputs.opacity()).re();
            values.put(Channel.OPACITY, opacity.ifLess(one, opacity, one));
            return values;
        }

        private Value rowIn(List<Value> list) {
            list.add(layout.addInput(LaneLayout.Life.PASSING, Value.Rate.STEP));
            return list.get(list.size() - 1);
        }
    }

    public Evaluator(Shared shared) {
        this.shared = shared;
        lanes = new Lanes(shared.layout);
        runner = new Runner(shared.routine);
        cycles = shared.cycles == null ? null : new Cycles(shared.cycles);
    }

    /** Fills the rows, which are good until the next call. */
    public void evaluate(PixelBatch batch) {
        Samples samples = batch.samples();
        lanes.clear();
        lanes.count = batch.count();
        if (shared.placer != null) {
            shared.placer.place(batch, rowOf(shared.pixel.re()), rowOf(shared.pixel.im()));
        }
        load(samples.counts, shared.count);
        load(samples.row(0, Channel.SLOPE_RIGHT), shared.slope.re());
        load(samples.row(0, Channel.SLOPE_UP), shared.slope.im());
        for (int reading = 0; reading < Math.min(samples.readings.length, shared.readings.size()); reading++) {
            load(samples.readings[reading], shared.readings.get(reading));
        }
        if (cycles != null) {
            cycles.find(batch);
            List<double[]> found = List.of(cycles.period, cycles.multiplierRe, cycles.multiplierIm, cycles.distance);
            for (int row = 0; row < found.size(); row++) {
                load(found.get(row), shared.cycleRows.get(row));
            }
        }
        runner.run(lanes, 1);
    }

    /** The value, a component of the colour or the opacity, for each pixel of the batch. */
    public double[] row(Channel channel) {
        return lanes.row(Objects.requireNonNull(shared.rows.get(channel)));
    }

    private double[] rowOf(Value input) {
        return lanes.row(shared.layout.rowOf(input));
    }

    private void load(double[] channel, Value input) {
        System.arraycopy(channel, 0, rowOf(input), 0, Math.min(channel.length, lanes.count));
    }
}
