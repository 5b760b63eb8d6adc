package cardioid.kernel.deep;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Loops;
import cardioid.model.Axes;
import cardioid.model.Measures;
import cardioid.model.Samples;
import cardioid.work.CancelToken;
import java.util.Arrays;

/**
 * Follows each pixel's difference from a reference orbit: first a few probes for the whole batch, then every pixel in
 * a lane of its own. One thread uses it at a time. See docs/numerics.md.
 */
public final class PerturbedKernel implements Kernel {
    /** Fewer pixels than this are no more work than the probes. */
    private static final int FEWEST_FOR_SERIES = 64;

    /** The probes' series is tested after this many moves, and after each one once it has failed. */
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

    /** The pixels' positions from the reference, in pixels. */
    private final double[] re = new double[PixelBatch.CAPACITY];

    private final double[] im = new double[PixelBatch.CAPACITY];
    private long work;

    public PerturbedKernel(PerturbedView view, Loops loops, PotentialFinisher finisher) {
        this.view = view;
        this.loops = loops;
        lanes = view.newLanes();
        goodProbes = view.newLanes();
        this.finisher = finisher;
        scheduler = new GroupScheduler(view, lanes, loops, finisher);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        work = 0;
        place(batch);
        series.surround(re, im, batch.count());
        scheduler.startBatch(view.cSpacing.times(series.farthest()));
        Group group = firstGroup();
        boolean probed = batch.count() >= FEWEST_FOR_SERIES && view.followsSeries;
        if (probed) {
            group = followProbes(cancel);
        }
        load(re, im, batch.count());
        if (probed) {
            loops.run(() -> series.expand(goodProbes, lanes));
        }
        scheduler.start(group);
        while (scheduler.hasLanes()) {
            cancel.throwIfCancelled();
            work += scheduler.move(batch.samples());
        }
        finisher.finish(batch);
        return work;
    }

    private void place(PixelBatch batch) {
        Axes axes = view.axes;
        double halfWidth = view.view.grid().size().width() / 2.0;
        double halfHeight = view.view.grid().size().height() / 2.0;
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            re[pixel] = view.centreRe + axes.re(batch.x[pixel] - halfWidth, halfHeight - batch.y[pixel]);
            im[pixel] = view.centreIm + axes.im(batch.x[pixel] - halfWidth, halfHeight - batch.y[pixel]);
        }
    }

    private Group firstGroup() {
        return new Group(view.own, view.firstIteration, Group.unitFor(view.spacing.exponent()));
    }

    /** Sets the lanes up for the first group. */
    private void load(double[] pointsRe, double[] pointsIm, int count) {
        double pixelSize = view.spacing.inUnitsOf(firstGroup().unit);
        lanes.clear();
        for (int point = 0; point < count; point++) {
            boolean onReference = Math.abs(pointsRe[point]) + Math.abs(pointsIm[point]) < PerturbedView.NUDGE;
            int lane = lanes.count++;
            lanes.pixel[lane] = point;
            lanes.cx[lane] = onReference ? PerturbedView.NUDGE : pointsRe[point];
            lanes.cy[lane] = pointsIm[point];
            lanes.x[lane] = lanes.cx[lane] * pixelSize;
            lanes.y[lane] = lanes.cy[lane] * pixelSize;
        }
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

    /** Moves the probes as far as their series holds, and gives their group as it was there. */
    private Group followProbes(CancelToken cancel) {
        load(series.probesRe(), series.probesIm(), TileSeries.PROBES);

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
