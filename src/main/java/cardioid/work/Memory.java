package cardioid.work;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the heap. Whatever keeps large arrays has a {@link Holding}, and asks it how much room there is. Memory
 * decides only what is kept and what is worked out again, so no saved picture depends on it. Any thread may use it.
 */
public final class Memory {
    public static final Memory HEAP = new Memory(Runtime.getRuntime().maxMemory());

    /** The rest is for small objects, and for the collector, which needs free space to work in. */
    private static final double SHARED_OUT = 0.7;

    /** What memory is held for. Of the holders that can give way, those of a later use do so first. */
    public enum Use {
        /** A packed reference orbit and its table. */
        REFERENCE(0.4, false),
        /** The samples and images of a picture that is being made or shown. */
        FRAMES(SHARED_OUT, false),
        /** The strips of a saved picture that are rendered ahead of the file. */
        STRIPS(1.0 / 3, false),
        /** The keys that a flight cannot do without. */
        KEYS(0.4, false),
        /** The segments of an orbit that are open for lanes to read. A power map has two such caches. */
        SEGMENTS(1.0 / 6, true),
        /** The samples of a video's key, which is coloured again and again. */
        SAMPLES(1.0 / 4, true),
        /** The samples that antialias a picture on screen. */
        SMOOTHING(0.5, false),
        /** What only saves time later: finished views, old keys, spare samples. */
        CACHE(1.0 / 8, true);

        /** The most of the heap that one holder gets, however much is free. */
        private final double ceiling;

        /** Whether older holders give way to a newer one. Pictures that are all in use would only take turns. */
        private final boolean newestWins;

        Use(double ceiling, boolean newestWins) {
            this.ceiling = ceiling;
            this.newestWins = newestWins;
        }
    }

    /** A holder that can do with less. */
    public interface Shrinkable {
        /** Lets go of what it can beyond so many bytes, at once or soon, and notes the rest. Any thread may call it. */
        void shrinkTo(long bytes);
    }

    private final long size;

    /** Weak, since a reference orbit is shared among views and has no one to close it. */
    private final List<WeakReference<Holding>> holdings = new ArrayList<>();

    private long reservations;

    public Memory(long size) {
        this.size = size;
    }

    /** Whether the real heap has so many bytes free. In doubt it collects the garbage, which takes a moment. */
    static boolean heapHas(long bytes) {
        if (freeInHeap() < bytes) {
            System.gc();
        }
        return freeInHeap() >= bytes;
    }

    private static long freeInHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    /** In bytes. */
    public long size() {
        return size;
    }

    /** The most bytes that one holder can have, whatever else is held. */
    public long ceiling(Use use) {
        return (long) (use.ceiling * size);
    }

    /** An empty holding that never gives way. It ends when it is closed, or when nothing refers to it. */
    public Holding hold(Use use) {
        return new Holding(use, null);
    }

    /** An empty holding that gives way to earlier uses, and in the caches to newer holdings of its own use. */
    public Holding hold(Use use, Shrinkable holder) {
        return new Holding(use, holder);
    }

    /** The bytes of all the holdings. */
    public synchronized long held() {
        long sum = 0;
        for (Holding holding : living()) {
            sum += holding.bytes;
        }
        return sum;
    }

    private long sharedOut() {
        return (long) (SHARED_OUT * size);
    }

    private List<Holding> living() {
        List<Holding> living = new ArrayList<>();
        int kept = 0;
        for (int index = 0; index < holdings.size(); index++) {
            Holding holding = holdings.get(index).get();
            if (holding != null && holding.bytes > 0) {
                living.add(holding);
                holdings.set(kept++, holdings.get(index));
            } else if (holding != null) {
                holding.isListed = false;
            }
        }
        holdings.subList(kept, holdings.size()).clear();
        return living;
    }

    /** One holder's part of the memory. */
    public final class Holding implements AutoCloseable {
        private final Use use;
        private final @Nullable Shrinkable holder;

        // Guarded by the memory.
        private long bytes;
        private long lastReservation;
        private boolean isListed;

        private Holding(Use use, @Nullable Shrinkable holder) {
            this.use = use;
            this.holder = holder;
        }

        /** The most bytes that it could have in all, if those gave way that would. */
        public long room() {
            synchronized (Memory.this) {
                long room = sharedOut();
                for (Holding other : living()) {
                    room -= other.equals(this) || other.givesWayTo(this) ? 0 : other.bytes;
                }
                return Math.max(0, Math.min(room, ceiling(use)));
            }
        }

        /** The bytes that it could add with no one giving way. */
        public long free() {
            return Math.max(0, sharedOut() - held());
        }

        private boolean givesWayTo(Holding other) {
            return holder != null
                    && !equals(other)
                    && (use == other.use ? use.newestWins : use.compareTo(other.use) > 0);
        }

        /**
         * Holds so many bytes in all from now on, and has others give way as far as that takes. Call it before
         * allocating, and with no lock that a {@link Shrinkable} takes. It never refuses: a holder may need more than
         * its {@link #room}, and the heap may yet have it.
         */
        public void reserve(long total) {
            List<Holding> yielding;
            synchronized (Memory.this) {
                note(total);
                lastReservation = ++reservations;
                if (held() <= sharedOut()) {
                    return;
                }
                yielding = living();
                yielding.removeIf(other -> !other.givesWayTo(this));
                yielding.sort(Comparator.<Holding, Use>comparing(other -> other.use)
                        .reversed()
                        .thenComparingLong(other -> other.lastReservation));
            }
            for (Holding other : yielding) {
                other.giveUp(held() - sharedOut());
            }
        }

        private void giveUp(long excess) {
            if (excess > 0 && holder != null) {
                holder.shrinkTo(Math.max(0, bytes() - excess));
            }
        }

        /** Records what it holds in all, and asks nothing of others. */
        public void note(long total) {
            synchronized (Memory.this) {
                bytes = total;
                if (!isListed && total > 0) {
                    isListed = true;
                    holdings.add(new WeakReference<>(this));
                }
            }
        }

        public long bytes() {
            synchronized (Memory.this) {
                return bytes;
            }
        }

        @Override
        public void close() {
            note(0);
        }
    }
}
