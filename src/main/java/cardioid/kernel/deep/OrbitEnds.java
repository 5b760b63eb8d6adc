package cardioid.kernel.deep;

import cardioid.math.FloatExp;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Remembers where an orbit could end, for any goal. So a view gets the same orbit whatever was asked for before it. One
 * thread uses it at a time.
 */
final class OrbitEnds {
    static final int NONE = Integer.MAX_VALUE;

    /**
     * When an orbit is long enough.
     *
     * @param radius the orbit may end where the image of a disc of this radius covers 0: all of the view's pixels can
     *     be rebased there and lose no precision
     * @param insideDerivative the orbit is inside the set once |dz/dz₁|·n² is below this
     */
    record Goal(int limit, FloatExp radius, FloatExp insideDerivative) {}

    /** From log₂ of each record low, to the position at which it was set. */
    private final NavigableMap<Long, Integer> coveringRadii = new TreeMap<>();

    private final NavigableMap<Long, Integer> insideDerivatives = new TreeMap<>();
    private long lowestRadius = Long.MAX_VALUE;
    private long lowestDerivative = Long.MAX_VALUE;
    private int escape = NONE;

    /** Both sizes are log₂ of what a goal's must exceed for the orbit to end at the position. */
    void note(int position, long coveringRadius, long insideDerivative, boolean escapes) {
        if (coveringRadius < lowestRadius) {
            lowestRadius = coveringRadius;
            coveringRadii.put(coveringRadius, position);
        }
        if (insideDerivative < lowestDerivative) {
            lowestDerivative = insideDerivative;
            insideDerivatives.put(insideDerivative, position);
        }
        escape = escapes ? Math.min(escape, position) : escape;
    }

    /** The first position so far that meets the goal, apart from its limit. */
    int firstFor(Goal goal) {
        int covered = lowestRadius < goal.radius.exponent() ? firstBelow(coveringRadii, goal.radius.exponent()) : NONE;
        int inside = lowestDerivative < goal.insideDerivative.exponent()
                ? firstBelow(insideDerivatives, goal.insideDerivative.exponent())
                : NONE;
        return Math.min(escape, Math.min(covered, inside));
    }

    private static int firstBelow(NavigableMap<Long, Integer> records, long size) {
        return Objects.requireNonNull(records.lowerEntry(size)).getValue();
    }

    /**
     * A guess at where an orbit that has come so far will end. Its length grows as a power of the depth that it has
     * resolved: as 1 along a filament, and as 1.7 where the period doubles again and again.
     */
    double expectedEnd(Goal goal, int length) {
        if (lowestRadius > -16) {
            return goal.limit;
        }
        int latest = firstBelow(coveringRadii, lowestRadius + 1);
        Map.Entry<Long, Integer> earlier = coveringRadii.ceilingEntry(lowestRadius / 2);
        double power = earlier == null || earlier.getKey() >= 0
                ? 1
                : Math.log((double) latest / earlier.getValue()) / Math.log((double) lowestRadius / earlier.getKey());
        double end = latest * Math.pow((double) goal.radius.exponent() / lowestRadius, Math.max(1, Math.min(2, power)));
        // An orbit that outlasts the guess is given a quarter more.
        return Math.min(goal.limit, Math.max(end, 1.25 * length));
    }
}
