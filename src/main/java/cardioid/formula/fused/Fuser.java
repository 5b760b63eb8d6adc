package cardioid.formula.fused;

import cardioid.formula.code.Routine;
import cardioid.work.Daemons;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the routines that take the most time into vector bytecode, on a thread of its own. Routines with the same
 * listing share one result. Any thread may use this.
 */
public final class Fuser {
    /** The oldest beyond this are dropped, and their classes unloaded with them. */
    private static final int ROUTINES_KEPT = 48;

    /**
     * The interpreter's work, in operations on one lane, at which fusing pays when every core is busy and the program
     * will end soon. The interpreter does about 6 billion a second.
     */
    private static final long WORTH_FUSING = 40_000_000_000L;

    /** In the window there is time to spare, but a formula that is still being typed is not worth it. */
    private static final long WORTH_FUSING_EAGERLY = 400_000_000;

    /** A routine that nobody has run for this long has probably been edited away. */
    private static final long STALE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final boolean PRINTING = Boolean.getBoolean("cardioid.printCode");

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Executor compiler = Daemons.pool(Daemons.dispensable("fuser"), 1);
    private final BooleanSupplier vectorsWork;
    private final Runnable onFused;
    private volatile long worthFusing = WORTH_FUSING;

    /**
     * @param vectorsWork tells whether the Vector API can be used here
     * @param onFused runs after each routine, when the loops around it have become the slow part
     */
    public Fuser(BooleanSupplier vectorsWork, Runnable onFused) {
        this.vectorsWork = vectorsWork;
        this.onFused = onFused;
    }

    /** A routine's fused loop, once there is one. */
    public final class Entry {
        private final Routine routine;
        private final AtomicLong spent = new AtomicLong();
        private final AtomicBoolean queued = new AtomicBoolean();
        private volatile long lastRunNanos;
        private volatile @Nullable FusedRoutine fused;

        private Entry(Routine routine) {
            this.routine = routine;
        }

        /** Null until it is ready. It reads the tables of the first routine that had this listing. */
        public @Nullable FusedRoutine fused() {
            return fused;
        }

        /** The interpreter has run it. */
        public void spend(long operations) {
            lastRunNanos = System.nanoTime();
            if (!queued.get() && spent.addAndGet(operations) > worthFusing) {
                queue(false);
            }
        }

        private void queue(boolean evenIfStale) {
            if (!queued.getAndSet(true)) {
                compiler.execute(() -> fuse(evenIfStale));
            }
        }

        private void fuse(boolean evenIfStale) {
            BooleanSupplier wanted = () -> evenIfStale || System.nanoTime() - lastRunNanos < STALE_NANOS;
            try {
                fused = wanted.getAsBoolean() && vectorsWork.getAsBoolean() ? FusedRoutine.warm(routine, wanted) : null;
            } catch (ReflectiveOperationException impossible) {
                throw new LinkageError("the Vector API has been loaded, and the class has a constructor", impossible);
            }
            if (fused != null) {
                onFused.run();
            } else if (!wanted.getAsBoolean()) {
                queued.set(false);
            }
        }
    }

    public Entry entryFor(Routine routine) {
        return entryFor(routine, routine.listing());
    }

    private synchronized Entry entryFor(Routine routine, String listing) {
        Entry entry = entries.remove(listing);
        if (entry == null && PRINTING) {
            System.err.println(listing);
        }
        entry = entry != null ? entry : new Entry(routine);
        entries.put(listing, entry);
        if (entries.size() > ROUTINES_KEPT) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }

    /** From now on a routine is fused as soon as it has taken a noticeable time. */
    public void beEager() {
        worthFusing = WORTH_FUSING_EAGERLY;
    }

    /** Says that the work so far will be followed by this many times as much. */
    public synchronized void expectMore(double multiple) {
        for (Entry entry : entries.values()) {
            if (entry.spent.get() * multiple > worthFusing) {
                entry.queue(false);
            }
        }
    }

    /**
     * Fuses each routine on which the interpreter has spent more than so many operations, and waits for that. Gives
     * whether all of them are fused.
     */
    public boolean fuseNow(long operations) {
        List<Entry> busy;
        synchronized (this) {
            busy = entries.values().stream()
                    .filter(entry -> entry.spent.get() > operations)
                    .toList();
        }
        // Twice, since one that was queued before may be dropped as stale.
        for (int round = 0; round < 2; round++) {
            busy.forEach(entry -> entry.queue(true));
            CompletableFuture.runAsync(() -> {}, compiler).join();
        }
        return busy.stream().allMatch(entry -> entry.fused != null);
    }
}
