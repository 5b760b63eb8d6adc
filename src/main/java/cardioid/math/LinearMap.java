package cardioid.math;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A real matrix of any small shape, with an unbounded exponent for each entry. It never changes. */
public final class LinearMap {
    private final int rows;
    private final int columns;
    private final FloatExp[] entries;

    /** @param entry takes a place, counted row by row */
    public LinearMap(int rows, int columns, IntFunction<FloatExp> entry) {
        this.rows = rows;
        this.columns = columns;
        entries = new FloatExp[rows * columns];
        Arrays.setAll(entries, entry);
    }

    public static LinearMap zero(int rows, int columns) {
        return new LinearMap(rows, columns, place -> FloatExp.ZERO);
    }

    public int size() {
        return entries.length;
    }

    /** The place is counted row by row. */
    public FloatExp entry(int place) {
        return entries[place];
    }

    public LinearMap times(LinearMap other) {
        return new LinearMap(rows, other.columns, place -> {
            FloatExp sum = FloatExp.ZERO;
            for (int k = 0; k < columns; k++) {
                sum = sum.plus(entries[place / other.columns * columns + k].times(
                        other.entries[k * other.columns + place % other.columns]));
            }
            return sum;
        });
    }

    public LinearMap times(FloatExp factor) {
        return new LinearMap(rows, columns, place -> entries[place].times(factor));
    }

    public LinearMap plus(LinearMap other) {
        return new LinearMap(rows, columns, place -> entries[place].plus(other.entries[place]));
    }

    /** Only for a 2×2 matrix. */
    public FloatExp determinant() {
        return entries[0].times(entries[3]).minus(entries[1].times(entries[2]));
    }

    /** Only for a 2×2 matrix. */
    public LinearMap inverse() {
        FloatExp[] adjugate = {entries[3], entries[1].times(-1), entries[2].times(-1), entries[0]};
        FloatExp determinant = determinant();
        return new LinearMap(2, 2, place -> adjugate[place].dividedBy(determinant));
    }

    /** Only for a 2×2 matrix, which takes the point as the column (re, im). */
    public ComplexExp applyTo(ComplexExp point) {
        FloatExp re = new FloatExp(point.re(), point.exponent());
        FloatExp im = new FloatExp(point.im(), point.exponent());
        return ComplexExp.of(
                entries[0].times(re).plus(entries[1].times(im)),
                entries[2].times(re).plus(entries[3].times(im)));
    }

    /** The most that it stretches any vector, whose size is taken as the sum of its parts' sizes. */
    public FloatExp norm() {
        FloatExp largest = FloatExp.ZERO;
        for (int column = 0; column < columns; column++) {
            FloatExp sum = FloatExp.ZERO;
            for (int row = 0; row < rows; row++) {
                sum = sum.plus(entries[row * columns + column].abs());
            }
            largest = sum.isSmallerThan(largest) ? largest : sum;
        }
        return largest;
    }
}
