package cardioid.kernel;

/** Hears how long work is getting on. It is called on whichever thread does the work. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (activity, share) -> {};

    /** The share done runs from 0 to 1, and is NaN where the end cannot be foreseen. */
    void report(String activity, double share);

    /** Passes on ten reports a second at most, and none from work that is over sooner. For use on one thread. */
    static Progress throttled(Progress target) {
        long interval = 100_000_000;
        long[] due = {System.nanoTime() + interval};
        return (activity, share) -> {
            if (System.nanoTime() > due[0]) {
                due[0] = System.nanoTime() + interval;
                target.report(activity, share);
            }
        };
    }
}
