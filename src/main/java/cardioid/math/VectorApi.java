package cardioid.math;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Getting the Vector API to run fast from a jar that was started with no flags. */
public final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";

    /** About as many rounds as it takes for the JIT to queue the loops. After them the warm-up mostly waits. */
    private static final int EAGER_ROUNDS = 2000;

    /**
     * The lanes in each round's calls: none, less than one vector, and enough for every unrolled loop to go round and
     * leave a tail. More empty calls would reach the JIT's threshold sooner, but it would then take the loops for
     * rarely run, and leave their vectors as objects on the heap.
     */
    private static final int[] LANE_COUNTS = {0, 1, 67};

    /** The rows of an exercise need this many lanes, which leaves room for a loop to run past the largest count. */
    public static final int EXERCISED_LANES = 128;

    private VectorApi() {}

    /** Loads the module, by an internal call that the manifest allows, and gives the doubles in a vector. */
    public static synchronized int load() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        }
        Class<?> vector = Class.forName(MODULE + ".DoubleVector");
        // In the app we are a module, which reads no other unless it says so.
        VectorApi.class.getModule().addReads(vector.getModule());
        Object species = vector.getField("SPECIES_PREFERRED").get(null);
        return (Integer)
                Class.forName(MODULE + ".VectorSpecies").getMethod("length").invoke(species);
    }

    /**
     * Runs vector code until C2 has compiled it, and tells whether it did in time. Until then such code is a hundred
     * times slower than scalar code and allocates at every operation. So a round that allocates nothing shows that it
     * is compiled, however busy the machine is.
     *
     * @param exercise takes a number of lanes. It must go through every branch, and allocate nothing itself.
     */
    public static boolean becomesCompiled(IntConsumer exercise, Duration patience) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long deadline = System.nanoTime() + patience.toNanos();
        for (int round = 0; System.nanoTime() < deadline; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int lanes : LANE_COUNTS) {
                exercise.accept(lanes);
            }
            if (threads.getCurrentThreadAllocatedBytes() == before) {
                return true;
            }
            // Leave the core to the compiler's thread.
            if (round > EAGER_ROUNDS && round % 8 == 0) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
            }
        }
        return false;
    }
}
