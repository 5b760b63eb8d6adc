package cardioid.kernel.typed;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets terms in doubles take in a point that is too near 0 for them: it is lifted to a size of about 2⁻³⁰⁰, in its own
 * direction. Most terms cannot tell, since they have a limit along each ray toward 0. One that shrinks as a power of
 * |z| does, such as that of min(|z|), is brought down again afterwards.
 *
 * @param degrees that power for each tally, or 0
 */
record Lift(List<Integer> degrees) {
    static final int LOG2_OF_SIZE = -300;
    static final double SIZE = 0x1p-300;

    /** A term is tried at the lifted size, and at this many times that. */
    private static final double FARTHER = 0x1p150;

    /** The lifted size to a higher power would leave a double's range. */
    private static final int HIGHEST_DEGREE = 3;

    private static final double ROUNDING = 1e-9;

    /** Arbitrary, but in each quadrant, and on both sides of the unit circle. */
    private static final List<Point> PROBES =
            List.of(new Point(0.7, 0.3), new Point(-0.4, 1.3), new Point(-1.1, -0.2), new Point(0.2, -0.6));

    private static final double[] STEPS = {3, 1e3, 1e6};

    /** Null if some term would change, as log |z| does. */
    static @Nullable Lift of(TypedTallies tallies) {
        List<Integer> degrees = new ArrayList<>();
        for (Gathering gathering : tallies.part().gatheringsToRun()) {
            Gathering.Kind kind = gathering.kind();
            boolean keepsPoints = kind == Gathering.Kind.LATEST || kind == Gathering.Kind.EARLIER;
            int degree = keepsPoints ? 0 : degreeOf(gathering, tallies);
            if (degree > (kind == Gathering.Kind.MIN || kind == Gathering.Kind.MAX ? HIGHEST_DEGREE : 0)) {
                return null;
            }
            degrees.add(degree);
        }
        return new Lift(degrees);
    }

    /** Above the highest if none fits. */
    private static int degreeOf(Gathering gathering, TypedTallies tallies) {
        boolean adds = gathering.kind() == Gathering.Kind.SUM || gathering.kind() == Gathering.Kind.FADING_MEAN;
        Trial term = new Trial(gathering.term(), adds ? 1 : 0, tallies);
        if (!term.fits(0, true) || (adds && !new Trial(gathering.fade(), 1, tallies).isBlind())) {
            return HIGHEST_DEGREE + 1;
        }
        int degree = 0;
        while (degree <= HIGHEST_DEGREE && !term.fits(degree, false)) {
            degree++;
        }
        return degree;
    }

    /** A term, ready to be tried near 0. */
    private static final class Trial {
        private final Calculation calculation;
        private final int result;

        /** The rounding is taken as a share of the term's size, or of this if that is more. */
        private final double leastSize;

        Trial(Node term, double leastSize, TypedTallies tallies) {
            this.leastSize = leastSize;
            Code code = new Code();
            Complex z = code.uniform(Point.ZERO);
            Complex previous = code.uniform(Point.ZERO);
            Lowering lowering = ReferenceInputs.loweringAt(z, previous, code.uniform(0), tallies);
            Value value = lowering.of(term).re();
            calculation = new Calculation(code, List.of(value));
            result = calculation.slotOf(value);
        }

        boolean isBlind() {
            return fits(0, false) && fits(0, true);
        }

        /** Whether it goes as that power of the size of z, or of the previous point. */
        boolean fits(int degree, boolean ofPrevious) {
            for (double n : STEPS) {
                for (Point direction : PROBES) {
                    for (Point other : PROBES) {
                        double near = at(direction, SIZE, other, ofPrevious, n) * StrictMath.pow(FARTHER, degree);
                        double far = at(direction, SIZE * FARTHER, other, ofPrevious, n);
                        boolean isNear = Math.abs(near - far) <= ROUNDING * Math.max(leastSize, Math.abs(far));
                        if (!isNear && Double.compare(near, far) != 0) {
                            return false;
                        }
                    }
                }
            }
            return true;
        }

        private double at(Point direction, double size, Point other, boolean ofPrevious, double n) {
            double[] slots = calculation.newSlots();
            int small = ofPrevious ? 2 : 0;
            slots[small] = direction.re() * size;
            slots[small + 1] = direction.im() * size;
            slots[2 - small] = other.re();
            slots[3 - small] = other.im();
            slots[4] = n;
            calculation.run(slots);
            return slots[result];
        }
    }
}
