package cardioid.kernel.lanes;

import cardioid.formula.code.Code;
import cardioid.kernel.batch.PixelBatch;
import cardioid.work.Cushion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The orbits of a batch's unfinished pixels: a row for each quantity that the layout has, and a lane for each pixel.
 * Operations work on the lanes from {@link #from} up to {@link #count}, and may overwrite a few beyond. Lanes are
 * copied only between layouts of which one begins with the other. One thread owns it at a time.
 */
public class Lanes {
    /**
     * The length of a row. The extra lanes let unrolled vector loops run past the last one. With 70, a row and its
     * 16-byte header fill exactly 265 cache lines, so rows that are made one after another are aligned alike.
     */
    public static final int CAPACITY = PixelBatch.CAPACITY + 70;

    /** The lanes that the last search found, in rising order. */
    public final int[] found = new int[CAPACITY];

    public int from;
    public int count;

    final double[][] rows;
    private final double[][] carried;
    private final double[][] stepped;

    /** The stepped rows as they were at the checkpoint. */
    private final double[][] previous;

    /** The carried rows, with each stepped one's checkpoint in its place. */
    private final double[][] rewound;

    private final int[] gapFillers = new int[CAPACITY];

    public Lanes(LaneLayout layout) {
        this(layout, CAPACITY, CAPACITY);
    }

    Lanes(LaneLayout layout, int rowLength, int checkpointLength) {
        rows = new double[layout.lives.size()][];
        List<double[]> moving = new ArrayList<>();
        List<double[]> changing = new ArrayList<>();
        List<double[]> before = new ArrayList<>();
        List<double[]> movingBefore = new ArrayList<>();
        for (int row = 0; row < rows.length; row++) {
            Code.pollAt(row);
            rows[row] = new double[rowLength];
            LaneLayout.Life life = layout.lives.get(row);
            if (life == LaneLayout.Life.STEPPED) {
                changing.add(rows[row]);
                before.add(new double[checkpointLength]);
            }
            if (life != LaneLayout.Life.PASSING) {
                moving.add(rows[row]);
                movingBefore.add(life == LaneLayout.Life.STEPPED ? before.get(before.size() - 1) : rows[row]);
            }
        }
        carried = moving.toArray(new double[0][]);
        stepped = changing.toArray(new double[0][]);
        previous = before.toArray(new double[0][]);
        rewound = movingBefore.toArray(new double[0][]);
        Cushion.check();
    }

    public final double[] row(int row) {
        return rows[row];
    }

    public final double[][] rows(int[] numbers) {
        double[][] chosen = new double[numbers.length][];
        Arrays.setAll(chosen, i -> rows[numbers[i]]);
        return chosen;
    }

    public final double[][] allRows() {
        return rows;
    }

    /** The lanes in use. */
    public final int size() {
        return count - from;
    }

    public final boolean isEmpty() {
        return count == from;
    }

    public final void clear() {
        from = 0;
        count = 0;
    }

    /** Gives the new lane. */
    public final int addCopy(Lanes source, int sourceLane) {
        copy(count, source, sourceLane);
        return count++;
    }

    /**
     * Adds copies of the first so many lanes in the list, which rises, as they are or as they were at the checkpoint.
     */
    public final void addCopies(Lanes source, int[] lanes, int number, boolean atCheckpoint) {
        double[][] rowsOfSource = atCheckpoint ? source.rewound : source.carried;
        boolean isRun = number > 0 && lanes[number - 1] - lanes[0] == number - 1;
        for (int row = 0; row < Math.min(carried.length, rowsOfSource.length); row++) {
            Code.pollAt(row);
            if (isRun) {
                System.arraycopy(rowsOfSource[row], lanes[0], carried[row], count, number);
            } else {
                gather(carried[row], count, rowsOfSource[row], lanes, number);
            }
        }
        count += number;
    }

    /** Adds copies of all the other's lanes in use. */
    public final void addAll(Lanes source) {
        for (int row = 0; row < Math.min(carried.length, source.carried.length); row++) {
            System.arraycopy(source.carried[row], source.from, carried[row], count, source.size());
        }
        count += source.size();
    }

    private static void gather(double[] target, int first, double[] source, int[] lanes, int number) {
        for (int i = 0; i < number; i++) {
            target[first + i] = source[lanes[i]];
        }
    }

    /** Takes copies of all the other's lanes in use, in place of its own. */
    public final void copyAll(Lanes source) {
        clear();
        addAll(source);
    }

    /** Fills the gap with the last lane, so a loop that removes must run downward. */
    public final void remove(int lane) {
        copy(lane, this, --count);
    }

    /** Removes the first so many lanes of {@link #found}. Gaps among the last lanes need no filling. */
    public final void removeFound(int number) {
        int remaining = count - number;
        if (remaining == from) {
            count = from;
            return;
        }
        int last = number - 1;
        int gaps = 0;
        for (; gaps < number && found[gaps] < remaining; gaps++) {
            while (found[last] == --count) {
                last--;
            }
            gapFillers[gaps] = count;
        }
        for (double[] row : carried) {
            fill(row, found, gapFillers, gaps);
        }
        count = remaining;
    }

    private static void fill(double[] row, int[] gaps, int[] fillers, int number) {
        for (int i = 0; i < number; i++) {
            row[gaps[i]] = row[fillers[i]];
        }
    }

    public final void swap(int lane, int other) {
        for (double[] row : carried) {
            double value = row[lane];
            row[lane] = row[other];
            row[other] = value;
        }
    }

    private void copy(int lane, Lanes source, int sourceLane) {
        for (int row = 0; row < carried.length; row++) {
            carried[row][lane] = source.carried[row][sourceLane];
        }
    }

    public final void checkpoint() {
        for (int row = 0; row < stepped.length; row++) {
            System.arraycopy(stepped[row], from, previous[row], from, count - from);
        }
    }

    /** A stepped row as it was at the checkpoint. */
    @SuppressWarnings("ReferenceEquality")
    public final double[] atCheckpoint(double[] row) {
        int index = 0;
        while (stepped[index] != row) {
            index++;
        }
        return previous[index];
    }

    /** Moves the lanes whose key is at most the bound to the bottom, and gives where the others begin. */
    public final int partition(double[] keys, double bound) {
        int middle = from;
        for (int lane = from; lane < count; lane++) {
            middle += keys[lane] <= bound ? 1 : 0;
        }
        // With no branches, since the keys are in no order.
        int misplaced = 0;
        for (int lane = from; lane < middle; lane++) {
            found[misplaced] = lane;
            misplaced += keys[lane] <= bound ? 0 : 1;
        }
        for (int lane = middle, partner = 0; partner < misplaced; lane++) {
            gapFillers[partner] = lane;
            partner += keys[lane] <= bound ? 1 : 0;
        }
        for (double[] row : carried) {
            exchange(row, found, gapFillers, misplaced);
        }
        return middle;
    }

    private static void exchange(double[] row, int[] lanes, int[] others, int number) {
        for (int i = 0; i < number; i++) {
            double value = row[lanes[i]];
            row[lanes[i]] = row[others[i]];
            row[others[i]] = value;
        }
    }
}
