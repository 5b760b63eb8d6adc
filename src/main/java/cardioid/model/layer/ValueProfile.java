package cardioid.model.layer;

import cardioid.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * How the values that drive the palette, usually smooth counts, are distributed in a view. The scene keeps it, so the
 * colours are the same at every size and in every tile.
 *
 * @param quantiles rising values that cut the view's escaped pixels into equal shares
 */
public record ValueProfile(List<Double> quantiles) {
    /**
     * A power of two, for the binary search of the histogram mapping. Saved scenes hold one more quantile than this.
     */
    public static final int SHARES = 32;

    /** A bound on the size of a quantile, so that sums and differences of them stay finite. */
    private static final double MAX_VALUE = 1e30;

    public ValueProfile {
        quantiles = List.copyOf(quantiles);
        if (quantiles.size() != SHARES + 1) {
            throw new InvalidInputException("a colour profile needs " + (SHARES + 1) + " numbers");
        }
        double previous = -MAX_VALUE;
        for (double quantile : quantiles) {
            if (!(quantile >= previous && quantile <= MAX_VALUE)) {
                throw new InvalidInputException("a colour profile's numbers must be finite and in rising order");
            }
            previous = quantile;
        }
    }

    /** The profile of values that are sorted in rising order. There must be at least one. */
    public static ValueProfile of(double[] sorted) {
        List<Double> quantiles = new ArrayList<>();
        for (int i = 0; i <= SHARES; i++) {
            // The lowest 0.2% and the highest 0.5% are left out, because they jump about as the view moves.
            double share = 0.002 + 0.993 * i / SHARES;
            quantiles.add(sorted[(int) (share * sorted.length)]);
        }
        return new ValueProfile(quantiles);
    }

    public static ValueProfile even(double from, double to) {
        List<Double> quantiles = new ArrayList<>();
        for (int i = 0; i <= SHARES; i++) {
            quantiles.add(from + (to - from) * i / SHARES);
        }
        return new ValueProfile(quantiles);
    }

    /** The value below which about this share of the pixels lie. */
    public double at(double share) {
        return quantiles.get((int) Math.round(share * SHARES));
    }

    public double floor() {
        return at(0);
    }

    /** How far above the floor this share of the pixels lie. Never zero, so it can be divided by. */
    public double reach(double share) {
        return Math.max(at(share) - floor(), Math.max(1e-12, Math.abs(floor()) * 1e-12));
    }

    /**
     * The range of values that one linear cycle of the palette covers. It leaves out the top 6%, which lie at the set's
     * edge and can be so high that all the rest would get one colour.
     */
    public double mainRange() {
        return reach(0.94);
    }

    /**
     * Whether colours fitted to this profile would still serve a view that has the other: its spread is within a factor
     * of 2, and its floor has moved by less than 0.6 of the spread. The bounds are tuned. Tighter ones change the
     * colours more often while exploring, and looser ones let the fit get worse.
     */
    public boolean suits(ValueProfile other) {
        double ratio = reach(0.75) / other.reach(0.75);
        double drift = Math.abs(floor() - other.floor()) / Math.max(reach(0.5), other.reach(0.5));
        return ratio > 0.5 && ratio < 2 && drift < 0.6;
    }

    /** A profile this share of the way to the other. */
    public ValueProfile toward(ValueProfile other, double share) {
        List<Double> between = new ArrayList<>();
        for (int i = 0; i <= SHARES; i++) {
            between.add(quantiles.get(i) * (1 - share) + other.quantiles.get(i) * share);
        }
        return new ValueProfile(between);
    }
}
