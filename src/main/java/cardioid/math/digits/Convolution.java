package cardioid.math.digits;

import static cardioid.math.digits.DigitFormat.LANES;
import static cardioid.math.digits.DigitFormat.RUNS;

import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives the leading columns of a long multiplication, exactly. The two parts' digits go through one complex transform
 * together, so a complex square takes just one transform each way. One thread uses it at a time.
 */
final class Convolution {
    /**
     * The check on every product: a bound on the sum, over all columns, of the squared distance from a whole number.
     * Random digits give 0.001 to 0.015. Rounding errors are spread over all the columns, so before any one reaches ½
     * the sum is far beyond this.
     */
    private static final double MOST_NOISE = 1.0 / 16;

    /**
     * Shared by all threads, by the number of rows. None is ever dropped: each length is at least a third more than the
     * one before, so together they take less than four times the memory of the longest.
     */
    private static final Map<Integer, FourierPass[]> PLANS = new ConcurrentHashMap<>();

    /** A shorter product is over in a moment, and would feel the cost of asking. */
    private static final int FEWEST_ROWS_TO_POLL = 256;

    final int rows;
    private final FourierPass[] passes;
    private final double[] spectrum;
    private final double[] factor;

    Convolution(int rows) {
        this.rows = rows;
        // Planned outside the map's lock, for which a cancelled job would have to wait.
        FourierPass[] known = PLANS.get(rows);
        passes = known != null ? known : FourierPass.planFor(rows);
        PLANS.putIfAbsent(rows, passes);
        spectrum = new double[rows * FourierPass.ROW];
        factor = new double[spectrum.length];
    }

    /** Column k is the sum of a's digit i times b's digit k − i. It is stored where digit k would be. */
    void multiply(double[] a, double[] b, double[] columns, DigitLoops loops) {
        if (!(byTransform(a, b, columns, loops) < MOST_NOISE)) {
            bySchoolbook(a, b, columns);
        }
    }

    /** Gives the sum of the columns' squared distances from whole numbers, to be held against {@link #MOST_NOISE}. */
    double byTransform(double[] a, double[] b, double[] columns, DigitLoops loops) {
        transform(a, spectrum, loops);
        if (a != b) {
            transform(b, factor, loops);
        }
        loops.multiply(spectrum, a == b ? spectrum : factor, rows);
        for (int pass = passes.length - 1; pass >= 0; pass--) {
            pollIfLong();
            loops.merge(spectrum, passes[pass]);
        }
        return loops.gather(spectrum, columns, rows);
    }

    private void transform(double[] digits, double[] values, DigitLoops loops) {
        loops.spread(digits, values, rows);
        for (FourierPass pass : passes) {
            pollIfLong();
            loops.split(values, pass);
        }
    }

    private void pollIfLong() {
        if (rows >= FEWEST_ROWS_TO_POLL) {
            CancelToken.poll();
        }
    }

    /**
     * The fallback, for digits so regular that the transform's rounding errors add up. Every sum is a whole number
     * below 2^53, and so is exact.
     */
    void bySchoolbook(double[] a, double[] b, double[] columns) {
        int digits = RUNS * rows;
        int[] places = new int[digits];
        Arrays.setAll(places, digit -> digit % rows * LANES + digit / rows);
        for (int column = 0; column < digits; column++) {
            CancelToken.poll();
            double re = 0;
            double im = 0;
            for (int digit = 0; digit <= column; digit++) {
                int inA = places[digit];
                int inB = places[column - digit];
                re += a[inA] * b[inB] - a[inA + RUNS] * b[inB + RUNS];
                im += a[inA] * b[inB + RUNS] + a[inA + RUNS] * b[inB];
            }
            columns[places[column]] = re;
            columns[places[column] + RUNS] = im;
        }
    }
}
