package cardioid.math.simd;

import static cardioid.math.digits.DigitFormat.LANES;
import static cardioid.math.digits.FourierPass.ROW;

import cardioid.math.digits.DigitLoops;
import cardioid.math.digits.FourierPass;
import cardioid.math.digits.ScalarDigitLoops;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops written with the Vector API. Only spreading and gathering mix lanes. Shuffles are slow on Java 17, so each
 * of those two is a product with a constant matrix.
 */
public final class VectorDigitLoops implements DigitLoops {
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    static final int WIDTH = SPECIES.length();

    /** For each digit of a row, what it adds to the row of the spectrum. */
    private static final double[] SPREAD = new double[LANES * ROW];

    /** The transpose: for each double of a spectrum's row, what it adds to the row of columns. */
    private static final double[] GATHER = new double[ROW * LANES];

    private static final double[] ALTERNATING = {1, -1, 1, -1, 1, -1, 1, -1};

    static {
        double[] identity = new double[LANES * LANES];
        for (int lane = 0; lane < LANES; lane++) {
            identity[lane * LANES + lane] = 1;
        }
        new ScalarDigitLoops().spread(identity, SPREAD, LANES);
        for (int i = 0; i < SPREAD.length; i++) {
            GATHER[i % ROW * LANES + i / ROW] = SPREAD[i];
        }
    }

    @Override
    public void spread(double[] digits, double[] spectrum, int rows) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector cos1 = DoubleVector.fromArray(SPECIES, SPREAD, ROW + lane);
            DoubleVector sin1 = DoubleVector.fromArray(SPECIES, SPREAD, ROW + lane + LANES);
            DoubleVector cos2 = DoubleVector.fromArray(SPECIES, SPREAD, 2 * ROW + lane);
            DoubleVector sin2 = DoubleVector.fromArray(SPECIES, SPREAD, 2 * ROW + lane + LANES);
            DoubleVector cos3 = DoubleVector.fromArray(SPECIES, SPREAD, 3 * ROW + lane);
            DoubleVector sin3 = DoubleVector.fromArray(SPECIES, SPREAD, 3 * ROW + lane + LANES);
            for (int row = 0; row < rows * LANES; row += LANES) {
                DoubleVector re0 = DoubleVector.broadcast(SPECIES, digits[row]);
                DoubleVector im0 = DoubleVector.broadcast(SPECIES, digits[row + 4]);
                DoubleVector re1 = DoubleVector.broadcast(SPECIES, digits[row + 1]);
                DoubleVector im1 = DoubleVector.broadcast(SPECIES, digits[row + 5]);
                DoubleVector re2 = DoubleVector.broadcast(SPECIES, digits[row + 2]);
                DoubleVector im2 = DoubleVector.broadcast(SPECIES, digits[row + 6]);
                DoubleVector re3 = DoubleVector.broadcast(SPECIES, digits[row + 3]);
                DoubleVector im3 = DoubleVector.broadcast(SPECIES, digits[row + 7]);
                re1.fma(cos1, re2.fma(cos2, re3.fma(cos3, re0)))
                        .sub(im1.fma(sin1, im2.fma(sin2, im3.mul(sin3))))
                        .intoArray(spectrum, 2 * row + lane);
                im1.fma(cos1, im2.fma(cos2, im3.fma(cos3, im0)))
                        .add(re1.fma(sin1, re2.fma(sin2, re3.mul(sin3))))
                        .intoArray(spectrum, 2 * row + lane + LANES);
            }
        }
    }

    @Override
    public void split(double[] spectrum, FourierPass pass) {
        switch (pass.radix) {
            case 2 -> VectorButterflies.splitInTwo(spectrum, pass);
            case 3 -> VectorButterflies.splitInThree(spectrum, pass);
            default -> VectorButterflies.splitInFour(spectrum, pass);
        }
    }

    @Override
    public void merge(double[] spectrum, FourierPass pass) {
        switch (pass.radix) {
            case 2 -> VectorButterflies.mergeTwo(spectrum, pass);
            case 3 -> VectorButterflies.mergeThree(spectrum, pass);
            default -> VectorButterflies.mergeFour(spectrum, pass);
        }
    }

    @Override
    public void multiply(double[] spectrum, double[] factor, int rows) {
        for (int n = 0; n < rows * LANES; n += WIDTH) {
            // A row of the spectrum is twice as long as its lanes, so the whole rows before n count twice.
            int at = n + (n & -LANES);
            DoubleVector re = DoubleVector.fromArray(SPECIES, spectrum, at);
            DoubleVector im = DoubleVector.fromArray(SPECIES, spectrum, at + LANES);
            DoubleVector byRe = DoubleVector.fromArray(SPECIES, factor, at);
            DoubleVector byIm = DoubleVector.fromArray(SPECIES, factor, at + LANES);
            re.mul(byRe).sub(im.mul(byIm)).intoArray(spectrum, at);
            re.fma(byIm, im.mul(byRe)).intoArray(spectrum, at + LANES);
        }
    }

    /** Opposite lanes add alike to the even columns, and with opposite signs to the odd ones. */
    @Override
    public double gather(double[] spectrum, double[] columns, int rows) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector signs = DoubleVector.fromArray(SPECIES, ALTERNATING, lane);
            DoubleVector byRe0 = DoubleVector.fromArray(SPECIES, GATHER, lane);
            DoubleVector byIm0 = DoubleVector.fromArray(SPECIES, GATHER, LANES * LANES + lane);
            DoubleVector byRe1 = DoubleVector.fromArray(SPECIES, GATHER, LANES + lane);
            DoubleVector byIm1 = DoubleVector.fromArray(SPECIES, GATHER, 9 * LANES + lane);
            DoubleVector byRe2 = DoubleVector.fromArray(SPECIES, GATHER, 2 * LANES + lane);
            DoubleVector byIm2 = DoubleVector.fromArray(SPECIES, GATHER, 10 * LANES + lane);
            DoubleVector byRe3 = DoubleVector.fromArray(SPECIES, GATHER, 3 * LANES + lane);
            DoubleVector byIm3 = DoubleVector.fromArray(SPECIES, GATHER, 11 * LANES + lane);
            for (int row = 0; row < rows * ROW; row += ROW) {
                DoubleVector column = DoubleVector.broadcast(SPECIES, spectrum[row + 4])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row]))
                        .mul(byRe0);
                column = DoubleVector.broadcast(SPECIES, spectrum[row + 5])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row + 1]))
                        .fma(byRe1, column);
                column = DoubleVector.broadcast(SPECIES, spectrum[row + 6])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row + 2]))
                        .fma(byRe2, column);
                column = DoubleVector.broadcast(SPECIES, spectrum[row + 7])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row + 3]))
                        .fma(byRe3, column);
                column = DoubleVector.broadcast(SPECIES, spectrum[row + 12])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row + 8]))
                        .fma(byIm0, column);
                column = DoubleVector.broadcast(SPECIES, spectrum[row + 13])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row + 9]))
                        .fma(byIm1, column);
                column = DoubleVector.broadcast(SPECIES, spectrum[row + 14])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row + 10]))
                        .fma(byIm2, column);
                column = DoubleVector.broadcast(SPECIES, spectrum[row + 15])
                        .fma(signs, DoubleVector.broadcast(SPECIES, spectrum[row + 11]))
                        .fma(byIm3, column);
                column.intoArray(columns, (row >> 1) + lane);
            }
        }
        return round(columns, rows);
    }

    private static double round(double[] columns, int rows) {
        DoubleVector noise = DoubleVector.zero(SPECIES);
        for (int at = 0; at < rows * LANES; at += WIDTH) {
            DoubleVector column = DoubleVector.fromArray(SPECIES, columns, at).mul(1.0 / (rows * LANES));
            DoubleVector whole = column.add(ROUNDER).sub(ROUNDER);
            whole.intoArray(columns, at);
            DoubleVector off = column.sub(whole);
            noise = off.fma(off, noise);
        }
        return noise.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public void carry(double[] digits, int rows, double base) {
        DoubleVector perBase = DoubleVector.broadcast(SPECIES, 1 / base);
        DoubleVector minusBase = DoubleVector.broadcast(SPECIES, -base);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector column = DoubleVector.fromArray(SPECIES, digits, (rows - 1) * LANES + lane);
            for (int at = (rows - 1) * LANES + lane; at >= LANES; at -= LANES) {
                DoubleVector over = column.fma(perBase, rounder).sub(rounder);
                over.fma(minusBase, column).intoArray(digits, at);
                column = DoubleVector.fromArray(SPECIES, digits, at - LANES).add(over);
            }
            column.intoArray(digits, lane);
        }
    }
}
