package cardioid.kernel.reference;

import cardioid.kernel.program.ExactStep;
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
        OrbitComputer known = anchored.get(anchor.number());
        if (known != null) {
            return known;
        }
        // Made outside the map's lock, for which a cancelled job would have to wait.
        OrbitComputer fresh = isStart(anchor) ? own : new OrbitComputer(setting, anchor.phase(), anchor.state());
        return anchored.computeIfAbsent(anchor.number(), same -> fresh);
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
