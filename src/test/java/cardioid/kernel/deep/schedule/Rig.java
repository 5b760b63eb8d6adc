package cardioid.kernel.deep.schedule;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.orbit.PointOrbits;
import cardioid.kernel.deep.orbit.SegmentCache;
import cardioid.kernel.deep.power.PowerMethod;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.Tracking;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import cardioid.work.Progress;
import java.util.Arrays;

/** The step and the orbit of a deep view of z² + c, for lanes and maps that a test makes up. */
final class Rig {
    static final int LIMIT = 3000;

    final Step step;
    final Orbit orbit;
    final Stepper stepper;
    final Samples samples = new Samples(PixelBatch.CAPACITY, Measures.COUNTS);

    Rig() {
        Scene scene = Scenes.mandelbrot("0", "1", "1e-30", LIMIT);
        PlanePoint centre = scene.viewport().centre();
        PixelGrid grid = new PixelGrid(scene.viewport(), new ImageSize(64, 32));
        PowerMethod method = new PowerMethod(Formula.MANDELBROT, centre, 200);
        step = method.stepFor(new KernelView(Formula.MANDELBROT, grid, LIMIT, Tracking.NOTHING), Scenes.SELECTOR);
        PointOrbits source = new PointOrbits(method, centre.toBig(200), SegmentCache.Pair.forHeap(method.format()));
        Orbits orbits = new Orbits(source, Orbits.Role.VIEW, Point.ZERO, step.needs(grid.radius()));
        orbit = orbits.own(Progress.IGNORED);
        stepper = step.newStepper(orbits, new WaitingLanes(step.layout()));
        stepper.begin(new Stepper.Job(orbits, grid.radius(), samples, Stepper.Care.QUICK));
    }

    /** A lane for each real δ, with a footprint of 1. Their pixels are numbered from 0. */
    DeltaLanes lanes(double... deltas) {
        DeltaLanes lanes = new DeltaLanes(step.layout());
        lanes.count = deltas.length;
        System.arraycopy(deltas, 0, lanes.x, 0, deltas.length);
        PixelBatch.number(lanes.pixel, deltas.length);
        lanes.fill(lanes.footprint, 1);
        lanes.refreshNorms();
        return lanes;
    }

    /**
     * w ← w² + C while |w| is at most 2, where C is a lane's offset.
     *
     * @param hasUntestedBursts otherwise every step is tested
     */
    DirectMap quadraticMap(int period, long unit, boolean hasUntestedBursts) {
        DirectMap.Builder builder = new DirectMap.Builder(step.traits());
        DeltaLanes.Layout layout = builder.layout;
        Code code = layout.all.code;
        Complex w = layout.z();
        builder.step.put(
                layout.footprint, layout.footprint.times(w.norm().times(4)).plus(1e-6));
        LaneLayout.assign(layout.delta, w.times(w).plus(layout.offset).parts(), builder.step);
        builder.require(goesOn -> w.norm().ifAtMost(code.constant(4), goesOn, code.constant(0)), true);
        return builder.build(
                period, new Place(orbit, 0, unit), new DirectMap.Search(4, 1e-12, 0), null, hasUntestedBursts);
    }

    static int[] pixelsOf(DeltaLanes lanes) {
        return Arrays.stream(lanes.pixel, lanes.from, lanes.count)
                .mapToInt(pixel -> (int) pixel)
                .sorted()
                .toArray();
    }
}
