package cardioid.kernel.deep;

import cardioid.kernel.bla.BlaTable;
import cardioid.math.FloatExp;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An orbit that was computed in full precision and rounded, with its BLAs. Any thread may use it. */
final class ReferenceOrbit {
    /** The last position. */
    final int length;

    private final List<Segment> segments;

    /** The BLAs that span whole segments. */
    private final BlaTable<Bla> blas;

    ReferenceOrbit(List<Segment> segments, int length, BlaTable<Bla> blas) {
        this.segments = segments;
        this.length = length;
        this.blas = blas;
    }

    /** The segment that holds the position. It holds the rest of that block too, so a burst needs no other. */
    OpenSegment segmentAt(int position) {
        return segments.get(PackedSegment.indexOf(position)).points().get();
    }

    double re(int position) {
        return segmentAt(position).re(position);
    }

    double im(int position) {
        return segmentAt(position).im(position);
    }

    OrbitPoint point(int position) {
        return segmentAt(position).point(position);
    }

    /** As {@link BlaTable#longest}. It opens a segment only if it cannot skip it. */
    @Nullable
    Bla longestBla(int position, FloatExp delta, FloatExp deltaC, double tolerance, Predicate<Bla> test) {
        if (position % BlaTable.BLOCK != 1) {
            return null;
        }
        Bla whole = blas.longest(position, length, delta, deltaC, tolerance, test);
        if (whole != null) {
            return whole;
        }
        int index = PackedSegment.indexOf(position);
        int before = (index - 1) * PackedSegment.LENGTH;
        return segments.get(index)
                .blas()
                .get()
                .longest(position - before, length - before, delta, deltaC, tolerance, test);
    }
}
