package cardioid.kernel.typed;

/**
 * How a value changes when the same point of an orbit is met s steps later: it is multiplied by e^(rate·s), or has
 * slope·s added, and never both.
 */
record Trend(double slope, double rate) {
    static final Trend STEADY = new Trend(0, 0);

    boolean isSteady() {
        return slope == 0 && rate == 0;
    }

    double factor(double steps) {
        return rate == 0 ? 1 : StrictMath.exp(rate * steps);
    }
}
