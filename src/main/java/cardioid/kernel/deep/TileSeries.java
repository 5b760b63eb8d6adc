package cardioid.kernel.deep;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneMath;
import java.util.Arrays;

/**
 * Skips the stretch during which a whole batch still moves as one smooth patch. For z^p + c a pixel's δ is a power
 * series in its position, so a ring of probes around the batch gives the coefficients by a Fourier transform. Only the
 * probes are stepped until that series stops being exact, and then it is evaluated for every pixel. One thread uses it
 * at a time.
 */
final class TileSeries {
    /** The probes on the ring, and so the terms of the series. More would skip further, but cost more lanes. */
    private static final int RING = 12;

    /** The ring, then its centre. */
    static final int PROBES = RING + 1;

    /** Pixels. The terms that the ring cannot resolve may displace a pixel by about this much. */
    private static final double MAX_DISPLACEMENT = 0x1p-14;

    /** The derivative may vary by this share over the disc, so that no pixel's footprint is far below the centre's. */
    private static final double MAX_DISTORTION = 0.7;

    private static final double[] COS = new double[RING];
    private static final double[] SIN = new double[RING];

    static {
        Arrays.setAll(COS, k -> StrictMath.cos(2 * Math.PI * k / RING));
        Arrays.setAll(SIN, k -> StrictMath.sin(2 * Math.PI * k / RING));
    }

    private final LaneMath.Series polynomial = new LaneMath.Series(RING - 1);
    private final double[] termRe = new double[RING];
    private final double[] termIm = new double[RING];

    /** In pixels from the reference. */
    private double centreRe;

    private double centreIm;
    private double radius;

    /** Lays the ring around a disc. */
    void surround(double re, double im, double pixels) {
        centreRe = re;
        centreIm = im;
        radius = 1 + pixels;
    }

    /** No point within the ring is farther from the reference. */
    double farthest() {
        return Math.sqrt(centreRe * centreRe + centreIm * centreIm) + radius;
    }

    boolean holdsReference() {
        return centreRe * centreRe + centreIm * centreIm < (radius + 1) * (radius + 1);
    }
    /** Sets cx and cy. */
    void placeProbes(DeltaLanes lanes) {
        for (int probe = 0; probe < PROBES; probe++) {
            lanes.cx[probe] = centreRe + (probe < RING ? radius * COS[probe] : 0);
            lanes.cy[probe] = centreIm + (probe < RING ? radius * SIN[probe] : 0);
        }
    }

    /** Whether the probes are still in their order, and give every δ within the ring. */
    boolean fits(DeltaLanes probes, double shortestPixel) {
        for (int probe = 0; probe < PROBES; probe++) {
            if (probes.pixel[probe] != probe) {
                return false;
            }
        }
        transform(probes.x, probes.y);
        double linear = size(1);
        double higherTerms = 0;
        for (int k = 2; k < RING; k++) {
            higherTerms += k * size(k);
        }
        // Terms beyond the ring's fold back onto lower ones. The centre, which has none of them, shows by how much.
        double unresolved = size(0) + size(RING - 1) + size(RING - 2);
        return higherTerms < MAX_DISTORTION * linear
                && unresolved < MAX_DISPLACEMENT * shortestPixel * (1 - MAX_DISTORTION) * linear / radius;
    }

    private double size(int term) {
        return Math.sqrt(termRe[term] * termRe[term] + termIm[term] * termIm[term]);
    }

    /** Fills the terms with the power series of the difference from the centre's value, with the ring's radius as 1. */
    private void transform(double[] re, double[] im) {
        for (int k = 0; k < RING; k++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int probe = 0, turn = 0; probe < RING; probe++, turn = turn + k < RING ? turn + k : turn + k - RING) {
                sumRe += (re[probe] - re[RING]) * COS[turn] + (im[probe] - im[RING]) * SIN[turn];
                sumIm += (im[probe] - im[RING]) * COS[turn] - (re[probe] - re[RING]) * SIN[turn];
            }
            termRe[k] = sumRe / RING;
            termIm[k] = sumIm / RING;
        }
    }

    /** Brings lanes that have their cx and cy to where the probes are. */
    void expand(DeltaLanes probes, DeltaLanes lanes, LaneMath math) {
        double[][] positions = {lanes.cx, lanes.cy};
        math.evaluate(lanes, polynomialOf(probes.x, probes.y), positions, new double[][] {lanes.x, lanes.y});
        for (int i = 0; i < lanes.jacobian.length; i += 2) {
            math.evaluate(lanes, polynomialOf(probes.jacobian[i], probes.jacobian[i + 1]), positions, new double[][] {
                lanes.jacobian[i], lanes.jacobian[i + 1]
            });
        }
        Arrays.fill(lanes.start, 0, lanes.count, probes.start[RING]);
        Arrays.fill(lanes.footprint, 0, lanes.count, probes.footprint[RING]);
    }

    private LaneMath.Series polynomialOf(double[] probeRe, double[] probeIm) {
        transform(probeRe, probeIm);
        polynomial.centreRe = centreRe;
        polynomial.centreIm = centreIm;
        polynomial.terms[0] = probeRe[RING];
        polynomial.terms[1] = probeIm[RING];
        double scale = 1;
        for (int k = 1; k < RING; k++) {
            scale /= radius;
            polynomial.terms[2 * k] = termRe[k] * scale;
            polynomial.terms[2 * k + 1] = termIm[k] * scale;
        }
        return polynomial;
    }
}
