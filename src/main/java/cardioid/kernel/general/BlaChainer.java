package cardioid.kernel.general;

import cardioid.kernel.bla.Allowance;
import cardioid.kernel.bla.Stretch;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.PointTally;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.lanes.StretchJoiner;
import cardioid.kernel.reference.LinearBla;
import cardioid.kernel.reference.Orbit;
import cardioid.kernel.reference.OrbitStep;
import cardioid.math.FloatExp;
import cardioid.work.CancelToken;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds how far a group can go by BLA, and takes it there. One thread uses it at a time. */
final class BlaChainer {
    /** Looking and applying cost about as much as this many steps in doubles. */
    private static final int SHORTEST_CHAIN = 3;

    /**
     * A group splits if its smallest δ could skip this many steps, and is over {@link #SPREAD_BITS} below its largest.
     */
    private static final int WORTH_SPLITTING = 32;

    private static final int SPREAD_BITS = 4;

    /** A BLA with a larger entry is applied in wide numbers, since its products could overflow a double. */
    private static final int LOG2_OF_LARGEST_PLAIN = 900;

    /**
     * A spacing below 2⁻⁹⁰⁰ is taken as 0 in doubles. With B up to 2^this, the term that is lost stays near 2⁻⁸⁰⁰ or
     * below, far under {@link DeepCode#LEAST_PLAIN_FOOTPRINT}.
     */
    private static final int LOG2_OF_HARMLESS_B = 100;

    private final DeepCode code;
    private final DeepRunner runner;
    private final OrbitStatistic statistic;
    private final PointTally tally;
    private final StretchJoiner joiner;
    private final Allowance allowance = new Allowance();
    private final int[] measures;
    private final double displacement;
    private final FloatExp resolution;

    /** A bound on |δc| over the batch. It is never 0, since an endless risk in δc is what bars a BLA from an exit. */
    private FloatExp deltaC = FloatExp.ZERO;

    // As of the last look: log₂ of the extremes of the lanes' sizes and footprints, and the relative error that they
    // bear.
    private double smallest;
    private double largest;
    private double smallestFootprint;
    private double tolerance;

    /**
     * How clear the lanes are of a fold on the real axis: the least |im z| over the largest |im c|, or −1 if some lane
     * is across it. Null until a BLA asks for it.
     */
    private @Nullable FloatExp clearance;

    BlaChainer(DeepCode code, Runner.Shared bla, FloatExp resolution, LaneMathSelector selector) {
        this.code = code;
        this.resolution = resolution;
        runner = new DeepRunner(bla, code, resolution);
        statistic = code.view.tracking().statistic();
        tally = statistic.newPointTally();
        joiner = statistic.newJoiner(selector);
        measures = code.layout.all.rowsOf(code.layout.measures);
        displacement =
                Allowance.DISPLACEMENT * code.view.grid().viewport().axes().shortest();
    }

    void startBatch(FloatExp largestDeltaC) {
        deltaC = largestDeltaC.plus(resolution);
        allowance.clear();
    }

    /** Null if the lanes cannot skip from the place, or not far enough to pay. */
    @Nullable
    LinearBla look(DeepLanes lanes, Place place) {
        clearance = null;
        smallest = Double.MAX_VALUE;
        smallestFootprint = Double.MAX_VALUE;
        largest = -Double.MAX_VALUE;
        // log₂ of the largest δ in footprints. That ratio turns a relative error of δ into pixels.
        double farthest = 0;
        for (int lane = 0; lane < lanes.count(); lane++) {
            double size = lanes.exponent(lanes.size, lane);
            double footprint = lanes.exponent(lanes.footprint, lane);
            smallest = size < smallest ? size : smallest;
            largest = size > largest ? size : largest;
            smallestFootprint = footprint < smallestFootprint ? footprint : smallestFootprint;
            farthest = size - footprint > farthest ? size - footprint : farthest;
        }
        tolerance = allowance.share()
                * Math.min(
                        Math.min(Stretch.MAX_TOLERANCE, statistic.blaTolerance()),
                        displacement * FloatExp.powerOfTwo(-(long) farthest));
        LinearBla chain = chain(lanes, place, largest, Integer.MAX_VALUE);
        return chain != null && (lanes.isWide() || chain.length() >= SHORTEST_CHAIN) ? chain : null;
    }

    /**
     * After a look that found nothing: log₂ of the size up to which lanes should go on apart, or NaN if none should.
     */
    double sizeToSplitAt(DeepLanes lanes, Place place) {
        LinearBla chain = largest - smallest > SPREAD_BITS ? chain(lanes, place, smallest + 1, WORTH_SPLITTING) : null;
        return chain != null && chain.length() >= WORTH_SPLITTING
                ? Math.max(smallest, Math.min(largest - 1, largest - (largest - smallest) / 2))
                : Double.NaN;
    }

    /** A bound on any number that has this binary exponent. */
    private static FloatExp above(double exponent) {
        return new FloatExp(2, (long) exponent);
    }

    /** Joins as many entries of the table and single steps as the tolerance allows, or as make the length. */
    private @Nullable LinearBla chain(DeepLanes lanes, Place place, double size, int enough) {
        Orbit orbit = place.orbit();
        FloatExp first = above(size);
        FloatExp delta = first;
        double allowed = tolerance;
        LinearBla chain = null;
        int longest = joiner.longestSkip(lanes.mantissas, lanes.tallies, place.position());
        for (int position = place.position();
                position < orbit.length && position - place.position() < enough;
                position = place.position() + chain.length()) {
            CancelToken.poll();
            LinearBla before = chain;
            int room = longest - (position - place.position());
            Predicate<LinearBla> keepsItsSide = bla -> bla.length() <= room
                    && (bla.clearance() == null
                            || isClear(lanes, place, before == null ? bla.clearance() : before.clearanceBefore(bla)));
            LinearBla next = orbit.longestBla(position, delta, deltaC, allowed, keepsItsSide);
            if (next == null && !(code.program.layout().errorOf(orbit.step(position), delta, deltaC) <= allowed)) {
                break;
            }
            next = next != null ? next : single(orbit, position);
            if (!keepsItsSide.test(next) || !(next.error(delta, deltaC) <= allowed)) {
                break;
            }
            chain = chain == null ? next : chain.then(next, statistic);
            allowed = tolerance - chain.error(first, deltaC);
            delta = chain.reach(first, deltaC);
        }
        return chain;
    }

    private LinearBla single(Orbit orbit, int position) {
        OrbitStep before = statistic.readsNeighbours() && position > 0 ? orbit.step(position - 1) : null;
        boolean barred = position == 0 && statistic.readsNeighbours();
        return code.program.layout().blaOf(position, before, orbit.step(position), tally, barred);
    }

    private boolean isClear(DeepLanes lanes, Place place, @Nullable FloatExp needed) {
        if (clearance == null) {
            FloatExp reference = place.step().wide(code.program.layout().state(1));
            FloatExp least = reference.abs();
            for (int lane = 0; lane < lanes.count() && least.mantissa() > 0; lane++) {
                FloatExp im = lanes.get(lanes.delta[1], lane).plus(reference).times(Math.signum(reference.mantissa()));
                least = im.mantissa() <= 0 || im.isSmallerThan(least) ? im : least;
            }
            clearance = least.mantissa() > 0
                    ? least.dividedBy(place.orbit().pixelIm.abs().plus(deltaC))
                    : FloatExp.of(-1);
        }
        return needed == null || (clearance.mantissa() > 0 && needed.isSmallerThan(clearance));
    }

    /** Applies the chain that the last look gave, and gives the work. */
    long apply(DeepLanes lanes, Place place, LinearBla chain) {
        allowance.spend(tolerance > 0 ? chain.error(above(largest), deltaC) / tolerance : 0);
        FloatExp footprint =
                chain.reach(above(smallestFootprint), code.view.grid().spacing());
        if (footprint.isSmallerThan(FloatExp.of(DeepCode.LEAST_PLAIN_FOOTPRINT))
                || Math.max(chain.a().norm().exponent(), chain.b().norm().exponent()) > LOG2_OF_LARGEST_PLAIN
                || (code.view.grid().spacing().exponent() < DeepRunner.LOG2_OF_SMALLEST_UNIFORM
                        && chain.b().norm().exponent() > LOG2_OF_HARMLESS_B)) {
            lanes.widen();
        }
        long work = runner.apply(lanes, chain);
        joiner.join(lanes.mantissas, lanes.tallies, chain.tallies(), chain.length());
        OrbitStep last = place.after(chain.length() - 1).step();
        for (int exit = 0; exit < measures.length; exit++) {
            lanes.fill(measures[exit], last.wide(code.program.layout().measure(exit)));
        }
        return work;
    }
}
