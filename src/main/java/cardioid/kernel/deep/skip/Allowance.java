package cardioid.kernel.deep.skip;

/** Keeps account of the error that chains of BLAs cost one batch. One thread uses it at a time. */
public final class Allowance {
    /**
     * Pixels. One chain may displace a pixel by this much. With the shrinking share, n chains then cost about
     * 0.003·(n/64)^⅓ pixel, against an aim of 0.01.
     */
    public static final double DISPLACEMENT = 0x1p-15;

    /** After about this many chains that use all they may, the allowance starts to shrink. */
    private static final double GENEROUS_CHAINS = 64;

    private double spent;

    public void clear() {
        spent = 0;
    }

    /**
     * The share of the full allowance that the next chain gets. It shrinks so that the error of n chains grows only as
     * the cube root of n.
     */
    public double share() {
        double used = 1 + spent / GENEROUS_CHAINS;
        return 1 / (used * used);
    }

    /** A chain has used this part of what it was allowed. */
    public void spend(double part) {
        spent += share() * part;
    }
}
