package cardioid.kernel.batch;

import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import java.util.Arrays;

/** Pixels that are computed together. Neighbours make the best batch, as their orbits stay alike. */
public final class PixelBatch {
    /** The most pixels that a kernel takes at once: one tile of 64 × 32. Kernels size their rows by it. */
    public static final int CAPACITY = 2048;

    private static final double[] NUMBERS = new double[CAPACITY];

    static {
        for (int i = 0; i < CAPACITY; i++) {
            NUMBERS[i] = i;
        }
    }

    /** Positions on the pixel grid. */
    public final double[] x;

    public final double[] y;

    private final Samples samples;
    private int count;

    private double left;
    private double right;
    private double top;
    private double bottom;

    public PixelBatch(int capacity, Measures measures) {
        this(new Samples(capacity, measures));
    }

    public PixelBatch(Samples samples) {
        x = new double[samples.counts.length];
        y = new double[samples.counts.length];
        this.samples = samples;
    }

    public void add(double positionX, double positionY) {
        include(positionX, positionX, positionY);
        x[count] = positionX;
        y[count++] = positionY;
    }

    /** Adds positions one pixel apart along a row. */
    public void addRun(double firstX, double positionY, int length) {
        include(firstX, firstX + (length - 1), positionY);
        for (int i = 0; i < length; i++) {
            x[count + i] = firstX + NUMBERS[i];
        }
        Arrays.fill(y, count, count + length, positionY);
        count += length;
    }

    /** Adds the last so many positions again, on another row. */
    public void repeatRun(double positionY, int length) {
        include(left, right, positionY);
        System.arraycopy(x, count - length, x, count, length);
        Arrays.fill(y, count, count + length, positionY);
        count += length;
    }

    /** Takes the other batch's positions in place of its own. */
    public void placeLike(PixelBatch other) {
        count = other.count;
        System.arraycopy(other.x, 0, x, 0, count);
        System.arraycopy(other.y, 0, y, 0, count);
        left = other.left;
        right = other.right;
        top = other.top;
        bottom = other.bottom;
    }

    private void include(double firstX, double lastX, double positionY) {
        left = count == 0 || firstX < left ? firstX : left;
        right = count == 0 || lastX > right ? lastX : right;
        top = count == 0 || positionY < top ? positionY : top;
        bottom = count == 0 || positionY > bottom ? positionY : bottom;
    }

    /** The box around the positions is left, right, top and bottom. It means nothing while the batch is empty. */
    public double left() {
        return left;
    }

    public double right() {
        return right;
    }

    public double top() {
        return top;
    }

    public double bottom() {
        return bottom;
    }

    public void clear() {
        count = 0;
    }

    public int count() {
        return count;
    }

    public int column(int index) {
        return (int) x[index];
    }

    public int row(int index) {
        return (int) y[index];
    }

    public Samples samples() {
        return samples;
    }

    /** Fills the start of a row with 0, 1, 2 and so on. */
    public static void number(double[] row, int count) {
        System.arraycopy(NUMBERS, 0, row, 0, count);
    }
}
