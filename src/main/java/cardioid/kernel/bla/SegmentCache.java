package cardioid.kernel.bla;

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

    /** One of a fixed size. */
    public SegmentCache(int capacity) {
        this(capacity, 1, Memory.HEAP);
    }

    SegmentCache(int capacity, long segmentBytes, Memory source) {
        this.capacity = capacity;
        this.segmentBytes = segmentBytes;
        memory = source.hold(Memory.Use.SEGMENTS, this);
    }

    /** One that keeps as many segments, of so many bytes each, as there is room for. */
    public static SegmentCache forSegmentsOf(long bytes) {
        return new SegmentCache(Integer.MAX_VALUE, bytes, Memory.HEAP);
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

        /** Keeps a segment that is at hand already, if there is room. */
        public void offer(T segment) {
            keep(this, segment, false);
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
