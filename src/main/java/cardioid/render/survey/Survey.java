package cardioid.render.survey;

import cardioid.kernel.KernelFactory;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.Channel;
import cardioid.model.sample.RowMap;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The first look at a view: computes its lattice, and from that tunes the automatic limit and the colour profiles. What
 * the scene already has is kept while it serves, so that neither changes with every small move. The thread that runs
 * a survey waits for the workers, and must not be one of them.
 */
public final class Survey {
    /** The factor by which each round raises the limit. A larger one takes fewer rounds, and overshoots more. */
    private static final int GROWTH = 4;

    /** An automatic limit is never lowered below this. */
    public static final int MIN_LIMIT = 1000;

    /**
     * A limit that is this many times the highest counts is lowered. It is far above {@link #HEADROOM}, so that a small
     * move does not lower a limit that was just raised.
     */
    public static final int WASTEFUL_HEADROOM = 128;

    /** The multiple of the highest counts that the limit aims for. More shows finer edges, and costs more steps. */
    private static final int HEADROOM = 16;

    /**
     * Above this share of the lattice, undecided points get the full headroom. Like the other shares here it is tuned:
     * a lower one leaves fewer false inside pixels, and costs more steps.
     */
    private static final double MANY_UNDECIDED = 0.02;

    /** Up to this share they get the least headroom. It is at most one point of a lattice. */
    private static final double FEW_UNDECIDED = 0.0004;

    /** Steps that the last undecided points may always cost, averaged over all the points. */
    private static final int AFFORDABLE_STEPS = 500;

    /**
     * The most steps that are worth spending to decide one pixel. So a raise that costs this many for each pixel of the
     * picture would have to decide all of them.
     */
    private static final double STEPS_FOR_ALL = 5e6;

    /**
     * Undecided pixels may all escape together at a much higher count. So a few of them, the scouts, are tried at
     * higher limits, up to this one.
     */
    private static final int MAX_SCOUTED_LIMIT = 1 << 24;

    private static final int SCOUTS = 32;

    /** Scouts are sent only if this share of the lattice is undecided, or if nothing has escaped. */
    private static final double WORTH_SCOUTING = 0.005;

    /** The share of the scouts that must escape for their limit to be taken. */
    private static final double CONVINCING = 0.25;

    /** The budget of steps for all the scouts while nothing has escaped, and the picture is black. */
    private static final long BLIND_SCOUTING_WORK = 500_000_000;

    /** Their budget if no orbit stops soon outside the view either, so that the user is mostly waiting for a notice. */
    private static final long HOPELESS_SCOUTING_WORK = 50_000_000;

    /** Their budget otherwise, unless the lattice's last round took more steps than this. */
    private static final long SCOUTING_WORK = 20_000_000;

    /** A survey that has taken this many steps, about a hundredth of a second, shows what it has before it goes on. */
    private static final long WORTH_SHOWING = 100_000_000;

    private final ImageSize size;
    private final Lattice lattice;
    private final KernelFactory kernels;
    private final Workers workers;
    private final CancelToken cancel;
    private final Progress progress;
    private final List<Integer> orbits;
    private Scene scene;
    private long work;

    /** The steps of the latest round. {@link #work} is the sum over all rounds. */
    private long lastWork;

    public Survey(
            Scene scene,
            ImageSize size,
            Lattice lattice,
            KernelFactory kernels,
            Workers workers,
            CancelToken cancel,
            Progress progress) {
        this.scene = scene;
        this.size = size;
        this.lattice = lattice;
        this.kernels = kernels;
        this.workers = workers;
        this.cancel = cancel;
        this.progress = progress;
        orbits = orbitsOf(scene);
    }

    /** The scene, tuned if it was not. */
    public static Scene tune(
            Scene scene,
            ImageSize size,
            KernelFactory kernels,
            Workers workers,
            CancelToken cancel,
            Progress progress) {
        return scene.tuned()
                ? scene
                : ShownSurvey.tune(Iterations.MAX, scene, size, kernels, workers, cancel, progress);
    }

    /** As {@link #tune}, with an automatic limit that stays at or below the ceiling. */
    public static Scene tuneBelow(
            int ceiling, Scene scene, ImageSize size, KernelFactory kernels, Workers workers, CancelToken cancel) {
        return ShownSurvey.tune(ceiling, scene, size, kernels, workers, cancel, Progress.IGNORED);
    }

    /**
     * Fills in the lattice and gives the tuned scene.
     *
     * @param onInterim is given the scene as tuned so far, while a slow survey's lattice matches it
     */
    public Scene run(int ceiling, Consumer<Scene> onInterim) {
        assert !Workers.isCurrent();
        compute();
        if (scene.tuned()) {
            return scene;
        }
        if (scene.iterations().auto() && !orbits.isEmpty()) {
            if (hasOneFractal()) {
                findLimit(ceiling, onInterim);
            } else {
                findLimitForAll(ceiling);
            }
        }
        return tuned();
    }

    /** For each fractal whose escapes the scene shows, the lowest layer that shows them. Hidden layers count too. */
    public static List<Integer> orbitsOf(Scene scene) {
        List<Integer> layers = new ArrayList<>();
        List<Fractal> fractals = new ArrayList<>();
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            if (!fractals.contains(scene.fractalOf(layer)) && scene.only(layer).showsEscapes()) {
                fractals.add(scene.fractalOf(layer));
                layers.add(layer);
            }
        }
        return layers;
    }

    private boolean hasOneFractal() {
        for (int layer = 1; layer < scene.layers().size(); layer++) {
            if (!scene.fractalOf(layer).equals(scene.fractal())) {
                return false;
            }
        }
        return true;
    }

    /** Each fractal is surveyed alone, so that one which is slow or chaotic does not use up another's budget. */
    private void findLimitForAll(int ceiling) {
        int highest = 0;
        for (int layer : orbits) {
            Scene alone = scene.only(layer);
            RowMap rows = Objects.requireNonNull(RowMap.between(scene.layers(), alone.layers()));
            Lattice own = Lattice.copyOf(size, rows.view(lattice.samples));
            Survey survey =
                    new Survey(alone, size, own, kernels.forLayer(scene, layer, cancel), workers, cancel, progress);
            survey.lastWork = lastWork / orbits.size();
            survey.findLimit(ceiling, interim -> {});
            highest = Math.max(highest, survey.limit());
            work += survey.work;
        }
        setLimit(highest);
        compute();
    }

    private Scene tuned() {
        return scene.tunedTo(limit(), ProfileFit.steady(scene, lattice.samples));
    }

    /** The counts that a scene of one fractal finds its limit by. */
    private double[] countsIn(Samples samples) {
        return samples.row(orbits.get(0), Channel.COUNT);
    }

    private double[] escaped() {
        return Lattice.sortedEscaped(countsIn(lattice.samples), countsIn(lattice.samples), 1);
    }

    private int[] unescaped() {
        return lattice.unescaped(orbits.get(0));
    }

    /** The mean number of steps that a point of the lattice took, over all rounds. */
    public double workPerPixel() {
        return (double) work / lattice.counts().length;
    }

    private int limit() {
        return scene.iterations().limit();
    }

    private void findLimit(int ceiling, Consumer<Scene> onInterim) {
        while (limit() < ceiling) {
            double[] escaped = escaped();
            boolean raises = paysToRaise(escaped);
            if (escaped.length > 0 && (work > WORTH_SHOWING || (!raises && scoutsSlowly()))) {
                onInterim.accept(tuned());
            }
            int next = raises
                    ? raised(limit(), ceiling)
                    : scout(Math.min(ceiling, MAX_SCOUTED_LIMIT), escaped.length == 0);
            if (next == limit()) {
                break;
            }
            setLimit(next);
            compute();
        }
        double[] escaped = escaped();
        if (escaped.length > 0 && limit() > Math.max(MIN_LIMIT, WASTEFUL_HEADROOM * highCount(escaped))) {
            setLimit(roundedUp(Math.max(MIN_LIMIT, HEADROOM * highCount(escaped))));
            compute();
        }
    }

    private boolean scoutsSlowly() {
        return scene.fractal().isSlowForFewPixels() && shareOf(unescaped().length) >= WORTH_SCOUTING;
    }

    private static int raised(int limit, int ceiling) {
        return (int) Math.min(ceiling, (long) limit * GROWTH);
    }

    /** The highest count but for the top 0.2%, so that a few stray points do not decide the limit. */
    private static double highCount(double[] escaped) {
        return escaped[(int) (escaped.length * 0.998)];
    }

    private double shareOf(long points) {
        return (double) points / lattice.counts().length;
    }

    private boolean paysToRaise(double[] escaped) {
        double undecided = shareOf(unescaped().length);
        // The more pixels are undecided, the farther past the highest counts it pays to look.
        double headroom = undecided > MANY_UNDECIDED ? HEADROOM : undecided > FEW_UNDECIDED ? 4 : 1.5;
        if (escaped.length == 0 || limit() >= highCount(escaped) * headroom) {
            return false;
        }
        if (undecided <= MANY_UNDECIDED) {
            // The last few are not worth several times the cost of all the others.
            return undecided * limit() < Math.max(AFFORDABLE_STEPS, escaped[escaped.length / 2]);
        }
        double late = shareOf(
                Arrays.stream(escaped).filter(count -> count * GROWTH > limit()).count());
        // The last raise decided the late points. The next costs GROWTH times as much, and is expected to decide GROWTH
        // times fewer, but is credited with at least 0.2% of the picture.
        boolean isAffordable = Math.max(late / GROWTH, 0.002) > shareOf(lastWork) * GROWTH / STEPS_FOR_ALL;
        // Where chaos is possible, the late points must also be a fair part of those that are left.
        return isAffordable && (scene.fractal().settlesOrEscapes() || late > 0.05 * undecided);
    }

    /**
     * Gives the first limit at which enough of some undecided pixels escape, or the present one if none does. While the
     * picture is black, one is enough.
     */
    private int scout(int ceiling, boolean black) {
        int[] undecided = unescaped();
        if (undecided.length == 0 || (!black && shareOf(undecided.length) < WORTH_SCOUTING)) {
            return limit();
        }
        int count = Math.min(SCOUTS, undecided.length);
        PixelBatch scouts = lattice.batchOf(IntStream.range(0, count)
                .map(i -> undecided[(int) ((i + 0.5) * undecided.length / count)])
                .toArray());
        long budget = black ? blindBudget() : Math.max(SCOUTING_WORK, lastWork);
        for (int tried = limit(); tried < ceiling && budget > 0; ) {
            tried = raised(tried, ceiling);
            try {
                budget -= kernels.prepare(
                                scene.withIterations(scene.iterations().withLimit(tried)), size, cancel, progress)
                        .compute(scouts, cancel);
            } catch (ViewTooLargeException full) {
                break;
            }
            double[] counts = countsIn(scouts.samples());
            boolean allDecided = Arrays.stream(counts).noneMatch(each -> each == SmoothCount.UNESCAPED);
            // If the scouts of a black picture all prove to be inside, their limit is taken too. It decides more
            // of the lattice, so the next scouts are chosen among fewer points.
            if (Arrays.stream(counts).filter(SmoothCount::escaped).count() >= (black ? 1 : CONVINCING * count)
                    || (black && allDecided)) {
                return tried;
            }
            if (allDecided) {
                break;
            }
        }
        return limit();
    }

    private long blindBudget() {
        return cancel.govern(() -> scene.fractal().stopsAnywhere()) ? BLIND_SCOUTING_WORK : HOPELESS_SCOUTING_WORK;
    }

    /** To one significant digit. */
    private static long roundedUp(double limit) {
        long unit = 1;
        while (unit * 10 <= limit) {
            unit *= 10;
        }
        return (long) Math.ceil(limit / unit) * unit;
    }

    private void setLimit(long limit) {
        lattice.changeLimit(limit(), (int) limit);
        scene = scene.withIterations(scene.iterations().withLimit((int) limit));
    }

    private void compute() {
        Kernel kernel = kernels.prepare(scene, size, cancel, progress);
        lastWork = Workers.await(lattice.compute(kernel, workers, cancel), cancel);
        work += lastWork;
    }
}
