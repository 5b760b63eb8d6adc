package cardioid.kernel.lanes;

import cardioid.math.ComplexExp;

/** Makes a statistic's tally of the one step that leaves a point of a reference orbit. One thread uses it at a time. */
public interface PointTally {
    /**
     * @param tally of a stretch that has only this step. Nobody changes it.
     * @param risk the tally stands for a lane's own only while |δ|·risk ≤ 1 at the point, with δ the lane's distance
     *     from it. Infinity bars the step.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(double[] tally, double risk) {}

    /**
     * Only a statistic that {@link OrbitStatistic#readsNeighbours reads the neighbours} looks at the points before and
     * after z.
     *
     * @param position of z in its orbit
     */
    Step of(int position, ComplexExp before, ComplexExp z, ComplexExp after);
}
