package cardioid.kernel.deep.graph;

import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The steps of one segment of any program's orbit, as they are taken. One thread uses it at a time. */
final class Recording {
    private static final int LIKELY_STEPS = 64;

    /** All that is needed to walk a segment again. */
    record Origin(GraphOrbit.Setting setting, GraphOrbit.Checkpoint checkpoint, int position, ComplexExp before) {}

    /**
     * @param fresh the segment as it was first recorded. That of a full one is handed over once, and then forgotten.
     */
    private record Kept(Origin origin, int count, AtomicReference<@Nullable OrbitSegment> fresh, boolean isFull)
            implements Walker.Packed {
        @Override
        public OrbitSegment open() {
            OrbitSegment segment = isFull ? fresh.getAndSet(null) : fresh.get();
            if (segment != null) {
                return segment;
            }
            Recording again = new Recording(origin);
            GraphOrbit orbit = new GraphOrbit(origin.setting, origin.checkpoint);
            while (again.count < count) {
                Objects.requireNonNull(again.recordStepOf(orbit));
            }
            return again.steps.build(again.next);
        }

        @Override
        public long bytes() {
            return (long) origin.checkpoint.state().size() * 2 * origin.setting.bits() / Byte.SIZE;
        }
    }

    private final Origin origin;
    private final StepLayout layout;
    private final OrbitSegment.Builder steps;
    private int count;

    /** z before the latest step, and after it. */
    private ComplexExp last = ComplexExp.ZERO;

    private ComplexExp next = ComplexExp.ZERO;

    Recording(Origin origin) {
        this.origin = origin;
        layout = origin.setting.program().layout();
        steps = new OrbitSegment.Builder(layout.format(), origin.position, LIKELY_STEPS, origin.before);
    }

    /** Takes the orbit's next step. Null if that has no value. */
    GraphOrbit.@Nullable Taken recordStepOf(GraphOrbit orbit) {
        Anchor nearest = orbit.nearestAnchor();
        GraphOrbit.Taken taken = orbit.step();
        if (taken != null) {
            steps.addAnchor(nearest.number());
            List<FloatExp> numbers = taken.numbers();
            OrbitStep.append(numbers, layout, steps);
            last = ComplexExp.of(numbers.get(layout.state(0)), numbers.get(layout.state(1)));
            next = ComplexExp.of(numbers.get(layout.nextZ()), numbers.get(layout.nextZ() + 1));
            count++;
        }
        return taken;
    }

    Walker.Packed pack(boolean isFull) {
        return new Kept(origin, count, new AtomicReference<>(steps.build(next)), isFull);
    }

    /** That of the following segment. */
    Recording next(GraphOrbit.Checkpoint checkpoint) {
        return new Recording(new Origin(origin.setting, checkpoint, origin.position + count, last));
    }
}
