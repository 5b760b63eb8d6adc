package cardioid.math.simd;

import static cardioid.math.digits.DigitFormat.LANES;
import static cardioid.math.digits.FourierPass.ROW;
import static cardioid.math.digits.FourierPass.SINE_OF_THIRD;
import static cardioid.math.simd.VectorDigitLoops.SPECIES;
import static cardioid.math.simd.VectorDigitLoops.WIDTH;

import cardioid.math.digits.FourierPass;
import jdk.incubator.vector.DoubleVector;

/**
 * The twins of the scalar butterflies. No helper takes or returns a vector: if C2 declined to inline one, every vector
 * that passed through it would be boxed.
 */
final class VectorButterflies {
    private VectorButterflies() {}

    static void splitInTwo(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n += WIDTH) {
            int at = pass.firstOf(n, 2);
            int twiddle = pass.twiddleOf(n, 2);
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, spectrum, at);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, spectrum, at + LANES);
            DoubleVector s1Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle);
            DoubleVector s1Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + LANES);
            DoubleVector re = DoubleVector.fromArray(SPECIES, spectrum, at + span);
            DoubleVector im = DoubleVector.fromArray(SPECIES, spectrum, at + span + LANES);
            DoubleVector bRe = re.mul(s1Re).sub(im.mul(s1Im));
            DoubleVector bIm = re.fma(s1Im, im.mul(s1Re));
            aRe.add(bRe).intoArray(spectrum, at);
            aIm.add(bIm).intoArray(spectrum, at + LANES);
            aRe.sub(bRe).intoArray(spectrum, at + span);
            aIm.sub(bIm).intoArray(spectrum, at + span + LANES);
        }
    }

    static void mergeTwo(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n += WIDTH) {
            int at = pass.firstOf(n, 2);
            int twiddle = pass.twiddleOf(n, 2);
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, spectrum, at);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, spectrum, at + LANES);
            DoubleVector bRe = DoubleVector.fromArray(SPECIES, spectrum, at + span);
            DoubleVector bIm = DoubleVector.fromArray(SPECIES, spectrum, at + span + LANES);
            aRe.add(bRe).intoArray(spectrum, at);
            aIm.add(bIm).intoArray(spectrum, at + LANES);
            DoubleVector s1Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle);
            DoubleVector s1Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + LANES);
            DoubleVector re = aRe.sub(bRe);
            DoubleVector im = aIm.sub(bIm);
            re.fma(s1Re, im.mul(s1Im)).intoArray(spectrum, at + span);
            im.mul(s1Re).sub(re.mul(s1Im)).intoArray(spectrum, at + span + LANES);
        }
    }

    static void splitInThree(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n += WIDTH) {
            int at = pass.firstOf(n, 3);
            int twiddle = pass.twiddleOf(n, 3);
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, spectrum, at);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, spectrum, at + LANES);
            DoubleVector s1Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle);
            DoubleVector s1Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + LANES);
            DoubleVector re = DoubleVector.fromArray(SPECIES, spectrum, at + span);
            DoubleVector im = DoubleVector.fromArray(SPECIES, spectrum, at + span + LANES);
            DoubleVector bRe = re.mul(s1Re).sub(im.mul(s1Im));
            DoubleVector bIm = re.fma(s1Im, im.mul(s1Re));
            DoubleVector s2Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW);
            DoubleVector s2Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW + LANES);
            re = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span);
            im = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span + LANES);
            DoubleVector cRe = re.mul(s2Re).sub(im.mul(s2Im));
            DoubleVector cIm = re.fma(s2Im, im.mul(s2Re));
            DoubleVector sumRe = bRe.add(cRe);
            DoubleVector sumIm = bIm.add(cIm);
            DoubleVector midRe = aRe.sub(sumRe.mul(0.5));
            DoubleVector midIm = aIm.sub(sumIm.mul(0.5));
            DoubleVector gapRe = bRe.sub(cRe).mul(SINE_OF_THIRD);
            DoubleVector gapIm = bIm.sub(cIm).mul(SINE_OF_THIRD);
            aRe.add(sumRe).intoArray(spectrum, at);
            aIm.add(sumIm).intoArray(spectrum, at + LANES);
            midRe.sub(gapIm).intoArray(spectrum, at + span);
            midIm.add(gapRe).intoArray(spectrum, at + span + LANES);
            midRe.add(gapIm).intoArray(spectrum, at + 2 * span);
            midIm.sub(gapRe).intoArray(spectrum, at + 2 * span + LANES);
        }
    }

    static void mergeThree(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n += WIDTH) {
            int at = pass.firstOf(n, 3);
            int twiddle = pass.twiddleOf(n, 3);
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, spectrum, at);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, spectrum, at + LANES);
            DoubleVector bRe = DoubleVector.fromArray(SPECIES, spectrum, at + span);
            DoubleVector bIm = DoubleVector.fromArray(SPECIES, spectrum, at + span + LANES);
            DoubleVector cRe = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span);
            DoubleVector cIm = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span + LANES);
            DoubleVector sumRe = bRe.add(cRe);
            DoubleVector sumIm = bIm.add(cIm);
            DoubleVector midRe = aRe.sub(sumRe.mul(0.5));
            DoubleVector midIm = aIm.sub(sumIm.mul(0.5));
            DoubleVector gapRe = bRe.sub(cRe).mul(SINE_OF_THIRD);
            DoubleVector gapIm = bIm.sub(cIm).mul(SINE_OF_THIRD);
            aRe.add(sumRe).intoArray(spectrum, at);
            aIm.add(sumIm).intoArray(spectrum, at + LANES);
            DoubleVector s1Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle);
            DoubleVector s1Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + LANES);
            DoubleVector re = midRe.add(gapIm);
            DoubleVector im = midIm.sub(gapRe);
            re.fma(s1Re, im.mul(s1Im)).intoArray(spectrum, at + span);
            im.mul(s1Re).sub(re.mul(s1Im)).intoArray(spectrum, at + span + LANES);
            DoubleVector s2Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW);
            DoubleVector s2Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW + LANES);
            re = midRe.sub(gapIm);
            im = midIm.add(gapRe);
            re.fma(s2Re, im.mul(s2Im)).intoArray(spectrum, at + 2 * span);
            im.mul(s2Re).sub(re.mul(s2Im)).intoArray(spectrum, at + 2 * span + LANES);
        }
    }

    static void splitInFour(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n += WIDTH) {
            int at = pass.firstOf(n, 4);
            int twiddle = pass.twiddleOf(n, 4);
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, spectrum, at);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, spectrum, at + LANES);
            DoubleVector s1Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle);
            DoubleVector s1Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + LANES);
            DoubleVector re = DoubleVector.fromArray(SPECIES, spectrum, at + span);
            DoubleVector im = DoubleVector.fromArray(SPECIES, spectrum, at + span + LANES);
            DoubleVector bRe = re.mul(s1Re).sub(im.mul(s1Im));
            DoubleVector bIm = re.fma(s1Im, im.mul(s1Re));
            DoubleVector s2Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW);
            DoubleVector s2Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW + LANES);
            re = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span);
            im = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span + LANES);
            DoubleVector cRe = re.mul(s2Re).sub(im.mul(s2Im));
            DoubleVector cIm = re.fma(s2Im, im.mul(s2Re));
            DoubleVector s3Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle + 2 * ROW);
            DoubleVector s3Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + 2 * ROW + LANES);
            re = DoubleVector.fromArray(SPECIES, spectrum, at + 3 * span);
            im = DoubleVector.fromArray(SPECIES, spectrum, at + 3 * span + LANES);
            DoubleVector dRe = re.mul(s3Re).sub(im.mul(s3Im));
            DoubleVector dIm = re.fma(s3Im, im.mul(s3Re));
            DoubleVector evenRe = aRe.add(cRe);
            DoubleVector evenIm = aIm.add(cIm);
            DoubleVector evenGapRe = aRe.sub(cRe);
            DoubleVector evenGapIm = aIm.sub(cIm);
            DoubleVector oddRe = bRe.add(dRe);
            DoubleVector oddIm = bIm.add(dIm);
            DoubleVector oddGapRe = bRe.sub(dRe);
            DoubleVector oddGapIm = bIm.sub(dIm);
            evenRe.add(oddRe).intoArray(spectrum, at);
            evenIm.add(oddIm).intoArray(spectrum, at + LANES);
            evenGapRe.sub(oddGapIm).intoArray(spectrum, at + span);
            evenGapIm.add(oddGapRe).intoArray(spectrum, at + span + LANES);
            evenRe.sub(oddRe).intoArray(spectrum, at + 2 * span);
            evenIm.sub(oddIm).intoArray(spectrum, at + 2 * span + LANES);
            evenGapRe.add(oddGapIm).intoArray(spectrum, at + 3 * span);
            evenGapIm.sub(oddGapRe).intoArray(spectrum, at + 3 * span + LANES);
        }
    }

    static void mergeFour(double[] spectrum, FourierPass pass) {
        double[] twiddles = pass.twiddles;
        int span = ROW << pass.shift;
        for (int n = 0; n < (pass.blocks * LANES) << pass.shift; n += WIDTH) {
            int at = pass.firstOf(n, 4);
            int twiddle = pass.twiddleOf(n, 4);
            DoubleVector aRe = DoubleVector.fromArray(SPECIES, spectrum, at);
            DoubleVector aIm = DoubleVector.fromArray(SPECIES, spectrum, at + LANES);
            DoubleVector bRe = DoubleVector.fromArray(SPECIES, spectrum, at + span);
            DoubleVector bIm = DoubleVector.fromArray(SPECIES, spectrum, at + span + LANES);
            DoubleVector cRe = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span);
            DoubleVector cIm = DoubleVector.fromArray(SPECIES, spectrum, at + 2 * span + LANES);
            DoubleVector dRe = DoubleVector.fromArray(SPECIES, spectrum, at + 3 * span);
            DoubleVector dIm = DoubleVector.fromArray(SPECIES, spectrum, at + 3 * span + LANES);
            DoubleVector evenRe = aRe.add(cRe);
            DoubleVector evenIm = aIm.add(cIm);
            DoubleVector evenGapRe = aRe.sub(cRe);
            DoubleVector evenGapIm = aIm.sub(cIm);
            DoubleVector oddRe = bRe.add(dRe);
            DoubleVector oddIm = bIm.add(dIm);
            DoubleVector oddGapRe = bRe.sub(dRe);
            DoubleVector oddGapIm = bIm.sub(dIm);
            evenRe.add(oddRe).intoArray(spectrum, at);
            evenIm.add(oddIm).intoArray(spectrum, at + LANES);
            DoubleVector s1Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle);
            DoubleVector s1Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + LANES);
            DoubleVector re = evenGapRe.add(oddGapIm);
            DoubleVector im = evenGapIm.sub(oddGapRe);
            re.fma(s1Re, im.mul(s1Im)).intoArray(spectrum, at + span);
            im.mul(s1Re).sub(re.mul(s1Im)).intoArray(spectrum, at + span + LANES);
            DoubleVector s2Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW);
            DoubleVector s2Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + ROW + LANES);
            re = evenRe.sub(oddRe);
            im = evenIm.sub(oddIm);
            re.fma(s2Re, im.mul(s2Im)).intoArray(spectrum, at + 2 * span);
            im.mul(s2Re).sub(re.mul(s2Im)).intoArray(spectrum, at + 2 * span + LANES);
            DoubleVector s3Re = DoubleVector.fromArray(SPECIES, twiddles, twiddle + 2 * ROW);
            DoubleVector s3Im = DoubleVector.fromArray(SPECIES, twiddles, twiddle + 2 * ROW + LANES);
            re = evenGapRe.sub(oddGapIm);
            im = evenGapIm.add(oddGapRe);
            re.fma(s3Re, im.mul(s3Im)).intoArray(spectrum, at + 3 * span);
            im.mul(s3Re).sub(re.mul(s3Im)).intoArray(spectrum, at + 3 * span + LANES);
        }
    }
}
