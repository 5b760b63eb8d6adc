package cardioid.kernel.plan;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Inputs;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.LastStep;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.ColoringInputs;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Readings;
import cardioid.kernel.lanes.Runner;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Ends a guest's orbits from what its host has read, as its own kernel would have. One thread uses it at a time. */
final class GuestFinisher {
    private final Guest guest;
    private final PixelBatch hosts;
    private final Samples own;

    /** Where the guest's tallies start among the host's readings. */
    private final int firstReading;

    private final LaneLayout layout = new LaneLayout();
    private final Complex pixel = layout.addComplex(LaneLayout.Life.PASSING, Value.Rate.STEP);

    /** The rows of the routine's inputs and results, each with the array that it comes from or goes to. */
    private final Map<Integer, double[]> inputs = new TreeMap<>();

    private final Map<Integer, double[]> outputs = new TreeMap<>();

    private final Map<Integer, Value> results = new TreeMap<>();
    private final PixelPlacer placer;
    private final Lanes lanes;
    private final Runner runner;

    /** @param firstTally where the guest's start among the host's */
    GuestFinisher(Guest guest, KernelView picture, PixelBatch hosts, int firstTally, LaneMathSelector selector) {
        this.guest = guest;
        this.hosts = hosts;
        OrbitGroup group = guest.group();
        own = group.newSamples(group.parts(), group.slope(), true);
        firstReading = Readings.FIRST_TALLY + firstTally;
        placer = new PixelPlacer(picture.grid());
        writeRoutine(group.formula(), picture.limit());
        runner = new Runner(new Runner.Shared(layout.routine(results, Map.of()), selector));
        lanes = new Lanes(layout);
    }

    private void writeRoutine(Formula formula, int limit) {
        Code code = layout.code;
        Value zero = code.constant(0);
        Value unescaped = code.constant(SmoothCount.UNESCAPED);
        Value hostsCount = input(hosts.samples().counts);
        Value hasStopped = hostsCount.ifLess(unescaped, code.constant(1), zero);
        Value stepsBefore = reading(Readings.STEPS).plus(-1);
        Complex z = new Complex(reading(Readings.Z), reading(Readings.Z + 1));
        if (guest.tallies().gate().isPresent()) {
            Complex kept =
                    new Complex(reading(firstReading + GuestTallies.Z), reading(firstReading + GuestTallies.Z + 1));
            Value isOpen =
                    kept.norm().ifLess(code.uniform(guest.tallies().gate().getAsDouble()), code.constant(1), zero);
            hasStopped = isOpen.select(hasStopped, code.constant(1));
            stepsBefore = isOpen.select(stepsBefore, reading(firstReading + GuestTallies.POINTS));
            z = new Complex(isOpen.select(z.re(), kept.re()), isOpen.select(z.im(), kept.im()));
        }
        Value before = stepsBefore.select(
                reading(firstReading + GuestTallies.LAST_NORM), startOf(formula).norm());
        Value threshold = code.uniform(
                formula.dynamics().program().exits().get(0).threshold().knownReal());
        Value fraction = LastStep.shareOf(formula.dynamics().smoothing(), zero, before, threshold, z.norm());
        Value count = stepsBefore.ifLess(code.uniform(limit), stepsBefore.plus(fraction), unescaped);
        output(hasStopped.select(count, hostsCount), own.counts);
        output(stepsBefore.plus(1), own.readings[Readings.STEPS]);
        output(z.re(), own.readings[Readings.Z]);
        output(z.im(), own.readings[Readings.Z + 1]);
    }

    private Complex startOf(Formula formula) {
        Map<String, Complex> known = new HashMap<>();
        formula.dynamics().inputs().forEach((name, number) -> known.put(name, layout.code.uniform(number)));
        ColoringInputs.addStart(formula, pixel, known);
        return Objects.requireNonNull(known.get(Inputs.FIRST_Z));
    }

    private Value reading(int place) {
        return input(hosts.samples().readings[place]);
    }

    private Value input(double[] source) {
        Value input = layout.addInput(LaneLayout.Life.PASSING, Value.Rate.STEP);
        inputs.put(layout.rowOf(input), source);
        return input;
    }

    private void output(Value value, double[] target) {
        int row = layout.add(LaneLayout.Life.PASSING);
        results.put(row, value);
        outputs.put(row, target);
    }

    /** Where {@link #finish} leaves the guest's orbits. */
    Samples samples() {
        return own;
    }

    /** For when the host's batch has been computed. */
    void finish() {
        int count = hosts.count();
        lanes.clear();
        lanes.count = count;
        placer.place(hosts, lanes.row(layout.rowOf(pixel.re())), lanes.row(layout.rowOf(pixel.im())));
        inputs.forEach((row, source) -> System.arraycopy(source, 0, lanes.row(row), 0, count));
        runner.run(lanes, 1);
        outputs.forEach((row, target) -> System.arraycopy(lanes.row(row), 0, target, 0, count));
        for (int tally = 0; tally < guest.tallies().own().tallyCount(); tally++) {
            double[] gathered =
                    hosts.samples().readings[firstReading + guest.tallies().firstOwn() + tally];
            System.arraycopy(gathered, 0, own.readings[Readings.FIRST_TALLY + tally], 0, count);
        }
        if (guest.group().slope()) {
            for (Channel channel : List.of(Channel.SLOPE_RIGHT, Channel.SLOPE_UP)) {
                System.arraycopy(hosts.samples().row(0, channel), 0, own.row(0, channel), 0, count);
            }
        }
    }
}
