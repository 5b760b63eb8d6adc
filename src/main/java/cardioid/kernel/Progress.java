package cardioid.kernel;

/** Hears how long work is getting on. It is called on whichever thread does the work. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (activity, share) -> {};

    /** The share done runs from 0 to 1, and is NaN where the end cannot be foreseen. */
    void report(String activity, double share);
}
