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

    /** For a task that only speeds jobs up. A full heap ends it in silence: the job that filled it reports that. */
    public static Runnable dispensable(Runnable task) {
        return () -> {
            try {
                task.run();
            } catch (OutOfMemoryError full) {
                // The jobs go on at their slower pace.
            }
        };
    }

    /** Its threads end when they have had nothing to do for a second. */
    public static Executor pool(String name, int threads) {
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), named(name));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
