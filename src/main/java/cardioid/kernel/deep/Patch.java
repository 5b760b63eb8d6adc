package cardioid.kernel.deep;

import cardioid.formula.code.Code;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.Fma;
import cardioid.model.sample.Measures;
import java.util.Arrays;

/**
 * Skips the stretch during which a whole batch still moves as one smooth patch. Only a grid of probes is stepped until
 * a polynomial through them stops being exact, and that is then evaluated for every pixel. It is one in x and y, since
 * a folded formula's δ is no power series. One thread uses it at a time.
 */
final class Patch {
    /**
     * Probes along each side, so the polynomial has degree 7 each way. More would skip further, but cost more lanes.
     */
    private static final int SIDE = 8;

    static final int PROBES = SIDE * SIDE;

    /** Pixels. The terms that are left out may displace a pixel by this much. */
    private static final double MAX_DISPLACEMENT = 0x1p-14;

    /**
     * Those terms are taken to fall off as the last ones did, but by no more than this. The kink of a fold does not,
     * and may hide among the last terms.
     */
    private static final double STEEPEST_FALL = 1.0 / 32;

    /**
     * The most that the probes' footprints may differ, as a ratio. Within it they are taken to have no zero between the
     * probes, and so no critical point lies in the patch.
     */
    private static final double MAX_UNEVENNESS = 3;

    /** Chebyshev's points from −1 to 1, with both ends, so that whatever cuts off a corner is seen. */
    private static final double[] NODES = new double[SIDE];

    /** From the values at those points to the coefficients of Chebyshev's polynomials, and to those of powers. */
    private static final double[][] TO_CHEBYSHEV = new double[SIDE][SIDE];

    private static final double[][] TO_POWERS = new double[SIDE][SIDE];

    static {
        // Each row holds a Chebyshev polynomial's powers.
        double[][] polynomials = new double[SIDE][SIDE];
        for (int term = 0; term < SIDE; term++) {
            NODES[term] = StrictMath.cos(Math.PI * term / (SIDE - 1));
            for (int power = 0; power < SIDE; power++) {
                polynomials[term][power] = term < 2
                        ? (power == term ? 1 : 0)
                        : (power == 0 ? 0 : 2 * polynomials[term - 1][power - 1]) - polynomials[term - 2][power];
            }
            for (int node = 0; node < SIDE; node++) {
                double halved = (node % (SIDE - 1) == 0 ? 0.5 : 1) * (term % (SIDE - 1) == 0 ? 0.5 : 1);
                TO_CHEBYSHEV[term][node] = 2 * halved * StrictMath.cos(Math.PI * term * node / (SIDE - 1)) / (SIDE - 1);
                for (int power = 0; power < SIDE; power++) {
                    TO_POWERS[power][node] += polynomials[term][power] * TO_CHEBYSHEV[term][node];
                }
            }
        }
    }

    /** The probes' positions on the pixel grid. */
    final PixelBatch probes = new PixelBatch(PROBES, Measures.COUNTS);

    private final boolean slopes;
    private final double[] values = new double[PROBES];

    /** The coefficients of powers, by that of x and then that of y. */
    private final double[][] terms = new double[SIDE][SIDE];

    private final double[] alongRow = new double[SIDE];

    /** For each lane, where it is across the patch, from −1 to 1. */
    private final double[] across = new double[PixelBatch.CAPACITY];

    /** Where each run of lanes in one row of pixels ends. */
    private final int[] runEnds = new int[PixelBatch.CAPACITY];

    // The patch's middle and half its sides, in pixels.
    private double middleX;
    private double middleY;
    private double halfWidth;
    private double halfHeight;

    /** @param slopes whether each pixel needs its own tangents. Otherwise those only tell errors, and any will do. */
    Patch(boolean slopes) {
        this.slopes = slopes;
    }

    /** Lays the probes over the positions. */
    void cover(PixelBatch positions) {
        middleX = (positions.left() + positions.right()) / 2;
        middleY = (positions.top() + positions.bottom()) / 2;
        halfWidth = Math.max(0.5, positions.right() - middleX);
        halfHeight = Math.max(0.5, positions.bottom() - middleY);
        probes.clear();
        for (int probe = 0; probe < PROBES; probe++) {
            probes.add(middleX + halfWidth * NODES[probe % SIDE], middleY + halfHeight * NODES[probe / SIDE]);
        }
    }

    /** Reads a row into the values, in the order of the grid. */
    private void read(DeltaLanes lanes, double[] row) {
        for (int lane = 0; lane < PROBES; lane++) {
            values[(int) lanes.pixel[lane]] = row[lane];
        }
    }

    /** Whether the probes, which must all be there, give δ for every pixel between them. */
    boolean fits(DeltaLanes lanes) {
        double least = Double.MAX_VALUE;
        double most = 0;
        for (int lane = 0; lane < PROBES; lane++) {
            double footprint = lanes.start[lane] == lanes.start[0] ? lanes.footprint[lane] : Double.NaN;
            least = footprint < least ? footprint : least;
            most = footprint <= most ? most : Math.max(most, footprint);
        }
        if (!(most <= MAX_UNEVENNESS * MAX_UNEVENNESS * least)) {
            return false;
        }
        double last = 0;
        double before = 0;
        double perPixel = 0;
        for (double[] part : lanes.delta) {
            read(lanes, part);
            last += twoTerms(SIDE - 2, 1, SIDE) + twoTerms(SIDE - 2, SIDE, 1);
            perPixel += Math.abs(values[0] - values[SIDE - 1]) / halfWidth
                    + Math.abs(values[0] - values[PROBES - SIDE]) / halfHeight;
        }
        // That is four times the mean of how δ moves with a pixel along two of the sides.
        double allowed = MAX_DISPLACEMENT * perPixel / 4 * Math.sqrt(least / most);
        if (last <= allowed || !(last * STEEPEST_FALL <= allowed)) {
            return last <= allowed;
        }
        for (double[] part : lanes.delta) {
            read(lanes, part);
            before += twoTerms(SIDE - 4, 1, SIDE) + twoTerms(SIDE - 4, SIDE, 1);
        }
        return last / before * last <= allowed;
    }

    /** The summed sizes of a Chebyshev term and the next, in whichever row or column has the most. */
    private double twoTerms(int term, int nodeStride, int lineStride) {
        double[] lower = TO_CHEBYSHEV[term];
        double[] higher = TO_CHEBYSHEV[term + 1];
        double largest = 0;
        for (int line = 0; line < SIDE; line++) {
            double one = 0;
            double other = 0;
            for (int node = 0; node < SIDE; node++) {
                double value = values[line * lineStride + node * nodeStride] - values[0];
                one += lower[node] * value;
                other += higher[node] * value;
            }
            largest = Math.max(largest, Math.abs(one) + Math.abs(other));
        }
        return largest;
    }

    /** Brings fresh lanes, for the positions that were covered, to where the probes are. */
    void expand(DeltaLanes from, PixelBatch positions, DeltaLanes lanes) {
        System.arraycopy(positions.x, 0, across, 0, lanes.count);
        lanes.scaleAndAdd(across, 1, -middleX);
        lanes.scaleAndAdd(across, 1 / halfWidth, 0);
        int runs = 0;
        for (int lane = 1; lane <= lanes.count; lane++) {
            if (lane == lanes.count || positions.y[lane] != positions.y[lane - 1]) {
                runEnds[runs++] = lane;
            }
        }
        int smallest = 0;
        double error = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            smallest = from.footprint[probe] < from.footprint[smallest] ? probe : smallest;
            error = Math.max(error, from.error[probe] + Math.sqrt(from.norm[probe]));
        }
        interpolate(from, from.delta, positions, runs, lanes.delta);
        interpolate(from, from.measures, positions, runs, lanes.measures);
        if (slopes) {
            interpolate(from, from.jacobian, positions, runs, lanes.jacobian);
        }
        for (int part = 0; part < lanes.jacobian.length && !slopes; part++) {
            lanes.fill(lanes.jacobian[part], from.jacobian[part][smallest]);
        }
        lanes.fill(lanes.footprint, from.footprint[smallest]);
        lanes.fill(lanes.error, error);
        lanes.fill(lanes.start, from.start[0]);
    }

    private void interpolate(DeltaLanes from, double[][] rows, PixelBatch positions, int runs, double[][] targets) {
        for (int row = 0; row < rows.length; row++) {
            Code.pollAt(row);
            read(from, rows[row]);
            findTerms();
            for (int run = 0, first = 0; run < runs; first = runEnds[run++]) {
                double down = (positions.y[first] - middleY) / halfHeight;
                for (int power = 0; power < SIDE; power++) {
                    alongRow[power] = sumAt(terms[power], down);
                }
                alongRow[0] += values[0];
                evaluateRun(targets[row], first, runEnds[run]);
            }
        }
    }

    /** Fills {@link #terms} for the values less the first. */
    private void findTerms() {
        for (int inX = 0; inX < SIDE; inX++) {
            Arrays.fill(terms[inX], 0);
            for (int row = 0; row < SIDE; row++) {
                double term = 0;
                for (int column = 0; column < SIDE; column++) {
                    term += TO_POWERS[inX][column] * (values[row * SIDE + column] - values[0]);
                }
                for (int inY = 0; inY < SIDE; inY++) {
                    terms[inX][inY] += TO_POWERS[inY][row] * term;
                }
            }
        }
    }

    private static double sumAt(double[] powers, double x) {
        double sum = 0;
        for (int power = SIDE - 1; power >= 0; power--) {
            sum = Fma.fma(sum, x, powers[power]);
        }
        return sum;
    }

    /** The same, spelt out so that the JIT vectorises the loop. */
    private void evaluateRun(double[] target, int first, int end) {
        double[] xs = across;
        double a0 = alongRow[0];
        double a1 = alongRow[1];
        double a2 = alongRow[2];
        double a3 = alongRow[3];
        double a4 = alongRow[4];
        double a5 = alongRow[5];
        double a6 = alongRow[6];
        double a7 = alongRow[7];
        for (int lane = first; lane < end; lane++) {
            double x = xs[lane];
            double high = Fma.fma(Fma.fma(Fma.fma(a7, x, a6), x, a5), x, a4);
            target[lane] = Fma.fma(Fma.fma(Fma.fma(Fma.fma(high, x, a3), x, a2), x, a1), x, a0);
        }
    }
}
