package cardioid.export;

import cardioid.color.Srgb;
import cardioid.model.ImageSize;
import java.util.Arrays;

/**
 * Bilinear scaling by a factor of up to 2, with a cross-fade of two sources folded in. Java2D takes ten times as long
 * over this, which would be most of a video's time.
 */
final class Scaler {
    private final int sourceWidth;
    private final int sourceHeight;
    private final double top;
    private final double step;
    private final int firstColumn;
    private final int columnCount;

    /** For each target column, its source position in 256ths of a pixel from the first column. */
    private final int[] positions;

    /** Target pixel (x, y) shows the source at (left + (x + ½)·step, top + (y + ½)·step). */
    Scaler(ImageSize source, double left, double top, double step, int targetWidth) {
        sourceWidth = source.width();
        sourceHeight = source.height();
        this.top = top;
        this.step = step;
        firstColumn = position(left, 0, sourceWidth) >> 8;
        positions = new int[targetWidth];
        Arrays.setAll(positions, x -> position(left, x, sourceWidth) - (firstColumn << 8));
        columnCount = Math.min(sourceWidth - firstColumn, (positions[targetWidth - 1] >> 8) + 2);
    }

    private int position(double start, int index, int length) {
        return (int) Math.round(256 * Math.max(0, Math.min(length - 1, start + (index + 0.5) * step - 0.5)));
    }

    /**
     * Writes target rows, the first at the offset and each next one a stride later. Any thread may call this.
     *
     * @param fade the second source's share, in 256ths
     */
    void scaleRows(int[] first, int[] second, int fade, int fromRow, int toRow, int[] target, int offset, int stride) {
        int[] upper = new int[columnCount + 1];
        int[] lower = new int[columnCount + 1];
        int[] work = new int[columnCount + 1];
        int lowerRow = -1;
        for (int y = fromRow; y < toRow; y++) {
            int position = position(top, y, sourceHeight);
            if (position >> 8 == lowerRow) {
                int[] reused = lower;
                lower = upper;
                upper = reused;
            } else {
                loadRow(first, second, fade, position >> 8, upper, work);
            }
            lowerRow = Math.min(sourceHeight - 1, (position >> 8) + 1);
            loadRow(first, second, fade, lowerRow, lower, work);
            mix(upper, lower, position & 0xFF);
            scaleAcross(upper, target, offset + (y - fromRow) * stride);
        }
    }

    /** Rows are copied out first: the JIT vectorises a loop only if all its arrays share one index. */
    private void loadRow(int[] first, int[] second, int fade, int row, int[] into, int[] work) {
        System.arraycopy(first, row * sourceWidth + firstColumn, into, 0, columnCount);
        if (fade > 0) {
            System.arraycopy(second, row * sourceWidth + firstColumn, work, 0, columnCount);
            mix(into, work, fade);
        }
    }

    private static void mix(int[] into, int[] other, int share) {
        for (int i = 0; i < into.length; i++) {
            into[i] = Srgb.mix256(into[i], other[i], share);
        }
    }

    private void scaleAcross(int[] row, int[] target, int offset) {
        for (int x = 0; x < positions.length; x++) {
            int column = positions[x] >> 8;
            target[offset + x] = Srgb.mix256(row[column], row[column + 1], positions[x] & 0xFF);
        }
    }
}
