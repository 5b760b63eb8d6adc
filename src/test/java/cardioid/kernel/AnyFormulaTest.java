package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.Plain;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.point.OrbitTracer;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernel for formulas that are no power maps, against plain loops and against its own neighbouring pixels. */
class AnyFormulaTest {
    private static final ImageSize SIZE = new ImageSize(56, 36);
    private static final int LIMIT = 120;

    /** From the pixel, gives the step after which the orbit stops. */
    private record Known(String text, ToDoubleFunction<Plain> steps) {
        @Override
        public String toString() {
            return text;
        }
    }

    private static double stepsOf(Plain start, UnaryOperator<Plain> step, BiPredicate<Plain, Plain> stops) {
        Plain z = start;
        for (int n = 1; n <= LIMIT; n++) {
            Plain before = z;
            z = step.apply(z);
            if (stops.test(before, z)) {
                return n;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double escape(Plain start, UnaryOperator<Plain> step) {
        return stepsOf(start, step, (before, z) -> z.abs() > 256);
    }

    static List<Known> known() {
        return List.of(
                new Known(
                        "c z (1 - z)",
                        c -> escape(Plain.real(0.5), z -> c.times(z).times(Plain.ONE.minus(z)))),
                new Known("c sin(z)", c -> escape(Plain.real(Math.PI / 2), z -> c.times(z.sin()))),
                new Known(
                        "z^2.5 + c",
                        c -> escape(Plain.real(0), z -> z.pow(Plain.real(2.5)).plus(c))),
                new Known(
                        "z - (z^3 - 1)/(3z^2)",
                        c -> stepsOf(
                                c,
                                z -> z.minus(z.times(z)
                                        .times(z)
                                        .minus(Plain.ONE)
                                        .over(z.times(z).times(3))),
                                (before, z) -> z.minus(before).abs() < 1e-6)),
                new Known("start z = 0; w = z^2 + c - y/4; y = z; z = w", c -> {
                    Plain[] y = {Plain.real(0)};
                    return escape(Plain.real(0), z -> {
                        Plain next = z.times(z).plus(c).minus(y[0].times(0.25));
                        y[0] = z;
                        return next;
                    });
                }),
                new Known("z^2 + c next conj(z)^3 + c", c -> {
                    int[] taken = {0};
                    return escape(Plain.real(0), z -> {
                        Plain mirrored = new Plain(z.re(), -z.im());
                        return (taken[0]++ % 2 == 0
                                        ? z.times(z)
                                        : mirrored.times(mirrored).times(mirrored))
                                .plus(c);
                    });
                }));
    }

    private static Scene homeOf(FormulaText text) {
        return Scenes.HOME.atHomeOf(Formula.of(text)).withIterations(Iterations.fixed(LIMIT));
    }

    @ParameterizedTest
    @MethodSource("known")
    void stepsAgreeWithAPlainLoopAndCountsLieWithinThem(Known formula) {
        Scene scene = homeOf(FormulaText.typed(formula.text));
        PixelBatch batch = Scenes.tile(Measures.COUNTS, 0, 0, SIZE.width(), SIZE.height());
        Scenes.WORKERS
                .newKernelFactory()
                .prepareSteps(scene, SIZE, new CancelToken(), Progress.IGNORED)
                .compute(batch, new CancelToken());
        double[] counts = Scenes.samples(scene, SIZE).counts;
        double spacing = scene.viewport().width().doubleValue() / SIZE.width();
        int checked = 0;

        for (int i = 0; i < batch.count(); i++) {
            Plain c = new Plain(
                    scene.viewport().centre().roughRe() + (batch.x[i] - SIZE.width() / 2.0) * spacing,
                    scene.viewport().centre().roughIm() - (batch.y[i] - SIZE.height() / 2.0) * spacing);
            double exact = formula.steps.applyAsDouble(c);
            if (exact == formula.steps.applyAsDouble(c.plus(new Plain(1e-9, 1e-9)))) {
                checked++;
                double steps = batch.samples().counts[i];
                assertThat(steps >= SmoothCount.UNESCAPED ? Double.POSITIVE_INFINITY : steps)
                        .as("at %s", c)
                        .isEqualTo(exact);
                assertThat(Math.min(counts[i], 1e9)).isBetween(Math.min(exact - 1, 1e9), Math.min(exact, 1e9));
            }
        }

        assertThat(checked).isGreaterThan(batch.count() * 9 / 10);
    }

    /** A line of pixels that crosses several whole counts, well away from the set. */
    @ParameterizedTest
    @CsvSource({
        "lambda, 5.5, 2, 3",
        "newton, 1.8, 0.3, 1.2",
        "magnet-1, 7, 3, 4",
        "phoenix, 5, 0.5, 6",
        "nova, 0.6, 0.1, 0.5"
    })
    void countsHaveNoSeamsAndSlopesPointDownThem(String name, String re, String im, String width) {
        Scene scene = Scenes.shaded(
                Scenes.of(Fractal.named(name), re, im, width, 500), colors -> colors.with(Light.RELIEF, 1));
        Samples line = Scenes.samples(scene, new ImageSize(2000, 1));
        int agreeing = 0;

        for (int i = 1; i < 2000; i++) {
            double rise = line.counts[i] - line.counts[i - 1];
            assertThat(Math.abs(rise)).as("pixel %d", i).isLessThan(0.05);
            agreeing += rise * line.row(0, Channel.SLOPE_RIGHT)[i] < 0 ? 1 : 0;
        }

        assertThat(Arrays.stream(line.counts).map(Math::ceil).distinct().count())
                .isGreaterThan(1);
        assertThat(agreeing).isGreaterThan(1800);
    }

    @Test
    void eachRootHasAColourOfItsOwn() {
        Scene newton = Scenes.HOME.atHomeOf(Fractal.named("newton"));
        Samples samples = Scenes.samples(newton, SIZE);
        int[] rgb = Scenes.pixels(newton, SIZE);

        assertThat(Arrays.stream(samples.row(0, Channel.ROOT))
                        .map(root -> Math.rint(root * 100))
                        .distinct())
                .hasSize(3);
        // The pixels on the roots 1 and −½ ± 0.87i.
        int[] atRoots = {rgb[18 * 56 + 39], rgb[8 * 56 + 22], rgb[28 * 56 + 22]};
        IntStream.range(0, 3)
                .forEach(i -> assertThat(Scenes.distance(atRoots[i], atRoots[(i + 1) % 3]))
                        .isGreaterThan(40));
    }

    @ParameterizedTest
    @CsvSource({"2.5, 1", "3.2, 2", "3.5, 4", "3.83, 3"})
    void theLogisticMapHasItsPeriods(String c, int period) {
        Formula lambda = (Formula) Fractal.named("lambda");
        Scene scene = Scenes.shaded(
                Scenes.of(lambda, c, "0", "1e-4", 5000), colors -> colors.with(Paint.INSIDE_BY_PERIOD, true));
        ImageSize one = new ImageSize(1, 1);

        assertThat(Scenes.samples(scene, one).row(0, Channel.PERIOD)).containsExactly(period);
        assertThat(OrbitTracer.trace(
                                lambda,
                                new PixelGrid(scene.viewport(), one),
                                PlanePoint.of(c, "0"),
                                5000,
                                new CancelToken())
                        .period())
                .isEqualTo(period);
    }

    @ParameterizedTest
    @CsvSource({"maxit - 51, 50", "real(scrnmax), 40", "real(scrnpix), 30"})
    void aTracedOrbitReadsThePictureThatItLiesIn(String bound, int steps) {
        Formula formula = Formula.of(FormulaText.read(
                FormulaText.Language.FRACTINT, "count", "z = 0: z = z + 1 + pixel/1000, real(z) < " + bound));
        PixelGrid grid = new PixelGrid(new Viewport(PlanePoint.ORIGIN, BigDecimal.ONE), new ImageSize(40, 30));

        assertThat(OrbitTracer.trace(formula, grid, grid.pointAt(30.5, 10.5), 100, new CancelToken())
                        .steps())
                .isEqualTo(steps);
    }

    static List<FormulaText> catalogue() {
        return Catalogue.ALL;
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void everyEntryHasAPictureAtHomeInEveryColouring(FormulaText text) {
        Formula formula = Formula.of(text);
        for (Formula drawn :
                formula.usesC() ? List.of(formula, formula.withJulia(formula.typicalC())) : List.of(formula)) {
            for (ColorSource source : ColorSource.values()) {
                Scene scene = Scenes.shaded(
                        Scenes.HOME.atHomeOf(drawn),
                        colors -> colors.with(Paint.SOURCE, source).with(Light.RELIEF, 0.5));

                int[] rgb = Scenes.pixels(scene.withIterations(Iterations.fixed(LIMIT)), SIZE);

                assertThat(Arrays.stream(rgb).distinct().count())
                        .as("%s in %s", source, drawn)
                        .isGreaterThan(drawn.isJulia() || source == ColorSource.MAGNITUDE ? 1 : 40);
            }
        }
    }

    @Test
    void aThousandEditsLeaveNoClassesBehind() {
        LaneMathSelector selector = LaneMathSelector.fastest();
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        int[] loaded = new int[2];
        for (int edit = 0; edit < 1000; edit++) {
            // Each has another shape, so none shares its code with another.
            String text = "z^2 + c"
                    + Integer.toBinaryString(1024 + edit).replace("0", " + z/9").replace("1", " - c z/7");
            Scene scene = Scenes.of(Formula.of(FormulaText.typed("start z = 0;" + text)), "0", "0", "1", 5);
            new KernelFactory(selector, ReferenceShelf.NONE)
                    .prepare(scene, SIZE, new CancelToken(), Progress.IGNORED)
                    .compute(Scenes.tile(Measures.COUNTS, 0, 0, 2, 2), new CancelToken());
            if (edit == 100 || edit == 999) {
                System.gc();
                loaded[edit / 999] = classes.getLoadedClassCount();
            }
        }

        assertThat(loaded[1] - loaded[0]).isLessThan(50);
    }
}
