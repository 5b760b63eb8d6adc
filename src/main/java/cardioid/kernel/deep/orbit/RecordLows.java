package cardioid.kernel.deep.orbit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ends at which some size along an orbit set a new low. Sizes are log₂. One thread uses it at a time. */
final class RecordLows {
    /** Any orbit gets this low in its first few steps, so only a lower size tells anything of its pace. */
    private static final int LOG2_OF_TELLING_LOW = -16;

    private final NavigableMap<Long, Orbit.End> ends = new TreeMap<>();
    private long lowest = Long.MAX_VALUE;

    boolean isRecord(long size) {
        return size < lowest;
    }

    void note(long size, Orbit.End end) {
        if (isRecord(size)) {
            lowest = size;
            ends.put(size, end);
        }
    }

    /** The first end whose size was below this one, if there has been any. */
    Orbit.@Nullable End firstBelow(long size) {
        return lowest < size ? Objects.requireNonNull(ends.lowerEntry(size)).getValue() : null;
    }

    /**
     * A guess at how much of the way to a size, or to the limit, an orbit of this length has come. An orbit's length
     * grows as a power of the depth that it has resolved: as 1 along a filament, and as 1.7 where the period doubles
     * again and again.
     */
    double shareOfWayTo(long size, int length, int limit) {
        if (lowest > LOG2_OF_TELLING_LOW) {
            return (double) length / limit;
        }
        int latest = ends.firstEntry().getValue().position();
        Map.Entry<Long, Orbit.End> earlier = ends.ceilingEntry(lowest / 2);
        double power = earlier == null || earlier.getKey() >= 0
                ? 1
                : Math.log((double) latest / earlier.getValue().position())
                        / Math.log((double) lowest / earlier.getKey());
        double end = latest * Math.pow((double) size / lowest, Math.max(1, Math.min(2, power)));
        // An orbit that outlasts the guess is given a quarter more.
        return length / Math.min(limit, Math.max(end, 1.25 * length));
    }
}
