package cardioid.kernel.general;

import cardioid.formula.code.Point;
import cardioid.formula.code.WideInterpreter;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.reference.LinearBla;
import cardioid.kernel.reference.OrbitStep;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one of a view's routines on lanes of either kind of number. One thread uses it at a time. */
final class DeepRunner {
    /** Smaller uniforms become 0 in doubles, since their products could be subnormal, which is slow. */
    static final int LOG2_OF_SMALLEST_UNIFORM = -900;

    private final Runner.Shared shared;
    private final Runner plain;
    private final DeepCode code;
    private final FloatExp resolution;
    private final int numbers;
    private final int rebasesAbove;
    private final int origin;
    private @Nullable WideInterpreter wide;

    DeepRunner(Runner.Shared shared, DeepCode code, FloatExp resolution) {
        this.shared = shared;
        this.code = code;
        this.resolution = resolution;
        plain = new Runner(shared);
        numbers = plain.slotOf(code.numbers);
        rebasesAbove = plain.slotOf(code.rebasesAbove);
        origin = plain.slotOf(code.origin.re());
        // Doubles are used only for footprints beside which a spacing this small is nothing.
        plain.set(plain.slotOf(code.spacing), flushed(code.view.grid().spacing()));
        plain.set(plain.slotOf(code.resolution), OrbitStep.narrowed(resolution));
        plain.set(plain.slotOf(code.underflowsBelow), DeepCode.LEAST_PLAIN_FOOTPRINT);
    }

    private static double flushed(FloatExp number) {
        return number.exponent() < LOG2_OF_SMALLEST_UNIFORM ? 0 : number.toDouble();
    }

    private WideInterpreter wide() {
        if (wide == null) {
            wide = new WideInterpreter(shared.routine(), Lanes.CAPACITY);
            wide.set(plain.slotOf(code.spacing), code.view.grid().spacing());
            wide.set(plain.slotOf(code.resolution), resolution);
        }
        return wide;
    }

    /**
     * Gives the work, as {@link Kernel} counts it.
     *
     * @param reference the value of {@link DeepCode#origin}
     */
    long step(DeepLanes lanes, OrbitStep step, Point reference, boolean mayRebase) {
        double threshold = mayRebase ? 0 : Double.POSITIVE_INFINITY;
        if (lanes.isWide()) {
            for (int place = 0; place < step.size(); place++) {
                wide().set(numbers + place, step.wide(place));
            }
            wide().set(rebasesAbove, FloatExp.of(threshold));
            wide().set(origin, FloatExp.of(reference.re()));
            wide().set(origin + 1, FloatExp.of(reference.im()));
        } else {
            for (int place = 0; place < step.size(); place++) {
                plain.set(numbers + place, step.plain(place));
            }
            plain.set(rebasesAbove, threshold);
            plain.set(origin, reference.re());
            plain.set(origin + 1, reference.im());
        }
        return run(lanes);
    }

    long apply(DeepLanes lanes, LinearBla bla) {
        int slot = numbers;
        for (LinearMap map : List.of(bla.a(), bla.b())) {
            for (int place = 0; place < map.size(); place++, slot++) {
                if (lanes.isWide()) {
                    wide().set(slot, map.entry(place));
                } else {
                    plain.set(slot, flushed(map.entry(place)));
                }
            }
        }
        return run(lanes);
    }

    private long run(DeepLanes lanes) {
        if (lanes.isWide()) {
            wide().run(lanes.mantissas.allRows(), lanes.tiers().allRows(), lanes.count());
        } else {
            plain.run(lanes.mantissas, 1);
        }
        return shared.work(lanes.count()) * (lanes.isWide() ? WideInterpreter.SLOWNESS : 1);
    }
}
