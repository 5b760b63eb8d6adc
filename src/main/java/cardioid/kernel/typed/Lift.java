package cardioid.kernel.typed;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.model.fractal.Iterations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    /** Each n at which balances are tried is this many times the last, so that e^(−n) cannot slip between two. */
    private static final double STEP_RATIO = 3;

    /** Null if some term would change, as log |z| and |z| < 1e-100 do. */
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
        if (!term.isDecided() || !term.fits(0, true) || (adds && !new Trial(gathering.fade(), 1, tallies).isBlind())) {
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

        /** The slots of the term's {@link #balanceAt balances}. */
        private final int[] balances;

        /** The rounding is taken as a share of the term's size, or of this if that is more. */
        private final double leastSize;

        Trial(Node term, double leastSize, TypedTallies tallies) {
            this.leastSize = leastSize;
            Code code = new Code();
            Complex z = code.uniform(Point.ZERO);
            Complex previous = code.uniform(Point.ZERO);
            Lowering lowering = ReferenceInputs.loweringAt(z, previous, code.uniform(0), tallies);
            Value value = lowering.of(term).re();
            List<Value> wanted = new ArrayList<>(List.of(value));
            for (Node node : Graphs.inOrder(List.of(term))) {
                balanceAt(node, lowering).ifPresent(wanted::add);
            }
            calculation = new Calculation(code, wanted);
            result = calculation.slotOf(value);
            balances = wanted.stream().skip(1).mapToInt(calculation::slotOf).toArray();
        }

        /** The ratio of two sizes, if the operation behaves in one way below 1 and in another above it. */
        private static Optional<Value> balanceAt(Node node, Lowering lowering) {
            return switch (node.op()) {
                case ADD, SUBTRACT, PAIR, LESS, AT_MOST, EQUAL ->
                    Optional.of(sizeOf(node.operand(0), lowering).over(sizeOf(node.operand(1), lowering)));
                case EXP, SIN, COS, TANH, FLOOR -> Optional.of(sizeOf(node.operand(0), lowering));
                case POWER -> Optional.of(sizeOf(node.operand(1), lowering));
                default -> Optional.empty();
            };
        }

        /** With no squares, which would leave a double's range. */
        private static Value sizeOf(Node node, Lowering lowering) {
            Complex value = lowering.of(node);
            return value.re().abs().plus(value.im().abs());
        }

        /**
         * Whether nothing new can happen below the lifted size: each balance stands still, or has tipped already and
         * goes on that way. That of |z| + 1e-120 has yet to tip.
         */
        boolean isDecided() {
            for (double n = 1; n <= Iterations.MAX; n *= STEP_RATIO) {
                for (Point point : PROBES) {
                    if (!isDecided(point, false, n) || !isDecided(point, true, n)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private boolean isDecided(Point point, boolean ofPrevious, double n) {
            double[] nearSlots = run(point, SIZE, point, ofPrevious, n);
            double[] farSlots = run(point, SIZE * FARTHER, point, ofPrevious, n);
            for (int balance : balances) {
                double near = nearSlots[balance];
                double far = farSlots[balance];
                boolean hasTipped = near < far ? near < ROUNDING : near > 1 / ROUNDING;
                if (!hasTipped && !isSame(near, far, 0)) {
                    return false;
                }
            }
            return true;
        }

        boolean isBlind() {
            return isDecided() && fits(0, false) && fits(0, true);
        }

        /** Whether it goes as that power of the size of z, or of the previous point. */
        boolean fits(int degree, boolean ofPrevious) {
            for (double n : STEPS) {
                for (Point direction : PROBES) {
                    for (Point other : PROBES) {
                        double near = run(direction, SIZE, other, ofPrevious, n)[result];
                        double far = run(direction, SIZE * FARTHER, other, ofPrevious, n)[result];
                        if (!isSame(near * StrictMath.pow(FARTHER, degree), far, leastSize)) {
                            return false;
                        }
                    }
                }
            }
            return true;
        }

        private static boolean isSame(double near, double far, double leastSize) {
            double allowed = Double.isFinite(far) ? ROUNDING * Math.max(leastSize, Math.abs(far)) : 0;
            return Math.abs(near - far) <= allowed || Double.compare(near, far) == 0;
        }

        /** The slots after a run in which z, or else the previous point, has that direction and size. */
        private double[] run(Point direction, double size, Point other, boolean ofPrevious, double n) {
            double[] slots = calculation.newSlots();
            int small = ofPrevious ? 2 : 0;
            slots[small] = direction.re() * size;
            slots[small + 1] = direction.im() * size;
            slots[2 - small] = other.re();
            slots[3 - small] = other.im();
            slots[4] = n;
            calculation.run(slots);
            return slots;
        }
    }
}
