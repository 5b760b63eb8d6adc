package cardioid.color.shade;

import cardioid.formula.code.Lookup;

/** A {@link Wheel} that follows the straight line between its entries, for pictures of 16 bits. */
final class SmoothWheel implements Lookup {
    /** A higher step is an edge in the palette, and stays sharp. So no pixel is more than a level from its entry. */
    private static final double HIGHEST_STEP = 2.0 / 255;

    private final float[] numbers;
    private final float atNaN;

    SmoothWheel(float[] numbers, float atNaN) {
        this.numbers = numbers;
        this.atNaN = atNaN;
    }

    @Override
    public void read(double[] keys, double[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            entries[i] = Double.isNaN(keys[i]) ? atNaN : at(keys[i]);
        }
    }

    private double at(double cycles) {
        int nearest = Wheel.indexOf(cycles, numbers.length);
        double beyond = cycles * numbers.length - Math.rint(cycles * numbers.length);
        double step = numbers[(nearest + (beyond < 0 ? -1 : 1)) & (numbers.length - 1)] - numbers[nearest];
        return Math.abs(step) < HIGHEST_STEP && Double.isFinite(beyond)
                ? numbers[nearest] + step * Math.abs(beyond)
                : numbers[nearest];
    }
}
