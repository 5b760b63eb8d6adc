package cardioid.kernel.deep.skip;

import cardioid.math.ComplexExp;
import cardioid.math.FastLog;
import cardioid.math.FloatExp;

/**
 * How a stretch of z^p + c departs from its linear map A: it takes δ to A·F(Pδ)/P, where P is the stretch's risk and
 * F(t) = t + b₂t² + b₃t³ + …. No |b| exceeds 1, so the terms that are left out weigh at most t^ORDER / (1 − t) of δ.
 * It never changes.
 */
public final class SeriesApproximation {
    /** The highest power that is kept. More would allow a larger δ, but make joining and applying slower. */
    public static final int ORDER = 6;

    /** 2^(k/4), rounded down. */
    private static final double[] QUARTER_OCTAVES = {1, 1.189, 1.414, 1.681};

    /** Re and im of each coefficient, from that of t⁰. Higher ones than the array holds are zero. */
    private final double[] terms;

    private SeriesApproximation(double[] terms) {
        this.terms = terms;
    }

    /** Of the single step that leaves z, whose risk is (power − 1) / 2|z|. */
    public static SeriesApproximation from(ComplexExp z, int power) {
        double[] terms = new double[2 * (Math.min(power, ORDER) + 1)];
        double scale = 2 / ((power - 1) * Math.sqrt(z.re() * z.re() + z.im() * z.im() + Double.MIN_NORMAL));
        terms[2] = 1;
        for (int k = 2; 2 * k < terms.length; k++) {
            double binomial = scale * (power - k + 1) / k;
            terms[2 * k] = binomial * (terms[2 * k - 2] * z.re() + terms[2 * k - 1] * z.im());
            terms[2 * k + 1] = binomial * (terms[2 * k - 1] * z.re() - terms[2 * k - 2] * z.im());
        }
        return new SeriesApproximation(terms);
    }

    /** A |t| up to which the terms that are left out stay within the relative error. */
    public static double reach(double error) {
        // The sixth root, rounded down to a quarter of an octave. The 0.9 covers the factor 1 − t, as t is below 0.1.
        long quarters = Math.floorDiv((long) Math.floor(4 * FastLog.log2(0.9 * error)), ORDER);
        return FloatExp.powerOfTwo(quarters >> 2) * QUARTER_OCTAVES[(int) (quarters & 3)];
    }

    /**
     * This stretch followed by the next.
     *
     * @param share this one's t over that of the whole
     * @param nextRe with nextIm, the next one's t over that of the whole, to first order
     */
    SeriesApproximation then(SeriesApproximation next, double share, double nextRe, double nextIm) {
        double[] inner = new double[2 * (ORDER + 1)];
        double factor = 1;
        for (int i = 2; i < terms.length; i += 2) {
            inner[i] = terms[i] * factor;
            inner[i + 1] = terms[i + 1] * factor;
            factor *= share;
        }
        double[] sum = inner.clone();
        double[] power = inner.clone();
        for (int k = 2; 2 * k < next.terms.length; k++) {
            multiply(power, k - 1, inner, nextRe, nextIm);
            double re = next.terms[2 * k];
            double im = next.terms[2 * k + 1];
            for (int i = 2 * k; i < sum.length; i += 2) {
                sum[i] += re * power[i] - im * power[i + 1];
                sum[i + 1] += re * power[i + 1] + im * power[i];
            }
        }
        return new SeriesApproximation(sum);
    }

    /** series ← (re + i im)·series·other, where the series starts at the lowest term and the other at t. */
    private static void multiply(double[] series, int lowest, double[] other, double re, double im) {
        for (int i = 2 * ORDER; i > 2 * lowest; i -= 2) {
            double sumRe = 0;
            double sumIm = 0;
            for (int j = 2 * lowest; j < i; j += 2) {
                sumRe += series[j] * other[i - j] - series[j + 1] * other[i - j + 1];
                sumIm += series[j] * other[i - j + 1] + series[j + 1] * other[i - j];
            }
            series[i] = re * sumRe - im * sumIm;
            series[i + 1] = re * sumIm + im * sumRe;
        }
    }

    /** The re or im of F's coefficient of a power of t. */
    public double term(int power, int part) {
        return 2 * power < terms.length ? terms[2 * power + part] : 0;
    }
}
