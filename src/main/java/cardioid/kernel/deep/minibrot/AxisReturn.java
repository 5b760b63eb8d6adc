package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.kernel.deep.schedule.Departure;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.math.FloatExp;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The return map of a minibrot on a fold along the real axis, such as the ships on the Burning Ship's mast. There the
 * rest of a period is linear in re z, but each step takes im z to a·|im z| + im c. On one side of the axis that can go
 * on crossing it for the whole period, so those steps are all taken. They cost two operations each.
 */
final class AxisReturn {
    /** The map follows im z through so many steps. A lane that could still cross the axis after those is refused. */
    private static final int FOLDED_STEPS = 256;

    private AxisReturn() {}

    /**
     * Empty unless the reference runs along that fold. The first step must be a power.
     *
     * @param cOffAxis the imaginary part of the reference's c
     */
    static Optional<ReturnStep> of(
            Copy copy,
            Disc disc,
            FloatExp cOffAxis,
            Walker.Linearizer linearizer,
            double mostDistortion,
            double wanted) {
        List<Bla> parts = new ArrayList<>();
        Orbit orbit = copy.orbit();
        for (int position = orbit.first + 1; position < orbit.first + copy.period(); position++) {
            CancelToken.poll();
            Bla step = linearizer.stepOnAxis(orbit.segmentAt(position), position);
            if (step == null) {
                return Optional.empty();
            }
            parts.add(parts.size() > FOLDED_STEPS ? parts.remove(FOLDED_STEPS).then(step, NoStatistic.INSTANCE) : step);
        }
        Bla rest = parts.stream()
                .reduce((one, next) -> one.then(next, NoStatistic.INSTANCE))
                .orElseThrow();
        // The size must stay that by which lanes enter the map.
        Copy onAxis = new Copy(orbit, copy.departure(), rest, copy.firstByPixel(), copy.miss(), copy.size());
        return LinearReturn.Range.of(onAxis, disc.largestDeltaC().plus(cOffAxis.abs()), mostDistortion, wanted)
                .map(range -> build(onAxis, disc, cOffAxis, parts, range));
    }

    private static ReturnStep build(
            Copy copy, Disc disc, FloatExp cOffAxis, List<Bla> parts, LinearReturn.Range range) {
        int degree = (int) copy.departure().degree();
        Map<String, Point> numbers = new LinkedHashMap<>();
        Function<FloatExp, Node> input = number -> ReturnStep.realInput(number.toDouble(), numbers);
        Node offset = Node.input(ReturnStep.OFFSET);
        Node power = new Substitution(Map.of(Departure.DELTA, Node.input(ReturnStep.W), Departure.DELTA_C, Node.ZERO))
                .of(copy.departure().change());

        // The power, and all until the last part, are in units of size^degree.
        FloatExp unit = copy.size().toThe(degree);
        FloatExp toCopy = unit.dividedBy(copy.size());
        Node c = input.apply(cOffAxis.dividedBy(unit))
                .plus(offset.im().times(input.apply(disc.pixelSize().dividedBy(unit))));
        Node im = power.im().plus(c);
        for (Bla step : parts.subList(0, parts.size() - 1)) {
            im = im.apply(Op.FOLD).times(input.apply(step.a().entry(3))).plus(c);
        }
        Bla last = parts.get(parts.size() - 1);
        Node needed = c.apply(Op.FOLD)
                .times(input.apply(Objects.requireNonNull(last.fold()).clearance()));
        Node nextIm = im.apply(Op.FOLD)
                .times(input.apply(last.a().entry(3).times(toCopy)))
                .plus(c.times(input.apply(last.b().entry(3).times(toCopy))));
        Node constant = ReturnStep.realInput(copy.constant().re(), numbers)
                .plus(offset.re().times(input.apply(disc.inCopy(copy).entry(0))));
        Node next = Node.pair(
                power.re()
                        .times(input.apply(copy.rest().a().entry(0).times(toCopy)))
                        .plus(constant),
                nextIm);

        Node gain = ReturnStep.gainOfPower(degree)
                .times(input.apply(copy.rest().a().times(toCopy).determinant().abs()));
        return new ReturnStep(
                next,
                ReturnStep.tangentOf(next),
                gain,
                numbers,
                Point.ONE,
                range.radius(),
                range.error(),
                false,
                needed.apply(Op.AT_MOST, im.apply(Op.FOLD)));
    }
}
