package cardioid.kernel.reference;

import cardioid.math.big.BigComplex;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The orbits that serve the pixels around one point: the point's own, and one from each anchor. Those are computed when
 * a lane first needs them. Any thread may use it.
 */
final class PointOrbits {
    final OrbitComputer own;
    private final OrbitWalker.Setting setting;

    /** By the anchors' numbers. */
    private final Map<Integer, OrbitComputer> anchored = new ConcurrentHashMap<>();

    PointOrbits(OrbitWalker.Setting setting) {
        this.setting = setting;
        own = new OrbitComputer(setting, 0, noState());
    }

    private List<BigComplex> noState() {
        return Collections.nCopies(setting.program().phased().variables().size(), BigComplex.ZERO);
    }

    Orbit direct(int phase) {
        return DirectOrbit.from(phase, setting.program(), setting.anchors(), setting.pixel());
    }

    OrbitComputer from(Anchors.Anchor anchor) {
        return anchored.computeIfAbsent(
                anchor.number(),
                number -> isStart(anchor) ? own : new OrbitComputer(setting, anchor.phase(), anchor.state()));
    }

    /** Whether the anchor is the point's own start, but for the last 8 bits, so that the own orbit can serve it. */
    private boolean isStart(Anchors.Anchor anchor) {
        if (anchor.phase() != 1) {
            return false;
        }
        int bits = setting.bits();
        List<BigComplex> start =
                new ExactStep(setting.program().phased(), 0, List.of(), bits).take(noState(), setting.pixel());
        return Anchors.sizeOf(Anchors.difference(start, anchor.state(), bits)).exponent() < 8 - bits;
    }
}
