package cardioid.kernel.general;

import cardioid.formula.code.Wide;
import cardioid.kernel.lanes.Lanes;
import cardioid.math.FloatExp;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Perturbed lanes whose numbers are either all doubles or all {@link Wide}, which is a mantissa and a tier. Indices and
 * counts are in tier 0, so they can be read from the mantissas either way. One thread owns it at a time.
 */
final class DeepLanes {
    final Lanes mantissas;
    final double[] pixel;
    final double[] start;
    final double[][] tallies;

    /** The row numbers of the {@link DeepLayout} values that have these names. */
    final int[] delta;

    final int size;
    final int footprint;
    final int error;

    private final DeepLayout layout;
    private final Supplier<Lanes> newRows;

    /** The tier of each mantissa. It is made when first needed, and kept up to date only while the lanes are wide. */
    private @Nullable Lanes tiers;

    private boolean wide;

    DeepLanes(DeepLayout layout) {
        this(layout, () -> new Lanes(layout.all));
    }

    /** See {@link Lanes#storing}. */
    static DeepLanes storing(int capacity, DeepLayout layout) {
        return new DeepLanes(layout, () -> Lanes.storing(capacity, layout.all));
    }

    private DeepLanes(DeepLayout layout, Supplier<Lanes> newRows) {
        this.layout = layout;
        this.newRows = newRows;
        mantissas = newRows.get();
        pixel = mantissas.row(layout.pixel);
        start = mantissas.row(layout.start);
        tallies = mantissas.rows(layout.all.rowsOf(layout.tallies));
        delta = layout.all.rowsOf(layout.delta);
        size = layout.all.rowOf(layout.size);
        footprint = layout.all.rowOf(layout.footprint);
        error = layout.all.rowOf(layout.error);
    }

    int count() {
        return mantissas.count;
    }

    boolean isWide() {
        return wide;
    }

    Lanes tiers() {
        if (tiers == null) {
            tiers = newRows.get();
        }
        return tiers;
    }

    /** Drops all the lanes, and makes so many doubles of 0. */
    void reset(int count) {
        wide = false;
        mantissas.count = count;
        for (double[] row : mantissas.allRows()) {
            Arrays.fill(row, 0, count, 0);
        }
    }

    void widen() {
        if (!wide) {
            wide = true;
            tiers().count = count();
            for (int row = 0; row < mantissas.allRows().length; row++) {
                double[] numbers = mantissas.row(row);
                double[] theirTiers = tiers().row(row);
                for (int lane = 0; lane < count(); lane++) {
                    Wide.put(numbers, theirTiers, lane, numbers[lane], 0);
                }
            }
        }
    }

    /**
     * Goes back to doubles if every lane's size and footprint fit them. The footprint must fit with 16 bits to spare,
     * so that lanes on the border do not change at every step. Numbers far below it may underflow, and cannot matter.
     */
    void narrowIfPossible() {
        for (int lane = 0; lane < count() && wide; lane++) {
            if (exponent(footprint, lane) < Math.getExponent(DeepCode.LEAST_PLAIN_FOOTPRINT) + 16
                    || exponent(size, lane) >= layout.largestPlainSize) {
                return;
            }
        }
        for (int row = 0; row < mantissas.allRows().length && wide; row++) {
            double[] numbers = mantissas.row(row);
            double[] theirTiers = tiers().row(row);
            for (int lane = 0; lane < count(); lane++) {
                numbers[lane] = Wide.narrowed(numbers[lane], theirTiers[lane]);
            }
        }
        wide = false;
    }

    FloatExp get(int row, int lane) {
        return Wide.get(mantissas.row(row)[lane], wide ? tiers().row(row)[lane] : 0);
    }

    double narrowed(int row, int lane) {
        return wide
                ? Wide.narrowed(mantissas.row(row)[lane], tiers().row(row)[lane])
                : mantissas.row(row)[lane];
    }

    double exponent(int row, int lane) {
        return Wide.exponent(mantissas.row(row)[lane], wide ? tiers().row(row)[lane] : 0);
    }

    void set(int row, int lane, FloatExp number) {
        if (wide) {
            Wide.put(mantissas.row(row), tiers().row(row), lane, number);
        } else {
            mantissas.row(row)[lane] = number.toDouble();
        }
    }

    /** The number divided by 2^unit. */
    double inUnit(int row, int lane, long unit) {
        return wide || unit != 0 ? get(row, lane).inUnitsOf(unit) : mantissas.row(row)[lane];
    }

    void setInUnit(int row, int lane, double number, long unit) {
        if (wide || unit != 0) {
            set(row, lane, new FloatExp(number, unit));
        } else {
            mantissas.row(row)[lane] = number;
        }
    }

    void fill(int row, FloatExp number) {
        set(row, 0, number);
        Arrays.fill(mantissas.row(row), 0, count(), mantissas.row(row)[0]);
        if (wide) {
            Arrays.fill(tiers().row(row), 0, count(), tiers().row(row)[0]);
        }
    }

    void checkpoint() {
        mantissas.checkpoint();
        if (wide) {
            tiers().checkpoint();
        }
    }

    void rewind(int lane) {
        mantissas.rewind(lane);
        if (wide) {
            tiers().rewind(lane);
        }
    }

    /**
     * Adds copies of the first so many lanes in the list. Where there are lanes already, they must be of the same kind.
     */
    void addCopies(DeepLanes source, int[] list, int number) {
        wide = source.wide;
        if (wide) {
            tiers().count = count();
            tiers().addCopies(source.tiers(), list, number, false);
        }
        mantissas.addCopies(source.mantissas, list, number, false);
    }

    /** Removes the first so many lanes of {@link Lanes#found} among the mantissas. */
    void removeFound(int number) {
        if (wide) {
            System.arraycopy(mantissas.found, 0, tiers().found, 0, number);
            tiers().removeFound(number);
        }
        mantissas.removeFound(number);
    }
}
