package cardioid.kernel.batch;

import cardioid.model.Measures;
import cardioid.model.Samples;
import java.util.Arrays;

/** Pixels that are computed together. Neighbours make the best batch, as their orbits stay alike. */
public final class PixelBatch {
    public static final int CAPACITY = 2048;

    /** Positions on the pixel grid. */
    public final double[] x;

    public final double[] y;

    private final Samples samples;
    private int count;

    public PixelBatch(int capacity, Measures measures) {
        x = new double[capacity];
        y = new double[capacity];
        samples = new Samples(capacity, measures);
    }

    public void add(double positionX, double positionY) {
        x[count] = positionX;
        y[count++] = positionY;
    }

    /** Adds positions one pixel apart along a row. */
    public void addRun(double firstX, double positionY, int length) {
        for (int i = 0; i < length; i++) {
            x[count + i] = firstX + i;
        }
        Arrays.fill(y, count, count + length, positionY);
        count += length;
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
}
