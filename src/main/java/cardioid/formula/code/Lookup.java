package cardioid.formula.code;

/**
 * A table that a routine reads with {@link Primitive#LOOKUP}. Like a uniform it is data, and has no effect on the code.
 * Every tier calls this same loop, since a vector's gather is no faster. A table never changes.
 */
public interface Lookup {
    /** Writes the entry for each key, which may be any double. The two arrays may be the same. */
    void read(double[] keys, double[] entries, int from, int to);
}
