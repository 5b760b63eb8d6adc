package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.deep.schedule.Departure;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * The return map of any formula, folded or not: the true first step, and then the BLA of the rest. Its error is that
 * BLA's bound.
 */
final class LinearReturn {
    /** A skewed minibrot reaches far in one direction, so the radius is as large as the error allows, up to this. */
    private static final double LARGEST_RADIUS = 256;

    /** What rounding adds to the BLA's relative error, for each of its steps in quadrature. */
    private static final double ROUNDING = 0x1p-52;

    /** A first step that is no power takes its true sizes, which must be above 2^this. */
    private static final int LOG2_OF_SMALLEST_CHANGE = -900;

    private LinearReturn() {}

    /** Where a linear rest holds, and with what error. */
    record Range(double radius, double error) {
        /** @param wanted an error that is small enough */
        static Optional<Range> of(Copy copy, FloatExp deltaC, double mostDistortion, double wanted) {
            double byPixel =
                    copy.byPixel().norm().times(deltaC).dividedBy(copy.size()).toDouble();
            for (double radius = LARGEST_RADIUS; ; radius = Math.max(copy.escapeRadius(), radius / 2)) {
                double distortion = copy.distortion(radius, deltaC);
                double error = (distortion + ROUNDING * Math.sqrt(copy.period()))
                        * (StrictMath.pow(radius, copy.departure().degree()) + byPixel);
                if (radius <= copy.escapeRadius() || (error <= wanted && distortion <= mostDistortion)) {
                    return distortion <= mostDistortion ? Optional.of(new Range(radius, error)) : Optional.empty();
                }
            }
        }
    }

    static Optional<ReturnStep> of(Copy copy, Disc disc, double mostDistortion, double wanted) {
        Departure first = copy.departure();
        boolean fitsDoubles = first.isPower() || copy.size().exponent() * first.degree() > LOG2_OF_SMALLEST_CHANGE;
        return Range.of(copy, disc.largestDeltaC(), mostDistortion, wanted)
                .filter(range -> fitsDoubles && copy.rest().fold() == null)
                .map(range -> build(copy, disc, range));
    }

    private static ReturnStep build(Copy copy, Disc disc, Range range) {
        Departure first = copy.departure();
        Map<String, Point> numbers = new LinkedHashMap<>(first.numbers());
        // A power is the same in any unit, and its δc joins that of the rest.
        Node size =
                first.isPower() ? Node.ONE : ReturnStep.realInput(copy.size().toDouble(), numbers);
        Node pixel = first.isPower()
                ? Node.ZERO
                : ReturnStep.realInput(disc.pixelSize().toDouble(), numbers);
        LinearMap a = copy.rest()
                .a()
                .times(FloatExp.ONE.dividedBy(first.isPower() ? copy.rest().a().norm() : copy.size()));
        LinearMap b = first.isPower()
                ? disc.inCopy(copy)
                : copy.rest().b().times(disc.pixelSize().dividedBy(copy.size()));
        UnaryOperator<Node> byChange = applying(a, numbers);
        UnaryOperator<Node> byOffset = applying(b, numbers);
        BinaryOperator<Node> tangent = (move, direction) -> byChange.apply(new Substitution(Map.of(
                                Departure.DELTA, Node.input(ReturnStep.W).times(size),
                                Departure.DELTA_C, Node.input(ReturnStep.OFFSET).times(pixel),
                                Departure.TANGENT, move.times(size),
                                Departure.SEED, direction.times(pixel)))
                        .of(first.tangent()))
                .plus(byOffset.apply(direction));
        Substitution inLane = new Substitution(Map.of(
                Departure.DELTA, Node.input(ReturnStep.W).times(size),
                Departure.DELTA_C, Node.input(ReturnStep.OFFSET).times(pixel)));
        Node change = inLane.of(first.change());
        Node constant = ReturnStep.input(copy.constant(), numbers).plus(byOffset.apply(Node.input(ReturnStep.OFFSET)));
        // Areas tell the gain, since a skewed step stretches each direction differently.
        Node gain = first.isPower()
                ? ReturnStep.gainOfPower((int) first.degree())
                        .times(ReturnStep.realInput(a.determinant().abs().toDouble(), numbers))
                : tangent.apply(Node.ONE, Node.ZERO)
                        .apply(Op.CONJUGATE)
                        .times(tangent.apply(Node.I, Node.ZERO))
                        .im()
                        .apply(Op.FOLD);
        return new ReturnStep(
                byChange.apply(change).plus(constant),
                tangent.apply(Node.input(ReturnStep.TANGENT), Node.input(ReturnStep.DIRECTION)),
                gain,
                numbers,
                Point.ONE,
                range.radius,
                range.error,
                false,
                first.isPower()
                        ? Node.ONE
                        : Functions.both(
                                Functions.not(inLane.of(first.jumps())),
                                isInRange(change, copy, disc, range, numbers)));
    }

    /**
     * Whether the first step's change is as small as the error's bound takes it to be. Its degree and its factor were
     * measured in one direction, and need not hold in others.
     */
    private static Node isInRange(Node change, Copy copy, Disc disc, Range range, Map<String, Point> numbers) {
        FloatExp largest = copy.largestChange(range.radius, disc.largestDeltaC());
        return change.times(ReturnStep.realInput(FloatExp.ONE.dividedBy(largest).toDouble(), numbers))
                .apply(Op.NORM)
                .apply(Op.AT_MOST, Node.ONE);
    }

    private static UnaryOperator<Node> applying(LinearMap map, Map<String, Point> numbers) {
        Node ofRe =
                ReturnStep.input(new Point(map.entry(0).toDouble(), map.entry(2).toDouble()), numbers);
        Node ofIm =
                ReturnStep.input(new Point(map.entry(1).toDouble(), map.entry(3).toDouble()), numbers);
        return point -> ofRe.times(point.re()).plus(ofIm.times(point.im()));
    }
}
