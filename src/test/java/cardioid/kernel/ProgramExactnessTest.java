package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.SceneWriter;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import cardioid.support.Places;
import cardioid.support.ProgramOracle;
import cardioid.support.RandomFormula;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random programs against plain iteration in full precision, where faults live. -Dviews.drawn=N runs it longer. */
class ProgramExactnessTest {
    private static final ImageSize SIZE = new ImageSize(640, 360);
    private static final int DRAWN = Integer.getInteger("views.drawn", 24);
    private static final int FIRST_SEED = Integer.getInteger("views.seed", 0);
    private static final int LIMIT = 600;
    private static final int TILES = 3;
    private static final int PIXELS_PER_TILE = 2;

    /** Of all the pixels that are looked at, so many must be calm enough to check. */
    private static final double LEAST_CHECKED = 0.6;

    private int lookedAt;
    private int checked;

    /** Those of them in tiles that are not flat. */
    private int checkedInDetail;

    /** The first tile is at the reference. */
    private void check(Scene scene, Random random) {
        Kernel kernel =
                Scenes.WORKERS.newKernelFactory().prepareSteps(scene, SIZE, new CancelToken(), Progress.IGNORED);
        ProgramOracle oracle = new ProgramOracle(scene, SIZE);
        for (int i = 0; i < TILES; i++) {
            PixelBatch tile = Scenes.tile(
                    Measures.COUNTS,
                    i == 0 ? 304 : random.nextInt(SIZE.width() - 32),
                    i == 0 ? 176 : random.nextInt(SIZE.height() - 8),
                    32,
                    8);
            kernel.compute(tile, new CancelToken());
            for (int pixel : random.ints(PIXELS_PER_TILE, 0, tile.count()).toArray()) {
                lookedAt++;
                if (oracle.check(
                        tile.x[pixel], tile.y[pixel], tile.samples().counts[pixel], SceneWriter.write(scene))) {
                    checked++;
                    checkedInDetail +=
                            Arrays.stream(tile.samples().counts).distinct().count() > 1 ? 1 : 0;
                }
            }
        }
    }

    private void forRandomFormulas(int salt, BiConsumer<Scene, Random> action) {
        for (int seed = FIRST_SEED;
                seed < FIRST_SEED + DRAWN || (lookedAt < 2 * DRAWN && seed < FIRST_SEED + 8 * DRAWN);
                seed++) {
            Random random = new Random(new SplittableRandom(seed * 16L + salt).nextLong());
            Formula formula = RandomFormula.draw(random);
            action.accept(Scenes.HOME.at(formula, formula.home(), Iterations.fixed(LIMIT)), random);
        }
        assertThat(lookedAt).isGreaterThanOrEqualTo(2 * DRAWN);
        assertThat(checked).isGreaterThan((int) (LEAST_CHECKED * lookedAt));
    }

    @Test
    void atTheEdge() {
        forRandomFormulas(1, (home, random) -> {
            Scene scene = Places.alongTheEdge(home, -30 - random.nextInt(90), LIMIT / 2.0, random);
            Shear shear = random.nextInt(4) > 0
                    ? Shear.NONE
                    : new Shear(Math.pow(10, random.nextDouble(-3, 1)), random.nextInt(-80, 80));
            check(
                    scene.withViewport(
                            scene.viewport().withRotation(random.nextInt(360)).withShear(shear)),
                    random);
        });
        assertThat(checkedInDetail).isGreaterThan(lookedAt / 4);
    }

    @Test
    void onBothSidesOfTheSwitch() {
        forRandomFormulas(
                2,
                (home, random) -> Places.aroundTheSwitch(Places.alongTheEdge(home, -30, LIMIT / 4.0, random), SIZE)
                        .forEach(scene -> check(scene, random)));
    }

    @Test
    void aroundMinibrots() {
        forRandomFormulas(3, (home, random) -> {
            if (MinibrotFinder.obstacleIn(home.fractal()).isEmpty()) {
                Viewport place = random.nextInt(3) == 0
                                && ((Formula) home.fractal()).text().text().matches("(?s).*(fold|\\|).*")
                        ? new Viewport(
                                PlanePoint.of(String.valueOf(random.nextDouble(-2, -1.6)), "0"),
                                new BigDecimal("1e-15"))
                        : Places.alongTheEdge(home, -25 - random.nextInt(30), 100, random)
                                .viewport();
                new MinibrotFinder((Formula) home.fractal(), new CancelToken(), Progress.IGNORED)
                        .findNear(place.centre(), place, 200)
                        .ifPresent(minibrot -> check(
                                home.withViewport(minibrot.view(place)
                                                .zoomed(Math.pow(10, random.nextDouble(-6, 0.5)), 0.1, 0))
                                        .withIterations(Iterations.fixed(6 * minibrot.period())),
                                random));
            }
        });
    }

    @Test
    void aroundNestedMinibrots() {
        NestedMinibrots.check(
                300,
                Stream.of(
                                "c z (1 - z)",
                                "w = z^2; |re w| + i im w + c",
                                "z^3 - z/2 + c",
                                "z^2 + c + z^3/5 + z^4/9",
                                "z - (z^3 - 1)/(3z^2) + c",
                                "z^2 + c; next; fold(z)^2 + c",
                                "cos z + c",
                                "(z - 0.3 - 0.2i)^3 + c",
                                "fold(z^2) + c",
                                "start z = 0; ((z^2 + c - 1)/(2z + c - 2))^2; stop when escaping or |z - 1| < 1e-6",
                                "(|re z| - i im z)^2 + c",
                                "z^2 + c + conj(z)^3/8")
                        .map(text -> Formula.of(FormulaText.typed(text)))
                        .toList());
    }

    /**
     * Critical points, poles, tips, folds and cuts mostly lie at round numbers or on an axis. Past 2⁻⁷⁰⁰ numbers are
     * wide.
     */
    @Test
    void atRoundNumbersAndOnTheAxes() {
        forRandomFormulas(4, (home, random) -> {
            double re = List.of(0.0, 0.0, 0.5, 1.0, -1.0, -2.0, -1.9, random.nextDouble(-2, 1))
                    .get(random.nextInt(8));
            double im = List.of(0.0, 0.0, 0.0, 1.0).get(random.nextInt(4));
            int depth = List.of(8, 20, 60, 200, 690, 710, 1100).get(random.nextInt(7));
            Scene place = home.withViewport(
                    home.viewport().withCentre(PlanePoint.of(String.valueOf(re), String.valueOf(im))));
            check(
                    Places.withSpacing(place, SIZE, new FloatExp(1, -depth))
                            .withIterations(Iterations.fixed(LIMIT / 2 + depth / 2)),
                    random);
        });
    }

    /** Where two neighbours stop after different steps there is an exit's threshold, a branch, a cut or the set. */
    @Test
    void betweenPixelsThatDiffer() {
        forRandomFormulas(5, (home, random) -> {
            Scene scene = home.withIterations(Iterations.fixed(60));
            ImageSize line = new ImageSize(64, 1);
            KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
            scene = scene.withViewport(scene.viewport().moved(0, random.nextDouble(-0.1, 0.1)));
            for (int round = 12 + random.nextInt(12); round > 0; round--) {
                PixelBatch row = Scenes.tile(Measures.COUNTS, 0, 0, 64, 1);
                kernels.prepareSteps(scene, line, new CancelToken(), Progress.IGNORED)
                        .compute(row, new CancelToken());
                double[] steps = Arrays.stream(row.samples().counts)
                        .map(count -> Math.min(count, SmoothCount.UNESCAPED))
                        .toArray();
                int[] edges = IntStream.range(1, 64)
                        .filter(i -> steps[i] != steps[i - 1])
                        .toArray();
                int edge = edges.length == 0 ? 32 : edges[random.nextInt(edges.length)];
                scene = scene.withViewport(new PixelGrid(scene.viewport(), line)
                        .centredOn(edge, 0.5)
                        .zoomed(32, 0, 0));
            }
            check(scene, random);
        });
    }

    /**
     * Every point is critical; no point has a value; the branch that it leaves out has none; and z₂ lies on the escape
     * radius.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "c sin z § 0 § 0 § 1e-16",
                "start z = 0; z^2/z^2 + c § 0.3 § 0.1 § 1e-20",
                "start z = 1/(c - c); z^2 + c § 0.3 § 0.1 § 1e-20",
                "start z = 0; z^2 + c + (if re c = 0 then 0 else (c + 1e-30)/c - 1) § 0 § 0 § 1e-25",
                "start z = c; z^2 + c § 15.50781059358212171622 § 0 § 1e-18",
                "z^2 + c § 15.50781059358212171622 § 0 § 1e-18"
            })
    void whereTheReferenceIsNoGuide(String text, String re, String im, String width) {
        for (int seed = 0; seed < 4; seed++) {
            check(Scenes.of(Formula.of(FormulaText.typed(text)), re, im, width, 100), new Random(seed));
        }

        assertThat(checked).isGreaterThan((int) (LEAST_CHECKED * lookedAt));
    }

    /** Next to a pole z is too large for a double's powers. The second point is a step before one. */
    @ParameterizedTest
    @CsvSource({"0, 1e-45", "0, 1e-200", "-0.7937005259840997373758528196361541301957466639499265049041428809, 1e-50"})
    void newtonsMethodComesBackFromAnyDistance(String re, String width) {
        check(Scenes.of(Fractal.named("newton"), re, "0", width, 4000), new Random(1));

        assertThat(checkedInDetail).isGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({"buffalo, -1.9, 0", "buffalo, -1.9, 1e-301", "hybrid, -1.95, 0", "perpendicular-buffalo, -1.8, -2e-301"
    })
    void aViewAcrossAFoldIsRightAndSkipsItsSteps(String name, String re, String im) {
        Scene scene = Scenes.of(Fractal.named(name), re, im, "1e-300", 4000);
        Scene unfolded =
                Scenes.of(Formula.of(FormulaText.typed("start z = 0; z^2 + c + z^3/1e9")), re, im, "1e-300", 4000);
        PixelBatch tile = Scenes.tile(Measures.COUNTS, 300, 170, 64, 32);

        check(scene, new Random(1));

        assertThat(checked).isGreaterThan((int) (LEAST_CHECKED * lookedAt));
        assertThat(Scenes.kernel(scene, SIZE).compute(tile, new CancelToken()))
                .isLessThan(40 * Scenes.kernel(unfolded, SIZE).compute(tile, new CancelToken()));
    }
}
