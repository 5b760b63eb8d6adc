package cardioid.math.digits;

import static cardioid.math.Fma.fma;
import static cardioid.math.digits.DigitFormat.LANES;
import static cardioid.math.digits.DigitFormat.RUNS;
import static cardioid.math.digits.FourierPass.ROW;

/** Plain loops, which run anywhere and start at once. The digits or rows of a butterfly are a, b, c and d. */
public final class ScalarDigitLoops implements DigitLoops {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    @Override
    public void spread(double[] digits, double[] spectrum, int rows) {
        for (int row = 0; row < rows; row++) {
            int from = row * LANES;
            double aRe = digits[from];
            double bRe = digits[from + 1];
            double cRe = digits[from + 2];
            double dRe = digits[from + 3];
            double aIm = digits[from + RUNS];
            double bIm = digits[from + RUNS + 1];
            double cIm = digits[from + RUNS + 2];
            double dIm = digits[from + RUNS + 3];
            int to = row * ROW;
            writePair(spectrum, to, aRe + cRe, aIm + cIm, bRe + dRe, bIm + dIm);
            writePair(spectrum, to + 2, aRe - cRe, aIm - cIm, dIm - bIm, bRe - dRe);
            double oddRe = ROOT_HALF * (bRe - dIm);
            double oddIm = ROOT_HALF * (bIm + dRe);
            writePair(spectrum, to + 1, aRe - cIm, aIm + cRe, oddRe - oddIm, oddRe + oddIm);
            oddRe = ROOT_HALF * (bRe + dIm);
            oddIm = ROOT_HALF * (bIm - dRe);
            writePair(spectrum, to + 3, aRe + cIm, aIm - cRe, -oddRe - oddIm, oddRe - oddIm);
        }
    }

    /** The values at a root of unity and at its negative, from the even and the odd terms. */
    private static void writePair(double[] spectrum, int at, double evenRe, double evenIm, double oddRe, double oddIm) {
        spectrum[at] = evenRe + oddRe;
        spectrum[at + RUNS] = evenRe - oddRe;
        spectrum[at + LANES] = evenIm + oddIm;
        spectrum[at + LANES + RUNS] = evenIm - oddIm;
    }

    @Override
    public void split(double[] spectrum, FourierPass pass) {
        switch (pass.radix) {
            case 2 -> ScalarButterflies.splitInTwo(spectrum, pass);
            case 3 -> ScalarButterflies.splitInThree(spectrum, pass);
            default -> ScalarButterflies.splitInFour(spectrum, pass);
        }
    }

    @Override
    public void merge(double[] spectrum, FourierPass pass) {
        switch (pass.radix) {
            case 2 -> ScalarButterflies.mergeTwo(spectrum, pass);
            case 3 -> ScalarButterflies.mergeThree(spectrum, pass);
            default -> ScalarButterflies.mergeFour(spectrum, pass);
        }
    }

    @Override
    public void multiply(double[] spectrum, double[] factor, int rows) {
        for (int row = 0; row < rows * ROW; row += ROW) {
            for (int lane = 0; lane < LANES; lane++) {
                double re = spectrum[row + lane];
                double im = spectrum[row + lane + LANES];
                double byRe = factor[row + lane];
                double byIm = factor[row + lane + LANES];
                spectrum[row + lane] = fma(re, byRe, -(im * byIm));
                spectrum[row + lane + LANES] = fma(re, byIm, im * byRe);
            }
        }
    }

    @Override
    public double gather(double[] spectrum, double[] columns, int rows) {
        double scale = 1.0 / (rows * LANES);
        double noise = 0;
        for (int row = 0; row < rows; row++) {
            int re = row * ROW;
            int im = re + LANES;
            int to = row * LANES;
            // Even columns come from the sums of opposite lanes, and odd ones from their differences.
            double aRe = spectrum[re] + spectrum[re + 4];
            double bRe = spectrum[re + 1] + spectrum[re + 5];
            double cRe = spectrum[re + 2] + spectrum[re + 6];
            double dRe = spectrum[re + 3] + spectrum[re + 7];
            double aIm = spectrum[im] + spectrum[im + 4];
            double bIm = spectrum[im + 1] + spectrum[im + 5];
            double cIm = spectrum[im + 2] + spectrum[im + 6];
            double dIm = spectrum[im + 3] + spectrum[im + 7];
            noise += round(columns, to, (aRe + cRe) + (bRe + dRe), (aIm + cIm) + (bIm + dIm), scale)
                    + round(columns, to + 2, (aRe - cRe) + (bIm - dIm), (aIm - cIm) - (bRe - dRe), scale);
            aRe = spectrum[re] - spectrum[re + 4];
            bRe = ROOT_HALF * (spectrum[re + 1] - spectrum[re + 5]);
            cRe = spectrum[re + 2] - spectrum[re + 6];
            dRe = ROOT_HALF * (spectrum[re + 3] - spectrum[re + 7]);
            aIm = spectrum[im] - spectrum[im + 4];
            bIm = ROOT_HALF * (spectrum[im + 1] - spectrum[im + 5]);
            cIm = spectrum[im + 2] - spectrum[im + 6];
            dIm = ROOT_HALF * (spectrum[im + 3] - spectrum[im + 7]);
            noise += round(
                            columns,
                            to + 1,
                            aRe + cIm + (bRe - dRe) + (bIm + dIm),
                            aIm - cRe + (bIm - dIm) - (bRe + dRe),
                            scale)
                    + round(
                            columns,
                            to + 3,
                            aRe - cIm - (bRe - dRe) + (bIm + dIm),
                            aIm + cRe - (bIm - dIm) - (bRe + dRe),
                            scale);
        }
        return noise;
    }

    /** Gives the square of what was rounded off. */
    private static double round(double[] columns, int at, double re, double im, double scale) {
        double wholeRe = fma(re, scale, ROUNDER) - ROUNDER;
        double wholeIm = fma(im, scale, ROUNDER) - ROUNDER;
        columns[at] = wholeRe;
        columns[at + RUNS] = wholeIm;
        double offRe = re * scale - wholeRe;
        double offIm = im * scale - wholeIm;
        return fma(offRe, offRe, offIm * offIm);
    }

    @Override
    public void carry(double[] digits, int rows, double base) {
        double perBase = 1 / base;
        for (int at = rows * LANES - 1; at >= LANES; at--) {
            double over = fma(digits[at], perBase, ROUNDER) - ROUNDER;
            digits[at] = fma(over, -base, digits[at]);
            digits[at - LANES] += over;
        }
    }
}
