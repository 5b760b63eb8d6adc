package cardioid.model.setting;

/** How a setting goes from one of a tour's stops to the next. */
public enum Glide {
    /** All at once. */
    CUT,
    /** By equal differences. A colour goes by its encoded levels. */
    EVEN,
    /** By equal ratios. It is cut if it is 0 at one end, and held if it applies at only one. */
    RATIO,
    /** The short way round, where the range is one turn. */
    ROUND;

    static <T> T between(Setting<T> setting, Adjustable<?> from, Adjustable<?> to, double share, double cut) {
        T start = from.get(setting);
        T end = to.get(setting);
        T side = share < cut ? start : end;
        Glide glide = setting.glide();
        if (glide == CUT || start.equals(end)) {
            return side;
        }
        if (setting.type() == Setting.Type.COLOR) {
            return setting.cast(colorBetween((Integer) start, (Integer) end, share));
        }
        if (setting.type() == Setting.Type.WHOLE) {
            return setting.cast((int) Math.round(glide.between((Integer) start, (Integer) end, 0, share)));
        }
        if (glide == RATIO && setting.appliesIn(from) != setting.appliesIn(to)) {
            return setting.appliesIn(from) ? start : end;
        }
        double first = (Double) start;
        double last = (Double) end;
        return glide == RATIO && first * last == 0
                ? side
                : setting.cast(glide.between(first, last, setting.range().max(), share));
    }

    private double between(double start, double end, double turn, double share) {
        if (this == ROUND) {
            return ((start + Math.IEEEremainder(end - start, turn) * share) % turn + turn) % turn;
        }
        double value = this == RATIO ? start * StrictMath.pow(end / start, share) : start + (end - start) * share;
        // Rounding past an end could leave the allowed range.
        return Math.max(Math.min(start, end), Math.min(Math.max(start, end), value));
    }

    private static int colorBetween(int start, int end, double share) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int first = (start >> shift) & 0xFF;
            rgb |= (int) Math.round(first + (((end >> shift) & 0xFF) - first) * share) << shift;
        }
        return rgb;
    }
}
