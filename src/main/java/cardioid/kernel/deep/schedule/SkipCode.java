package cardioid.kernel.deep.schedule;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.kernel.deep.skip.SeriesApproximation;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.Runner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routines that apply a BLA to lanes. It never changes, and all workers share it. */
public final class SkipCode {
    /** Without slopes only the footprint needs a series' derivative, and its terms up to this power are enough. */
    private static final int ORDER_FOR_FOOTPRINT = 3;

    // The first of the uniforms that hold A, B and the series' coefficients from that of t². All are in the lanes'
    // units, and B takes an offset.
    final Value matrices;
    final Value terms;

    /** Turns δ into the series' t. */
    final Value risk;

    /** Where lanes have no tangent to tell their footprint: the square of A's norm. */
    final Value gain;

    /** What is added to each squared footprint. */
    final Value addedFootprint;

    /** The greatest t up to which a series may be used. */
    final double reach;

    final Runner.Shared linear;
    final Runner.@Nullable Shared withSeries;

    private final DeltaLanes.Layout layout;
    private final List<Value> entries = new ArrayList<>();
    private final List<Complex> coefficients = new ArrayList<>();
    private final boolean slopes;

    public SkipCode(Step step) {
        Step.Traits traits = step.traits();
        slopes = traits.view().tracking().slope();
        layout = new DeltaLanes.Layout(traits.shape());
        Code code = layout.all.code;
        int parts = layout.delta.size();
        while (entries.size() < parts * (parts + 2)) {
            entries.add(code.uniform(0));
        }
        while (coefficients.size() < SeriesApproximation.ORDER - 1) {
            coefficients.add(code.uniform(Point.ZERO));
        }
        matrices = entries.get(0);
        terms = coefficients.get(0).re();
        reach = step.mostStray();
        risk = code.uniform(0);
        gain = code.uniform(1);
        addedFootprint = code.uniform(0);
        linear = new Runner.Shared(routine(layout.delta, layout.tangents, gain), traits.selector());
        withSeries = step.hasSeries() ? new Runner.Shared(series(), traits.selector()) : null;
    }

    /** δ ← δ·F(t)/t before the linear map, and the derivatives follow by F′(t). */
    private Routine series() {
        Complex t = layout.z().times(risk);
        Complex moved = layout.z().times(polynomial(t, SeriesApproximation.ORDER, false));
        Complex slope = polynomial(t, slopes ? SeriesApproximation.ORDER : ORDER_FOR_FOOTPRINT, true);
        List<List<Value>> tangents = new ArrayList<>();
        for (List<Value> column : layout.tangents) {
            tangents.add(Complex.of(column, 0).times(slope).parts());
        }
        return routine(moved.parts(), tangents, slope.norm().times(gain));
    }

    /** F′(t) or else F(t)/t, by Horner's rule. */
    private Complex polynomial(Complex t, int order, boolean derivative) {
        Code code = layout.all.code;
        Complex sum = Complex.of(code.constant(0));
        for (int power = order; power > 1; power--) {
            sum = sum.times(t).plus(coefficients.get(power - 2).times(code.constant(derivative ? power : 1)));
        }
        return sum.times(t).plus(Complex.of(code.constant(1)));
    }

    private Routine routine(List<Value> delta, List<List<Value>> tangents, Value squaredGain) {
        Map<Value, Value> results = new LinkedHashMap<>();
        Value footprint = addedFootprint;
        for (int column = 0; column < tangents.size(); column++) {
            List<Value> moved = mapped(tangents.get(column), layout.direction(column, slopes));
            LaneLayout.assign(layout.tangents.get(column), moved, results);
            footprint = footprint.plus(Value.sumOfSquares(moved));
        }
        List<Value> next = mapped(delta, layout.offset);
        LaneLayout.assign(layout.delta, next, results);
        Value norm = Value.sumOfSquares(next);
        results.put(layout.norm, norm);
        if (layout.shape.estimatesError()) {
            // Earlier errors are taken to grow as the footprint does.
            Value earlier = layout.error.over(layout.footprint.sqrt()).times(footprint.sqrt());
            results.put(layout.error, earlier.plus(Value.sumOfSizes(next)));
            results.put(layout.footprint, footprint);
        } else {
            results.put(layout.expected, norm);
            results.put(layout.footprint, layout.footprint.times(squaredGain).plus(addedFootprint));
        }
        return layout.all.routineOf(results, Map.of());
    }

    /** A·state + B·pixel. */
    private List<Value> mapped(List<Value> state, Complex pixel) {
        int parts = state.size();
        List<Value> image = new ArrayList<>();
        for (int row = 0; row < parts; row++) {
            int b = parts * parts + 2 * row;
            Value sum = pixel.re().times(entries.get(b)).plus(pixel.im().times(entries.get(b + 1)));
            for (int column = 0; column < parts; column++) {
                sum = sum.plus(state.get(column).times(entries.get(row * parts + column)));
            }
            image.add(sum);
        }
        return image;
    }
}
