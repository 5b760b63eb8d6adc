package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.FixedPointStep;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FixedComplex;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Computes a reference orbit only as far as a view needs it. It can go on after a cancel or for a deeper view. One
 * thread uses it at a time.
 */
final class OrbitBuilder {
    /** The points, the slack of their array as it grows, and the BLA table. */
    private static final long BYTES_PER_STEP = 92;

    private static final double SHARE_OF_HEAP = 0.7;
    private static final int MAX_LENGTH = 1_000_000_000;

    /**
     * When an orbit is long enough.
     *
     * @param radius the orbit may end where the image of a disc of this radius covers 0: all of the view's pixels can
     *     be rebased there and lose no precision
     * @param insideDerivative the orbit is inside the set once |dz/dz₁|·n² is below this
     */
    record Goal(int limit, FloatExp radius, FloatExp insideDerivative) {}

    private final FixedPointStep exact;
    private final SingleSteps singleSteps;
    private final FixedComplex c;
    private final boolean startVaries;
    private final double escapeNorm;
    private final BlaTable<Bla> blas;
    private final Map<Integer, OrbitPoint> tinyPoints = new ConcurrentHashMap<>();

    private double[] points = new double[1024];
    private int length;
    private FixedComplex z;
    private OrbitPoint point;

    /** dz by whichever of z₀ and c varies across the view. */
    private MatrixExp sensitivity;

    private FloatExp contraction = FloatExp.ONE;

    OrbitBuilder(PowerMap map, OrbitStatistic statistic, FixedComplex start, FixedComplex c, boolean startVaries) {
        exact = map.exact();
        singleSteps = new SingleSteps(map, statistic);
        this.c = c;
        this.startVaries = startVaries;
        double escapeRadius = 4 + c.rounded().abs().toDouble();
        escapeNorm = escapeRadius * escapeRadius;
        blas = new BlaTable<>((first, second) -> first.then(second, statistic), new Bla[0]);
        sensitivity = startVaries ? MatrixExp.IDENTITY : MatrixExp.ZERO;
        z = start;
        point = store(start);
    }

    ReferenceOrbit extend(Goal goal, CancelToken cancel, Progress progress) {
        Progress seldom = Progress.throttled(progress);
        while (length <= goal.limit()) {
            cancel.throwIfCancelled();
            Bla step = singleSteps.from(point);
            FloatExp nextContraction =
                    length == 0 ? contraction : contraction.times(step.a().norm());
            if (length > 0 && isFinished(goal, nextContraction)) {
                break;
            }
            advance(step);
            contraction = nextContraction;
            if (length % 64 == 0) {
                seldom.report("Computing the reference orbit", (double) length / goal.limit());
            }
        }
        // One step past the limit, so that pixels stop at the limit before they come to the end.
        int end = Math.min(length, goal.limit() + 1);
        return new ReferenceOrbit(points, end, tinyPoints, blas.upTo(end));
    }

    /** An inside orbit ends just before its derivative dips, at a close pass by 0, where rebasing costs least. */
    private boolean isFinished(Goal goal, FloatExp nextContraction) {
        double re = points[2 * length];
        double im = points[2 * length + 1];
        return re * re + im * im > escapeNorm
                || point.exponent() < sensitivity.exponent() + goal.radius().exponent()
                || nextContraction.times(0x1p8 * length * length).isSmallerThan(goal.insideDerivative());
    }

    private void advance(Bla step) {
        if (2 * (length + 1) == points.length) {
            grow();
        }
        FixedComplex next = exact.next(z, c);
        if (length > 0) {
            blas.append(step);
        }
        sensitivity = step.a().times(sensitivity);
        if (!startVaries) {
            sensitivity = sensitivity.plus(MatrixExp.IDENTITY);
        }
        z = next;
        length++;
        point = store(next);
    }

    private void grow() {
        long affordable =
                Math.min(MAX_LENGTH, (long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP) / BYTES_PER_STEP);
        if (length + 1 >= affordable) {
            throw new ViewTooLargeException();
        }
        points = Arrays.copyOf(points, 2 * (int) Math.min(affordable, length * 3L / 2));
    }

    private OrbitPoint store(FixedComplex value) {
        OrbitPoint rounded = new OrbitPoint(value.roundedRe(), value.roundedIm());
        double re = rounded.re().toDouble();
        double im = rounded.im().toDouble();
        points[2 * length] = re;
        points[2 * length + 1] = im;
        if ((re == 0 && value.re().signum() != 0) || (im == 0 && value.im().signum() != 0)) {
            tinyPoints.put(length, rounded);
        }
        return rounded;
    }
}
