package cardioid.color.shade;

import cardioid.formula.code.Lookup;
import cardioid.model.layer.ValueProfile;

/** The share of a view's pixels that lie below a value, by straight lines between its profile's quantiles. */
final class Shares implements Lookup {
    private final double[] quantiles = new double[ValueProfile.SHARES + 1];

    Shares(ValueProfile profile) {
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i] = profile.quantiles().get(i);
        }
    }

    @Override
    public void read(double[] keys, double[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            entries[i] = shareBelow(keys[i]);
        }
    }

    private double shareBelow(double value) {
        if (value <= quantiles[0] || value >= quantiles[ValueProfile.SHARES]) {
            return value <= quantiles[0] ? 0 : 1;
        }
        int below = 0;
        for (int step = ValueProfile.SHARES / 2; step > 0; step /= 2) {
            below += value >= quantiles[below + step] ? step : 0;
        }
        return (below + (value - quantiles[below]) / (quantiles[below + 1] - quantiles[below])) / ValueProfile.SHARES;
    }
}
