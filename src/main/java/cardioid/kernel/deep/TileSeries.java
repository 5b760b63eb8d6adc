package cardioid.kernel.deep;

import cardioid.kernel.lanes.DeltaLanes;
import java.util.Arrays;

/**
 * Skips the stretch during which a whole batch still moves as one smooth patch. For z^p + c a pixel's δ is a power
 * series in its position, so a ring of probes around the batch gives the coefficients by a Fourier transform. Only the
 * probes are stepped until that series stops being exact, and then it is evaluated for every pixel. One thread uses it
 * at a time.
 */
final class TileSeries {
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

    private final Horner horner = new Horner();
    private final double[] termRe = new double[RING];
    private final double[] termIm = new double[RING];

    /** In pixels from the reference. */
    private double centreRe;

    private double centreIm;
    private double radius;

    /** Lays the ring around the points. */
    void surround(double[] re, double[] im, int count) {
        double left = re[0];
        double right = re[0];
        double bottom = im[0];
        double top = im[0];
        for (int i = 1; i < count; i++) {
            left = re[i] < left ? re[i] : left;
            right = re[i] > right ? re[i] : right;
            bottom = im[i] < bottom ? im[i] : bottom;
            top = im[i] > top ? im[i] : top;
        }
        centreRe = (left + right) / 2;
        centreIm = (bottom + top) / 2;
        radius = 1 + Math.sqrt((right - left) * (right - left) + (top - bottom) * (top - bottom)) / 2;
    }

    /** No point within the ring is farther from the reference. */
    double farthest() {
        return Math.sqrt(centreRe * centreRe + centreIm * centreIm) + radius;
    }

    double[] probesRe() {
        return probes(centreRe, COS);
    }

    double[] probesIm() {
        return probes(centreIm, SIN);
    }

    private double[] probes(double centre, double[] offsets) {
        double[] probes = new double[PROBES];
        for (int probe = 0; probe < PROBES; probe++) {
            probes[probe] = centre + (probe < RING ? radius * offsets[probe] : 0);
        }
        return probes;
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

    /** The series of the difference from the centre's value, in positions of which the ring's have size 1. */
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
    void expand(DeltaLanes probes, DeltaLanes lanes) {
        horner.setArgument(lanes, lanes.cx, lanes.cy, 1 / radius, -centreRe / radius, -centreIm / radius);
        evaluate(probes.x, probes.y, lanes.x, lanes.y);
        for (int i = 0; i < lanes.jacobian.length; i += 2) {
            evaluate(probes.jacobian[i], probes.jacobian[i + 1], lanes.jacobian[i], lanes.jacobian[i + 1]);
        }
        Arrays.fill(lanes.start, 0, lanes.count, probes.start[RING]);
        Arrays.fill(lanes.footprint, 0, lanes.count, probes.footprint[RING]);
    }

    private void evaluate(double[] probeRe, double[] probeIm, double[] re, double[] im) {
        transform(probeRe, probeIm);
        termRe[0] = probeRe[RING];
        termIm[0] = probeIm[RING];
        horner.begin(termRe[RING - 1], termIm[RING - 1]);
        for (int k = RING - 2; k >= 0; k--) {
            horner.add(termRe[k], termIm[k]);
        }
        horner.copyTo(re, im);
    }
}
