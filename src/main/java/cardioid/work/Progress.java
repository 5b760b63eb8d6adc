package cardioid.work;

import java.util.concurrent.atomic.AtomicLong;

/** Hears how long work is getting on. It is called on whichever thread does the work. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (activity, share) -> {};

    /** The share done runs from 0 to 1, and is NaN where the end cannot be foreseen. */
    void report(String activity, double share);

    /** Passes on ten reports a second at most, and none from work that is over sooner.  */
    static Progress throttled(Progress target) {
        long interval = 100_000_000;
        AtomicLong due = new AtomicLong(System.nanoTime() + interval);
        return (activity, share) -> {
            long then = due.get();
            if (System.nanoTime() > then && due.compareAndSet(then, System.nanoTime() + interval)) {
                target.report(activity, share);
            }
        };
    }
}
