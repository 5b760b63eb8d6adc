package cardioid.kernel.deep;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Loops;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.work.CancelToken;
import java.util.Arrays;

/**
 * Follows each pixel's difference from a reference orbit: first a few probes for the whole batch, then every pixel in
 * a lane of its own. One thread uses it at a time. See docs/numerics.md.
 */
public final class PerturbedKernel implements Kernel {
    /** A smaller batch takes no tile series, since moving the probes would cost about as much as moving its pixels. */
    private static final int FEWEST_FOR_SERIES = 64;

    /**
     * The probes' series is tested after this many moves. When a test fails, the probes go back to the last good state
     * and are tested after each move.
     */
    private static final int MOVES_BETWEEN_TESTS = 8;

    private final PerturbedView view;
    private final Loops loops;
    private final DeltaLanes lanes;
    private final PotentialFinisher finisher;
    private final GroupScheduler scheduler;
    private final TileSeries series = new TileSeries();

    /** The probes as they were when their series last held. */
    private final DeltaLanes goodProbes;

    /** Takes the results of probes that finish, which nobody wants. */
    private final Samples discarded = new Samples(TileSeries.PROBES, Measures.COUNTS);

    /** Gives the pixels' positions from the reference, in pixels. */
    private final PixelPlacer placer;

    private long work;

    public PerturbedKernel(PerturbedView view, Loops loops, PotentialFinisher finisher) {
        this.view = view;
        this.loops = loops;
        placer = PixelPlacer.inPixels(view.view.grid(), view.centreRe, view.centreIm);
        lanes = view.newLanes();
        goodProbes = view.newLanes();
        this.finisher = finisher;
        scheduler = new GroupScheduler(view, lanes, loops, finisher);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        work = 0;
        surround(batch);
        scheduler.startBatch(view.cSpacing.times(series.farthest()));
        Group group = firstGroup();
        boolean probed = batch.count() >= FEWEST_FOR_SERIES && view.followsSeries;
        if (probed) {
            group = followProbes(cancel);
        }
        loops.run(() -> placer.place(batch, lanes.cx, lanes.cy));
        loops.run(() -> load(batch.count()));
        if (probed) {
            loops.run(() -> series.expand(goodProbes, lanes, loops));
        }
        scheduler.start(group);
        while (scheduler.hasLanes()) {
            cancel.throwIfCancelled();
            work += scheduler.move(batch.samples());
        }
        finisher.finish(batch);
        return work;
    }

    private void surround(PixelBatch batch) {
        Point middle = placer.at((batch.left() + batch.right()) / 2, (batch.top() + batch.bottom()) / 2);
        double width = batch.right() - batch.left();
        double height = batch.bottom() - batch.top();
        double diagonal = Math.max(lengthOf(width, height), lengthOf(width, -height));
        series.surround(middle.re(), middle.im(), diagonal / 2);
    }

    private double lengthOf(double right, double up) {
        return new Point(view.axes.re(right, up), view.axes.im(right, up)).abs();
    }

    private Group firstGroup() {
        return new Group(view.own, view.firstIteration, Group.unitFor(view.spacing.exponent()));
    }

    /** Sets lanes that have their cx and cy up for the first group. */
    private void load(int count) {
        double pixelSize = view.spacing.inUnitsOf(firstGroup().unit);
        lanes.clear();
        lanes.count = count;
        PixelBatch.number(lanes.pixel, count);
        for (int lane = 0; lane < count && series.holdsReference(); lane++) {
            if (Math.abs(lanes.cx[lane]) + Math.abs(lanes.cy[lane]) < PerturbedView.NUDGE) {
                lanes.cx[lane] = PerturbedView.NUDGE;
            }
        }
        scale(lanes.cx, pixelSize, lanes.x, count);
        scale(lanes.cy, pixelSize, lanes.y, count);
        for (int part = 0; part < lanes.jacobian.length; part++) {
            // The first and the last part are the diagonal.
            Arrays.fill(lanes.jacobian[part], 0, count, part % 3 == 0 ? pixelSize : 0);
        }
        for (int tally = 0; tally < lanes.tallies.length; tally++) {
            Arrays.fill(
                    lanes.tallies[tally],
                    0,
                    count,
                    view.view.tracking().statistic().initialTally(tally));
        }
        Arrays.fill(lanes.start, 0, count, 0);
        Arrays.fill(lanes.footprint, 0, count, pixelSize * pixelSize);
    }

    private static void scale(double[] source, double factor, double[] target, int count) {
        for (int i = 0; i < count; i++) {
            target[i] = source[i] * factor;
        }
    }

    /** Moves the probes as far as their series holds, and gives their group as it was there. */
    private Group followProbes(CancelToken cancel) {
        series.placeProbes(lanes);
        load(TileSeries.PROBES);

        Group good = firstGroup();
        goodProbes.copyAll(lanes);
        for (int moves : new int[] {MOVES_BETWEEN_TESTS, 1}) {
            lanes.copyAll(goodProbes);
            scheduler.start(good.above(0));
            while (moveProbes(moves, cancel) && series.fits(lanes, view.axes.shortest())) {
                goodProbes.copyAll(lanes);
                good = scheduler.group().above(0);
            }
        }
        return good;
    }

    /** Gives whether they are all still together. */
    private boolean moveProbes(int moves, CancelToken cancel) {
        for (int move = 0; move < moves; move++) {
            cancel.throwIfCancelled();
            work += scheduler.move(discarded);
            if (lanes.from > 0 || lanes.count < TileSeries.PROBES) {
                return false;
            }
        }
        return true;
    }
}
