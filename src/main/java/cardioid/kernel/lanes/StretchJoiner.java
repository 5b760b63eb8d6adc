package cardioid.kernel.lanes;

/** Brings lanes' tallies over stretches that they skip. One thread uses it at a time. */
public interface StretchJoiner {
    /** The most steps that these lanes may skip at once from the position, which may be none. */
    default int longestSkip(Lanes lanes, double[][] tallies, int position) {
        return Integer.MAX_VALUE;
    }

    /** Joins the tally of a skipped stretch to those of every lane in use. */
    void join(Lanes lanes, double[][] tallies, double[] stretch, int length);
}
