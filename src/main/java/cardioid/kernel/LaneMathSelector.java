package cardioid.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Starts on the array loops and changes to the Vector API once the JIT has compiled it. Until then that code is a
 * hundred times slower than scalar code, so it is warmed up on a thread of its own. Any thread may use this.
 */
public final class LaneMathSelector {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** About as many rounds as it takes for the JIT to queue the loops. After them the warm-up mostly waits. */
    private static final int EAGER_ROUNDS = 2500;

    private final LaneMath arrays = new ArrayLaneMath();
    private final Map<LoopFamily, CompletableFuture<LaneMath>> warmUps = new ConcurrentHashMap<>();
    private final boolean vectorsAllowed;
    private volatile String description;

    private LaneMathSelector(boolean vectorsAllowed, String description) {
        this.vectorsAllowed = vectorsAllowed;
        this.description = description;
    }

    public static LaneMathSelector fastest() {
        return new LaneMathSelector(true, fallback("the vector kernel is still warming up"));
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

    /** Waits for the family's warm-up, and tells whether the Vector API runs it. */
    public boolean awaitVectors(LoopFamily family) {
        return !(warmUp(family).join() instanceof ArrayLaneMath);
    }

    /** Starts on the loops that every first picture needs, while the caller has other things to do. */
    @SuppressWarnings("FutureReturnValueIgnored") // Kept in the map.
    public void warmUpEarly() {
        warmUp(LoopFamily.QUADRATIC);
    }

    /** Gives the best implementation at each call. */
    Supplier<LaneMath> use(LoopFamily family) {
        CompletableFuture<LaneMath> warm = warmUp(family);
        return () -> warm.getNow(arrays);
    }

    private CompletableFuture<LaneMath> warmUp(LoopFamily family) {
        return warmUps.computeIfAbsent(
                family,
                unstarted -> CompletableFuture.supplyAsync(() -> choose(family), task -> {
                    Thread thread = new Thread(task, "cardioid-warm-up");
                    thread.setDaemon(true);
                    thread.start();
                }));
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
            if (becomesCompiled(family.exercise(vectors))) {
                description = vectors.toString();
                return vectors;
            }
            description = fallback("this Java runtime does not compile the Vector API");
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            description = fallback("the Vector API could not be loaded (" + failure + ")");
        }
        return arrays;
    }

    /** A double-click passes no --add-modules, so the module is loaded by an internal call that the manifest allows. */
    private synchronized LaneMath loadVectors() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
        }
        return Class.forName("cardioid.kernel.simd.VectorLaneMath")
                .asSubclass(LaneMath.class)
                .getConstructor()
                .newInstance();
    }

    /** Vector code allocates at every operation until C2 has compiled it, and never after. That needs no clock. */
    private static boolean becomesCompiled(Runnable exercise) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (int round = 0; System.nanoTime() < deadline; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            exercise.run();
            if (threads.getCurrentThreadAllocatedBytes() == before) {
                return true;
            }
            if (round > EAGER_ROUNDS && round % 16 == 0) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
            }
        }
        return false;
    }
}
