package cardioid.kernel.deep.orbit;

import cardioid.math.big.BigComplex;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The orbits that serve the pixels around one point: the point's own, and one from each anchor. Those are computed when
 * a lane first needs them. Any thread may use it.
 */
public final class PointOrbits {
    final BigComplex pixel;
    final OrbitSource own;

    private final Arithmetic arithmetic;
    private final SegmentCache.Pair caches;

    /** By the anchors' numbers. */
    private final Map<Integer, OrbitSource> anchored = new ConcurrentHashMap<>();

    public PointOrbits(Arithmetic arithmetic, BigComplex pixel, SegmentCache.Pair caches) {
        this.arithmetic = arithmetic;
        this.pixel = pixel;
        this.caches = caches;
        Walker walker = arithmetic.walker(pixel);
        own = new OrbitSource(arithmetic, walker, caches);
        Anchor start = walker.anchor();
        if (start != null) {
            anchored.put(start.number(), own);
        }
    }

    OrbitSource from(Anchor anchor) {
        OrbitSource known = anchored.get(anchor.number());
        if (known != null) {
            return known;
        }
        // Made outside the map's lock, for which a cancelled job would have to wait.
        OrbitSource fresh = new OrbitSource(arithmetic, arithmetic.walker(pixel, anchor), caches);
        return anchored.computeIfAbsent(anchor.number(), same -> fresh);
    }

    /** For tests: the steps that have been taken in full precision so far. */
    public long stepsComputed() {
        return Stream.concat(Stream.of(own), anchored.values().stream())
                .distinct()
                .mapToLong(OrbitSource::stepsComputed)
                .sum();
    }
}
