package cardioid.kernel.reference;

import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A reference orbit of any program, with its BLAs. Any thread may use it. */
public final class Orbit {
    /**
     * Where lanes go on from the end: to an earlier position of this orbit, to an anchor, or else to the direct orbit.
     *
     * @param loopsTo −1 if it does not
     * @param offset the last state less the one that lanes go to
     * @param phase that of the next step
     * @param hasNoValue whether that step divides by 0 or overflows
     */
    public record End(
            int loopsTo, Anchors.@Nullable Anchor anchor, List<FloatExp> offset, int phase, boolean hasNoValue) {}

    public final int length;

    /** The position of its first state. That is 1 where the step before is the program's start. */
    public final int first;

    /** The imaginary part of the reference's pixel. */
    public final FloatExp pixelIm;

    public final End end;
    private final List<Supplier<StepSegment>> segments;
    private final OrbitStatistic statistic;

    /** The BLAs that span whole segments. */
    private final BlaTable<LinearBla> blas;

    /** The segments of an orbit, and the BLAs that span whole ones, for one orbit statistic. */
    record Steps(List<Supplier<StepSegment>> segments, OrbitStatistic statistic, BlaTable<LinearBla> blas) {}

    Orbit(Steps steps, int length, int first, FloatExp pixelIm, End end) {
        segments = steps.segments;
        statistic = steps.statistic;
        blas = steps.blas;
        this.length = length;
        this.first = first;
        this.pixelIm = pixelIm;
        this.end = end;
    }

    /** The step that leaves the position. */
    public OrbitStep step(int position) {
        return segments.get(StepSegment.indexOf(position)).get().step(position);
    }

    /** As {@link BlaTable#longest}. It opens a segment only if it cannot skip it. */
    public @Nullable LinearBla longestBla(
            int position, FloatExp delta, FloatExp deltaC, double tolerance, Predicate<LinearBla> test) {
        if (position % BlaTable.BLOCK != 1) {
            return null;
        }
        LinearBla whole = blas.longest(position, length, delta, deltaC, tolerance, test);
        if (whole != null) {
            return whole;
        }
        int offset = StepSegment.offsetOf(position);
        return segments.get(StepSegment.indexOf(position))
                .get()
                .blas(statistic, offset + 1)
                .longest(position - offset, length - offset, delta, deltaC, tolerance, test);
    }
}
