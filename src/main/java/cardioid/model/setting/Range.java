package cardioid.model.setting;

import cardioid.math.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;

/** The numbers between two ends, with a slider's positions from 0 to steps spread evenly or logarithmically. */
public record Range(double min, double max, int steps, boolean logarithmic) {
    public static Range linear(double min, double max, int steps) {
        return new Range(min, max, steps, false);
    }

    public static Range byRatio(double min, double max, int steps) {
        return new Range(min, max, steps, true);
    }

    public boolean holds(double value) {
        return value >= min && value <= max;
    }

    /** As in "from 0 to 1". */
    public String text() {
        return "from " + Decimals.text(min) + " to " + Decimals.text(max);
    }

    public double valueAt(int position) {
        double share = (double) position / steps;
        double value = logarithmic ? min * Math.pow(max / min, share) : min + (max - min) * share;
        return new BigDecimal(value, new MathContext(logarithmic ? 2 : 6)).doubleValue();
    }

    public int positionOf(double value) {
        return (int) Math.round(
                steps * (logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min)));
    }
}
