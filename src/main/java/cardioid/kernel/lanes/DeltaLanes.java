package cardioid.kernel.lanes;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Perturbed lanes, with names for their rows. Lengths are in the unit of the lanes' group. */
public final class DeltaLanes extends Lanes {
    /**
     * A lane that estimates its error needs a tangent to tell how that grows. So a change of unit shrinks the tangent
     * by no more than this, which still leaves the pixel far smaller than any error.
     */
    private static final double LEAST_TANGENT_SCALE = 0x1p-300;

    /**
     * Which rows there are.
     *
     * @param parts twice the number of variables
     * @param columns the directions of the pixel along which the variables' derivatives are followed
     * @param estimatesError whether lanes carry an {@link #error}. If not, they carry what is {@link #expected}.
     */
    public record Shape(int parts, int columns, int measures, int tallies, boolean estimatesError) {}

    /** The rows as values of some code, which may add more of its own after them. */
    public static final class Layout {
        public final LaneLayout all = new LaneLayout();
        public final Shape shape;
        public final List<Value> delta;
        public final Complex offset = all.addComplex(LaneLayout.Life.CARRIED, Value.Rate.PIXEL);
        public final Value start = row(LaneLayout.Life.CARRIED);
        public final Value norm = row(LaneLayout.Life.CARRIED);
        public final Value footprint = row(LaneLayout.Life.STEPPED);
        public final Value gain = row(LaneLayout.Life.PASSING);
        public final Value error;
        public final Value expected;
        public final List<List<Value>> tangents = new ArrayList<>();
        public final List<Value> measures;
        public final List<Value> tallies;
        private final int pixel = all.add(LaneLayout.Life.CARRIED);

        public Layout(Shape shape) {
            this.shape = shape;
            delta = rows(shape.parts, LaneLayout.Life.STEPPED);
            error = row(shape.estimatesError ? LaneLayout.Life.STEPPED : LaneLayout.Life.PASSING);
            expected = row(shape.estimatesError ? LaneLayout.Life.PASSING : LaneLayout.Life.CARRIED);
            for (int column = 0; column < shape.columns; column++) {
                tangents.add(rows(shape.parts, LaneLayout.Life.STEPPED));
            }
            measures = rows(shape.measures, LaneLayout.Life.STEPPED);
            tallies = rows(shape.tallies, LaneLayout.Life.STEPPED);
        }

        public Value row(LaneLayout.Life life) {
            return all.addInput(life, Value.Rate.STEP);
        }

        public List<Value> rows(int count, LaneLayout.Life life) {
            List<Value> rows = new ArrayList<>();
            while (rows.size() < count) {
                rows.add(row(life));
            }
            return rows;
        }

        /** δ of the first variable. */
        public Complex z() {
            return Complex.of(delta, 0);
        }

        /**
         * The pixel's move, in spacings, that a column of tangents follows. Without slopes there is at most one. It is
         * off the axes, which a symmetry could make special.
         */
        public Complex direction(int column, boolean slopes) {
            return slopes
                    ? new Complex(all.code.constant(1 - column), all.code.constant(column))
                    : new Complex(all.code.constant(0.6), all.code.constant(0.4));
        }
    }

    /** δ, the difference from the reference, as re and im of each variable. */
    public final double[][] delta;

    /** Those of z. */
    public final double[] x;

    public final double[] y;

    /** The pixel as seen from the reference, in spacings along the axes of the plane. */
    public final double[] cx;

    public final double[] cy;

    /** The index in the batch. */
    public final double[] pixel;

    /** A lane's steps less its group's position. It grows each time the lane is rebased. */
    public final double[] start;

    /** |δ|². */
    public final double[] norm;

    /** The square of how large the pixel has become. */
    public final double[] footprint;

    /** By how much the last steps have multiplied the footprint. */
    public final double[] gain;

    /** An estimate of δ's rounding error, times 2⁵³. */
    public final double[] error;

    /** What |δ|² would be had it kept in step with the footprint. An excess is a glitch. */
    public final double[] expected;

    /** Column by column, how δ's parts move when the pixel moves by its spacing. */
    public final double[][] jacobian;

    /** Each exit's measure after the last step. */
    public final double[][] measures;

    public final double[][] tallies;

    private final LaneLayout rowsByValue;
    private final boolean estimatesError;

    public DeltaLanes(Layout layout) {
        this(layout, CAPACITY, CAPACITY);
    }

    /** Room for copies of so many lanes, which take no steps there and so have no checkpoint. */
    public static DeltaLanes storing(int capacity, Layout layout) {
        return new DeltaLanes(layout, capacity, 0);
    }

    private DeltaLanes(Layout layout, int rowLength, int checkpointLength) {
        super(layout.all, rowLength, checkpointLength);
        rowsByValue = layout.all;
        estimatesError = layout.shape.estimatesError;
        delta = rowsOf(layout.delta);
        x = delta[0];
        y = delta[1];
        cx = rowOf(layout.offset.re());
        cy = rowOf(layout.offset.im());
        pixel = row(layout.pixel);
        start = rowOf(layout.start);
        norm = rowOf(layout.norm);
        footprint = rowOf(layout.footprint);
        gain = rowOf(layout.gain);
        error = rowOf(layout.error);
        expected = rowOf(layout.expected);
        List<Value> tangents = new ArrayList<>();
        layout.tangents.forEach(tangents::addAll);
        jacobian = rowsOf(tangents);
        measures = rowsOf(layout.measures);
        tallies = rowsOf(layout.tallies);
    }

    public double[] rowOf(Value input) {
        return row(rowsByValue.rowOf(input));
    }

    public double[][] rowsOf(List<Value> inputs) {
        return rows(rowsByValue.rowsOf(inputs));
    }

    /** Sets a row in all the lanes in use. */
    public void fill(double[] row, double number) {
        Arrays.fill(row, from, count, number);
    }

    /** row ← row·factor + term, in all the lanes in use. */
    public void scaleAndAdd(double[] row, double factor, double term) {
        for (int lane = from, end = count; lane < end; lane++) {
            row[lane] = row[lane] * factor + term;
        }
    }

    /** Needed whenever δ has been set outside a step or a skip. */
    public void refreshNorms() {
        fill(norm, 0);
        for (double[] part : delta) {
            addSquares(part);
        }
        System.arraycopy(norm, from, expected, from, estimatesError ? 0 : count - from);
    }

    private void addSquares(double[] part) {
        double[] sums = norm;
        for (int lane = from, end = count; lane < end; lane++) {
            sums[lane] += part[lane] * part[lane];
        }
    }

    /**
     * Measures the lanes in use from another state, and in another unit.
     *
     * @param offset the old state less the new one, in the new unit
     * @param scale the old unit over the new one
     * @param steps the old position less the new one
     */
    public void shift(double[] offset, double scale, int steps) {
        double rounding = 0;
        for (int part = 0; part < delta.length; part++) {
            scaleAndAdd(delta[part], scale, offset[part]);
            rounding += 2 * Math.abs(offset[part]);
        }
        if (scale != 1) {
            double tangentScale = estimatesError ? Math.max(scale, LEAST_TANGENT_SCALE) : scale;
            for (double[] part : jacobian) {
                scaleAndAdd(part, tangentScale, 0);
            }
            scaleAndAdd(footprint, tangentScale * tangentScale, 0);
        }
        if (estimatesError) {
            scaleAndAdd(error, scale, rounding);
        }
        scaleAndAdd(start, 1, steps);
        refreshNorms();
    }

    /** The greatest {@link #start} in use. */
    public double latestStart() {
        double latest = -Double.MAX_VALUE;
        for (int lane = from; lane < count; lane++) {
            latest = start[lane] > latest ? start[lane] : latest;
        }
        return latest;
    }
}
