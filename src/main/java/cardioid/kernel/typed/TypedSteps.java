package cardioid.kernel.typed;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.kernel.lanes.PointTally;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tallies a typed colouring's terms at the points of a reference orbit, and tells how near a lane must be. */
final class TypedSteps implements PointTally {
    static final Set<String> PREVIOUS = Set.of(Gathering.LATEST_RE, Gathering.LATEST_IM);

    /** A term of a sum or a mean may be off by this much, or by this share if it is above 1. */
    static final double SUMMED_TOLERANCE = 0x1p-16;

    /** Any other may be off by this share. A least distance is often drawn by its logarithm. */
    static final double PICKED_TOLERANCE = 0x1p-20;

    /** A δ below this share of each of a point's parts is rounded away, so the lane's term is the very same. */
    private static final double ROUNDED_AWAY = 0x1p-55;

    /** The square of a point that is smaller than 2^this is near the end of a double's range. */
    static final int LOG2_OF_SMALLEST_POINT = -480;

    /** Terms that differ by no more than this share are taken to be the same. */
    private static final double ROUNDING = 0x1p-32;

    /** No step of a power map is skipped with a δ above this share of |z|. */
    private static final double STRAY_OF_POWER = 0x1p-21;

    // The slots of the inputs.
    private static final int BEFORE = 0;
    private static final int Z = 2;
    private static final int AFTER = 4;
    private static final int POSITION = 6;
    private static final int SEAMLESS = 7;

    // The places among the results.
    private static final int TERM = 0;
    private static final int SHARE = 1;
    private static final int NEXT_TERM = 2;
    private static final int PER_RUNS = 3;
    private static final int POINT_RISK = 0;
    private static final int PIXEL_RISK = 1;

    private final StretchLayout layout;
    private final double spread;
    private final @Nullable Lift lift;
    private final Code code = new Code();

    // The inputs, in the order of their slots.
    private final Complex before = code.uniform(Point.ZERO);
    private final Complex z = code.uniform(Point.ZERO);
    private final Complex after = code.uniform(Point.ZERO);
    private final Value position = code.uniform(0);
    private final Value seamless = code.uniform(0);

    private final List<StretchLayout.Runs> runs = new ArrayList<>();

    /** For each of the runs: its term, its share of a blend, and its term at the next point. Then the two risks. */
    private final List<Value> wanted = new ArrayList<>();

    private Value pointRisk = code.constant(0);
    private Value pixelRisk = code.constant(0);
    private final Calculation calculation;
    private final double[] slots;
    private final int[] results;

    TypedSteps(TypedTallies tallies, StretchLayout layout) {
        this.layout = layout;
        lift = tallies.lift();
        spread = tallies.pixels().spread();
        add(layout.late, code.constant(layout.firstLate), tallies);
        add(layout.inStep, position, tallies);
        wanted.addAll(List.of(pointRisk, pixelRisk));
        calculation = new Calculation(code, wanted);
        slots = calculation.newSlots();
        results = wanted.stream().mapToInt(calculation::slotOf).toArray();
    }

    private void add(List<StretchLayout.Runs> set, Value n, TypedTallies tallies) {
        Lowering here = ReferenceInputs.loweringAt(z, before, n, tallies);
        // A lane's δ at z also moves the next point's term, where z is the previous one.
        Lowering next = layout.readsPrevious ? ReferenceInputs.loweringAt(after, z, n.plus(1), tallies) : here;
        for (StretchLayout.Runs each : set) {
            runs.add(each);
            wanted.add(here.of(each.gathering().term()).re());
            wanted.add(code.constant(1)
                    .over(n)
                    .max(here.of(each.gathering().fade()).re()));
            wanted.add(next.of(each.gathering().term()).re());
        }
        Value asPrevious = riskOf(set, next, PREVIOUS);
        pointRisk = Sensitivity.greater(
                pointRisk, riskOf(set, here, Set.of(Program.Z)).plus(asPrevious));
        if (spread > 0) {
            String pixel = tallies.formula().isJulia() ? Inputs.FIRST_Z : Inputs.C;
            pixelRisk = Sensitivity.greater(pixelRisk, riskOf(set, here, Set.of(pixel)));
        }
    }

    private Value riskOf(List<StretchLayout.Runs> set, Lowering lowering, Set<String> moving) {
        Value risk = code.constant(0);
        for (StretchLayout.Runs each : set) {
            // A kept point is as near as the kernel holds the lane.
            if (each.kind() == Run.LATEST) {
                continue;
            }
            Sensitivity sensitivity =
                    new Sensitivity(lowering, moving, each.gathering().roots(), seamless);
            for (Node node : each.gathering().roots()) {
                Value size = lowering.of(node).re().abs();
                Value allowed = each.kind().adds()
                        ? size.max(code.constant(1)).times(SUMMED_TOLERANCE)
                        : size.times(PICKED_TOLERANCE);
                Sensitivity.Bound bound = sensitivity.of(node);
                risk = Sensitivity.greater(
                        risk, Sensitivity.greater(bound.risk(), sensitivity.quotient(bound.gain(), allowed)));
            }
        }
        return risk;
    }

    @Override
    public PointTally.Step of(int at, ComplexExp pointBefore, ComplexExp point, ComplexExp pointAfter) {
        put(pointBefore, BEFORE);
        put(point, Z);
        put(pointAfter, AFTER);
        slots[POSITION] = at;
        slots[SEAMLESS] = 0;
        calculation.run(slots);
        if (slots[Z + 1] == 0 && !Double.isFinite(result(runs.size(), POINT_RISK)) && isSeamless()) {
            slots[SEAMLESS] = 1;
            calculation.run(slots);
        }
        double[] tally = new double[layout.size];
        tally[StretchLayout.LENGTH] = 1;
        tally[StretchLayout.FIRST_RE] = point.re();
        tally[StretchLayout.FIRST_IM] = point.im();
        tally[StretchLayout.FIRST_SCALE] = FloatExp.powerOfTwo(point.exponent());
        boolean overshoots = false;
        for (int i = 0; i < runs.size(); i++) {
            StretchLayout.Runs each = runs.get(i);
            // With a share above 1 a mean is no longer between its terms, and their errors may grow.
            overshoots |= result(i, SHARE) > 1;
            double term = result(i, TERM);
            if (lift != null && isLifted(point)) {
                term *= FloatExp.powerOfTwo(
                        (point.exponent() - Lift.LOG2_OF_SIZE) * lift.degrees().get(each.tally()));
            }
            each.kind().single(term, result(i, SHARE), tally, each.start());
        }
        boolean isBarred = overshoots
                || isLost(point)
                || (layout.readsPrevious && isLost(pointBefore))
                || !(result(runs.size(), PIXEL_RISK) * spread <= 1);
        return new PointTally.Step(tally, isBarred ? Double.POSITIVE_INFINITY : riskAt(point));
    }

    private double riskAt(ComplexExp point) {
        double enough = 1 / (ROUNDED_AWAY * Math.min(Math.abs(slots[Z]), Math.abs(slots[Z + 1])));
        double risk = result(runs.size(), POINT_RISK);
        if (isLifted(point)) {
            // The true risk may be beyond a double, but the step's own linear map mostly asks for more.
            double size = Math.abs(slots[Z]) + Math.abs(slots[Z + 1]);
            return risk * size * STRAY_OF_POWER <= 1 ? 0 : Double.POSITIVE_INFINITY;
        }
        return risk < enough ? risk : enough;
    }

    /**
     * Whether the terms are the same just above and just below a point on the real axis, as arg(z)² is. A view on
     * that axis could otherwise skip nothing.
     */
    private boolean isSeamless() {
        double[] above = runBeside(1);
        double[] below = runBeside(-1);
        for (int i = 0; i < runs.size(); i++) {
            for (int term : new int[] {TERM, NEXT_TERM}) {
                double one = above[results[PER_RUNS * i + term]];
                double jump = Math.abs(one - below[results[PER_RUNS * i + term]]);
                double size = Math.max(Math.abs(one), runs.get(i).kind().adds() ? 1 : 0);
                if (runs.get(i).kind() != Run.LATEST && !(jump <= ROUNDING * size)) {
                    return false;
                }
            }
        }
        return true;
    }

    private double[] runBeside(int side) {
        double[] numbers = slots.clone();
        numbers[Z + 1] = side * Math.abs(numbers[Z]) * ROUNDED_AWAY;
        calculation.run(numbers);
        return numbers;
    }

    private double result(int ofRuns, int place) {
        return slots[results[PER_RUNS * ofRuns + place]];
    }

    private void put(ComplexExp point, int slot) {
        long unit = isLifted(point) ? point.exponent() - Lift.LOG2_OF_SIZE : 0;
        slots[slot] = point.reInUnitsOf(unit);
        slots[slot + 1] = point.imInUnitsOf(unit);
    }

    private boolean isLifted(ComplexExp point) {
        return lift != null && isBelow(point, Lift.LOG2_OF_SIZE);
    }

    /** Such a point is left to the kernel, which has wider numbers. */
    private boolean isLost(ComplexExp point) {
        return lift == null && isBelow(point, LOG2_OF_SMALLEST_POINT);
    }

    private static boolean isBelow(ComplexExp point, int exponent) {
        return point.exponent() < exponent && (point.re() != 0 || point.im() != 0);
    }
}
