package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.Polynomial;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.big.DoubleDoubleComplex;

/** The points of a segment as lanes use them, in doubles. It never changes. */
final class OpenSegment {
    /** Pairs of re and im, from the position {@link #first}. */
    final double[] points;

    final int first;

    /** It has every point with a part too small for a double among its waypoints. */
    private final PackedSegment packed;

    private boolean hasTinyPoints;
    private int filled;

    OpenSegment(PackedSegment packed, Polynomial.Orbit<DoubleDoubleComplex> predictor) {
        this.packed = packed;
        first = packed.first;
        points = new double[2 * packed.count];
        packed.unpack(predictor, this::store);
    }

    /** Works out the BLAs within it. Their position 1 is {@link #first}. */
    BlaTable<Bla> tabulate(PowerMap map, OrbitStatistic statistic) {
        BlaTable<Bla> blas = Bla.newTable(BlaTable.BLOCK, statistic);
        SingleSteps singleSteps = new SingleSteps(map, statistic);
        for (int position = first; position < first + filled; position++) {
            OrbitPoint before = singleSteps.readsNeighbours && position > first ? point(position - 1) : null;
            OrbitPoint after =
                    singleSteps.readsNeighbours && position + 1 < first + filled ? point(position + 1) : null;
            blas.append(singleSteps.from(position, before, point(position), after));
        }
        return blas;
    }

    private void store(OrbitPoint point) {
        double re = point.re().toDouble();
        double im = point.im().toDouble();
        if ((isTiny(re) && point.re().mantissa() != 0)
                || (isTiny(im) && point.im().mantissa() != 0)) {
            hasTinyPoints = true;
        }
        points[2 * filled] = re;
        points[2 * filled++ + 1] = im;
    }

    private static boolean isTiny(double part) {
        return Math.abs(part) < Double.MIN_NORMAL;
    }

    double re(int position) {
        return points[2 * (position - first)];
    }

    double im(int position) {
        return points[2 * (position - first) + 1];
    }

    OrbitPoint point(int position) {
        OrbitPoint tiny =
                hasTinyPoints && (isTiny(re(position)) || isTiny(im(position))) ? packed.storedPoint(position) : null;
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
