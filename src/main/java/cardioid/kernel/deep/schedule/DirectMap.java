package cardioid.kernel.deep.schedule;

import cardioid.formula.code.Code;
import cardioid.formula.code.Value;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Runner;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A map that lanes iterate in plain doubles, with no reference: the formula's own step, or a minibrot's whole period.
 * It needs no position, so all its lanes move together. It serves a lane only while that is in its range and its pixel
 * is far larger than the map's errors. It never changes, and all workers share it.
 */
public final class DirectMap {
    /** The steps of the formula in one of its own. */
    public final int period;

    /** Where lanes go on when they leave. They enter as differences from the state there, in the same unit. */
    final Place exit;

    final Search search;

    /** What a step skips, where lanes must take over its tallies. */
    final @Nullable Bla skipped;

    final DeltaLanes.Layout layout;
    final Value stepsTaken;

    /** 1 if the last tested step was taken, and 0 if it was refused. */
    final Value taken;

    /** δ's parts and then the footprint as they were a while ago, to which a cycle returns. */
    final List<Value> saved;

    final Runner.Shared enter;
    final Runner.Shared leave;

    /** A step that a lane takes only if the map serves it there. */
    final Runner.Shared tested;

    /** A step with fewer tests. A lane that should have been refused stays past the search's radius from then on. */
    final Runner.@Nullable Shared untested;

    /**
     * How lanes are looked at between bursts.
     *
     * @param escapeNorm the square of the radius
     * @param closeNorm a z that is back within this squared distance may have closed a cycle
     * @param testedSteps so many steps are tested in any case, since most lanes stop that soon
     */
    public record Search(double escapeNorm, double closeNorm, int testedSteps) {}

    /** Collects the code. Each map gives new values to some of the layout's rows. One thread uses it. */
    public static final class Builder {
        public final DeltaLanes.Layout layout;

        /** A uniform: the steps that lanes will have taken in the map after this burst. */
        public final Value stepsTaken;

        public final Map<Value, Value> enter = new LinkedHashMap<>();
        public final Map<Value, Value> step = new LinkedHashMap<>();
        public final Map<Value, Value> leave = new LinkedHashMap<>();

        private final Step.Traits traits;
        private Value goesOn;
        private Value isSafe;

        public Builder(Step.Traits traits) {
            this.traits = traits;
            layout = new DeltaLanes.Layout(traits.shape());
            stepsTaken = layout.all.code.uniform(0);
            goesOn = layout.all.code.constant(1);
            isSafe = goesOn;
        }

        /**
         * Adds a test of the step.
         *
         * @param test gives its operand, which is 1 or 0, where the step may be taken, and 0 elsewhere
         * @param isFinal whether a lane that fails it is past the search's radius from then on
         */
        public void require(UnaryOperator<Value> test, boolean isFinal) {
            goesOn = test.apply(goesOn);
            isSafe = isFinal ? isSafe : test.apply(isSafe);
        }

        /** @param keepsNaN whether a z that is not a number stays so. Otherwise every step is tested. */
        public DirectMap build(int period, Place exit, Search search, @Nullable Bla skipped, boolean keepsNaN) {
            return new DirectMap(this, period, exit, search, skipped, keepsNaN);
        }
    }

    private DirectMap(Builder from, int period, Place exit, Search search, @Nullable Bla skipped, boolean keepsNaN) {
        this.period = period;
        this.exit = exit;
        this.search = search;
        this.skipped = skipped;
        layout = from.layout;
        stepsTaken = from.stepsTaken;
        Code code = layout.all.code;
        taken = layout.row(LaneLayout.Life.PASSING);
        saved = layout.rows(layout.delta.size() + 1, LaneLayout.Life.CARRIED);

        Value steps = code.uniform(period);
        // Without tallies it does no harm to go past the limit.
        Value goesOn = layout.tallies.isEmpty()
                ? from.goesOn
                : layout.start
                        .plus(steps)
                        .ifAtMost(code.uniform(from.traits.lastCount()), from.goesOn, code.constant(0));
        Map<Value, Value> careful = new LinkedHashMap<>();
        from.step.forEach((row, value) -> careful.put(row, goesOn.select(value, row)));
        careful.put(layout.start, layout.start.plus(goesOn.times(steps)));
        careful.put(taken, goesOn);

        Map<Value, Value> quick = new LinkedHashMap<>(from.step);
        if (!from.isSafe.is(1)) {
            quick.compute(layout.delta.get(0), (row, re) -> from.isSafe.select(re, code.constant(Double.NaN)));
        }

        Map<Value, Value> first = new LinkedHashMap<>(from.enter);
        Map<Value, Integer> hoisted = new HashMap<>();
        for (Value value : code.hoistedFrom(careful.values())) {
            Value row = layout.row(LaneLayout.Life.CARRIED);
            hoisted.put(value, layout.all.rowOf(row));
            first.put(row, value);
        }
        LaneMathSelector selector = from.traits.selector();
        enter = new Runner.Shared(layout.all.routineOf(first, Map.of()), selector);
        leave = new Runner.Shared(layout.all.routineOf(from.leave, Map.of()), selector);
        tested = new Runner.Shared(layout.all.routineOf(careful, hoisted), selector);
        untested =
                keepsNaN && skipped == null ? new Runner.Shared(layout.all.routineOf(quick, hoisted), selector) : null;
    }
}
