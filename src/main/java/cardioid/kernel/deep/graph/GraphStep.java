package cardioid.kernel.deep.graph;

import cardioid.kernel.deep.orbit.Landmarks;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.Departure;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.kernel.deep.schedule.Units;
import cardioid.kernel.deep.schedule.WaitingLanes;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.FloatExp;
import cardioid.work.Progress;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The perturbed step of any program in one view. Its routines are made when first needed. All workers share it. */
final class GraphStep implements Step {
    /** A lane with a smaller footprint takes its step in wide numbers, since the square of that must fit a double. */
    static final int LOG2_OF_LEAST_PLAIN = -440;

    /** A footprint that is this many bits below its lane's error tells no more than a still smaller one would. */
    static final int BITS_BELOW_ERROR = 100;

    /** A pixel's state is resolved to this many bits below the finest distance between pixels. */
    private static final int BITS_BELOW_PIXELS = 48;

    /** Smaller uniforms become 0 in doubles, since their products could be subnormal, which is slow. */
    private static final int LOG2_OF_SMALLEST_UNIFORM = -900;

    final GraphMethod method;
    final PerturbedProgram program;
    final WatchedRows rows;

    private final Traits traits;
    private final Map<Variant, WatchedCode> routines = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable FormulaMap> formulaMap = new AtomicReference<>();

    private record Variant(int phase, OrbitStep.Kind kind) {}

    GraphStep(GraphMethod method, KernelView view, LaneMathSelector selector) {
        this.method = method;
        program = method.program;
        PhasedProgram phased = program.phased();
        long resolvingBits = Math.max(0, -view.grid().finestSpacing().exponent()) * phased.squeezingPower();
        FloatExp resolution = new FloatExp(1, -resolvingBits - BITS_BELOW_PIXELS);
        traits = new Traits(
                view,
                selector,
                method,
                new DeltaLanes.Shape(
                        program.layout().parts(),
                        PerturbedPhase.columnsFor(phased, view.tracking().slope()),
                        program.layout().exits(),
                        view.tracking().statistic().tallyCount(),
                        true),
                // The powers of δ that a step meets may reach 2⁹⁶⁰, which leaves 64 bits for coefficients and sums.
                new Units(resolution.exponent(), LOG2_OF_LEAST_PLAIN + BITS_BELOW_ERROR, (long)
                        Math.max(16, 960 / Math.max(2.4, phased.highestDegree()))),
                view.limit(),
                view.grid().spacing(),
                resolution);
        rows = new WatchedRows(traits);
    }

    static double flushed(FloatExp number) {
        return number.exponent() < LOG2_OF_SMALLEST_UNIFORM ? 0 : number.toDouble();
    }

    WatchedCode codeFor(int phase, OrbitStep.Kind kind) {
        Variant variant = new Variant(phase, kind);
        WatchedCode known = routines.get(variant);
        if (known != null) {
            return known;
        }
        // Made outside the map's lock, for which a cancelled job would have to wait.
        WatchedCode fresh = new WatchedCode(this, phase, kind);
        return routines.computeIfAbsent(variant, same -> fresh);
    }

    /** @param orbits those of the whole view */
    FormulaMap formulaMap(Orbits orbits) {
        if (formulaMap.get() == null) {
            formulaMap.compareAndSet(null, new FormulaMap(this, orbits));
        }
        return Objects.requireNonNull(formulaMap.get());
    }

    OrbitStep stepAt(Orbit orbit, int position) {
        return new OrbitStep(program.layout(), orbit.segmentAt(position), position);
    }

    @Override
    public Traits traits() {
        return traits;
    }

    @Override
    public DeltaLanes.Layout layout() {
        return rows.layout;
    }

    @Override
    public boolean hasSeries() {
        return false;
    }

    @Override
    public Orbits.Needs needs(FloatExp radius) {
        Map<Landmarks.Reason, FloatExp> sizes = new EnumMap<>(Landmarks.Reason.class);
        sizes.put(Landmarks.Reason.CLOSED, traits.view().grid().finestSpacing());
        if (radius.mantissa() > 0) {
            sizes.put(Landmarks.Reason.COVERED, radius);
            sizes.put(Landmarks.Reason.UNRESOLVED, traits.resolution());
        }
        Landmarks.Goal goal = new Landmarks.Goal(traits.view().limit(), sizes);
        return new Orbits.Needs(goal, goal, traits.tabled());
    }

    @Override
    public boolean prepare(Orbits orbits, Progress progress) {
        orbits.own(progress);
        return true;
    }

    @Override
    public Stepper newStepper(Orbits first, WaitingLanes waiting) {
        return new GraphStepper(this, first, waiting);
    }

    @Override
    public Optional<Departure> departure(Orbits orbits, Orbit orbit) {
        return Departures.of(this, orbits.pixel(), orbit);
    }
}
