package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Oracle;
import cardioid.support.Places;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast path against plain iteration in full precision. */
class ExactnessTest {
    private static final ImageSize SIZE = new ImageSize(1920, 1080);

    /** The least shares of the pixels that must be calm enough to check, in a chosen view and in a random one. */
    private static final double MOST = 0.75;

    private static final double HALF = 0.5;

    private static final int PIXELS_PER_TILE = 4;
    private static final int ATTEMPTS = 8;

    /** Checks some pixels of some tiles, among them the one on the reference. Gives the share that was not chaotic. */
    private static double check(Scene scene, Random random, int tiles) {
        Kernel kernel = Scenes.kernel(scene, SIZE);
        Oracle oracle = new Oracle(scene, SIZE);
        long checked = 0;
        for (int i = 0; i < tiles; i++) {
            int left = i == 0 ? 928 : random.nextInt(SIZE.width() - 64);
            int top = i == 0 ? 524 : random.nextInt(SIZE.height() - 32);
            PixelBatch tile = Scenes.tile(Measures.COUNTS, left, top, 64, 32);
            kernel.compute(tile, new CancelToken());
            checked += IntStream.of(
                            random.ints(PIXELS_PER_TILE, 0, tile.count()).toArray())
                    .parallel()
                    .filter(pixel -> oracle.check(tile.x[pixel], tile.y[pixel], tile.samples().counts[pixel]))
                    .count();
        }
        return (double) checked / (tiles * PIXELS_PER_TILE);
    }

    /** A random view that is mostly chaos says little, so another is drawn in its place. */
    private static void checkUntilOneIsCalm(DoubleSupplier checkRandomView) {
        assertThat(IntStream.range(0, ATTEMPTS).anyMatch(attempt -> checkRandomView.getAsDouble() >= HALF))
                .as("half of the pixels could be checked in one of %d views", ATTEMPTS)
                .isTrue();
    }

    private static Scene wander(Formula formula, double log2OfWidth, Random random) {
        Scene scene =
                Places.wander(Scenes.HOME.at(formula, formula.home(), Iterations.fixed(6000)), log2OfWidth, 6, random);
        return scene.withViewport(
                scene.viewport().withRotation(random.nextInt(360)).withMirrored(random.nextBoolean()));
    }

    private static Formula randomFormula(Random random) {
        Formula formula = Formula.of(Catalogue.CLASSICS.get(random.nextInt(Catalogue.CLASSICS.size())))
                .withPower(random.nextBoolean() ? 2 : 3 + random.nextInt(Formula.MAX_POWER - 2));
        PlanePoint constant = PlanePoint.of(
                String.valueOf(random.nextInt(160) / 100.0 - 1), String.valueOf(random.nextInt(160) / 100.0 - 0.8));
        return switch (random.nextInt(4)) {
            case 0 -> formula.withJulia(constant);
            case 1 -> formula.withStart(constant);
            default -> formula;
        };
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void randomMandelbrotViews(@ForAll long seed) {
        Random random = new Random(seed);
        checkUntilOneIsCalm(() -> check(wander(Formula.MANDELBROT, -random.nextInt(260), random), random, 4));
    }

    @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
    void randomViewsOfEveryFormula(@ForAll long seed) {
        Random random = new Random(seed);
        checkUntilOneIsCalm(() -> check(wander(randomFormula(random), -random.nextInt(240), random), random, 4));
    }

    @Property(tries = 24, seed = "3", shrinking = ShrinkingMode.OFF)
    void bothSidesOfTheSwitchToPerturbation(@ForAll long seed) {
        Random random = new Random(seed);
        checkUntilOneIsCalm(() -> checkAroundTheSwitch(random));
    }

    /** Gives the smaller of the two sides' checked shares. */
    private static double checkAroundTheSwitch(Random random) {
        Scene place = wander(random.nextBoolean() ? Formula.MANDELBROT : randomFormula(random), -32, random);
        return Places.aroundTheSwitch(place, SIZE).stream()
                .mapToDouble(scene -> check(scene, random, 4))
                .min()
                .orElse(0);
    }

    /** Where δ gets a unit, where δc is dropped, where |δ|² and then δ leave a double's range, and beyond. */
    @ParameterizedTest
    @ValueSource(ints = {-199, -201, -449, -452, -510, -540, -1021, -1024, -1080, -3400})
    void bothSidesOfEverySwitchOfScale(int log2OfSpacing) {
        Formula ship = Formula.of(Catalogue.BURNING_SHIP);
        Formula dendrite = Formula.MANDELBROT.withJulia(PlanePoint.of("0", "1"));
        // Boundary points that are known exactly: off the real axis, on it, on a fold, and on a Julia set's critical
        // point.
        for (Scene place : List.of(
                Scenes.mandelbrot("0", "1", "1", 9000),
                Scenes.mandelbrot("-2", "0", "1", 9000),
                Scenes.of(ship, "-2", "0", "1", 9000),
                Scenes.of(dendrite, "0", "0", "1", 9000))) {
            assertThat(check(
                            Places.withSpacing(place, SIZE, new FloatExp(1, log2OfSpacing)),
                            new Random(log2OfSpacing),
                            2))
                    .isGreaterThanOrEqualTo(MOST);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.5, 1e-20, 100",
        "900, 0, 1e-400, 100",
        "-2.0000000001, 0, 1e-30, 100",
        "-1.9999, 0, 1e-16, 3000",
        "0.2500001, 0, 1e-15, 12000",
        "-0.1, 0.1, 1e-500, 300",
        "0, 0, 1e-40, 300",
        "-1, 0, 1e-400, 300",
        "-1.7548776662466927600495088963585286918946066177727931, 0, 1e-45, 300"
    })
    void awkwardReferences(String re, String im, String width, int limit) {
        assertThat(check(Scenes.mandelbrot(re, im, width, limit), new Random(1), 4))
                .isGreaterThanOrEqualTo(MOST);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, -4, 1e-200", "3, 1, -1, 1e-60", "8, 1.1, -2.14358881, 1e-20", "2, 0.5, -0.25, 1e-300"})
    void aStartThatLeadsThroughZeroIsNotTakenForTheInside(int power, String start, String re, String width) {
        Formula formula = Formula.MANDELBROT.withPower(power).withStart(PlanePoint.of(start, "0"));

        assertThat(check(Scenes.of(formula, re, "0", width, 100), new Random(1), 2))
                .isGreaterThanOrEqualTo(MOST);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, false", "4, false", "5, true", "6, true", "9, true"})
    void theLimitAppliesToTheFirstIteratePastTheRadius(int limit, boolean escapes) {
        // c = 1 goes 1, 2, 5, 26, 677.
        for (String width : List.of("1e-5", "1e-50")) {
            assertThat(SmoothCount.escaped(
                            Scenes.samples(Scenes.mandelbrot("1", "0", width, limit), new ImageSize(1, 1)).counts[0]))
                    .isEqualTo(escapes);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-20", "1e-130", "1e-400"})
    void aDeepMinibrotIsRightAndItsInsideIsCheap(String searchWidth) {
        Minibrot minibrot = new MinibrotFinder(Formula.MANDELBROT, new CancelToken(), Progress.IGNORED)
                .findNear(PlanePoint.of("0", "1"), Viewport.HOME.withWidth(new BigDecimal(searchWidth)), 10_000)
                .orElseThrow();
        Scene scene = Scenes.HOME.at(
                Formula.MANDELBROT, minibrot.view(Viewport.HOME), Iterations.fixed(12 * minibrot.period()));
        assertThat(check(scene, new Random(1), 3)).isGreaterThanOrEqualTo(MOST);

        PixelBatch centre = Scenes.tile(Measures.COUNTS, 950, 530, 20, 20);
        long steps = Scenes.kernel(scene.withIterations(Iterations.fixed(Iterations.MAX)), SIZE)
                .compute(centre, new CancelToken());
        assertThat(centre.samples().counts).containsOnly(SmoothCount.INSIDE);
        assertThat(steps / centre.count()).isLessThan(100L * minibrot.period());
    }

    @Test
    void randomNestedMinibrots() {
        Formula ship = Formula.of(Catalogue.BURNING_SHIP);
        NestedMinibrots.check(
                600,
                List.of(
                        Formula.MANDELBROT,
                        Formula.MANDELBROT.withPower(3),
                        ship,
                        Formula.MANDELBROT,
                        Formula.MANDELBROT.withPower(4),
                        Formula.of(Catalogue.TRICORN),
                        ship.withPower(3),
                        Formula.MANDELBROT.withPower(7)));
    }

    /** Doubles alone gave 7.608. */
    @Test
    void largeConstantsGetPerturbationSooner() {
        PixelBatch pixel = Scenes.tile(Measures.COUNTS, 956, 540, 1, 1);

        Scenes.kernel(
                        Scenes.of(Formula.MANDELBROT.withStart(PlanePoint.of("30", "0")), "-870", "0", "2.2e-10", 1000),
                        SIZE)
                .compute(pixel, new CancelToken());

        assertThat(pixel.samples().counts[0]).isCloseTo(7.725, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "burning-ship, 2, -1.9, 0",
        "burning-ship, 2, -1.9, 1e-301",
        "burning-ship, 2, -1.99, 0",
        "burning-ship, 2, -2, -2e-301",
        "burning-ship, 4, -1.25, 0"
    })
    void aViewAcrossAFoldIsRightAndSkipsItsSteps(String name, int power, String re, String im) {
        Scene scene = Scenes.of(((Formula) Fractal.named(name)).withPower(power), re, im, "1e-300", 6000);
        PixelBatch tile = Scenes.tile(Measures.COUNTS, 900, 530, 64, 32);

        long steps = Scenes.kernel(scene, SIZE).compute(tile, new CancelToken());

        assertThat(check(scene, new Random(1), 6)).isGreaterThanOrEqualTo(MOST);
        assertThat(steps / tile.count()).isLessThan(200);
    }

    @Test
    void aReferenceFromAnotherViewGivesRightPixels() {
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        Scene scene = TruthView.named("deep-flora");
        int checked = 0;
        for (double zoom : new double[] {1, 30, 30, 1e-9}) {
            scene = scene.withViewport(scene.viewport().zoomed(zoom, 0.3, 0.1));
            PixelBatch tile = Scenes.tile(Measures.COUNTS, 100, 100, 16, 16);
            kernels.prepare(scene, SIZE, new CancelToken(), Progress.IGNORED).compute(tile, new CancelToken());
            checked += new Oracle(scene, SIZE).check(tile.x[77], tile.y[77], tile.samples().counts[77]) ? 1 : 0;
        }
        assertThat(checked).isGreaterThan(2);
    }

    @Test
    void aCancelStopsTheReferenceOrbit() {
        CancelToken cancel = new CancelToken();
        Scene endless = Scenes.mandelbrot("0.25", "0", "1e-3000", Iterations.MAX);

        assertThatThrownBy(() -> Scenes.WORKERS
                        .newKernelFactory()
                        .prepare(endless, SIZE, cancel, (activity, share) -> cancel.cancel()))
                .isInstanceOf(CancellationException.class);
    }
}
