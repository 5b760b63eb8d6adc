package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.Polynomial;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.big.DoubleDoubleComplex;
import java.util.HashMap;
import java.util.Map;

/** A segment of an orbit as lanes use it: its points in doubles, and the BLAs within it. It never changes. */
final class OpenSegment {
    /** 16 for a point, and its share of the BLAs. */
    static final long BYTES_PER_STEP = 72;

    /** Pairs of re and im, from the position {@link #first}. */
    final double[] points;

    final int first;

    /** Its position 1 is {@link #first}. */
    final BlaTable<Bla> blas;

    /** The points that have a part too small for a double. */
    private final Map<Integer, OrbitPoint> tinyPoints = new HashMap<>();

    private int filled;

    OpenSegment(
            PackedSegment packed,
            Polynomial.Orbit<DoubleDoubleComplex> predictor,
            PowerMap map,
            OrbitStatistic statistic) {
        first = packed.first;
        points = new double[2 * packed.count];
        blas = new BlaTable<>(BlaTable.BLOCK, (one, next) -> one.then(next, statistic), new Bla[0]);
        SingleSteps singleSteps = new SingleSteps(map, statistic);
        packed.unpack(predictor, point -> {
            store(point);
            blas.append(singleSteps.from(point));
        });
    }

    private void store(OrbitPoint point) {
        double re = point.re().toDouble();
        double im = point.im().toDouble();
        if ((re == 0 && point.re().mantissa() != 0) || (im == 0 && point.im().mantissa() != 0)) {
            tinyPoints.put(first + filled, point);
        }
        points[2 * filled] = re;
        points[2 * filled++ + 1] = im;
    }

    double re(int position) {
        return points[2 * (position - first)];
    }

    double im(int position) {
        return points[2 * (position - first) + 1];
    }

    OrbitPoint point(int position) {
        OrbitPoint tiny = re(position) == 0 || im(position) == 0 ? tinyPoints.get(position) : null;
        return tiny != null ? tiny : new OrbitPoint(FloatExp.of(re(position)), FloatExp.of(im(position)));
    }

    /** How many of the steps from the position can be taken before one leaves a point with |Z|² below the norm. */
    int stepsClearOfOrigin(int position, int steps, double norm) {
        for (int step = 0; step < steps; step++) {
            double re = re(position + step);
            double im = im(position + step);
            if (re * re + im * im < norm) {
                return step;
            }
        }
        return steps;
    }
}
