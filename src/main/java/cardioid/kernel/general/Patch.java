package cardioid.kernel.general;

import cardioid.kernel.batch.PixelBatch;
import cardioid.math.FloatExp;
import cardioid.math.Fma;
import cardioid.model.sample.Measures;
import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.List;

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

    /** Pixels. The two highest terms, which stand for those that are left out, may displace a pixel by this much. */
    private static final double MAX_DISPLACEMENT = 0x1p-13;

    /**
     * The most that the probes' footprints or clearances may differ, as a ratio. Within it they are taken to have no
     * zero between the probes, and so no critical point or branch lies in the patch.
     */
    private static final double MAX_UNEVENNESS = 3;

    /** Chebyshev's points from −1 to 1, with both ends, so that whatever cuts off a corner is seen. */
    private static final double[] NODES = new double[SIDE];

    /** From the values at those points to the coefficients of Chebyshev's polynomials. */
    private static final double[][] TRANSFORM = new double[SIDE][SIDE];

    static {
        for (int node = 0; node < SIDE; node++) {
            NODES[node] = StrictMath.cos(Math.PI * node / (SIDE - 1));
            for (int term = 0; term < SIDE; term++) {
                double halved = (node % (SIDE - 1) == 0 ? 0.5 : 1) * (term % (SIDE - 1) == 0 ? 0.5 : 1);
                TRANSFORM[term][node] = 2 * halved * StrictMath.cos(Math.PI * term * node / (SIDE - 1)) / (SIDE - 1);
            }
        }
    }

    /** The probes' positions on the pixel grid. */
    final PixelBatch probes = new PixelBatch(PROBES, Measures.COUNTS);

    private final int[] tangents;
    private final int[] measures;
    private final int clearance;
    private final double tolerance;
    private final FloatExp resolution;
    private final double[] values = new double[PROBES];
    private final double[][] terms = new double[SIDE][SIDE];
    private final double[] alongRow = new double[SIDE];

    /** For each lane, where it is across the patch, from −1 to 1, and what a polynomial comes to there. */
    private final double[] across = new double[PixelBatch.CAPACITY];

    private final double[] down = new double[PixelBatch.CAPACITY];
    private final double[] evaluated = new double[PixelBatch.CAPACITY];

    Patch(DeepCode code, FloatExp resolution) {
        this.resolution = resolution;
        DeepLayout layout = code.layout;
        tangents =
                layout.all.rowsOf(layout.tangents.stream().flatMap(List::stream).toList());
        measures = layout.all.rowsOf(layout.measures);
        clearance = layout.all.rowOf(layout.clearance);
        tolerance = MAX_DISPLACEMENT * code.view.grid().viewport().axes().shortest();
    }

    /** Lays the probes over some of a batch's pixels. */
    void cover(PixelBatch batch, int[] pixels) {
        double[] columns = span(batch.x, pixels, across);
        double[] rows = span(batch.y, pixels, down);
        probes.clear();
        for (int probe = 0; probe < PROBES; probe++) {
            probes.add(columns[probe % SIDE], rows[probe / SIDE]);
        }
    }

    /** Gives the nodes' coordinates, and puts the pixels' on their scale. */
    private static double[] span(double[] coordinates, int[] pixels, double[] scaled) {
        double low = Double.MAX_VALUE;
        double high = -Double.MAX_VALUE;
        for (int pixel : pixels) {
            low = coordinates[pixel] < low ? coordinates[pixel] : low;
            high = coordinates[pixel] > high ? coordinates[pixel] : high;
        }
        double middle = (low + high) / 2;
        double half = Math.max(0.5, (high - low) / 2);
        for (int lane = 0; lane < pixels.length; lane++) {
            scaled[lane] = (coordinates[pixels[lane]] - middle) / half;
        }
        return Arrays.stream(NODES).map(node -> middle + half * node).toArray();
    }

    /** Reads a row into the values, in the order of the grid. */
    private void read(DeepLanes lanes, int row, long unit) {
        for (int lane = 0; lane < PROBES; lane++) {
            values[(int) lanes.pixel[lane]] = lanes.inUnit(row, lane, unit);
        }
    }

    private static long unitOf(DeepLanes lanes, int row) {
        return lanes.isWide() ? (long) lanes.exponent(row, 0) : 0;
    }

    /** The least of the values' sizes, or NaN if they are uneven or differ in sign. */
    private double leastIfEven() {
        double sign = values[0] < 0 ? -1 : 1;
        double low = Double.MAX_VALUE;
        double high = 0;
        for (double value : values) {
            low = Math.min(low, sign * value);
            high = Math.max(high, sign * value);
        }
        return high <= MAX_UNEVENNESS * low ? low : Double.NaN;
    }

    /** Whether the probes, which must all be there, give δ for every pixel between them. */
    boolean fits(DeepLanes lanes) {
        read(lanes, clearance, unitOf(lanes, clearance));
        if (Double.isNaN(leastIfEven())) {
            return false;
        }
        long unit = unitOf(lanes, lanes.footprint);
        read(lanes, lanes.footprint, unit);
        double allowed = tolerance * leastIfEven();
        for (int part : lanes.delta) {
            read(lanes, part, unit);
            allowed -= highestTerms(1, SIDE) + highestTerms(SIDE, 1);
        }
        return allowed >= 0;
    }

    /** The summed sizes of the two highest Chebyshev terms, in whichever row or column has the most. */
    private double highestTerms(int nodeStride, int lineStride) {
        double largest = 0;
        for (int line = 0; line < SIDE; line++) {
            double last = 0;
            double lastButOne = 0;
            for (int node = 0; node < SIDE; node++) {
                double value = values[line * lineStride + node * nodeStride] - values[0];
                last += TRANSFORM[SIDE - 1][node] * value;
                lastButOne += TRANSFORM[SIDE - 2][node] * value;
            }
            largest = Math.max(largest, Math.abs(last) + Math.abs(lastButOne));
        }
        return largest;
    }

    /** Brings fresh lanes, for the pixels that were covered, to where the probes are. */
    void expand(DeepLanes from, DeepLanes lanes) {
        if (from.isWide()) {
            lanes.widen();
        }
        long unit = unitOf(from, from.footprint);
        interpolate(from, lanes, lanes.delta, unit);
        interpolate(from, lanes, tangents, unit);
        interpolate(from, lanes, measures, 0);
        double floor = resolution.inUnitsOf(unit);
        read(from, from.error, unit);
        double error = Arrays.stream(values).max().orElseThrow();
        for (int lane = 0; lane < lanes.count(); lane++) {
            CancelToken.poll();
            double size = sizeOf(lanes, lanes.delta, lane, unit);
            lanes.setInUnit(lanes.size, lane, size, unit);
            lanes.setInUnit(
                    lanes.footprint,
                    lane,
                    sizeOf(lanes, tangents, lane, unit) + Math.max(floor, Double.MIN_NORMAL),
                    unit);
            lanes.setInUnit(lanes.error, lane, error + size, unit);
            lanes.start[lane] = from.start[0];
        }
        lanes.narrowIfPossible();
    }

    private static double sizeOf(DeepLanes lanes, int[] rows, int lane, long unit) {
        double size = 0;
        for (int row : rows) {
            size += Math.abs(lanes.inUnit(row, lane, unit));
        }
        return size;
    }

    private void interpolate(DeepLanes from, DeepLanes lanes, int[] rows, long unit) {
        for (int row : rows) {
            CancelToken.poll();
            read(from, row, unit);
            findTerms();
            for (int first = 0, end = 0; first < lanes.count(); first = end) {
                while (end < lanes.count() && down[end] == down[first]) {
                    end++;
                }
                for (int term = 0; term < SIDE; term++) {
                    alongRow[term] = sumAt(terms[term], down[first]);
                }
                evaluateRow(first, end);
            }
            for (int lane = 0; lane < lanes.count(); lane++) {
                lanes.setInUnit(row, lane, values[0] + evaluated[lane], unit);
            }
        }
    }

    private void evaluateRow(int first, int end) {
        for (int lane = first; lane < end; lane++) {
            evaluated[lane] = sumAt(alongRow, across[lane]);
        }
    }

    /** Fills {@link #terms} with the Chebyshev coefficients of the values less the first, indexed by x and then y. */
    private void findTerms() {
        for (int inX = 0; inX < SIDE; inX++) {
            Arrays.fill(terms[inX], 0);
            for (int row = 0; row < SIDE; row++) {
                double term = 0;
                for (int column = 0; column < SIDE; column++) {
                    term += TRANSFORM[inX][column] * (values[row * SIDE + column] - values[0]);
                }
                for (int inY = 0; inY < SIDE; inY++) {
                    terms[inX][inY] += TRANSFORM[inY][row] * term;
                }
            }
        }
    }

    /** Clenshaw's rule. */
    private static double sumAt(double[] coefficients, double x) {
        double next = 0;
        double afterNext = 0;
        for (int term = SIDE - 1; term > 0; term--) {
            double current = Fma.fma(2 * x, next, coefficients[term] - afterNext);
            afterNext = next;
            next = current;
        }
        return Fma.fma(x, next, coefficients[0] - afterNext);
    }
}
