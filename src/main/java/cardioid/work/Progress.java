package cardioid.work;

import java.util.concurrent.atomic.AtomicLong;

/** Receives reports on the progress of long work. It is called on whichever thread does the work. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (activity, share) -> {};

    /** The share done runs from 0 to 1, and is NaN where the end cannot be foreseen. */
    void report(String activity, double share);

    /** Passes on at most ten reports a second, and none in the first tenth of a second. */
    static Progress throttled(Progress target) {
        long intervalNanos = 100_000_000;
        AtomicLong due = new AtomicLong(System.nanoTime() + intervalNanos);
        return (activity, share) -> {
            long then = due.get();
            if (System.nanoTime() > then && due.compareAndSet(then, System.nanoTime() + intervalNanos)) {
                target.report(activity, share);
            }
        };
    }
}
