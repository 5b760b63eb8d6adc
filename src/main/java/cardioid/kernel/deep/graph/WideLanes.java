package cardioid.kernel.deep.graph;

import cardioid.formula.code.Value;
import cardioid.formula.code.Wide;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.math.FloatExp;
import cardioid.work.CancelToken;
import java.util.List;

/**
 * Copies of lanes in {@link Wide} numbers, for one step that doubles have no range for. Afterwards each lane goes back
 * to doubles, in a unit that suits it. One thread uses it at a time.
 */
final class WideLanes {
    /** A lane shares the unit of the largest unless it is smaller by more than this many bits. */
    private static final int SHARED_BITS = 100;

    final double[][] mantissas;
    final double[][] tiers;
    int count;

    /** Each lane's unit after {@link #narrowInto}, by its index in the batch. */
    final long[] unitOfPixel = new long[PixelBatch.CAPACITY];

    private final Step.Traits traits;
    private final int[] delta;
    private final int[] tangents;
    private final int norm;
    private final int footprint;
    private final int error;

    /** The rows that a step reads, and those that it writes, apart from the lengths. */
    private final int[] read;

    private final int[] written;

    WideLanes(Step.Traits traits, WatchedRows rows) {
        this.traits = traits;
        DeltaLanes.Layout layout = rows.layout;
        LaneLayout all = layout.all;
        mantissas = new double[all.rowCount()][PixelBatch.CAPACITY];
        tiers = new double[all.rowCount()][PixelBatch.CAPACITY];
        delta = all.rowsOf(layout.delta);
        tangents = all.rowsOf(LaneState.of(layout).allTangents());
        norm = all.rowOf(layout.norm);
        footprint = all.rowOf(layout.footprint);
        error = all.rowOf(layout.error);
        read = rowsOf(all, List.of(layout.offset.parts(), layout.measures, layout.tallies));
        written = rowsOf(
                all,
                List.of(List.of(rows.alarm, rows.clearance, layout.gain), rows.terms, layout.measures, layout.tallies));
    }

    private static int[] rowsOf(LaneLayout all, List<List<Value>> lists) {
        return all.rowsOf(lists.stream().flatMap(List::stream).toList());
    }

    void widen(DeltaLanes lanes, long unit) {
        count = lanes.size();
        for (int row : read) {
            widen(lanes, row, 0);
        }
        for (int[] lengths : List.of(delta, tangents, new int[] {error})) {
            for (int row : lengths) {
                widen(lanes, row, unit);
            }
        }
    }

    private void widen(DeltaLanes lanes, int row, long unit) {
        CancelToken.poll();
        double[] numbers = lanes.row(row);
        for (int i = 0; i < count; i++) {
            if (unit == 0 || !Double.isFinite(numbers[lanes.from + i])) {
                Wide.put(mantissas[row], tiers[row], i, numbers[lanes.from + i], 0);
            } else {
                Wide.put(mantissas[row], tiers[row], i, new FloatExp(numbers[lanes.from + i], unit));
            }
        }
    }

    /** Gives the unit that most of them have. */
    long narrowInto(DeltaLanes lanes) {
        for (int row : written) {
            for (int i = 0; i < count; i++) {
                lanes.row(row)[lanes.from + i] = Wide.narrowed(mantissas[row][i], tiers[row][i]);
            }
        }
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, exponentOf(i));
        }
        for (int i = 0; i < count; i++) {
            CancelToken.poll();
            long exponent = exponentOf(i);
            long unit = traits.units().of(exponent < largest - SHARED_BITS ? exponent : largest);
            unitOfPixel[(int) lanes.pixel[lanes.from + i]] = unit;
            narrow(i, lanes, unit);
        }
        return traits.units().of(largest);
    }

    private FloatExp get(int row, int i) {
        return Wide.get(mantissas[row][i], tiers[row][i]);
    }

    /** log₂ of δ's size, or of the footprint where that is larger. A chaotic lane's footprint is no guide. */
    private long exponentOf(int i) {
        FloatExp size = get(norm, i);
        FloatExp pixel = get(footprint, i);
        long exponent =
                Math.max(size.exponent(), Double.isFinite(pixel.mantissa()) ? Math.min(0, pixel.exponent()) : 0);
        return Double.isFinite(size.mantissa()) ? exponent >> 1 : 0;
    }

    private void narrow(int i, DeltaLanes lanes, long unit) {
        int lane = lanes.from + i;
        for (int row : delta) {
            lanes.row(row)[lane] = get(row, i).inUnitsOf(unit);
        }
        lanes.norm[lane] = get(norm, i).inUnitsOf(2 * unit);
        lanes.error[lane] = get(error, i).inUnitsOf(unit);
        // A footprint that would underflow is raised, since the lane needs it to tell how its error grows.
        FloatExp pixel = get(footprint, i);
        long wanted = get(error, i).exponent() - GraphStep.BITS_BELOW_ERROR + 2;
        long lift = Double.isFinite(lanes.error[lane]) ? Math.max(0, wanted - (pixel.exponent() >> 1)) : 0;
        double sum = 0;
        for (int row : tangents) {
            double part = get(row, i).inUnitsOf(unit - lift);
            lanes.row(row)[lane] = part;
            sum += part * part;
        }
        if (lift > 0 && sum < pixel.inUnitsOf(2 * (unit - lift)) / 4) {
            // It has vanished, at a critical point.
            lanes.jacobian[0][lane] = FloatExp.powerOfTwo(wanted - unit);
            sum = lanes.jacobian[0][lane] * lanes.jacobian[0][lane];
        }
        lanes.footprint[lane] = sum + traits.leastFootprint(unit);
    }
}
