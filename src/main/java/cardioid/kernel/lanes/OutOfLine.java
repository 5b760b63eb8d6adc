package cardioid.kernel.lanes;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Runs code without letting the JIT inline it into the caller. C2 otherwise copies and unrolls every loop into each
 * method that steers them, and spends a second on that while the loops themselves wait in its queue.
 */
final class OutOfLine {
    /** For the benchmark, which measures what this gains. */
    private static final boolean OFF = Boolean.getBoolean("cardioid.withoutOutOfLine");

    /** One for all, since Java writes and compiles a class for each handle that is much used. */
    private static final MethodHandle RUN = findRun();

    /** Not static, so not a constant that the JIT could see through. */
    private final MethodHandle run = RUN;

    private static MethodHandle findRun() {
        try {
            return MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("Runnable has no run()", impossible);
        }
    }

    void run(Runnable code) {
        try {
            if (OFF) {
                code.run();
            } else {
                run.invokeExact(code);
            }
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }
}
