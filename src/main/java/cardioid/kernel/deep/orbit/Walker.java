package cardioid.kernel.deep.orbit;

import cardioid.kernel.deep.skip.Bla;
import org.jspecify.annotations.Nullable;

/** Follows one orbit in full precision, in the arithmetic that suits its formula. One thread uses it at a time. */
public interface Walker {
    /** Positions in the small form in which they are kept. */
    interface Packed {
        /** Gives the same each time, on any thread. */
        OrbitSegment open();

        long bytes();
    }

    /** Makes the BLAs of single steps. One thread uses it at a time. */
    interface Linearizer {
        /** @param withSeries whether a series is wanted, if the step has one */
        Bla stepFrom(OrbitSegment segment, int position, boolean withSeries);

        /** The same as if z were real. Null unless it all but is, and the real axis is a fold. */
        default @Nullable Bla stepOnAxis(OrbitSegment segment, int position) {
            return null;
        }
    }

    /** The position of the first state. That is 1 where the step before is the program's start. */
    int first();

    /** The anchor that the first state is, if it is one. */
    @Nullable
    Anchor anchor();

    /**
     * Goes on by one position, from 0, and notes what it finds there. Gives whether it has kept the position, which it
     * must unless it has noted a {@link Landmarks#stop stop} there. A step that a cancel cuts short is taken again, and
     * may then repeat its notes.
     */
    boolean step(Landmarks landmarks);

    /**
     * The positions that it has kept since the last full segment.
     *
     * @param isFull whether they make one, so that it can forget them
     */
    Packed pack(boolean isFull);
}
