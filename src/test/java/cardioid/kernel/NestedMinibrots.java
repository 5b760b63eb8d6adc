package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.SceneWriter;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Shear;
import cardioid.support.Places;
import cardioid.support.ProgramOracle;
import cardioid.support.Scenes;
import cardioid.support.Visit;
import cardioid.work.CancelToken;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Random minibrots that lie two or three levels down, each beside the one before, against plain iteration. A quarter of
 * -Dviews.drawn are drawn, from -Dviews.seed on.
 */
final class NestedMinibrots {
    private static final ImageSize SIZE = new ImageSize(640, 352);
    private static final int DRAWN = Math.max(6, Integer.getInteger("views.drawn", 24) / 4);
    private static final int FIRST_SEED = Integer.getInteger("views.seed", 0);
    private static final int ATTEMPTS = 12;

    /** The iteration limit, in periods of the innermost minibrot. */
    private static final int PERIODS = 48;

    private static final int TILES = 2;
    private static final int PIXELS_PER_TILE = 2;

    private int found;
    private int lookedAt;
    private final AtomicInteger counts = new AtomicInteger();
    private final AtomicInteger slopes = new AtomicInteger();
    private final AtomicInteger periods = new AtomicInteger();

    private NestedMinibrots() {}

    /** The formulas take turns. */
    static void check(int maxPeriod, List<Formula> formulas) {
        NestedMinibrots run = new NestedMinibrots();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + DRAWN; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Formula formula = formulas.get(Math.floorMod(seed, formulas.size()));
            String name = "seed " + seed;
            IntStream.range(0, ATTEMPTS)
                    .mapToObj(attempt -> draw(formula, maxPeriod, random))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(visit -> run.checkAround(visit, random, name));
        }
        assertThat(run.found).as("minibrots found").isGreaterThan(DRAWN / 2);
        assertThat(run.counts.get()).as("counts checked").isGreaterThan(run.lookedAt / 2);
        assertThat(run.slopes.get()).as("slopes checked").isPositive();
        assertThat(run.periods.get()).as("periods checked").isPositive();
    }

    /** The outermost minibrot has a low period, to leave room for the others. It may be large and distorted. */
    private static Optional<Visit> draw(Formula formula, int maxPeriod, Random random) {
        int levels = 2 + random.nextInt(2);
        int outermost = maxPeriod / (levels == 2 ? 6 : 25);
        Scene start = Places.wander(Scenes.HOME.at(formula, formula.home(), Iterations.fixed(100)), 0, 3, random);
        Scene place = Places.alongTheEdge(start, -1 - random.nextInt(1 + outermost / 2), outermost / 2.0, random);
        Optional<Visit> visit = Visit.near(place, outermost, PERIODS);
        for (int level = 2; level <= levels; level++) {
            visit = visit.flatMap(outer -> outer.deeper(random.nextInt(3) == 0, maxPeriod, random));
        }
        return visit;
    }

    private void checkAround(Visit visit, Random random, String name) {
        found++;
        checkTiles(varied(visit.whole(), true, random), visit.period(), random, name);
        for (Scene view : List.of(
                visit.valley(1 + random.nextInt(4), random),
                visit.inside(Math.pow(10, random.nextDouble(0.5, 10)), random),
                visit.onTheWay(random.nextBoolean() ? 0.5 : 0.75))) {
            checkTiles(varied(view, random.nextBoolean(), random), visit.period(), random, name);
        }
    }

    /** Half have slopes. A quarter are skewed anew, and so not as the minibrot is. */
    private static Scene varied(Scene view, boolean byPeriod, Random random) {
        Shear shear = random.nextInt(4) > 0
                ? view.viewport().shear()
                : new Shear(Math.pow(10, random.nextDouble(-2, 1)), random.nextInt(-70, 70));
        double relief = random.nextInt(2);
        return Scenes.shaded(
                view.withViewport(view.viewport().withShear(shear)),
                colors -> colors.with(Light.RELIEF, relief).with(Paint.INSIDE_BY_PERIOD, byPeriod));
    }

    /** The first tile is at the reference. */
    private void checkTiles(Scene scene, int period, Random random, String name) {
        Kernel kernel = Scenes.kernel(scene, SIZE);
        ProgramOracle oracle = new ProgramOracle(scene, SIZE);
        String description = name + ", period " + period + ":\n" + SceneWriter.write(scene);
        for (int i = 0; i < TILES; i++) {
            PixelBatch tile = Scenes.tile(
                    scene.measures(),
                    i == 0 ? 288 : 64 * random.nextInt(10),
                    i == 0 ? 160 : 32 * random.nextInt(11),
                    64,
                    32);
            kernel.compute(tile, new CancelToken());
            lookedAt += PIXELS_PER_TILE;
            IntStream.of(random.ints(PIXELS_PER_TILE, 0, tile.count()).toArray())
                    .parallel()
                    .forEach(pixel -> checkPixel(oracle, tile, pixel, period, description));
        }
    }

    private void checkPixel(ProgramOracle oracle, PixelBatch tile, int pixel, int period, String description) {
        Samples samples = tile.samples();
        double x = tile.x[pixel];
        double y = tile.y[pixel];
        if (!oracle.checkSmoothCount(x, y, samples.counts[pixel], description)) {
            return;
        }
        counts.incrementAndGet();
        double[] right = samples.row(0, Channel.SLOPE_RIGHT);
        if (right.length > 0
                && SmoothCount.escaped(samples.counts[pixel])
                && oracle.checkSlope(x, y, right[pixel], samples.row(0, Channel.SLOPE_UP)[pixel], description)) {
            slopes.incrementAndGet();
        }
        double[] cycles = samples.row(0, Channel.PERIOD);
        if (cycles.length > 0
                && samples.counts[pixel] == SmoothCount.INSIDE
                && oracle.checkPeriod(x, y, period, cycles[pixel], description)) {
            periods.incrementAndGet();
        }
    }
}
