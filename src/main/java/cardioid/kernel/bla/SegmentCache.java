package cardioid.kernel.bla;

import cardioid.work.CancelToken;
import java.util.ArrayList;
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
public final class SegmentCache {
    /**
     * One cache may take a sixth of the heap. A power map has two, and its packed orbit and the pixels need the rest.
     */
    private static final int HEAP_DIVISOR = 6;

    private final int capacity;
    private final List<Entry<?>> held = new ArrayList<>();

    /**
     * Picks the segment to close. Every batch walks the orbit from its start, so closing the least recently used would
     * close the next one needed.
     */
    private final Random victims = new Random(0);

    public SegmentCache(int capacity) {
        this.capacity = capacity;
    }

    /** One whose open segments, of so many bytes each, take a fair share of the heap. */
    public static SegmentCache forSegmentsOf(long bytes) {
        return new SegmentCache((int)
                Math.max(4, Math.min(1 << 20, Runtime.getRuntime().maxMemory() / HEAP_DIVISOR / bytes)));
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

    private synchronized <T> void keep(Entry<T> entry, T segment, boolean displaces) {
        if (held.size() < capacity) {
            held.add(entry);
            entry.open = segment;
        } else if (displaces) {
            held.set(victims.nextInt(capacity), entry).open = null;
            entry.open = segment;
        }
    }
}
