package cardioid.kernel.deep.power;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.Landmarks;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.math.ComplexRegister;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import cardioid.math.big.DoubleDoubleComplex;
import cardioid.math.digits.DigitComplex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a power map's orbit in fixed point, and keeps it packed. One thread uses it at a time. */
final class PowerWalker implements Walker {
    static final Anchor ZERO = new Anchor(0, 1, List.of(BigComplex.ZERO));

    /** Steps take fewer bits as the derivative grows, but never fewer than this, which is above the predictor's 104. */
    private static final int FEWEST_BITS = 128;

    /** The reference counts as inside only once its derivative is this many times below the lanes' threshold. */
    private static final double INSIDE_MARGIN = 0x1p8;

    private final OrbitPacker packer;
    private final int bits;
    private final PreciseOrbit precise;
    private final PowerLinearizer linearizer;
    private final boolean startVaries;
    private final boolean startsAtZero;
    private final double escapeNorm;

    /** The next one to be kept. */
    private int position;

    /** dz by whichever of z₀ and c varies across the view, at that position. */
    private LinearMap sensitivity;

    /** |dz/dz₁| there. */
    private FloatExp contraction = FloatExp.ONE;

    /** @param bits after the point, to which c and the start are resolved */
    PowerWalker(PowerMap map, BigComplex start, BigComplex c, boolean startVaries, int bits) {
        this.bits = bits;
        this.startVaries = startVaries;
        startsAtZero = !startVaries && start.isZero();
        precise = new PreciseOrbit(map.step(), start, c, bits);
        packer = new OrbitPacker(
                () -> map.step().new Orbit<>(BigComplex.ZERO, c, FEWEST_BITS, DoubleDoubleComplex::of), map.hasFolds());
        linearizer = new PowerLinearizer(map);
        double radius = escapeRadius(c.rounded().abs().toDouble());
        escapeNorm = radius * radius;
        sensitivity = startVaries ? LinearMap.IDENTITY : LinearMap.zero(2, 2);
    }

    /** The reference ends at its first point past this radius, apart from its start. */
    static double escapeRadius(double sizeOfC) {
        return 4 + sizeOfC;
    }

    @Override
    public int first() {
        return 0;
    }

    @Override
    public @Nullable Anchor anchor() {
        return startsAtZero ? ZERO : null;
    }

    @Override
    public boolean step(Landmarks landmarks) {
        if (position > 0) {
            // An error in z moves a pixel by that error over the derivative, so each doubling of that spares a bit.
            long spared = Math.min(contraction.exponent(), sensitivity.leastStretchExponent());
            precise.step(Math.max(FEWEST_BITS, bits - Math.max(0, spared)));
        }
        DigitComplex z = precise.z();
        OrbitPoint point = new OrbitPoint(z.rounded(ComplexRegister.RE), z.rounded(ComplexRegister.IM));
        packer.append(point, z);
        LinearMap jacobian = linearizer.jacobianAt(point);
        if (position > 0) {
            if (startsAtZero) {
                landmarks.noteReturn(position, point.exponent(), contraction.exponent(), sensitivity.exponent());
            } else {
                landmarks.notePass(position, ZERO, point.exponent());
            }
            contraction = contraction.times(jacobian.norm());
            noteEnds(point, landmarks);
        }
        sensitivity = jacobian.times(sensitivity);
        if (!startVaries) {
            sensitivity = sensitivity.plus(LinearMap.IDENTITY);
        }
        position++;
        return true;
    }

    private void noteEnds(OrbitPoint point, Landmarks landmarks) {
        long covering = point.exponent() - sensitivity.exponent();
        if (landmarks.isRecord(Landmarks.Reason.COVERED, covering)) {
            landmarks.note(Landmarks.Reason.COVERED, covering, endAt(point));
        }
        // An inside orbit ends just before its derivative dips, at a close pass by 0, where rebasing costs least.
        long derivative = contraction.times(INSIDE_MARGIN * position * position).exponent();
        if (landmarks.isRecord(Landmarks.Reason.CONTRACTED, derivative)) {
            landmarks.note(Landmarks.Reason.CONTRACTED, derivative, endAt(point));
        }
        double re = point.re().toDouble();
        double im = point.im().toDouble();
        if (re * re + im * im > escapeNorm) {
            landmarks.stop(endAt(point));
        }
    }

    private Orbit.End endAt(OrbitPoint point) {
        return Orbit.End.at(position, point.parts(), ZERO);
    }

    @Override
    public Packed pack(boolean isFull) {
        return packer.pack(isFull);
    }
}
