package cardioid.kernel.deep.orbit;

import cardioid.formula.code.Point;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.big.BigComplex;
import cardioid.work.Progress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A reference point's orbits, as far as one view needs them. Any thread may use it. */
public final class Orbits {
    /** Whom a reference is for. */
    public enum Role {
        /** The whole view. The user chose its point, so that may be special in some way that its neighbours are not. */
        VIEW,
        /** The glitched pixels of a part of the view. */
        CELL,
        /** A glitched pixel, and any others that it happens to mend. Its own orbit is never cut short. */
        PIXEL
    }

    /** How far the orbits go, and the orbit statistic that their BLAs tally. */
    public record Needs(Landmarks.Goal ofOwn, Landmarks.Goal ofAnchors, OrbitStatistic tabled) {}

    public final Role role;

    /** The reference as seen from the view's centre, in spacings along the axes of the plane. */
    public final Point place;

    private final PointOrbits source;
    private final Needs needs;
    private final Map<OrbitSource, Orbit> computed = new ConcurrentHashMap<>();

    public Orbits(PointOrbits source, Role role, Point place, Needs needs) {
        this.source = source;
        this.role = role;
        this.place = place;
        this.needs = needs;
    }

    public BigComplex pixel() {
        return source.pixel;
    }

    public Orbit own(Progress progress) {
        return orbitOf(source.own, progress);
    }

    /** Lanes join it at its first position. */
    public Orbit from(Anchor anchor, Progress progress) {
        return orbitOf(source.from(anchor), progress);
    }

    private Orbit orbitOf(OrbitSource one, Progress progress) {
        Orbit orbit = computed.get(one);
        if (orbit == null) {
            Orbit fresh = one.orbitFor(one == source.own ? needs.ofOwn : needs.ofAnchors, needs.tabled, progress);
            orbit = computed.computeIfAbsent(one, same -> fresh);
        }
        return orbit;
    }
}
