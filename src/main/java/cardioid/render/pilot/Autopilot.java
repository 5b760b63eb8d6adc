package cardioid.render.pilot;

import cardioid.kernel.KernelFactory;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import cardioid.render.Workers;
import cardioid.render.survey.Probe;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Plans an endless dive toward detail, a leg at a time. It probes each view before it leads there, so the camera, which
 * follows some doublings behind, is spared most dead ends. One thread uses it at a time, and waits for the workers.
 */
public final class Autopilot {
    /** Doublings. The camera asks for the next leg when it is this near to the last one, unless it lingers there. */
    public static final double LEAD = 4;

    /** A larger zoom needs fewer probes, and loses sight of the detail more often. */
    private static final double ZOOM_PER_LEG = 4;

    /** Spots that are tried in a view before it counts as a dead end. */
    private static final int TRIES = 4;

    /** Views that are remembered for backing out. Each holds its probe's samples. */
    private static final int MAX_TRAIL = 400;
    /** The share of a probe's pixels that must lie at an edge. A view with fewer is bare. */
    private static final double MIN_DETAIL = 0.012;

    /** A view with a larger share of its pixels at an edge is noise. */
    private static final double MAX_DETAIL = 0.75;
    /** In widths. Detail that lies closer to a straight line is a mere edge. */
    private static final double MIN_SPREAD = 0.02;
    /**
     * The factor by which the median count may grow in one leg. In the set's valleys it grows faster and without end,
     * so the dive would become ever slower.
     */
    private static final double MAX_COUNT_GROWTH = 1.5;

    /** Added to that bound, since low counts may well multiply and still cost little. */
    private static final double COUNT_ALLOWANCE = 150;
    /** In widths. A spot that is farther off the centre would swing the camera about. */
    private static final double MAX_OFF_CENTRE = 0.3;

    /** After a minibrot, the search for the next waits from this many legs to twice as many. */
    private static final int LEGS_BETWEEN_MINIBROTS = 7;
    /** Below a minibrot, counts stay several times its period. So a higher one would slow the rest of the dive. */
    private static final int MAX_PERIOD = 1500;

    /** A minibrot that lies deeper than this is passed over. The way there is one leg, which is not probed. */
    private static final double MAX_MINIBROT_DOUBLINGS = 30;

    /** Dead ends in a row after which the camera follows the plan all the way back. */
    private static final int DEAD_ENDS_TO_FOLLOW = 4;

    /** @param lingers whether the view is a sight to stop at */
    public record Leg(Viewport view, int limit, boolean lingers) {}

    private final Scene start;
    private final ImageSize size;
    private final Probe.Taker probes;
    private final CancelToken cancel;
    private final Random random;
    /** The views that led here, the latest first. */
    private final Deque<Probe> trail = new ArrayDeque<>();
    /** Which spots it likes, from 0 for the lowest counts, at the tips, to 1 for the highest, in the spirals. */
    private double taste = 0.5;

    private int legsToMinibrot;
    /** Those that followed each other closely. A long run of good legs resets it. */
    private int deadEnds;

    private int legsSinceDeadEnd;

    public Autopilot(Scene start, ImageSize size, Workers workers, CancelToken cancel, long seed) {
        this.start = Probe.guide(start)
                .withIterations(new Iterations(start.iterations().limit(), true));
        this.size = size;
        this.cancel = cancel;
        probes = new Probe.Taker(size, workers, cancel);
        random = new Random(seed);
        legsToMinibrot = 2 + random.nextInt(LEGS_BETWEEN_MINIBROTS);
    }

    /** Empty if the fractal shows no detail anywhere. */
    public Optional<Leg> next() {
        Probe here = trail.peek();
        if (here == null) {
            return firstView().map(first -> enter(first, false));
        }
        Optional<Probe> minibrot = --legsToMinibrot <= 0 ? minibrotIn(here) : Optional.empty();
        if (minibrot.isPresent()) {
            legsToMinibrot = LEGS_BETWEEN_MINIBROTS + random.nextInt(LEGS_BETWEEN_MINIBROTS);
            // Counts are highest at the minibrot itself, so the dive goes on through its outskirts.
            taste = 0.2;
            return Optional.of(enter(minibrot.get(), true));
        }
        // A random walk, so that the dive keeps one character for a few legs and then changes.
        taste = Math.max(0.1, Math.min(0.9, taste + 0.2 * random.nextGaussian()));
        for (int attempt = 0; attempt < TRIES; attempt++) {
            // Each try looks more toward the tips, where the way is surest.
            Probe.Spot spot = choose(here, taste * (1 - (double) attempt / TRIES));
            Probe deeper = probe(here.scene().withViewport(here.closeUp(spot, ZOOM_PER_LEG)), here.medianCount());
            if (isWorthEntering(deeper, here)) {
                deadEnds = ++legsSinceDeadEnd > 2 * LEGS_BETWEEN_MINIBROTS ? 0 : deadEnds;
                return Optional.of(enter(deeper, false));
            }
        }
        return Optional.of(backOut());
    }

    private Optional<Probe> firstView() {
        Probe first = probe(start, start.iterations().limit());
        return first.spots().isEmpty() ? new EdgeFinder(probes).nearest(start) : Optional.of(first);
    }

    /** The limit's ceiling follows the counts that are expected, so that a view of the inside costs little. */
    private Probe probe(Scene scene, double usualCount) {
        return probes.probe(scene, (int) Math.min(Iterations.MAX, 4000 + 50 * usualCount));
    }

    private Leg enter(Probe probe, boolean lingers) {
        trail.push(probe);
        if (trail.size() > MAX_TRAIL) {
            trail.removeLast();
        }
        return new Leg(probe.scene().viewport(), probe.scene().iterations().limit(), lingers);
    }

    /** @param liking the rank by count near which to choose, as in {@link #taste} */
    private Probe.Spot choose(Probe here, double liking) {
        List<Probe.Spot> central = here.spots().stream()
                .filter(spot -> spot.offCentre() < MAX_OFF_CENTRE)
                .toList();
        List<Probe.Spot> byCount = (central.isEmpty() ? here.spots() : central)
                .stream().sorted(Comparator.comparingDouble(Probe.Spot::count)).toList();
        double rank = Math.abs(liking + 0.1 * random.nextGaussian());
        return byCount.get(Math.min(byCount.size() - 1, (int) (rank * byCount.size())));
    }

    /**
     * The view must have detail, not be much more inside the set or much slower than this one, and still be deeper and
     * within the formula's precision. The shares are tuned: stricter ones give more dead ends.
     */
    private boolean isWorthEntering(Probe deeper, Probe here) {
        return deeper.detailedShare() > MIN_DETAIL
                && deeper.detailedShare() < MAX_DETAIL
                && deeper.spreadOfDetail() > MIN_SPREAD
                && deeper.escapedShare() > Math.min(0.6, here.escapedShare() - 0.1)
                && deeper.medianCount() < MAX_COUNT_GROWTH * here.medianCount() + COUNT_ALLOWANCE
                && deeper.scene().viewport().doublingsBelow(here.scene().viewport()) > 1
                && KernelFactory.precisionNotice(deeper.scene(), size).isEmpty();
    }

    /** Each dead end that soon follows another leads twice as far back, even above the start. */
    private Leg backOut() {
        legsSinceDeadEnd = 0;
        Probe back = trail.pop();
        for (int legs = 1 << Math.min(deadEnds++, 9); legs > 0 && !trail.isEmpty(); legs--) {
            back = trail.pop();
        }
        if (trail.isEmpty()
                && back.scene().viewport().doublingsBelow(start.fractal().home()) > 2) {
            Probe above =
                    probe(back.scene().withViewport(back.scene().viewport().zoomed(0.25, 0, 0)), back.medianCount());
            back = above.spots().isEmpty() ? back : above;
        }
        // After a long way back the camera must come too, or it would stay down there while the plan dives again.
        return enter(back, deadEnds >= DEAD_ENDS_TO_FOLLOW);
    }

    private Optional<Probe> minibrotIn(Probe here) {
        Scene scene = here.scene();
        if (MinibrotFinder.obstacleIn(scene.fractal()).isPresent()) {
            return Optional.empty();
        }
        return new MinibrotFinder(scene.fractal().iterated().orElseThrow(), cancel, Progress.IGNORED)
                .findNear(here.closeUp(choose(here, 0.9), 1).centre(), scene.viewport(), MAX_PERIOD)
                .filter(found -> !found.bulb())
                .filter(found -> found.view(scene.viewport()).doublingsBelow(scene.viewport()) < MAX_MINIBROT_DOUBLINGS)
                .map(found -> probe(scene.withViewport(found.view(scene.viewport())), 10.0 * found.period()))
                .filter(view -> view.detailedShare() > MIN_DETAIL);
    }
}
