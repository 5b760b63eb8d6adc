package cardioid.kernel.bla;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The positions at which some size along an orbit set a new low. Sizes are log₂. One thread uses it at a time. */
public final class RecordLows {
    public static final int NONE = Integer.MAX_VALUE;

    /** Any orbit gets this low in its first few steps, so only a lower size tells anything of its pace. */
    private static final int LOG2_OF_TELLING_LOW = -16;

    private final NavigableMap<Long, Integer> positions = new TreeMap<>();
    private long lowest = Long.MAX_VALUE;

    public void note(int position, long size) {
        if (size < lowest) {
            lowest = size;
            positions.put(size, position);
        }
    }

    /** The first position whose size was below this one, or {@link #NONE} if there has been none yet. */
    public int firstBelow(long size) {
        return lowest < size
                ? Objects.requireNonNull(positions.lowerEntry(size)).getValue()
                : NONE;
    }

    /**
     * A guess at how much of the way to a size, or to the limit, an orbit of this length has come. An orbit's length
     * grows as a power of the depth that it has resolved: as 1 along a filament, and as 1.7 where the period doubles
     * again and again.
     */
    public double shareOfWayTo(long size, int length, int limit) {
        if (lowest > LOG2_OF_TELLING_LOW) {
            return (double) length / limit;
        }
        int latest = firstBelow(lowest + 1);
        Map.Entry<Long, Integer> earlier = positions.ceilingEntry(lowest / 2);
        double power = earlier == null || earlier.getKey() >= 0
                ? 1
                : Math.log((double) latest / earlier.getValue()) / Math.log((double) lowest / earlier.getKey());
        double end = latest * Math.pow((double) size / lowest, Math.max(1, Math.min(2, power)));
        // An orbit that outlasts the guess is given a quarter more.
        return length / Math.min(limit, Math.max(end, 1.25 * length));
    }
}
