package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.Landmarks;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.Chains;
import cardioid.kernel.deep.schedule.Departure;
import cardioid.kernel.deep.schedule.GroupScheduler;
import cardioid.kernel.deep.schedule.Minibrots;
import cardioid.kernel.deep.schedule.SkipCode;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.model.view.PlanePoint;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Finds a view's minibrots among an orbit's closest returns to its critical point, when lanes first come to that orbit.
 * What it finds depends on the view alone. Any thread may use it.
 */
public final class MinibrotSearch implements Minibrots {
    /** With a shorter period, a map would hardly be quicker than the steps. */
    private static final int SHORTEST_PERIOD = 8;

    /** The same for a step that is not watched, which is several times quicker. */
    private static final int SHORTEST_UNWATCHED_PERIOD = 24;

    /** A minibrot is this many bits smaller than the return before it at least. A bulb is not. */
    private static final int BITS_APART = 2;

    /** A minibrot that is over 2^this times smaller than the view has too few pixels to matter. */
    private static final int LOG2_OF_WIDEST_VIEW = 8;

    /** The error that a map aims for where the pixels' own spacing asks for less than probes can measure. */
    private static final double LEAST_ERROR = 0x1p-44;

    /** A map with a greater error would serve only chaotic lanes. */
    private static final double MOST_ERROR = 0x1p-18;

    /** The share of a map's error that a skip may cost its probes. */
    private static final double SHARE_OF_SKIPS = 0x1p-12;

    private static final double LEAST_TOLERANCE = 0x1p-52;

    private final Step step;
    private final @Nullable SkipCode skipCode;
    private final Orbits orbits;
    private final Disc disc;
    private final boolean maySkip;
    private final Map<Orbit, List<Entrance>> found = new ConcurrentHashMap<>();
    private final Lock searching = new ReentrantLock();

    public MinibrotSearch(Step step, @Nullable SkipCode skipCode, Orbits orbits) {
        this.step = step;
        this.skipCode = skipCode;
        this.orbits = orbits;
        disc = Disc.of(step.traits(), orbits.place);
        OrbitStatistic statistic = step.traits().statistic();
        maySkip = skipCode != null
                && step.traits().shape().parts() == 2
                && (statistic.allowsBla() || statistic.readsOnlyClosePasses());
    }

    /** Whether its maps hold for pixels up to so many spacings from the view's centre. */
    public boolean covers(double radius) {
        return radius <= disc.radius();
    }

    @Override
    public List<Entrance> around(Orbit orbit) {
        List<Entrance> own = ofAnchor(orbit);
        Anchor haunted = orbit.visits.haunted();
        return own.isEmpty() && haunted != null && maySkip ? ofAnchor(orbits.from(haunted, Progress.IGNORED)) : own;
    }

    private List<Entrance> ofAnchor(Orbit orbit) {
        List<Entrance> known = found.get(orbit);
        if (known != null) {
            return known;
        }
        CancelToken.acquire(searching);
        try {
            List<Entrance> entrances = found.containsKey(orbit) ? found.get(orbit) : search(orbit);
            found.put(orbit, entrances);
            return entrances;
        } finally {
            searching.unlock();
        }
    }

    private List<Entrance> search(Orbit orbit) {
        int shortest = step.traits().shape().estimatesError() ? SHORTEST_PERIOD : SHORTEST_UNWATCHED_PERIOD;
        List<Landmarks.Return> returns = orbit.visits.returns().stream()
                .filter(each -> each.position() - orbit.first >= shortest && each.gain() > 0)
                .toList();
        Departure departure = orbit.anchor == null || returns.isEmpty() || !maySkip
                ? null
                : step.departure(orbits, orbit).orElse(null);
        List<Entrance> entrances = new ArrayList<>();
        for (Landmarks.Return each : returns) {
            if (departure != null && isLikely(each, departure)) {
                copyAt(orbit, each.position(), departure)
                        .filter(this::isInView)
                        .ifPresent(copy -> stepOf(copy)
                                .filter(one -> one.error() <= MOST_ERROR)
                                .ifPresent(one -> entrances.add(0, MinibrotMap.of(step.traits(), copy, disc, one))));
            }
        }
        return List.copyOf(entrances);
    }

    /** Goes by rough sizes alone, and so needs no BLA. */
    private boolean isLikely(Landmarks.Return each, Departure departure) {
        double size = -(each.gain() + departure.log2OfFactor()) / (departure.degree() - 1);
        double view = each.sensitivity() + (double) disc.largestDeltaC().exponent();
        return size <= each.closestBefore() - BITS_APART
                && view <= size + LOG2_OF_WIDEST_VIEW
                && each.distance() <= Math.max(size, view) + 3;
    }

    private Optional<Copy> copyAt(Orbit orbit, int position, Departure departure) {
        Orbit.End end = orbit.end;
        boolean endsThere = end != null && Objects.equals(end.anchor(), orbit.anchor);
        List<FloatExp> miss = position < orbit.length
                ? orbit.segmentAt(position).parts(position, 0)
                : end != null && endsThere ? end.offset() : null;
        if (miss == null) {
            return Optional.empty();
        }
        Chains chains = new Chains(step.traits());
        Copy copy = Copy.of(
                orbit,
                departure,
                chains.between(orbit, orbit.first + 1, position),
                chains.between(orbit, orbit.first, orbit.first + 1).b(),
                ComplexExp.of(miss.get(0), miss.get(1)));
        return Double.isFinite(copy.size().mantissa()) ? Optional.of(copy) : Optional.empty();
    }

    /** Whether some pixel's orbit stays by the critical point for a second period. */
    private boolean isInView(Copy copy) {
        LinearMap perSpacing = disc.inCopy(copy);
        ComplexExp moved = perSpacing.applyTo(
                new ComplexExp(disc.centre().re(), disc.centre().im(), 0));
        Point centre = copy.constant().plus(new Point(moved.reInUnitsOf(0), moved.imInUnitsOf(0)));
        // A skewed copy is longer than its size.
        double skew = copy.rest()
                .a()
                .norm()
                .dividedBy(copy.rest().a().determinant().abs().sqrt())
                .toDouble();
        return centre.abs() <= skew * copy.escapeRadius() + perSpacing.norm().toDouble() * disc.radius();
    }

    /** The imaginary part of the reference's c. */
    private FloatExp cOffAxis() {
        PlanePoint julia = step.traits().view().formula().julia();
        return julia != null ? FloatExp.of(julia.im()) : orbits.pixel().im().rounded();
    }

    private Optional<ReturnStep> stepOf(Copy copy) {
        OrbitStatistic statistic = step.traits().statistic();
        Departure departure = copy.departure();
        double wanted = Math.max(LEAST_ERROR, disc.finestStepIn(copy) / (1.25 * MinibrotMap.RESOLVED));
        double linear = Math.min(step.mostStray(), Math.min(Bla.MAX_TOLERANCE, statistic.blaTolerance()));
        if (!departure.isHolomorphic() || departure.degree() % 1 != 0) {
            Optional<ReturnStep> plain = LinearReturn.of(copy, disc, linear, wanted);
            return plain.isPresent()
                            || !departure.isPower()
                            || step.traits().tabled().tallyCount() > 0
                    ? plain
                    : AxisReturn.of(
                            copy, disc, cOffAxis(), step.traits().arithmetic().newLinearizer(), linear, wanted);
        }
        // Lanes that take over the reference's tallies must stay as near to it as in any other skip.
        double mostDistortion = step.traits().tabled().tallyCount() > 0 ? linear : step.mostStray();
        if (!(copy.distortion(copy.escapeRadius(), disc.largestDeltaC()) <= mostDistortion)) {
            return Optional.empty();
        }
        int stride = departure.isPower() ? (int) departure.degree() : 1;
        double tolerance = Math.max(LEAST_TOLERANCE, wanted * SHARE_OF_SKIPS);
        return ReturnProbes.series(
                        new GroupScheduler(step, skipCode, orbits),
                        orbits,
                        copy,
                        disc,
                        stride,
                        tolerance,
                        step.traits().units())
                .flatMap(series -> new SeriesReturn(copy, disc, stride, series).truncated(wanted));
    }
}
