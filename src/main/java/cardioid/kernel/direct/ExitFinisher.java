package cardioid.kernel.direct;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.math.FastLog;
import cardioid.model.Samples;
import cardioid.model.SmoothCount;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finishes the orbits of any program. Lanes are gathered just before their last step, which is then taken once more to
 * see how far past its threshold each one's measure goes. That places the count between two whole steps, with no seam
 * at either.
 */
final class ExitFinisher extends Finisher {
    /** Tested steps between two looks at the lanes that are being replayed. */
    private static final int STRIDE = 4;

    /** More than any burst. */
    private static final int MAX_REPLAYED = 64;

    private static final double LARGEST = 1e300;
    private static final Exit.Kind[] KINDS = Exit.Kind.values();

    /** Roots are told apart by their place around this point, which is special in no formula. */
    private static final Point ROOT_ORIGIN = new Point(-0.031, 0.017);

    private final DirectCode.Ending ending;
    private final Definition.Smoothing smoothing;
    private final boolean tellsRoots;
    private final Runner tested;
    private final Runner last;
    private final Lanes stopped;
    private final double[][] tallies;

    /** Made when it is first needed, like the copies of the steps that tell which of its lanes have stopped. */
    private @Nullable Lanes replayed;

    private double[] stepsBefore = {};

    // The last threshold that was met, and its level.
    private double threshold = Double.NaN;
    private double thresholdLevel;

    ExitFinisher(DirectCode code, Runner tested) {
        super(code);
        this.tested = tested;
        ending = Objects.requireNonNull(code.ending);
        smoothing = view.wholeSteps() ? Definition.Smoothing.NONE : code.dynamics.smoothing();
        tellsRoots = view.formula().isJulia() || code.dynamics.sharesRoots();
        last = new Runner(code.last);
        stopped = new Lanes(code.layout);
        tallies = stopped.rows(code.tallies);
    }

    @Override
    public void clear() {
        stopped.clear();
        if (replayed != null) {
            replayed.clear();
        }
    }

    /** Takes over the first so many lanes in the list, which tested steps have left just before their last. */
    void addStopped(Lanes lanes, int[] list, int number) {
        stopped.addCopies(lanes, list, number, false);
    }

    @Override
    void addEscaped(Lanes lanes, int[] list, int number, long iterationsAtCheckpoint, int steps, Samples samples) {
        if (replayed == null) {
            replayed = new Lanes(code.layout);
            stepsBefore = new double[PixelBatch.CAPACITY];
        }
        replayed.addCopies(lanes, list, number, true);
        Arrays.fill(replayed.row(code.steps), replayed.count - number, replayed.count, (double) iterationsAtCheckpoint);
    }

    private void replay(Lanes lanes) {
        double[] steps = lanes.row(code.steps);
        for (int taken = 0; !lanes.isEmpty(); taken += STRIDE) {
            System.arraycopy(steps, 0, stepsBefore, 0, lanes.count);
            tested.run(lanes, STRIDE);
            int found = 0;
            for (int lane = 0; lane < lanes.count; lane++) {
                lanes.found[found] = lane;
                found += steps[lane] < stepsBefore[lane] + STRIDE || taken >= MAX_REPLAYED ? 1 : 0;
            }
            addStopped(lanes, lanes.found, found);
            lanes.removeFound(found);
        }
    }

    @Override
    public void finish(Samples samples) {
        if (replayed != null) {
            replay(replayed);
        }
        last.run(stopped, 1);
        double[] index = stopped.row(code.index);
        double[] steps = stopped.row(code.steps);
        for (int lane = 0; lane < stopped.count; lane++) {
            if (steps[lane] < view.limit()) {
                write((int) index[lane], lane, steps[lane], samples);
            } else {
                writeStaying((int) index[lane], tallies, lane, SmoothCount.UNESCAPED, samples);
            }
        }
    }

    private void write(int pixel, int lane, double steps, Samples samples) {
        Exit.Kind kind = KINDS[(int) stopped.row(ending.kind)[lane]];
        double measure = stopped.row(ending.measure)[lane];
        double fraction = kind == Exit.Kind.OTHER || smoothing == Definition.Smoothing.NONE
                ? 1
                : fraction(kind, stopped.row(ending.measureBefore)[lane], stopped.row(ending.threshold)[lane], measure);
        samples.counts[pixel] = steps + fraction;
        if (samples.measures().roots()) {
            samples.values[pixel] = tellsRoots && kind == Exit.Kind.CONVERGENCE
                    ? rootOf(stopped.row(ending.re)[lane], stopped.row(ending.im)[lane])
                    : Double.NaN;
        } else if (samples.values.length > 0) {
            samples.values[pixel] = statistic.escapedValue(tallies, lane, steps, 1 - fraction);
        }
        if (ending.gradient.length > 0) {
            // The gradient of log log of the measure, which points away from the set whichever way that runs.
            double log = FastLog.log2(Math.abs(measure) + Double.MIN_NORMAL) * Math.log(2);
            double scale = 1 / (measure * (kind == Exit.Kind.CONVERGENCE ? Math.min(log, -1) : Math.max(log, 1)));
            writeSlope(
                    pixel,
                    stopped.row(ending.gradient[0])[lane] * scale,
                    stopped.row(ending.gradient[1])[lane] * scale,
                    samples);
        }
    }

    /** The share of the last step that it took to reach the threshold. */
    private double fraction(Exit.Kind kind, double before, double bound, double after) {
        double signedBound = kind == Exit.Kind.ESCAPE ? bound : -bound;
        if (signedBound != threshold) {
            threshold = signedBound;
            thresholdLevel = level(kind, bound, bound);
        }
        double from = level(kind, before, bound);
        double share = (thresholdLevel - from) / (level(kind, after, bound) - from);
        return share >= 0 && share <= 1 ? share : 0;
    }

    /** A scale on which the measure moves by about the same amount at each of the last steps. */
    private double level(Exit.Kind kind, double measure, double bound) {
        if (smoothing == Definition.Smoothing.LINEAR || !(bound > 0)) {
            return Math.max(-LARGEST, Math.min(LARGEST, measure));
        }
        // What is not a number has overflowed.
        double size = measure < LARGEST ? (measure > 1 / LARGEST ? measure : 1 / LARGEST) : LARGEST;
        return FastLog.log2(FastLog.log2(2 + (kind == Exit.Kind.ESCAPE ? size : 1 / size)));
    }

    /** In turns: an angle of sorts, which needs no arctangent, and a little for the distance. It varies smoothly. */
    private static double rootOf(double re, double im) {
        double x = re - ROOT_ORIGIN.re();
        double y = im - ROOT_ORIGIN.im();
        double size = Math.abs(x) + Math.abs(y);
        double quarters = x >= 0 ? y / size : 2 - y / size;
        return size < Math.sqrt(LARGEST) ? quarters / 4 + 0.19 * FastLog.log2(1 + x * x + y * y) : Double.NaN;
    }
}
