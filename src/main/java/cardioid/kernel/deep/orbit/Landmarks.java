package cardioid.kernel.deep.orbit;

import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What has been seen along an orbit: where it could end, for any goal, and where it came back closer to its anchor than
 * ever. So a view gets the same orbit whatever was asked for before it. Sizes are log₂. One thread uses it at a time.
 */
public final class Landmarks {
    /** Why an orbit is long enough. Each compares a size along the orbit with one of the goal's. */
    public enum Reason {
        /**
         * The image of a disc of pixels covers an anchor, so all of them can be rebased there and lose no precision.
         */
        COVERED,
        /** It is nearer to an anchor than the view's smallest difference has grown. */
        UNRESOLVED,
        /** It has contracted, and returned to an earlier state. */
        CLOSED,
        /** Its derivative has fallen so low that it is inside. */
        CONTRACTED
    }

    /**
     * An orbit may end where a size falls below the one given for its reason, and must end one step past the limit. All
     * the goals of one orbit give sizes for the same reasons.
     */
    public record Goal(int limit, Map<Reason, FloatExp> sizes) {}

    /**
     * A return that is closer than any before.
     *
     * @param closestBefore the distance of the one before
     * @param gain how much a difference has grown on the way, without the step from the anchor
     * @param sensitivity how fast the state moves with c
     */
    public record Return(int position, long distance, long closestBefore, long gain, long sensitivity) {}

    /** An orbit haunts an anchor once it has passed it so many times, each within so many bits of its closest pass. */
    private static final int HAUNTING_PASSES = 4;

    private static final int HAUNTING_BITS = 4;

    /** Passes farther than 2^this are chance. */
    private static final int LOG2_OF_FARTHEST_PASS = -8;

    private final Map<Reason, RecordLows> lows = new EnumMap<>(Reason.class);
    private Set<Reason> heeded = EnumSet.allOf(Reason.class);
    private final List<Return> returns = new ArrayList<>();
    private long closest;
    private Orbit.@Nullable End stop;

    /** By the positions from which it haunts them. */
    private final NavigableMap<Integer, Anchor> haunted = new TreeMap<>();

    // The closest pass by any other anchor than its own: which, how close, and how many have been about as close.
    private int passed;
    private long closestPass = LOG2_OF_FARTHEST_PASS + HAUNTING_BITS;
    private int passes;

    /** The position of the latest pass. */
    private int lastPass = -1;

    /** How many ends have been noted, so that a caller can tell when to look again. */
    private int ends;

    private RecordLows lowsOf(Reason reason) {
        return lows.computeIfAbsent(reason, unseen -> new RecordLows());
    }

    /** Only a goal stops a size from setting records for ever, so the reasons that it lacks are dropped. */
    void heedOnly(Goal goal) {
        heeded = goal.sizes.keySet();
    }

    /** Whether the size is lower than any so far, for a reason that matters. Only such a one needs to be noted. */
    public boolean isRecord(Reason reason, long size) {
        return heeded.contains(reason) && lowsOf(reason).isRecord(size);
    }

    public void note(Reason reason, long size, Orbit.End end) {
        lowsOf(reason).note(size, end);
        ends++;
    }

    /** The orbit ends here at the latest. */
    public void stop(Orbit.End end) {
        stop = stop == null ? end : stop;
        ends++;
    }

    /** The arguments are those of {@link Return}. */
    public void noteReturn(int position, long distance, long gain, long sensitivity) {
        if (distance < closest) {
            returns.add(new Return(position, distance, closest, gain, sensitivity));
            closest = distance;
        }
    }

    /** For a position whose nearest anchor is not the one that the orbit started from. Each counts once. */
    public void notePass(int position, Anchor anchor, long distance) {
        if (position == lastPass) {
            return;
        }
        lastPass = position;
        if (distance < closestPass - HAUNTING_BITS) {
            passed = anchor.number();
            closestPass = distance;
            passes = 0;
        }
        boolean counts =
                anchor.number() == passed && distance <= Math.min(closestPass + HAUNTING_BITS, LOG2_OF_FARTHEST_PASS);
        if (counts && ++passes == HAUNTING_PASSES) {
            haunted.put(position, anchor);
        }
    }

    /** What an orbit that ends at the position has seen of minibrots. */
    Orbit.Visits visitsUpTo(int position) {
        Map.Entry<Integer, Anchor> latest = haunted.floorEntry(position);
        return new Orbit.Visits(
                returns.stream().filter(each -> each.position <= position).toList(),
                latest == null ? null : latest.getValue());
    }

    int endsNoted() {
        return ends;
    }

    /** The first end so far that meets the goal, apart from its limit. */
    Orbit.@Nullable End firstFor(Goal goal) {
        Orbit.End first = null;
        for (Reason reason : Reason.values()) {
            FloatExp size = goal.sizes.get(reason);
            first = earlier(first, size == null ? null : lowsOf(reason).firstBelow(size.exponent()));
        }
        return earlier(first, stop);
    }

    private static Orbit.@Nullable End earlier(Orbit.@Nullable End one, Orbit.@Nullable End other) {
        return one == null || (other != null && other.position() < one.position()) ? other : one;
    }

    double shareOfWayTo(Goal goal, int length) {
        FloatExp radius = goal.sizes.getOrDefault(Reason.COVERED, FloatExp.ZERO);
        return lowsOf(Reason.COVERED).shareOfWayTo(radius.exponent(), length, goal.limit);
    }
}
