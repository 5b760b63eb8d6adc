package cardioid.kernel.deep.orbit;

import cardioid.kernel.deep.skip.BlaTable;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a limited number of orbit segments open, that is, in the large form that lanes read. Lanes skip most of a long
 * orbit, and need only a few of its segments step by step. Any thread may use it.
 */
public final class SegmentCache implements Memory.Shrinkable {
    /** Lanes cannot get on with fewer, so these are kept whatever the memory. */
    private static final int MIN_SEGMENTS = 4;

    private final int capacity;
    private final long segmentBytes;
    private final Memory.Holding memory;
    private final List<Entry<?>> held = new ArrayList<>();

    /**
     * Picks the segment to close. Every batch walks the orbit from its start, so closing the least recently used would
     * close the next one needed.
     */
    private final Random victims = new Random(0);

    /** For tests: one that holds so many segments at most. */
    public SegmentCache(int capacity) {
        this(capacity, 1, Memory.HEAP);
    }

    SegmentCache(int capacity, long segmentBytes, Memory source) {
        this.capacity = capacity;
        this.segmentBytes = segmentBytes;
        memory = source.hold(Memory.Use.SEGMENTS, this);
    }

    /**
     * The caches of one reference. Lanes with a large δ step through many segments without asking for a BLA, and the
     * BLAs take most of the time and the room, so the two are opened apart.
     */
    public record Pair(SegmentCache segments, SegmentCache blas) {
        /** Of two BLAs with their series, apart from their matrices' entries. */
        private static final long BLA_BYTES_PER_BLOCK = 900;

        /** They keep as many segments as there is room for. */
        public static Pair forHeap(OrbitSegment.Format format) {
            long entries = 2L * format.parts() * (format.parts() + 2);
            long blaBytes = (BLA_BYTES_PER_BLOCK + Double.BYTES * entries) * format.length() / BlaTable.BLOCK;
            return new Pair(
                    new SegmentCache(
                            Integer.MAX_VALUE, (long) Double.BYTES * format.stride() * format.length(), Memory.HEAP),
                    new SegmentCache(Integer.MAX_VALUE, blaBytes, Memory.HEAP));
        }
    }

    /** A segment that is opened whenever it is needed. */
    public final class Entry<T> implements Supplier<T> {
        private final Supplier<T> opener;
        private final Lock opening = new ReentrantLock();
        private volatile @Nullable T open;

        /** The opener must give the same each time, on any thread. */
        public Entry(Supplier<T> opener) {
            this.opener = opener;
        }

        @Override
        public T get() {
            T known = open;
            return known != null ? known : open(true);
        }

        /** For a walk over all the segments, which should not displace those that lanes need. */
        public T glance() {
            return open(false);
        }

        private T open(boolean displaces) {
            CancelToken.acquire(opening);
            try {
                T segment = open;
                if (segment == null) {
                    segment = opener.get();
                    keep(this, segment, displaces);
                }
                return segment;
            } finally {
                opening.unlock();
            }
        }
    }

    private <T> void keep(Entry<T> entry, T segment, boolean displaces) {
        long fitting = Math.min(capacity, Math.max(MIN_SEGMENTS, memory.room() / segmentBytes));
        long wanted = memory.bytes() + segmentBytes;
        if (wanted <= fitting * segmentBytes) {
            memory.reserve(wanted);
        }
        synchronized (this) {
            if (held.size() < fitting) {
                held.add(entry);
                entry.open = segment;
            } else if (displaces) {
                held.set(victims.nextInt(held.size()), entry).open = null;
                entry.open = segment;
            }
            memory.note(held.size() * segmentBytes);
        }
    }

    @Override
    public synchronized void shrinkTo(long bytes) {
        while (held.size() > Math.max(MIN_SEGMENTS, bytes / segmentBytes)) {
            Collections.swap(held, victims.nextInt(held.size()), held.size() - 1);
            held.remove(held.size() - 1).open = null;
        }
        memory.note(held.size() * segmentBytes);
    }
}
