package cardioid.kernel.reference;

import cardioid.math.BigComplex;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The orbits that serve the pixels around one point: the point's own, and one from each anchor. Those are computed when
 * a lane first needs them. Any thread may use it.
 */
final class PointOrbits {
    private final BigComplex point;
    final OrbitComputer own;
    private final DeepProgram program;
    private final Anchors anchors;
    private final int bits;
    private final List<BigComplex> start;

    /** By the anchors' numbers. */
    private final Map<Integer, OrbitComputer> anchored = new ConcurrentHashMap<>();

    PointOrbits(DeepProgram program, Anchors anchors, BigComplex point, int bits) {
        this.program = program;
        this.anchors = anchors;
        this.point = point;
        this.bits = bits;

        List<BigComplex> none = Collections.nCopies(program.phased().variables().size(), BigComplex.ZERO);
        own = new OrbitComputer(program, anchors, point, bits, 0, none);
        start = new ExactStep(program.phased(), 0, List.of(), bits).take(none, point);
    }

    Orbit direct(int phase) {
        return DirectOrbit.from(phase, program, anchors, point);
    }

    OrbitComputer from(Anchors.Anchor anchor) {
        boolean isOwn = anchor.phase() == 1
                && Anchors.sizeOf(Anchors.difference(start, anchor.state(), bits))
                                .exponent()
                        < 8 - bits;
        return isOwn
                ? own
                : anchored.computeIfAbsent(
                        anchor.number(),
                        number -> new OrbitComputer(program, anchors, point, bits, anchor.phase(), anchor.state()));
    }
}
