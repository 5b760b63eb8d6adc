package cardioid.work;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the heap from filling to the brim. There the next small object fails on any thread, even the report of a
 * failure, and a job would never end. The collector gives this cushion up before it fails anyone, and then the next
 * large allocation fails in their place, while there is still room to handle that.
 */
public final class Cushion {
    /** In all, more than a few kernels' lanes. Small pieces, as a large one may take a whole region of the heap. */
    private static final int PIECES = 96;

    private static final int PIECE_BYTES = 1 << 16;

    /** Null until it is laid. */
    private static final AtomicReference<@Nullable SoftReference<byte[][]>> LAID = new AtomicReference<>();

    private Cushion() {}

    /** For the window, which goes on after running out of memory. A command just ends, and is spared the time. */
    public static void lay() {
        LAID.compareAndSet(null, new SoftReference<>(null));
    }

    /**
     * Call it after a large allocation.
     *
     * @throws OutOfMemoryError if the cushion has gone, and there is no room for another
     */
    public static void check() {
        SoftReference<byte[][]> cushion = LAID.get();
        if (cushion != null && cushion.get() == null) {
            renew(cushion);
        }
    }

    private static synchronized void renew(SoftReference<byte[][]> gone) {
        if (gone.equals(LAID.get())) {
            if (!Memory.heapHas(2L * PIECES * PIECE_BYTES)) {
                throw new OutOfMemoryError("the heap is all but full");
            }
            LAID.set(new SoftReference<>(new byte[PIECES][PIECE_BYTES]));
        }
    }
}
