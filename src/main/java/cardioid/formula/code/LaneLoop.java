package cardioid.formula.code;

/** A way to run a {@link Routine}. All of them give the same bits. */
public interface LaneLoop {
    /** A loop may also overwrite up to this many lanes past the last, so every row needs room for them. */
    int OVERRUN = 32;

    /** No loop overruns a multiple of this many lanes: it takes one, three or four vectors of up to eight at a time. */
    int WHOLE_VECTORS = 96;

    /** Runs the routine so many times in each lane from {@code from} up to, but not including, {@code to}. */
    void run(double[][] rows, double[] uniforms, int from, int to, int times);
}
