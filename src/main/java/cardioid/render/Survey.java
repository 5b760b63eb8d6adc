package cardioid.render;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.KernelFactory;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.Formula;
import cardioid.model.ImageSize;
import cardioid.model.Iterations;
import cardioid.model.Scene;
import cardioid.model.ValueProfile;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;

/**
 * The first look at a view: computes its lattice, and from that tunes the automatic limit and the colour profile. What
 * the scene already has is kept while it serves, so that neither changes with every small move. The thread that runs
 * a survey waits for the workers, and must not be one of them.
 */
public final class Survey {
    private static final int GROWTH = 4;
    private static final int MIN_LIMIT = 1000;
    private static final int AFFORDABLE_STEPS = 500;

    /** While nothing escapes, a few scouts go ahead of the lattice, as far as this limit or this many steps. */
    private static final int MAX_SCOUTED_LIMIT = 1 << 24;

    private static final long MAX_SCOUTING_WORK = 500_000_000;
    private static final int SCOUT_EVERY = 127;

    private final ImageSize size;
    private final Lattice lattice;
    private final KernelFactory kernels;
    private final Workers workers;
    private final CancelToken cancel;
    private final Progress progress;
    private Scene scene;
    private long work;

    Survey(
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
                : new Survey(scene, size, new Lattice(size, scene.measures()), kernels, workers, cancel, progress)
                        .run(Iterations.MAX);
    }

    /** As {@link #tune}, with an automatic limit that stays at or below the ceiling. */
    public static Scene tuneBelow(
            int ceiling, Scene scene, ImageSize size, KernelFactory kernels, Workers workers, CancelToken cancel) {
        return new Survey(scene, size, new Lattice(size, scene.measures()), kernels, workers, cancel, Progress.IGNORED)
                .run(ceiling);
    }

    /** Fills in the lattice and gives the tuned scene. */
    Scene run(int ceiling) {
        compute(1);
        if (scene.tuned()) {
            return scene;
        }
        if (scene.iterations().auto() && scene.showsEscapes()) {
            findLimit(ceiling);
        }
        double[] values = lattice.sortedEscaped(lattice.samples.colorValues());
        ValueProfile kept = scene.colors().profile();
        if (values.length == 0) {
            return scene.tunedTo(limit(), kept != null ? kept : ValueProfile.even(0, limit()));
        }
        ValueProfile fresh = ValueProfile.of(values);
        return scene.tunedTo(limit(), kept != null && kept.suits(fresh) ? kept : fresh);
    }

    /** The steps that the survey took, over the points of the lattice. */
    double workPerPixel() {
        return (double) work / lattice.counts().length;
    }

    private int limit() {
        return scene.iterations().limit();
    }

    private void findLimit(int ceiling) {
        if (lattice.sortedEscaped(lattice.counts()).length == 0) {
            scout(Math.min(ceiling, MAX_SCOUTED_LIMIT));
        }
        while (true) {
            double[] escaped = lattice.sortedEscaped(lattice.counts());
            if (escaped.length == 0) {
                return;
            }
            double high = escaped[(int) (escaped.length * 0.998)];
            double undecided = (double) lattice.countUnescaped() / lattice.counts().length;
            // The more pixels are undecided, the farther past the highest counts it pays to look.
            double wanted = high * (undecided > 0.02 ? 16 : undecided > 0.0004 ? 4 : 1.5);
            // The last few are not worth several times the cost of all the others.
            boolean affordable = undecided > 0.02
                    ? isYielding(escaped, undecided)
                    : undecided * limit() < Math.max(AFFORDABLE_STEPS, escaped[escaped.length / 2]);
            if (limit() < Math.min(wanted, ceiling) && affordable) {
                setLimit(Math.min(ceiling, (long) limit() * GROWTH));
                compute(1);
            } else {
                if (limit() > Math.max(MIN_LIMIT, 128 * high)) {
                    setLimit(roundedUp(Math.max(MIN_LIMIT, 16 * high)));
                    compute(1);
                }
                return;
            }
        }
    }

    /**
     * Unless a formula is a power with no folds, much of the plane can be chaos that neither escapes nor settles, and
     * any limit frees a few more pixels.
     */
    private boolean isYielding(double[] escaped, double undecided) {
        double late =
                Arrays.stream(escaped).filter(count -> count * GROWTH > limit()).count()
                        / (double) lattice.counts().length;
        PowerMap map =
                scene.fractal() instanceof Formula formula ? formula.dynamics().powerMap() : null;
        return (map != null && !map.hasFolds()) || late > 0.05 * undecided;
    }

    /** Raises the limit until something escapes. If nothing does, a higher limit would only be slower. */
    private void scout(int ceiling) {
        int original = limit();
        long workBefore = work;
        while (lattice.countUnescaped() > 0 && limit() < ceiling && work - workBefore < MAX_SCOUTING_WORK) {
            setLimit(Math.min(ceiling, (long) limit() * GROWTH));
            try {
                compute(SCOUT_EVERY);
            } catch (ViewTooLargeException full) {
                setLimit(original);
                break;
            }
            if (lattice.sortedEscaped(lattice.counts()).length > 0) {
                compute(1);
                return;
            }
        }
        // Where the scouts all proved to be inside, the rest may need as long to do so.
        if (lattice.countUnescaped() > 0 || work - workBefore >= MAX_SCOUTING_WORK || limit() >= ceiling) {
            setLimit(original);
        }
        compute(1);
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

    private void compute(int every) {
        Kernel kernel = kernels.prepare(scene, size, cancel, progress);
        work += Workers.await(lattice.compute(kernel, every, workers, cancel));
    }
}
