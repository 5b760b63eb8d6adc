package cardioid.kernel.reference;

import cardioid.kernel.bla.BlaTable;
import cardioid.math.FloatExp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reference orbit of any program, with its BLAs. It never changes. */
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

    public final BlaTable<LinearBla> blas;
    public final End end;
    private final OrbitStep[] steps;

    Orbit(OrbitStep[] steps, int length, int first, FloatExp pixelIm, BlaTable<LinearBla> blas, End end) {
        this.steps = steps;
        this.length = length;
        this.first = first;
        this.pixelIm = pixelIm;
        this.blas = blas;
        this.end = end;
    }

    /** The step that leaves the position. */
    public OrbitStep step(int position) {
        return steps[position];
    }
}
