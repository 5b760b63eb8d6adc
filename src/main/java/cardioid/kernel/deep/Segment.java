package cardioid.kernel.deep;

import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.bla.SegmentCache;

/**
 * A segment of an orbit, whose points and BLAs are opened apart. Lanes with a large δ step through many segments
 * without asking for a BLA, and the BLAs take most of the time and the room. Any thread may use it.
 */
record Segment(SegmentCache.Entry<OpenSegment> points, SegmentCache.Entry<BlaTable<Bla>> blas) {
    private static final long BYTES_PER_POINT = 2 * Double.BYTES;

    /** Two BLAs for each block, with their series. */
    private static final long BLA_BYTES_PER_STEP = 56;

    record Caches(SegmentCache points, SegmentCache blas) {
        static Caches forHeap() {
            return new Caches(
                    SegmentCache.forSegmentsOf(BYTES_PER_POINT * PackedSegment.LENGTH),
                    SegmentCache.forSegmentsOf(BLA_BYTES_PER_STEP * PackedSegment.LENGTH));
        }
    }
}
