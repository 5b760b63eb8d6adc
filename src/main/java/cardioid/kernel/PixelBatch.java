package cardioid.kernel;

import cardioid.model.Measures;
import cardioid.model.Samples;

/** Pixels that are computed together. Neighbours make the best batch, as their orbits stay alike. */
public final class PixelBatch {
    public static final int CAPACITY = 2048;

    /** Positions on the pixel grid. */
    final double[] x;

    final double[] y;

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
