package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Arithmetic;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.work.Progress;
import java.util.Optional;

/** One view's perturbed step, as the scheduler needs it. It never changes, and all workers share it. */
public interface Step {
    /**
     * @param lastCount a lane that has taken so many steps is past the limit
     * @param pixelSize turns a lane's offset into δc
     * @param resolution the smallest difference of two states that the view can show, or 0 where that plays no part
     */
    record Traits(
            KernelView view,
            LaneMathSelector selector,
            Arithmetic arithmetic,
            DeltaLanes.Shape shape,
            Units units,
            int lastCount,
            FloatExp pixelSize,
            FloatExp resolution) {
        public OrbitStatistic statistic() {
            return view.tracking().statistic();
        }

        /** The least that a lane's squared footprint may be in a unit, where errors are divided by it. */
        public double leastFootprint(long unit) {
            double least = resolution.inUnitsOf(unit);
            return Math.max(0x1p-900, least * least);
        }

        /** The orbit statistic that the BLAs tally. */
        public OrbitStatistic tabled() {
            return statistic().allowsBla() ? statistic() : NoStatistic.INSTANCE;
        }
    }

    Traits traits();

    /** The rows of its lanes. */
    DeltaLanes.Layout layout();

    /** Whether its BLAs have series. */
    boolean hasSeries();

    /** How far a lane may be from the reference within a skip, as a share of |z|, and be sure not to have stopped. */
    default double mostStray() {
        return 1.0 / 4;
    }

    /** @param radius of the pixels that a reference is for, or 0 for one whose orbit must never be cut short */
    Orbits.Needs needs(FloatExp radius);

    /**
     * Computes the orbits that every batch needs, and gives whether this step can draw the view with them. This can
     * take long.
     */
    boolean prepare(Orbits orbits, Progress progress);

    /** @param waiting takes the lanes that it sends elsewhere */
    Stepper newStepper(Orbits first, WaitingLanes waiting);

    /** The step that leaves the orbit's anchor, if that is a critical point. There must be one variable. */
    Optional<Departure> departure(Orbits orbits, Orbit orbit);
}
