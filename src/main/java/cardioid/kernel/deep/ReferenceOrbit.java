package cardioid.kernel.deep;

import cardioid.kernel.bla.BlaTable;
import cardioid.math.FloatExp;
import java.util.Map;

/** An orbit that was computed in full precision and rounded, with its BLAs. It never changes. */
final class ReferenceOrbit {
    /** Pairs of re and im, for the positions from 0 to {@link #length}. */
    final double[] points;

    final int length;
    final BlaTable<Bla> blas;

    /** The points that have a part too small for a double. */
    private final Map<Integer, OrbitPoint> tinyPoints;

    ReferenceOrbit(double[] points, int length, Map<Integer, OrbitPoint> tinyPoints, BlaTable<Bla> blas) {
        this.points = points;
        this.length = length;
        this.tinyPoints = tinyPoints;
        this.blas = blas;
    }

    double re(int position) {
        return points[2 * position];
    }

    double im(int position) {
        return points[2 * position + 1];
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
