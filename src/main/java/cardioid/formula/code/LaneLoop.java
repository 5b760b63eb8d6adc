package cardioid.formula.code;

/** A way to run a {@link Routine}. All of them give the same bits. */
public interface LaneLoop {
    /** A loop may also overwrite up to this many lanes past the last, so every row needs room for them. */
    int OVERRUN = 32;

    /** Runs the routine so many times in each lane from {@code from} up to, but not including, {@code to}. */
    void run(double[][] rows, double[] uniforms, int from, int to, int times);
}
