package cardioid.work;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Named threads that do not keep the program from ending. */
public final class Daemons {
    private static final String PREFIX = "cardioid-";

    private Daemons() {}

    /** Whether the calling thread has this name. For assertions. */
    public static boolean isCurrent(String name) {
        return Thread.currentThread().getName().equals(PREFIX + name);
    }

    public static ThreadFactory named(String name) {
        return task -> {
            Thread thread = new Thread(task, PREFIX + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static void start(String name, Runnable task) {
        named(name).newThread(task).start();
    }

    /**
     * For tasks that only speed jobs up. A full heap ends one in silence: the job that filled it reports that. A catch
     * would not do, since the JVM can pass one by when it has no memory left.
     */
    public static ThreadFactory dispensable(String name) {
        // Looked up now, since that takes memory too.
        Class<OutOfMemoryError> fullHeap = OutOfMemoryError.class;
        return task -> {
            Thread thread = named(name).newThread(task);
            Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
            thread.setUncaughtExceptionHandler((ended, failure) -> {
                if (!fullHeap.isInstance(failure)) {
                    usual.uncaughtException(ended, failure);
                }
            });
            return thread;
        };
    }

    public static Executor pool(String name, int threads) {
        return pool(named(name), threads);
    }

    /** Its threads end when they have had nothing to do for a second. */
    public static Executor pool(ThreadFactory factory, int threads) {
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory);
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
