package cardioid.kernel.deep.orbit;

import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.BlaTable;
import cardioid.math.FloatExp;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An orbit that was computed in full precision and rounded, with its BLAs. Any thread may use it. */
public final class Orbit {
    /**
     * Where an orbit ends, and where its lanes go on: at an earlier position of it, or else on an anchor's orbit.
     *
     * @param offset the last state less the one that lanes go to
     * @param anchor null where it loops, or where they cannot go on
     * @param hasNoValue whether the next step divides by 0 or overflows
     */
    public record End(
            int position,
            List<FloatExp> offset,
            OptionalInt loopsTo,
            @Nullable Anchor anchor,
            boolean hasNoValue) {
        public static End at(int position, List<FloatExp> offset, @Nullable Anchor anchor) {
            return new End(position, offset, OptionalInt.empty(), anchor, false);
        }
    }

    /**
     * The signs of minibrots along an orbit.
     *
     * @param returns to its own anchor
     * @param haunted another anchor that it comes back to again and again
     */
    public record Visits(
            List<Landmarks.Return> returns, @Nullable Anchor haunted) {}

    /** The last position. */
    public final int length;

    /** See {@link Walker#first}. */
    public final int first;

    /** See {@link Walker#anchor}. */
    public final @Nullable Anchor anchor;

    /** Null if it is cut off past the limit, where no lane arrives. */
    public final @Nullable End end;

    public final Visits visits;

    private final OrbitSegment.Format format;
    private final List<Supplier<OrbitSegment>> segments;
    private final SegmentTable.Blas blas;

    Orbit(
            Walker walker,
            int length,
            @Nullable End end,
            Visits visits,
            List<Supplier<OrbitSegment>> segments,
            SegmentTable.Blas blas) {
        first = walker.first();
        anchor = walker.anchor();
        this.length = length;
        this.end = end;
        this.visits = visits;
        this.segments = segments;
        this.blas = blas;
        format = blas.format();
    }

    /** The segment that holds the position. It holds the rest of that block too, so a burst needs no other. */
    public OrbitSegment segmentAt(int position) {
        return segments.get(format.indexOf(position)).get();
    }

    /** As {@link BlaTable#longest}. It opens a segment only if it cannot skip it. */
    public @Nullable Bla longestBla(int position, int latestEnd, Predicate<Bla> test) {
        if (position % BlaTable.BLOCK != 1) {
            return null;
        }
        Bla whole = blas.acrossSegments().longest(position, latestEnd, test);
        if (whole != null) {
            return whole;
        }
        int index = format.indexOf(position);
        int before = (index - 1) * format.length();
        return blas.withinSegments().get(index).get().longest(position - before, latestEnd - before, test);
    }
}
