package cardioid.math.digits;

import cardioid.math.Fma;
import cardioid.math.VectorApi;
import cardioid.work.Daemons;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/**
 * Starts on the plain loops, and changes to the Vector API once there has been enough work and the JIT has compiled it.
 * Compiled code belongs to the whole process, and so does this choice. Any thread may use it.
 */
public final class DigitLoopSelector {
    /**
     * Products of so many rows in all take about a tenth of a second, so short orbits never pay for a warm-up. A long
     * one runs on one core, and the warm-up can use another.
     */
    private static final long ROWS_BEFORE_WARM_UP = 1_000_000;

    private static final DigitLoops SCALAR = new ScalarDigitLoops();
    private static final CompletableFuture<DigitLoops> BEST = new CompletableFuture<>();
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static final AtomicLong SPENT = new AtomicLong();

    private DigitLoopSelector() {}

    static DigitLoops current() {
        return BEST.getNow(SCALAR);
    }

    static void spend(int rows) {
        if (!STARTED.get() && SPENT.addAndGet(rows) > ROWS_BEFORE_WARM_UP) {
            warmUp();
        }
    }

    /** Warms up now, waits for that, and gives the loops that will be used from here on. */
    public static DigitLoops awaitBest() {
        warmUp();
        return BEST.join();
    }

    private static void warmUp() {
        if (!STARTED.getAndSet(true)) {
            Daemons.dispensable("warm-up")
                    .newThread(() -> BEST.complete(choose()))
                    .start();
        }
    }

    private static DigitLoops choose() {
        try {
            if (!Fma.IN_HARDWARE || VectorApi.load() < 2) {
                return SCALAR;
            }
            DigitLoops vectors = Class.forName("cardioid.math.simd.VectorDigitLoops")
                    .asSubclass(DigitLoops.class)
                    .getConstructor()
                    .newInstance();
            return VectorApi.becomesCompiled(exercise(vectors), Duration.ofSeconds(30)) ? vectors : SCALAR;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | OutOfMemoryError noVectors) {
            return SCALAR;
        }
    }

    /**
     * 24 rows need a pass of each radix: 3, 2 and 4. With 4 and 6 rows the JIT also sees loops that go round only once
     * or twice.
     */
    private static IntConsumer exercise(DigitLoops loops) {
        Convolution[] convolutions = {new Convolution(4), new Convolution(6), new Convolution(24)};
        double[] digits = new double[24 * DigitFormat.LANES];
        return size -> {
            Convolution convolution = convolutions[Math.min(2, size)];
            convolution.multiply(digits, digits, digits, loops);
            loops.carry(digits, convolution.rows, 2);
        };
    }
}
