package cardioid.kernel.lanes;

/** For colourings that need nothing from the orbit but its end. */
public enum NoStatistic implements OrbitStatistic {
    INSTANCE;

    @Override
    public int tallyCount() {
        return 0;
    }

    @Override
    public void observe(Lanes lanes, double[] x, double[] y, long unit) {}
}
