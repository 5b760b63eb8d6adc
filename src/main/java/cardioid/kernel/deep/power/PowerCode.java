package cardioid.kernel.deep.power;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Perturbation;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.lanes.Scaling;
import cardioid.model.view.PlanePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The perturbed step δ ← g(Z + δ) − g(Z) + δc of a power map, derived from g, with the Jacobian and the orbit
 * statistic. Since g scales with z, the step can be taken in any units. It never changes, and all workers share it.
 */
final class PowerCode {
    private static final String REFERENCE = "#reference";
    private static final String FAR_REFERENCE = "#far reference";
    private static final String DELTA = "#delta";
    private static final String DELTA_SCALE = "#delta scale";
    private static final String COLUMN = "#column";

    /**
     * This share of Z + δ is added to z before a fold's derivative is taken. It is far too little to change z, yet
     * gives a part that has underflowed its sign.
     */
    private static final double SIGN_KEEPER = 0x1p-300;

    final DeltaLanes.Layout layout;

    // The uniforms. Z is in the unit in which z is worked out, and the far one is in δ's.
    final Complex reference;
    final Complex farReference;

    /** Converts from δ's unit to z's. */
    final Value deltaScale;

    /** Converts from the unit in which the change of g comes out to the new δ's. */
    final Value outputScale;

    /** z's unit, and next its log₂. */
    final Value pointScale;

    final Value pointUnit;

    /** What turns a lane's δc into the new δ's unit. */
    final Value pixelSize;

    /** For when every unit is 1. */
    final Runner.Shared unscaled;

    final Runner.Shared scaled;

    private final PowerMap map;
    private final OrbitStatistic statistic;
    private final Complex pixel;

    /** @param origin the reference's point of the plane */
    PowerCode(Step.Traits traits, PowerMap map, PlanePoint origin) {
        KernelView view = traits.view();
        this.map = map;
        statistic = view.tracking().statistic();
        layout = new DeltaLanes.Layout(traits.shape());
        Code code = layout.all.code;
        reference = code.uniform(Point.ZERO);
        farReference = code.uniform(Point.ZERO);
        deltaScale = code.uniform(1);
        outputScale = code.uniform(1);
        pointScale = code.uniform(1);
        pointUnit = code.uniform(0);
        pixelSize = code.uniform(0);
        Value spacing = code.uniform(Scaling.usable(view.grid().spacing().toDouble()));
        pixel = code.uniform(origin.rough()).plus(layout.offset.times(spacing));
        Value one = code.constant(1);
        unscaled = new Runner.Shared(step(reference, one, one, one, code.constant(0)), traits.selector());
        scaled = new Runner.Shared(
                step(farReference, deltaScale, outputScale, pointScale, pointUnit), traits.selector());
    }

    private Routine step(Complex far, Value fromDelta, Value toOutput, Value fromPoint, Value unit) {
        LaneLayout rows = layout.all;
        Complex z = reference.plus(layout.z().times(fromDelta));
        Map<String, Complex> inputs =
                Map.of(REFERENCE, reference, FAR_REFERENCE, far, DELTA, layout.z(), DELTA_SCALE, Complex.of(fromDelta));
        Node change = Perturbation.scaled(
                        Map.of(Program.Z, Node.input(DELTA)),
                        new Substitution(Map.of(Program.Z, Node.input(REFERENCE))),
                        new Substitution(Map.of(Program.Z, Node.input(FAR_REFERENCE))),
                        Node.input(DELTA_SCALE))
                .of(map.g());
        Map<Integer, Value> results = new HashMap<>();
        results.put(rows.rowOf(layout.gain), layout.gain.times(squaredStretch(z, toOutput)));
        List<Value> tallies = statistic.observe(layout.tallies, new OrbitStatistic.Sighting(z, fromPoint, unit, pixel));
        IntStream.range(0, tallies.size()).forEach(i -> results.put(rows.rowOf(layout.tallies.get(i)), tallies.get(i)));
        Complex signed = map.hasFolds() && !far.equals(reference)
                ? z.plus(far.plus(layout.z()).times(rows.code.constant(SIGN_KEEPER)))
                : z;
        for (int index = 0; index < layout.tangents.size(); index++) {
            Complex column = Complex.of(layout.tangents.get(index), 0);
            Complex added = layout.direction(index, true).times(pixelSize);
            assign(column, derivative(map, signed, column).times(toOutput).plus(added), results);
        }
        assign(
                layout.z(),
                new Lowering(rows.code, inputs).of(change).times(toOutput).plus(layout.offset.times(pixelSize)),
                results);
        return rows.routine(results, Map.of());
    }

    /** How g moves at z when that moves in the direction. */
    static Complex derivative(PowerMap map, Complex z, Complex direction) {
        Node move = new Derivative(Map.of(Program.Z, Node.input(COLUMN))).of(map.g());
        return new Lowering(z.re().code(), Map.of(Program.Z, z, COLUMN, direction)).of(move);
    }

    /** A power map stretches every direction alike, by degree·|z|^(degree − 1). */
    private Value squaredStretch(Complex z, Value toOutput) {
        Value factor = toOutput.times(map.degree());
        return Complex.of(z.norm()).toThe(map.degree() - 1).re().times(factor.times(factor));
    }

    private void assign(Complex rows, Complex value, Map<Integer, Value> results) {
        results.put(layout.all.rowOf(rows.re()), value.re());
        results.put(layout.all.rowOf(rows.im()), value.im());
    }
}
