package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.Polynomial;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.reference.Orbit;
import cardioid.math.ComplexRegister;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import cardioid.math.big.BigComplex;
import cardioid.math.big.DoubleDoubleComplex;
import cardioid.math.digits.DigitComplex;

/**
 * Computes a reference orbit only as far as a view needs it, and keeps it packed. It can go on after a cancel or for a
 * deeper view. One thread uses it at a time.
 */
final class OrbitBuilder {
    /** Steps take fewer bits as the derivative grows, but never fewer than this, which is above the predictor's 104. */
    private static final int FEWEST_BITS = 128;

    /** The reference counts as inside only once its derivative is this many times below the lanes' threshold. */
    private static final double INSIDE_MARGIN = 0x1p8;

    final OrbitPacker packer;
    final OrbitEnds ends = new OrbitEnds();

    private final PowerMap map;
    private final BigComplex c;
    private final int bits;
    private final PreciseOrbit precise;
    private final SingleSteps singleSteps;
    private final boolean startVaries;
    private final double escapeNorm;

    private int length;

    /** dz by whichever of z₀ and c varies across the view, after the next step. */
    private MatrixExp sensitivity;

    /** |dz/dz₁|, after the next step. */
    private FloatExp contraction = FloatExp.ONE;

    /** @param bits after the point, to which c and the start are resolved */
    OrbitBuilder(PowerMap map, BigComplex start, BigComplex c, boolean startVaries, int bits) {
        this.map = map;
        this.c = c;
        this.bits = bits;
        this.startVaries = startVaries;
        precise = new PreciseOrbit(map.step(), start, c, bits);
        packer = new OrbitPacker(newPredictor(), map.hasFolds());
        singleSteps = new SingleSteps(map, NoStatistic.INSTANCE);
        double radius = escapeRadius(c.rounded().abs().toDouble());
        escapeNorm = radius * radius;
        sensitivity = startVaries ? MatrixExp.IDENTITY : MatrixExp.ZERO;
        arrive();
    }

    /** The reference ends at its first point past this radius, apart from its start. */
    static double escapeRadius(double sizeOfC) {
        return 4 + sizeOfC;
    }

    /** Any thread may call this. */
    Polynomial.Orbit<DoubleDoubleComplex> newPredictor() {
        return map.step().new Orbit<>(BigComplex.ZERO, c, FEWEST_BITS, DoubleDoubleComplex::of);
    }

    int length() {
        return length;
    }

    /**
     * Takes at most so many steps. Gives the goal's last position, or {@link OrbitEnds#NONE} if that is yet to come.
     */
    int extend(OrbitEnds.Goal goal, int steps) {
        for (int left = steps; ; left--) {
            // One step past the limit, so that pixels stop at the limit before they come to the end.
            int end = Math.min(ends.firstFor(goal), goal.limit() + 1);
            if (end <= length || left == 0) {
                return end <= length ? end : OrbitEnds.NONE;
            }
            // An error in z moves a pixel by that error over the derivative, so each doubling of that spares a bit.
            long spared = Math.min(contraction.exponent(), sensitivity.leastStretchExponent());
            precise.step(Math.max(FEWEST_BITS, bits - Math.max(0, spared)));
            length++;
            arrive();
        }
    }

    /** Stores the new point, and looks ahead along the step that leaves it. */
    private void arrive() {
        DigitComplex z = precise.z();
        OrbitPoint point = new OrbitPoint(z.rounded(ComplexRegister.RE), z.rounded(ComplexRegister.IM));
        packer.append(point, z);
        MatrixExp jacobian = singleSteps.jacobianAt(point);
        if (length > 0) {
            contraction = contraction.times(jacobian.norm());
            double re = point.re().toDouble();
            double im = point.im().toDouble();
            // An inside orbit ends just before its derivative dips, at a close pass by 0, where rebasing costs least.
            ends.note(
                    length,
                    point.exponent() - sensitivity.exponent(),
                    contraction.times(INSIDE_MARGIN * length * length).exponent(),
                    re * re + im * im > escapeNorm);
        }
        sensitivity = jacobian.times(sensitivity);
        if (!startVaries) {
            sensitivity = sensitivity.plus(MatrixExp.IDENTITY);
        }
    }
}
