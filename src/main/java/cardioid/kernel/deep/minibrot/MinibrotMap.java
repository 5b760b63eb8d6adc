package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.kernel.deep.schedule.DirectMap;
import cardioid.kernel.deep.schedule.Minibrots;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Scaling;
import cardioid.math.FloatExp;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a minibrot's return step into a direct map, in which a lane's δ and its footprint are those of w. */
final class MinibrotMap {
    /** Where the pixels' own spacing is this many times the step's error, the map serves every lane. */
    static final double RESOLVED = 0x1p11;

    /**
     * Elsewhere a lane's footprint must be this many times the error, times 16 more than the steps that it has taken.
     * So n steps displace it by at most 2⁻¹²·ln(1 + n/16) pixel.
     */
    private static final double LEAST_FOOTPRINT = 0x1p12;

    private static final double STEPS_ADDED = 16;

    /** A lane enters only with so many times the footprint that it needs, so that it does not leave at once. */
    private static final double ROOM_TO_ENTER = 4;

    /**
     * A w that is back within this share of a pixel may have closed a cycle. That distance has the two bounds below.
     */
    private static final double RETURN_IN_PIXELS = 0x1p-12;

    private static final double CLOSEST_RETURN = 0x1p-40;
    private static final double FARTHEST_RETURN = 0x1p-22;

    /** A chaotic lane's squared footprint overflows, and leaves as this. */
    private static final double LARGEST_FOOTPRINT = 0x1p200;

    private final Step.Traits traits;
    private final DirectMap.Builder builder;
    private final DeltaLanes.Layout layout;
    private final Code code;
    private final boolean slopes;

    private MinibrotMap(Step.Traits traits) {
        this.traits = traits;
        builder = new DirectMap.Builder(traits);
        layout = builder.layout;
        code = layout.all.code;
        slopes = traits.view().tracking().slope();
    }

    static Minibrots.Entrance of(Step.Traits traits, Copy copy, Disc disc, ReturnStep step) {
        long unit = traits.units().of(copy.size().exponent());
        Point scale = step.turn().times(new Point(1 / copy.size().inUnitsOf(unit), 0));
        double finest = disc.finestStepIn(copy) * step.turn().abs();
        double least = finest >= RESOLVED * step.error() ? 0 : LEAST_FOOTPRINT * step.error();

        MinibrotMap map = new MinibrotMap(traits);
        Value added = map.code.uniform(Scaling.usable(finest) * Scaling.usable(finest));
        map.addWaysInAndOut(scale, added);
        map.addStep(step, added, least);
        map.observe(copy.departure().point(), Point.ONE.over(scale), unit);
        double close = Math.max(CLOSEST_RETURN, Math.min(FARTHEST_RETURN, finest * RETURN_IN_PIXELS));
        DirectMap built = map.builder.build(
                copy.period(),
                new Place(copy.orbit(), copy.orbit().first, unit),
                new DirectMap.Search(step.radius() * step.radius(), close * close, 0),
                traits.statistic().tallyCount() == 0 ? null : copy.rest(),
                true);
        double reach = step.radius() / scale.abs();
        double approach = new FloatExp(reach, unit).plus(copy.miss().abs()).toDouble();
        double footprint = ROOM_TO_ENTER * STEPS_ADDED * least / scale.abs();
        return new Minibrots.Entrance(built, approach * approach, reach * reach, footprint * footprint);
    }

    /** @param added the square of the least that a step adds to the footprint */
    private void addWaysInAndOut(Point scale, Value added) {
        Complex inward = code.uniform(scale);
        Complex outward = code.uniform(Point.ONE.over(scale));
        LaneLayout.assign(layout.delta, layout.z().times(inward).parts(), builder.enter);
        LaneLayout.assign(layout.delta, layout.z().times(outward).parts(), builder.leave);
        Value entering = layout.footprint.times(inward.norm()).plus(added);
        Value most = code.constant(LARGEST_FOOTPRINT);
        Value leaving = layout.footprint.ifLess(most, layout.footprint, most).times(outward.norm());
        builder.enter.put(layout.footprint, entering);
        builder.leave.put(layout.footprint, leaving);
        for (List<Value> column : layout.tangents) {
            LaneLayout.assign(column, Complex.of(column, 0).times(inward).parts(), builder.enter);
            // Without slopes only its size matters, and the footprint has kept track of that.
            Complex tangent = slopes ? Complex.of(column, 0).times(outward) : Complex.of(leaving.sqrt());
            LaneLayout.assign(column, tangent.parts(), builder.leave);
        }
        if (layout.shape.estimatesError()) {
            Value errorInFootprints = layout.row(LaneLayout.Life.CARRIED);
            builder.enter.put(
                    errorInFootprints, layout.error.times(inward.norm().sqrt()).over(entering.sqrt()));
            builder.leave.put(layout.error, errorInFootprints.times(leaving.sqrt()));
        }
    }

    private void addStep(ReturnStep step, Value added, double leastFootprint) {
        Map<String, Complex> inputs = new HashMap<>();
        step.numbers().forEach((name, number) -> inputs.put(name, code.uniform(number)));
        inputs.put(ReturnStep.W, layout.z());
        inputs.put(ReturnStep.OFFSET, layout.offset);
        // Whatever reads w comes before its new value, which can then be written in its place with no copy.
        for (int column = 0; column < layout.tangents.size() && slopes; column++) {
            Map<String, Complex> along = new HashMap<>(inputs);
            along.put(ReturnStep.TANGENT, Complex.of(layout.tangents.get(column), 0));
            along.put(ReturnStep.DIRECTION, layout.direction(column, true));
            LaneLayout.assign(
                    layout.tangents.get(column),
                    new Lowering(code, along).of(step.tangent()).parts(),
                    builder.step);
        }
        Lowering lowering = new Lowering(code, inputs);
        Value footprint = layout.footprint.times(lowering.of(step.gain()).re()).plus(added);
        builder.step.put(layout.footprint, footprint);
        LaneLayout.assign(layout.delta, lowering.of(step.next()).parts(), builder.step);

        Value zero = code.constant(0);
        Value radius = code.uniform(step.radius() * step.radius());
        builder.require(goesOn -> layout.z().norm().ifAtMost(radius, goesOn, zero), step.escapeIsFinal());
        builder.require(goesOn -> lowering.of(step.holds()).re().select(goesOn, zero), false);
        if (leastFootprint > 0) {
            Value least = builder.stepsTaken.plus(STEPS_ADDED).times(code.uniform(leastFootprint));
            builder.require(goesOn -> footprint.ifLess(least.times(least), zero, goesOn), false);
        }
    }

    /** The statistic sees the point by the critical one. It takes the period's others from the reference. */
    private void observe(Point critical, Point outward, long unit) {
        OrbitStatistic statistic = traits.statistic();
        Complex delta = layout.z().times(code.uniform(outward));
        Value scale = code.uniform(FloatExp.powerOfTwo(unit));
        // The view is far too small for a statistic to tell its pixels apart.
        Complex pixel = code.uniform(traits.view().grid().viewport().centre().rough())
                .plus(layout.offset.times(
                        code.uniform(Scaling.usable(traits.pixelSize().toDouble()))));
        OrbitStatistic.Sighting point = critical.abs() == 0 || statistic.readsOnlyClosePasses()
                ? new OrbitStatistic.Sighting(delta, scale, code.uniform((double) unit), pixel)
                : OrbitStatistic.Sighting.of(code.uniform(critical).plus(delta.times(scale)), pixel);
        LaneLayout.assign(layout.tallies, statistic.observe(layout.tallies, point), builder.step);
    }
}
