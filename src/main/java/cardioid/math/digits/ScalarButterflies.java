package cardioid.math.digits;

import static cardioid.math.Fma.fma;
import static cardioid.math.digits.DigitFormat.LANES;
import static cardioid.math.digits.FourierPass.ROW;
import static cardioid.math.digits.FourierPass.SINE_OF_THIRD;

/**
 * Each kind of {@link FourierPass} in plain loops. A butterfly's values are a, b, c and d, and s1 to s3 are powers of
 * s.
 */
final class ScalarButterflies {
    private ScalarButterflies() {}

    static void splitInTwo(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n++) {
            int at = pass.firstOf(n, 2);
            int twiddle = pass.twiddleOf(n, 2);
            double s1Re = twiddles[twiddle];
            double s1Im = twiddles[twiddle + LANES];
            double aRe = spectrum[at];
            double aIm = spectrum[at + LANES];
            double re = spectrum[at + span];
            double im = spectrum[at + span + LANES];
            double bRe = re * s1Re - im * s1Im;
            double bIm = fma(re, s1Im, im * s1Re);
            spectrum[at] = aRe + bRe;
            spectrum[at + LANES] = aIm + bIm;
            spectrum[at + span] = aRe - bRe;
            spectrum[at + span + LANES] = aIm - bIm;
        }
    }

    static void mergeTwo(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n++) {
            int at = pass.firstOf(n, 2);
            int twiddle = pass.twiddleOf(n, 2);
            double s1Re = twiddles[twiddle];
            double s1Im = twiddles[twiddle + LANES];
            double aRe = spectrum[at];
            double aIm = spectrum[at + LANES];
            double bRe = spectrum[at + span];
            double bIm = spectrum[at + span + LANES];
            spectrum[at] = aRe + bRe;
            spectrum[at + LANES] = aIm + bIm;
            double re = aRe - bRe;
            double im = aIm - bIm;
            spectrum[at + span] = fma(re, s1Re, im * s1Im);
            spectrum[at + span + LANES] = im * s1Re - re * s1Im;
        }
    }

    static void splitInThree(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n++) {
            int at = pass.firstOf(n, 3);
            int twiddle = pass.twiddleOf(n, 3);
            double s1Re = twiddles[twiddle];
            double s1Im = twiddles[twiddle + LANES];
            double s2Re = twiddles[twiddle + ROW];
            double s2Im = twiddles[twiddle + ROW + LANES];
            double aRe = spectrum[at];
            double aIm = spectrum[at + LANES];
            double re = spectrum[at + span];
            double im = spectrum[at + span + LANES];
            double bRe = re * s1Re - im * s1Im;
            double bIm = fma(re, s1Im, im * s1Re);
            re = spectrum[at + 2 * span];
            im = spectrum[at + 2 * span + LANES];
            double cRe = re * s2Re - im * s2Im;
            double cIm = fma(re, s2Im, im * s2Re);
            double sumRe = bRe + cRe;
            double sumIm = bIm + cIm;
            double midRe = aRe - sumRe * 0.5;
            double midIm = aIm - sumIm * 0.5;
            double gapRe = (bRe - cRe) * SINE_OF_THIRD;
            double gapIm = (bIm - cIm) * SINE_OF_THIRD;
            spectrum[at] = aRe + sumRe;
            spectrum[at + LANES] = aIm + sumIm;
            spectrum[at + span] = midRe - gapIm;
            spectrum[at + span + LANES] = midIm + gapRe;
            spectrum[at + 2 * span] = midRe + gapIm;
            spectrum[at + 2 * span + LANES] = midIm - gapRe;
        }
    }

    static void mergeThree(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n++) {
            int at = pass.firstOf(n, 3);
            int twiddle = pass.twiddleOf(n, 3);
            double s1Re = twiddles[twiddle];
            double s1Im = twiddles[twiddle + LANES];
            double s2Re = twiddles[twiddle + ROW];
            double s2Im = twiddles[twiddle + ROW + LANES];
            double aRe = spectrum[at];
            double aIm = spectrum[at + LANES];
            double bRe = spectrum[at + span];
            double bIm = spectrum[at + span + LANES];
            double cRe = spectrum[at + 2 * span];
            double cIm = spectrum[at + 2 * span + LANES];
            double sumRe = bRe + cRe;
            double sumIm = bIm + cIm;
            double midRe = aRe - sumRe * 0.5;
            double midIm = aIm - sumIm * 0.5;
            double gapRe = (bRe - cRe) * SINE_OF_THIRD;
            double gapIm = (bIm - cIm) * SINE_OF_THIRD;
            spectrum[at] = aRe + sumRe;
            spectrum[at + LANES] = aIm + sumIm;
            double re = midRe + gapIm;
            double im = midIm - gapRe;
            spectrum[at + span] = fma(re, s1Re, im * s1Im);
            spectrum[at + span + LANES] = im * s1Re - re * s1Im;
            re = midRe - gapIm;
            im = midIm + gapRe;
            spectrum[at + 2 * span] = fma(re, s2Re, im * s2Im);
            spectrum[at + 2 * span + LANES] = im * s2Re - re * s2Im;
        }
    }

    static void splitInFour(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n++) {
            int at = pass.firstOf(n, 4);
            int twiddle = pass.twiddleOf(n, 4);
            double s1Re = twiddles[twiddle];
            double s1Im = twiddles[twiddle + LANES];
            double s2Re = twiddles[twiddle + ROW];
            double s2Im = twiddles[twiddle + ROW + LANES];
            double s3Re = twiddles[twiddle + 2 * ROW];
            double s3Im = twiddles[twiddle + 2 * ROW + LANES];
            double aRe = spectrum[at];
            double aIm = spectrum[at + LANES];
            double re = spectrum[at + span];
            double im = spectrum[at + span + LANES];
            double bRe = re * s1Re - im * s1Im;
            double bIm = fma(re, s1Im, im * s1Re);
            re = spectrum[at + 2 * span];
            im = spectrum[at + 2 * span + LANES];
            double cRe = re * s2Re - im * s2Im;
            double cIm = fma(re, s2Im, im * s2Re);
            re = spectrum[at + 3 * span];
            im = spectrum[at + 3 * span + LANES];
            double dRe = re * s3Re - im * s3Im;
            double dIm = fma(re, s3Im, im * s3Re);
            double evenRe = aRe + cRe;
            double evenIm = aIm + cIm;
            double evenGapRe = aRe - cRe;
            double evenGapIm = aIm - cIm;
            double oddRe = bRe + dRe;
            double oddIm = bIm + dIm;
            double oddGapRe = bRe - dRe;
            double oddGapIm = bIm - dIm;
            spectrum[at] = evenRe + oddRe;
            spectrum[at + LANES] = evenIm + oddIm;
            spectrum[at + span] = evenGapRe - oddGapIm;
            spectrum[at + span + LANES] = evenGapIm + oddGapRe;
            spectrum[at + 2 * span] = evenRe - oddRe;
            spectrum[at + 2 * span + LANES] = evenIm - oddIm;
            spectrum[at + 3 * span] = evenGapRe + oddGapIm;
            spectrum[at + 3 * span + LANES] = evenGapIm - oddGapRe;
        }
    }

    static void mergeFour(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n++) {
            int at = pass.firstOf(n, 4);
            int twiddle = pass.twiddleOf(n, 4);
            double s1Re = twiddles[twiddle];
            double s1Im = twiddles[twiddle + LANES];
            double s2Re = twiddles[twiddle + ROW];
            double s2Im = twiddles[twiddle + ROW + LANES];
            double s3Re = twiddles[twiddle + 2 * ROW];
            double s3Im = twiddles[twiddle + 2 * ROW + LANES];
            double aRe = spectrum[at];
            double aIm = spectrum[at + LANES];
            double bRe = spectrum[at + span];
            double bIm = spectrum[at + span + LANES];
            double cRe = spectrum[at + 2 * span];
            double cIm = spectrum[at + 2 * span + LANES];
            double dRe = spectrum[at + 3 * span];
            double dIm = spectrum[at + 3 * span + LANES];
            double evenRe = aRe + cRe;
            double evenIm = aIm + cIm;
            double evenGapRe = aRe - cRe;
            double evenGapIm = aIm - cIm;
            double oddRe = bRe + dRe;
            double oddIm = bIm + dIm;
            double oddGapRe = bRe - dRe;
            double oddGapIm = bIm - dIm;
            spectrum[at] = evenRe + oddRe;
            spectrum[at + LANES] = evenIm + oddIm;
            double re = evenGapRe + oddGapIm;
            double im = evenGapIm - oddGapRe;
            spectrum[at + span] = fma(re, s1Re, im * s1Im);
            spectrum[at + span + LANES] = im * s1Re - re * s1Im;
            re = evenRe - oddRe;
            im = evenIm - oddIm;
            spectrum[at + 2 * span] = fma(re, s2Re, im * s2Im);
            spectrum[at + 2 * span + LANES] = im * s2Re - re * s2Im;
            re = evenGapRe - oddGapIm;
            im = evenGapIm + oddGapRe;
            spectrum[at + 3 * span] = fma(re, s3Re, im * s3Im);
            spectrum[at + 3 * span + LANES] = im * s3Re - re * s3Im;
        }
    }
}
