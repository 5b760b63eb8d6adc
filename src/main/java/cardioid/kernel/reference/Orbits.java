package cardioid.kernel.reference;

import cardioid.formula.code.Point;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A reference point's orbits, as far as one view needs them. Any thread may use it. */
public final class Orbits {
    /** The reference as seen from the view's centre, in pixels along the axes of the plane. */
    public final Point place;

    /** Whether the user chose the point, so that it may be special in some way that its neighbours are not. */
    public final boolean isChosen;

    private final PointOrbits source;
    private final OrbitComputer.Goal goal;
    private final OrbitStatistic tabled;
    private final Map<OrbitComputer, Orbit> computed = new ConcurrentHashMap<>();

    /** The same orbits by their anchors' numbers, which lanes ask for at every rebase. */
    private final Map<Integer, Orbit> anchored = new ConcurrentHashMap<>();

    /** By their first phases. */
    private final Map<Integer, Orbit> direct = new ConcurrentHashMap<>();

    Orbits(PointOrbits source, OrbitComputer.Goal goal, OrbitStatistic tabled, Point place, boolean isChosen) {
        this.tabled = tabled;
        this.isChosen = isChosen;
        this.source = source;
        this.goal = goal;
        this.place = place;
    }

    /** Whether the own orbit is never cut short, so that a pixel on the reference has it in full precision. */
    public boolean servesItsPixel() {
        return goal.radius().mantissa() == 0;
    }

    public Orbit own(CancelToken cancel, Progress progress) {
        return orbitOf(source.own, cancel, progress);
    }

    /** Lanes join it at its first position. */
    public Orbit from(Anchors.Anchor anchor, CancelToken cancel) {
        Orbit orbit = anchored.get(anchor.number());
        if (orbit == null) {
            orbit = orbitOf(source.from(anchor), cancel, Progress.IGNORED);
            anchored.put(anchor.number(), orbit);
        }
        return orbit;
    }

    /** See {@link DirectOrbit}. */
    public Orbit direct(int phase) {
        return direct.computeIfAbsent(phase, source::direct);
    }

    private Orbit orbitOf(OrbitComputer computer, CancelToken cancel, Progress progress) {
        Orbit orbit = computed.get(computer);
        if (orbit == null) {
            Orbit fresh = computer.extend(goal, tabled, cancel, progress);
            orbit = computed.computeIfAbsent(computer, same -> fresh);
        }
        return orbit;
    }
}
