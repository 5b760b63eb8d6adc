package cardioid.render.still;

import cardioid.color.encode.PackedLight;
import cardioid.model.view.ImageSize;

/**
 * Bilinear scaling of {@link PackedLight} by a factor of up to 2, with a cross-fade of two sources folded in. Java2D
 * would average encoded values, which darkens edges, and would take most of a video's time over it.
 */
public final class Scaler {
    private final int sourceWidth;
    private final int sourceHeight;
    private final double top;
    private final double step;
    private final int firstColumn;
    private final int columnCount;

    /** For each target column: the source column to its left, from the first, and the next one's share in 256ths. */
    private final int[] columns;

    private final int[] shares;

    /** Target pixel (x, y) shows the source at (left + (x + ½)·step, top + (y + ½)·step). */
    public Scaler(ImageSize source, double left, double top, double step, int targetWidth) {
        sourceWidth = source.width();
        sourceHeight = source.height();
        this.top = top;
        this.step = step;
        firstColumn = position(left, 0, sourceWidth) >> 8;
        columns = new int[targetWidth];
        shares = new int[targetWidth];
        for (int x = 0; x < targetWidth; x++) {
            int position = position(left, x, sourceWidth);
            columns[x] = (position >> 8) - firstColumn;
            shares[x] = position & 0xFF;
        }
        columnCount = Math.min(sourceWidth - firstColumn, columns[targetWidth - 1] + 2);
    }

    private int position(double start, int index, int length) {
        return (int) Math.round(256 * Math.max(0, Math.min(length - 1, start + (index + 0.5) * step - 0.5)));
    }

    /** Takes scaled rows. It may change a row, and must not keep it. */
    public interface Receiver {
        void receive(int y, PackedLight row);
    }

    /**
     * Hands over some of the target's rows. Any thread may call this.
     *
     * @param fade the second source's share, in 256ths
     */
    public void scaleRows(PackedLight first, PackedLight second, int fade, int fromRow, int toRow, Receiver receiver) {
        PackedLight upper = new PackedLight(columnCount + 1);
        PackedLight lower = new PackedLight(columnCount + 1);
        PackedLight work = new PackedLight(columnCount + 1);
        PackedLight left = new PackedLight(columns.length);
        PackedLight right = new PackedLight(columns.length);
        int lowerRow = -1;
        for (int y = fromRow; y < toRow; y++) {
            int position = position(top, y, sourceHeight);
            if (position >> 8 == lowerRow) {
                PackedLight reused = lower;
                lower = upper;
                upper = reused;
            } else {
                loadRow(first, second, fade, position >> 8, upper, work);
            }
            lowerRow = Math.min(sourceHeight - 1, (position >> 8) + 1);
            loadRow(first, second, fade, lowerRow, lower, work);
            upper.mix(lower, position & 0xFF);
            left.gather(upper, 0, columns, columns.length);
            right.gather(upper, 1, columns, columns.length);
            left.mix(right, shares);
            receiver.receive(y, left);
        }
    }

    /**
     * Lays some rows of one source over a target's, with a weight in 256ths.
     *
     * @param offset where row 0 goes. Each next one goes a stride later.
     */
    public void mixRowsInto(
            PackedLight source, int weight, int fromRow, int toRow, PackedLight target, int offset, int stride) {
        PackedLight under = new PackedLight(columns.length);
        scaleRows(source, source, 0, fromRow, toRow, (y, over) -> {
            under.set(0, target, offset + y * stride, columns.length);
            under.mix(over, weight);
            target.set(offset + y * stride, under, 0, columns.length);
        });
    }

    /** Rows are copied out first: the JIT vectorises a loop only if all its arrays share one index. */
    private void loadRow(PackedLight first, PackedLight second, int fade, int row, PackedLight into, PackedLight work) {
        into.set(0, first, row * sourceWidth + firstColumn, columnCount);
        if (fade > 0) {
            work.set(0, second, row * sourceWidth + firstColumn, columnCount);
            into.mix(work, fade);
        }
    }
}
