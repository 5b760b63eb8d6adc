package cardioid.kernel.deep.graph;

import cardioid.formula.code.Point;
import cardioid.formula.code.WideInterpreter;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.math.FloatExp;
import org.jspecify.annotations.Nullable;

/** Runs a watched step in doubles, or in wide numbers. One thread uses it at a time. */
final class WatchedRunner {
    /** @param origin the value of {@link WatchedCode#origin} */
    record Terms(OrbitStep step, Point origin, boolean mayRebase, boolean mayGlitch) {}

    private final WatchedCode code;
    private final Step.Traits traits;
    private final Runner plain;
    private final int numbers;
    private final int rebasesAbove;
    private final int glitchesAbove;
    private final int origin;
    private @Nullable WideInterpreter wide;

    WatchedRunner(WatchedCode code, Step.Traits traits) {
        this.code = code;
        this.traits = traits;
        plain = new Runner(code.routine);
        numbers = plain.slotOf(code.numbers);
        rebasesAbove = plain.slotOf(code.rebasesAbove);
        glitchesAbove = plain.slotOf(code.glitchesAbove);
        origin = plain.slotOf(code.origin.re());
        // Doubles are used only for footprints beside which a spacing this small is nothing.
        plain.set(plain.slotOf(code.spacing), GraphStep.flushed(traits.pixelSize()));
        plain.set(plain.slotOf(code.resolution), OrbitStep.narrowed(traits.resolution()));
        plain.set(plain.slotOf(code.underflowsBelow), FloatExp.powerOfTwo(GraphStep.LOG2_OF_LEAST_PLAIN));
    }

    /** For each lane, as a kernel counts it. */
    int work(boolean isWide) {
        return Math.max(1, code.routine.cost() / Runner.PLAINEST_STEP) * (isWide ? WideInterpreter.SLOWNESS : 1);
    }

    private static double endlessUnless(boolean allowed) {
        return allowed ? 0 : Double.POSITIVE_INFINITY;
    }

    void run(DeltaLanes lanes, Terms terms) {
        OrbitStep step = terms.step;
        plain.set(numbers, step.segment().numbers, step.segment().indexOf(step.position()), step.size());
        plain.set(rebasesAbove, endlessUnless(terms.mayRebase));
        plain.set(glitchesAbove, endlessUnless(terms.mayGlitch));
        plain.set(origin, terms.origin.re());
        plain.set(origin + 1, terms.origin.im());
        plain.run(lanes, 1);
    }

    void run(WideLanes lanes, Terms terms) {
        if (wide == null) {
            wide = new WideInterpreter(code.routine.routine(), Lanes.CAPACITY);
            wide.set(plain.slotOf(code.spacing), traits.pixelSize());
            wide.set(plain.slotOf(code.resolution), traits.resolution());
        }
        for (int place = 0; place < terms.step.size(); place++) {
            wide.set(numbers + place, terms.step.wide(place));
        }
        wide.set(rebasesAbove, FloatExp.of(endlessUnless(terms.mayRebase)));
        wide.set(glitchesAbove, FloatExp.of(endlessUnless(terms.mayGlitch)));
        wide.set(origin, FloatExp.of(terms.origin.re()));
        wide.set(origin + 1, FloatExp.of(terms.origin.im()));
        wide.run(lanes.mantissas, lanes.tiers, lanes.count);
    }
}
