package cardioid.kernel.direct;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;

/** Starts a lane for each pixel of a batch. One thread uses it at a time. */
final class PixelLoader {
    /** Far more than rounding can move a point or the edge of the known interior. */
    private static final double MARGIN = 1e-9;

    private final DirectCode code;
    private final PixelPlacer placer;
    private final Runner start;
    private final boolean hasKnownInterior;
    private final double[] outside = new double[PixelBatch.CAPACITY];

    /** @param skipsInterior whether a pixel that is known to be inside gets its result at once, and no lane */
    PixelLoader(DirectCode code, PixelPlacer placer, boolean skipsInterior) {
        this.code = code;
        this.placer = placer;
        start = new Runner(code.start);
        Formula formula = code.view.formula();
        hasKnownInterior =
                skipsInterior && code.view.findsInterior() && formula.isQuadratic() && formula.startsAtZero();
    }

    void load(PixelBatch batch, Lanes lanes) {
        double[] index = lanes.row(code.index);
        double[] res = lanes.row(code.pixel[0]);
        double[] ims = lanes.row(code.pixel[1]);
        lanes.clear();
        lanes.count = batch.count();
        placer.place(batch, res, ims);
        PixelBatch.number(index, lanes.count);
        if (hasKnownInterior && mayMeetKnownInterior(batch)) {
            measureOutside(res, ims, outside, lanes.count);
            removeKnownInterior(lanes, batch.samples());
        }
        for (int lane = 0; lane < lanes.count && code.position.length > 0; lane++) {
            lanes.row(code.position[0])[lane] = batch.column((int) index[lane]);
            lanes.row(code.position[1])[lane] = batch.row((int) index[lane]);
        }
        start.run(lanes, 1);
    }

    private boolean mayMeetKnownInterior(PixelBatch batch) {
        Point middle = placer.at((batch.left() + batch.right()) / 2, (batch.top() + batch.bottom()) / 2);
        double reach = Math.max(
                distance(middle, placer.at(batch.left(), batch.top())),
                distance(middle, placer.at(batch.right(), batch.top())));
        return mayMeetKnownInterior(middle, reach + MARGIN);
    }

    private static double distance(Point from, Point to) {
        return length(to.re() - from.re(), to.im() - from.im());
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /**
     * False only if the disc lies outside the cardioid and the bulb. With r = |c − ¼|, the cardioid is where
     * 2r² − r + Re(c − ¼) is negative, and that changes by at most 4r + 2 for each unit that c moves.
     */
    static boolean mayMeetKnownInterior(Point centre, double radius) {
        double fromCusp = centre.re() - 0.25;
        double r = length(fromCusp, centre.im());
        boolean clearsCardioid = 2 * r * r - r + fromCusp > (4 * (r + radius) + 2) * radius;
        return !(clearsCardioid && length(centre.re() + 1, centre.im()) > 0.25 + radius);
    }

    /** Negative just in the Mandelbrot set's main cardioid and in its largest bulb. The JIT vectorises the loop. */
    private static void measureOutside(double[] res, double[] ims, double[] outside, int count) {
        for (int i = 0; i < count; i++) {
            double fromCusp = res[i] - 0.25;
            double fromBulb = res[i] + 1;
            double square = ims[i] * ims[i];
            double norm = fromCusp * fromCusp + square;
            outside[i] = (norm * (norm + fromCusp) - 0.25 * square) * (fromBulb * fromBulb + square - 0.0625);
        }
    }

    private void removeKnownInterior(Lanes lanes, Samples samples) {
        double[] res = lanes.row(code.pixel[0]);
        double[] values = samples.row(0, Channel.VALUE);
        double[] periods = samples.row(0, Channel.PERIOD);
        int found = 0;
        for (int pixel = 0; pixel < lanes.count; pixel++) {
            if (outside[pixel] < 0) {
                lanes.found[found++] = pixel;
                samples.counts[pixel] = SmoothCount.INSIDE;
                if (values.length > 0) {
                    values[pixel] = Double.NaN;
                }
                if (periods.length > 0) {
                    // The two touch at −3/4.
                    periods[pixel] = res[pixel] < -0.75 ? 2 : 1;
                }
            }
        }
        lanes.removeFound(found);
    }
}
