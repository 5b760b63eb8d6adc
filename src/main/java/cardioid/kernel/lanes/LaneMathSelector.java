package cardioid.kernel.lanes;

import cardioid.formula.fused.Fuser;
import cardioid.math.Fma;
import cardioid.math.VectorApi;
import cardioid.work.Daemons;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

/**
 * Starts on the array loops and changes to the Vector API once the JIT has compiled it. Until then that code is a
 * hundred times slower than scalar code, so it is warmed up on a thread of its own. Any thread may use this.
 */
public final class LaneMathSelector {
    /** Lane steps. With every core busy, a warm-up costs about what it then saves on this many. */
    private static final long WORTH_WARMING_UP = 10_000_000_000L;

    /** For tests. The array and vector loops draw the same pixels, so only a count of steps can show which ran. */
    private static final boolean COUNTING = Boolean.getBoolean("cardioid.countSteps");

    private final LongAdder arraySteps = new LongAdder();
    private final LongAdder vectorSteps = new LongAdder();
    private final LaneMath arrays = new ArrayLaneMath();
    private final Map<LoopFamily, Family> families = new ConcurrentHashMap<>();
    private final Fuser fuser = new Fuser(this::vectorsLoad, () -> warmUp(LoopFamily.DIRECT));
    private final boolean vectorsAllowed;
    private volatile String description;

    private LaneMathSelector(boolean vectorsAllowed, String description) {
        this.vectorsAllowed = vectorsAllowed;
        this.description = description;
    }

    public static LaneMathSelector fastest() {
        LaneMathSelector selector = new LaneMathSelector(true, fallback("the vector kernel is still warming up"));
        if (COUNTING) {
            Runtime.getRuntime().addShutdownHook(new Thread(selector::printSteps));
        }
        return selector;
    }

    private void printSteps() {
        System.err.println("Lane steps: " + vectorSteps + " vector, " + arraySteps + " array. " + description);
    }

    public static LaneMathSelector arraysOnly() {
        return new LaneMathSelector(false, fallback("the vector kernel was turned off"));
    }

    private static String fallback(String reason) {
        return "Array loops, because " + reason;
    }

    /** Which kernel runs, and why if it is not the fastest. */
    public String description() {
        return description;
    }

    /** Warms the family up now, waits for that, and tells whether the Vector API runs it. */
    public boolean awaitVectors(LoopFamily loops) {
        Family family = family(loops);
        family.warmUp();
        return !(family.best.join() instanceof ArrayLaneMath);
    }

    /** Warms the family up now, for a caller that has time to spare and will need it. */
    public void warmUp(LoopFamily loops) {
        family(loops).warmUp();
    }

    /** Says that the work so far will be followed by this many times as much, so a warm-up need not wait for it. */
    public void expectMore(double multiple) {
        fuser.expectMore(multiple);
        for (Family family : families.values()) {
            if (family.spent.get() * multiple > WORTH_WARMING_UP) {
                family.warmUp();
            }
        }
    }

    public Fuser fuser() {
        return fuser;
    }

    void count(boolean inVectors, Lanes lanes, int steps) {
        if (COUNTING) {
            (inVectors ? vectorSteps : arraySteps).add((long) steps * (lanes.count - lanes.from));
        }
    }

    public Family family(LoopFamily loops) {
        return families.computeIfAbsent(loops, Family::new);
    }

    /** The state of one family of loops. */
    public final class Family {
        private final LoopFamily loops;
        private final CompletableFuture<LaneMath> best = new CompletableFuture<>();
        private final AtomicBoolean started = new AtomicBoolean();
        private final AtomicLong spent = new AtomicLong();

        private Family(LoopFamily loops) {
            this.loops = loops;
        }

        LaneMath math() {
            return best.getNow(arrays);
        }

        void spend(Lanes lanes, int steps) {
            count(math() != arrays, lanes, steps);
            if (!started.get() && spent.addAndGet((long) steps * (lanes.count - lanes.from)) > WORTH_WARMING_UP) {
                warmUp();
            }
        }

        private void warmUp() {
            if (!started.getAndSet(true)) {
                Daemons.dispensable("warm-up")
                        .newThread(() -> best.complete(choose(loops)))
                        .start();
            }
        }
    }

    private boolean vectorsLoad() {
        try {
            return vectorsAllowed && Fma.IN_HARDWARE && VectorApi.load() > 1;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            description = fallback("the Vector API could not be loaded (" + failure + ")");
            return false;
        }
    }

    private LaneMath choose(LoopFamily family) {
        if (!vectorsAllowed) {
            return arrays;
        }
        if (!Fma.IN_HARDWARE) {
            description = fallback("this processor or Java runtime has no fused multiply-add");
            return arrays;
        }
        try {
            LaneMath vectors = loadVectors();
            if (VectorApi.becomesCompiled(family.exercise(vectors), Duration.ofSeconds(30))) {
                description = vectors.toString();
                return vectors;
            }
            description = fallback("this Java runtime does not compile the Vector API");
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            description = fallback("the Vector API could not be loaded (" + failure + ")");
        } catch (OutOfMemoryError full) {
            // The job that filled the heap reports it.
            return arrays;
        }
        return arrays;
    }

    private static LaneMath loadVectors() throws ReflectiveOperationException {
        VectorApi.load();
        return Class.forName("cardioid.kernel.simd.VectorLaneMath")
                .asSubclass(LaneMath.class)
                .getConstructor()
                .newInstance();
    }
}
