package cardioid.kernel.direct;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.model.Formula;
import cardioid.model.Samples;
import cardioid.model.SmoothCount;

/** Starts a lane for each pixel of a batch. One thread uses it at a time. */
final class PixelLoader {
    private final DirectCode code;
    private final PixelPlacer placer;
    private final Runner start;
    private final boolean hasKnownInterior;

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
        Samples samples = batch.samples();
        double[] index = lanes.row(code.index);
        double[] res = lanes.row(code.pixel[0]);
        double[] ims = lanes.row(code.pixel[1]);
        int count = 0;
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            double re = placer.re(batch.x[pixel], batch.y[pixel]);
            double im = placer.im(batch.x[pixel], batch.y[pixel]);
            int period = hasKnownInterior ? knownPeriod(re, im) : 0;
            if (period > 0) {
                samples.counts[pixel] = SmoothCount.INSIDE;
                if (samples.values.length > 0) {
                    samples.values[pixel] = period;
                }
            } else {
                index[count] = pixel;
                res[count] = re;
                ims[count++] = im;
            }
        }
        for (int lane = 0; lane < count && code.position.length > 0; lane++) {
            lanes.row(code.position[0])[lane] = batch.column((int) index[lane]);
            lanes.row(code.position[1])[lane] = batch.row((int) index[lane]);
        }
        lanes.clear();
        lanes.count = count;
        start.run(lanes, 1);
    }

    /** 1 in the Mandelbrot set's main cardioid, 2 in its largest bulb, and otherwise 0. */
    private static int knownPeriod(double re, double im) {
        double fromCusp = re - 0.25;
        double norm = fromCusp * fromCusp + im * im;
        if (norm * (norm + fromCusp) < 0.25 * im * im) {
            return 1;
        }
        return (re + 1) * (re + 1) + im * im < 0.0625 ? 2 : 0;
    }
}
