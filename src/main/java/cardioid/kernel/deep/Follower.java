package cardioid.kernel.deep;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.GroupScheduler;
import cardioid.kernel.deep.schedule.Minibrots;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.work.CancelToken;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows some pixels against one reference until each has stopped, stayed or glitched: first a few probes for all of
 * them, then every pixel in a lane of its own. One thread uses it at a time.
 */
final class Follower {
    /** Fewer pixels than this are hardly more work than the probes. */
    private static final int FEWEST_FOR_PATCH = 3 * Patch.PROBES;

    /**
     * The probes' polynomial is tested after up to this many moves. When a test fails, they go back to the last good
     * state, and are tested after half as many.
     */
    private static final int MOST_MOVES_BETWEEN_TESTS = 8;

    /** The most relative error of a chain of BLAs. In all but small pictures, their displacement limits it further. */
    private static final double TOLERANCE = Bla.MAX_TOLERANCE / 4;

    private final DeepView view;
    private final Step.Traits traits;
    private final GroupScheduler scheduler;
    private final DeltaLanes lanes;
    private final Patch patch;

    /** The probes as they were when their polynomial last held. */
    private final DeltaLanes goodProbes;

    /** Takes the results of probes that finish, which nobody wants. */
    private final Samples discarded = new Samples(Patch.PROBES, Measures.COUNTS);

    Follower(DeepView view) {
        this.view = view;
        traits = view.step.traits();
        scheduler = new GroupScheduler(view.step, view.skipCode, view.orbits);
        lanes = scheduler.lanes;
        patch = new Patch(traits.view().tracking().slope());
        goodProbes = DeltaLanes.storing(Patch.PROBES, view.step.layout());
    }

    /** The work that has been done so far, as {@link Kernel} counts it. */
    long work() {
        return scheduler.work();
    }

    /** Writes the batch's samples, and gives the pixels that glitched instead. */
    int[] followAll(PixelBatch batch, CancelToken cancel) {
        start(view.orbits, Stepper.Care.QUICK, batch, batch.samples(), cancel);
        scheduler.finishAll(cancel);
        return scheduler.stepper.finish(batch);
    }

    /** The same for some of its pixels. */
    int[] follow(Orbits orbits, Stepper.Care care, PixelBatch batch, int[] pixels, CancelToken cancel) {
        PixelBatch positions = new PixelBatch(pixels.length, Measures.COUNTS);
        for (int pixel : pixels) {
            positions.add(batch.x[pixel], batch.y[pixel]);
        }
        start(orbits, care, positions, batch.samples(), cancel);
        Arrays.setAll(lanes.pixel, lane -> lane < pixels.length ? pixels[lane] : 0);
        scheduler.finishAll(cancel);
        return scheduler.stepper.finish(batch);
    }

    /** Gives the scheduler a lane for each position, as far along as the probes have come. */
    private void start(Orbits orbits, Stepper.Care care, PixelBatch positions, Samples samples, CancelToken cancel) {
        patch.cover(positions);
        FloatExp deltaC = traits.pixelSize().times(farthest(orbits.place)).plus(traits.resolution());
        boolean seesMinibrots = care == Stepper.Care.QUICK && view.minibrots.covers(farthest(Point.ZERO));
        scheduler.startBatch(orbits, seesMinibrots ? view.minibrots : Minibrots.NONE, deltaC, TOLERANCE);
        Place patched = null;
        if (positions.count() >= FEWEST_FOR_PATCH && lanes.tallies.length == 0 && orbits.role != Orbits.Role.PIXEL) {
            patched = followProbes(new Stepper.Job(orbits, deltaC, discarded, Stepper.Care.CAREFUL), cancel);
        }
        Place first = load(new Stepper.Job(orbits, deltaC, samples, care), positions);
        if (patched != null) {
            patch.expand(goodProbes, positions, lanes);
        }
        lanes.refreshNorms();
        scheduler.start(patched != null ? patched : first);
    }

    /** The greatest distance from a place to a corner of the patch, in spacings. */
    private double farthest(Point place) {
        PixelBatch box = patch.probes;
        double farthest = 0;
        for (int corner = 0; corner < 4; corner++) {
            Point point = view.fromCentre.at(
                    corner < 2 ? box.left() : box.right(), corner % 2 == 0 ? box.top() : box.bottom());
            farthest = Math.max(farthest, point.distanceTo(place));
        }
        return farthest;
    }

    private Place load(Stepper.Job job, PixelBatch positions) {
        scheduler.stepper.begin(job);
        lanes.clear();
        lanes.count = positions.count();
        Point reference = job.orbits().place;
        PixelPlacer placer = PixelPlacer.inPixels(traits.view().grid(), -reference.re(), -reference.im());
        placer.place(positions, lanes.cx, lanes.cy);
        PixelBatch.number(lanes.pixel, lanes.count);
        for (int tally = 0; tally < lanes.tallies.length; tally++) {
            lanes.fill(lanes.tallies[tally], traits.statistic().initialTally(tally));
        }
        return scheduler.stepper.load(lanes);
    }

    /**
     * Moves the probes while they stay together and their polynomial holds, and gives the last place where it did. Null
     * if they got nowhere.
     */
    private @Nullable Place followProbes(Stepper.Job job, CancelToken cancel) {
        Place first = load(job, patch.probes);
        lanes.refreshNorms();
        Place good = first;
        goodProbes.copyAll(lanes);
        scheduler.start(first);
        for (int moves = MOST_MOVES_BETWEEN_TESTS; moves > 0; ) {
            int made = 0;
            boolean areTogether = true;
            while (made < moves && areTogether && scheduler.probe(Integer.MAX_VALUE)) {
                cancel.throwIfCancelled();
                made++;
                areTogether = lanes.size() == Patch.PROBES && !scheduler.stepper.mayStraddleBranch(lanes);
            }
            areTogether &= made > 0 || (scheduler.probeMinibrot() && lanes.size() == Patch.PROBES);
            if (areTogether && patch.fits(lanes)) {
                good = scheduler.place();
                goodProbes.copyAll(lanes);
            } else {
                moves = made / 2;
                scheduler.stepper.begin(job);
                lanes.copyAll(goodProbes);
                scheduler.start(good);
            }
        }
        return good.equals(first) ? null : good;
    }
}
