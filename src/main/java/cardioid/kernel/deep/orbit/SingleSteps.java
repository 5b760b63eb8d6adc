package cardioid.kernel.deep.orbit;

import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.PointTally;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.work.CancelToken;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the BLAs of single steps, with an orbit statistic's tally of each. One thread uses it at a time. */
public final class SingleSteps {
    private final Walker.Linearizer linearizer;
    private final OrbitStatistic statistic;
    private final @Nullable PointTally tally;

    public SingleSteps(Arithmetic arithmetic, OrbitStatistic statistic) {
        this.statistic = statistic;
        linearizer = arithmetic.newLinearizer();
        tally = statistic.tallyCount() == 0 ? null : statistic.newPointTally();
    }

    /** It has no series if it has a tally, since a statistic needs the lanes to stay with the reference. */
    public Bla from(OrbitSegment segment, int position) {
        Bla bare = linearizer.stepFrom(segment, position, tally == null);
        if (tally == null) {
            return bare;
        }
        ComplexExp z = Objects.requireNonNull(segment.z(position));
        ComplexExp before = statistic.readsNeighbours() ? segment.z(position - 1) : z;
        ComplexExp after = statistic.readsNeighbours() ? segment.z(position + 1) : z;
        PointTally.Step step =
                tally.of(position, Objects.requireNonNullElse(before, z), z, Objects.requireNonNullElse(after, z));
        FloatExp risk = after == null || Double.isInfinite(step.risk())
                ? Bla.ENDLESS
                : bare.deltaRisk().plus(FloatExp.of(step.risk() * Bla.MAX_TOLERANCE));
        return new Bla(1, bare.a(), bare.b(), risk, bare.pixelRisk(), step.tally(), null, bare.fold());
    }

    /** The BLAs within a segment. Their position 1 is its first. */
    BlaTable tabulate(OrbitSegment segment) {
        BlaTable blas = new BlaTable(BlaTable.BLOCK, statistic);
        for (int position = segment.first; position < segment.first + segment.count; position++) {
            CancelToken.poll();
            blas.append(from(segment, position));
        }
        return blas;
    }
}
