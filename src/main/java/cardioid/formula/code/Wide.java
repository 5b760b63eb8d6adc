package cardioid.formula.code;

import cardioid.math.FloatExp;

/**
 * Numbers with a double's digits and no bound on their range, as pairs of doubles: mantissa · 2^(512·tier). A number of
 * ordinary size is in tier 0, and so is its own mantissa. These are Fukushima's X-numbers.
 */
public final class Wide {
    private static final int TIER_BITS = 512;
    private static final double UP = 0x1p512;
    private static final double DOWN = 0x1p-512;

    /** Every mantissa that is finite and not 0 lies between these, so a product of two stays well within a double. */
    private static final double LEAST = 0x1p-256;

    private static final double GREATEST = 0x1p256;

    private Wide() {}

    /** Stores mantissa · 2^(512·tier), where the mantissa may be any double. */
    public static void put(double[] mantissas, double[] tiers, int i, double mantissa, double tier) {
        double size = Math.abs(mantissa);
        if (size >= LEAST && size <= GREATEST) {
            mantissas[i] = mantissa;
            tiers[i] = tier;
        } else {
            putRescaled(mantissas, tiers, i, mantissa, tier);
        }
    }

    private static void putRescaled(double[] mantissas, double[] tiers, int i, double mantissa, double tier) {
        boolean hasNoSize = mantissa == 0 || !Double.isFinite(mantissa);
        int shift = hasNoSize ? 0 : Math.floorDiv(Math.getExponent(mantissa) + TIER_BITS / 2, TIER_BITS);
        mantissas[i] = Math.scalb(mantissa, -TIER_BITS * shift);
        tiers[i] = hasNoSize ? 0 : tier + shift;
    }

    public static void put(double[] mantissas, double[] tiers, int i, FloatExp value) {
        long tier = Math.floorDiv(value.exponent() + TIER_BITS / 2, TIER_BITS);
        put(mantissas, tiers, i, value.inUnitsOf(tier * TIER_BITS), (double) tier);
    }

    public static FloatExp get(double mantissa, double tier) {
        return new FloatExp(mantissa, ((long) tier) * TIER_BITS);
    }

    /** The whole part of log₂ of the size. That of 0 is below any other. */
    public static double exponent(double mantissa, double tier) {
        return mantissa == 0 ? -0x1p50 : Math.getExponent(mantissa) + tier * TIER_BITS;
    }

    /** The nearest double, which may be 0 or infinite. */
    public static double narrowed(double mantissa, double tier) {
        return tier == 0 ? mantissa : Math.scalb(mantissa, ((int) Math.max(-4, Math.min(4, tier))) * TIER_BITS);
    }

    /** The factor that expresses a mantissa in a tier so many higher. From two tiers on it is negligible, and so 0. */
    static double lifting(double tiersUp) {
        return tiersUp <= 0 ? 1 : tiersUp == 1 ? DOWN : 0;
    }

    /** The first mantissa, scaled so that it compares with the second as the two wide numbers do. */
    static double comparable(double mantissa, double tier, double otherMantissa, double otherTier) {
        if (tier == otherTier || otherMantissa == 0 || Double.isInfinite(otherMantissa)) {
            return mantissa;
        }
        return mantissa * (tier > otherTier ? UP : DOWN);
    }
}
