package cardioid.kernel.direct;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Finisher;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.math.FixedComplex;
import cardioid.math.Fma;
import cardioid.model.Formula;
import cardioid.model.PlanePoint;
import cardioid.model.Samples;
import cardioid.model.SmoothCount;
import cardioid.work.CancelToken;

/** Iterates in plain doubles. A pixel's result does not depend on its batch. One thread uses it at a time. */
public final class DirectKernel implements Kernel {
    /** Bursts lengthen with the count: testing costs less, and the replay of an escape costs more. */
    private static final int[] BURST_ENDS = {32, 1024};

    private static final int SHORTEST_BURST = 8;
    private static final double NO_OVERFLOW = 1e300;

    private final KernelView view;
    private final Loops loops;
    private final PixelPlacer placer;
    private final Lanes lanes;
    private final Finisher finisher;
    private final double[] pixelAxes;
    private final double cycleTolerance;
    private final boolean hasKnownInterior;

    /** The fixed c of a Julia set; otherwise fold(z₀)^p, to which c is added to give z₁. */
    private final double constantRe;

    private final double constantIm;

    public DirectKernel(KernelView view, PixelPlacer placer, Loops loops) {
        this.view = view;
        this.placer = placer;
        this.loops = loops;
        lanes = view.newLanes(Lanes.Use.DIRECT);
        finisher = new Finisher(view, loops);
        double spacing = view.grid().spacing().toDouble();
        pixelAxes = view.pixelAxes(spacing);
        // An escaping orbit moves at least as fast as its pixel is far from the set.
        double distance = Math.min(spacing * 0x1p-12, view.formula().startsAtZero() ? 0x1p-30 : 0x1p-44);
        cycleTolerance = distance * distance;
        Formula formula = view.formula();
        hasKnownInterior = formula.isQuadratic() && formula.startsAtZero();
        FixedComplex constant = formula.isJulia()
                ? formula.constantFor(PlanePoint.ORIGIN).toFixed(128)
                : formula.next(formula.start().toFixed(128), FixedComplex.zero(128));
        constantRe = constant.roundedRe().toDouble();
        constantIm = constant.roundedIm().toDouble();
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        load(batch);
        long work = 0;
        long iterations = view.firstIteration();
        long nextSave = 0;
        while (!lanes.isEmpty() && iterations <= view.limit()) {
            cancel.throwIfCancelled();
            if (iterations >= nextSave) {
                System.arraycopy(lanes.x, 0, lanes.savedX, 0, lanes.count);
                System.arraycopy(lanes.y, 0, lanes.savedY, 0, lanes.count);
                nextSave = iterations + iterations / 2;
            }
            int steps = burstLength(iterations);
            loops.iterate(lanes, steps, pixelAxes);
            work += (long) steps * lanes.count;
            retire(loops.findFinished(lanes, cycleTolerance), iterations, steps, batch.samples());
            iterations += steps;
        }
        for (int lane = 0; lane < lanes.count; lane++) {
            finisher.writeStaying(lanes, lane, SmoothCount.UNESCAPED, batch.samples());
        }
        finisher.writeEscaping(batch.samples());
        return work;
    }

    private static int burstLength(long iterations) {
        int steps = SHORTEST_BURST;
        for (int end : BURST_ENDS) {
            steps *= iterations >= end ? 2 : 1;
        }
        return steps;
    }

    private void load(PixelBatch batch) {
        lanes.clear();
        finisher.clear();
        Samples samples = batch.samples();
        boolean julia = view.formula().isJulia();
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            double re = placer.re(batch.x[pixel], batch.y[pixel]);
            double im = placer.im(batch.x[pixel], batch.y[pixel]);
            int period = hasKnownInterior ? knownPeriod(re, im) : 0;
            if (period > 0) {
                samples.counts[pixel] = SmoothCount.INSIDE;
                if (samples.values.length > 0) {
                    samples.values[pixel] = period;
                }
                continue;
            }
            int lane = lanes.add(pixel, pixelAxes);
            lanes.x[lane] = julia ? re : re + constantRe;
            lanes.y[lane] = julia ? im : im + constantIm;
            lanes.cx[lane] = julia ? constantRe : re;
            lanes.cy[lane] = julia ? constantIm : im;
        }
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

    private void retire(int found, long iterationsBeforeBurst, int steps, Samples samples) {
        int leaving = 0;
        for (int i = 0; i < found; i++) {
            int lane = lanes.found[i];
            double norm = Fma.fma(lanes.x[lane], lanes.x[lane], lanes.y[lane] * lanes.y[lane]);
            if (norm <= LaneMath.ESCAPE_NORM) {
                if (!view.tracking().statistic().isSettled(lanes, lane)) {
                    continue;
                }
                finisher.writeStaying(lanes, lane, SmoothCount.INSIDE, samples);
            } else if (norm < NO_OVERFLOW && lanes.isPlain()) {
                finisher.writeEscaped(lanes, lane, (double) (iterationsBeforeBurst + steps), samples);
            } else {
                lanes.rewind(lane);
                finisher.addEscaping(lanes, lane, lanes.x[lane], lanes.y[lane], lanes.cx[lane], lanes.cy[lane], (double)
                        iterationsBeforeBurst);
            }
            lanes.found[leaving++] = lane;
        }
        lanes.removeFound(leaving);
    }
}
