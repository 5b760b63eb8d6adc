package cardioid.kernel.figure;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Sorts points into square cells, to find those near a rectangle quickly. */
final class PointGrid {
    /**
     * After this many empty cells, {@link #mayHaveAny} gives up and says yes, so that it stays cheap for large pieces.
     */
    private static final int MAX_CELLS_CHECKED = 9;

    private final double left;
    private final double bottom;
    private final double perCell;
    private final int columns;
    private final int rows;

    /** Each cell's points form a chain, of indices plus one. */
    private final int[] firstInCell;

    private final int[] nextInCell;

    PointGrid(double[] x, double[] y) {
        left = Arrays.stream(x).min().orElse(0);
        bottom = Arrays.stream(y).min().orElse(0);
        double width = Arrays.stream(x).max().orElse(0) - left + 1;
        double height = Arrays.stream(y).max().orElse(0) - bottom + 1;
        perCell = Math.sqrt((x.length + 1) / (width * height));
        columns = (int) (width * perCell) + 1;
        rows = (int) (height * perCell) + 1;
        firstInCell = new int[columns * rows];
        nextInCell = new int[x.length];
        for (int point = 0; point < x.length; point++) {
            int cell = row(y[point]) * columns + column(x[point]);
            nextInCell[point] = firstInCell[cell];
            firstInCell[cell] = point + 1;
        }
    }

    private int column(double x) {
        return (int) Math.floor((x - left) * perCell);
    }

    private int row(double y) {
        return (int) Math.floor((y - bottom) * perCell);
    }

    /** False only if no point lies in the rectangle. */
    boolean mayHaveAny(double minX, double minY, double maxX, double maxY) {
        int checked = 0;
        for (int row = Math.max(0, row(minY)); row <= Math.min(rows - 1, row(maxY)); row++) {
            for (int column = Math.max(0, column(minX)); column <= Math.min(columns - 1, column(maxX)); column++) {
                if (firstInCell[row * columns + column] != 0 || ++checked > MAX_CELLS_CHECKED) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Visits every point in the rectangle, and some around it. */
    void forEachNear(double minX, double minY, double maxX, double maxY, IntConsumer visitor) {
        for (int row = Math.max(0, row(minY)); row <= Math.min(rows - 1, row(maxY)); row++) {
            for (int column = Math.max(0, column(minX)); column <= Math.min(columns - 1, column(maxX)); column++) {
                for (int link = firstInCell[row * columns + column]; link != 0; link = nextInCell[link - 1]) {
                    visitor.accept(link - 1);
                }
            }
        }
    }
}
