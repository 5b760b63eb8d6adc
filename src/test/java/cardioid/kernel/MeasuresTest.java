package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.kernel.point.OrbitTracer;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Oracle;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the colouring modes measure, against values worked out from the exact orbit. */
class MeasuresTest {
    private static final ImageSize SIZE = new ImageSize(1920, 1080);

    static List<Scene> views() {
        Scene turned = TruthView.named("gallery-07");
        List<Scene> views = new ArrayList<>(List.of(
                turned.withViewport(turned.viewport().withRotation(50).withMirrored(true)),
                Scenes.mandelbrot("0", "1", "1e-400", 5000)));
        TruthView.matching("deep-flora|ship-(small|deep)|tricorn.*|julia.*|cubic-deep")
                .forEach(view -> views.add(view.scene()));
        return views;
    }

    /** A tile's most quickly escaping pixel, which is far from chaotic. */
    private record Probe(Samples samples, int index, double x, double y) {
        static Probe of(Scene scene) {
            PixelBatch tile = Scenes.tile(scene.measures(), 300, 200, 16, 16);
            Scenes.kernel(scene, SIZE).compute(tile, new CancelToken());
            int index = IntStream.range(0, tile.count())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> tile.samples().counts[i]))
                    .orElseThrow();
            return new Probe(tile.samples(), index, tile.x[index], tile.y[index]);
        }

        /** The points that a statistic sees: from the first that depends on the pixel to the last before escape. */
        List<double[]> seen(Scene scene) {
            List<double[]> orbit = new Oracle(scene, SIZE).orbit(x, y);
            return orbit.subList(((Formula) scene.fractal()).isJulia() ? 0 : 1, orbit.size() - 1);
        }

        double lateness(Scene scene) {
            List<double[]> orbit = new Oracle(scene, SIZE).orbit(x, y);
            double[] last = orbit.get(orbit.size() - 1);
            return Math.log(Math.log(Math.hypot(last[0], last[1])) / Math.log(256))
                    / Math.log(((Formula) scene.fractal()).classicPower());
        }
    }

    @ParameterizedTest
    @MethodSource("views")
    void theSlopeIsTheGradientOfThePotential(Scene view) {
        Probe probe = Probe.of(Scenes.shaded(view, colors -> colors.with(Light.RELIEF, 1)));
        Oracle oracle = new Oracle(view, SIZE);
        double perCount = -Math.log(((Formula) view.fractal()).classicPower()) / 0.02;
        double right = perCount * (oracle.count(probe.x + 0.01, probe.y) - oracle.count(probe.x - 0.01, probe.y));
        double up = perCount * (oracle.count(probe.x, probe.y - 0.01) - oracle.count(probe.x, probe.y + 0.01));

        assertThat(probe.samples.row(0, Channel.SLOPE_RIGHT)[probe.index])
                .isCloseTo(right, within(0.01 * Math.hypot(right, up)));
        assertThat(probe.samples.row(0, Channel.SLOPE_UP)[probe.index])
                .isCloseTo(up, within(0.01 * Math.hypot(right, up)));
    }

    @ParameterizedTest
    @MethodSource("views")
    void stripesAverageTheWholeOrbit(Scene view) {
        Probe probe = Probe.of(Scenes.shaded(view, colors -> colors.with(Paint.SOURCE, ColorSource.STRIPES)));
        double[] stripes = probe.seen(view).stream()
                .mapToDouble(z -> 0.5 + 0.5 * Math.sin(5 * Math.atan2(z[1], z[0])))
                .toArray();
        double all = Arrays.stream(stripes).average().orElseThrow();
        double withoutLast =
                Arrays.stream(stripes, 0, stripes.length - 1).average().orElseThrow();

        assertThat(probe.samples.row(0, Channel.VALUE)[probe.index])
                .isCloseTo(all + (withoutLast - all) * probe.lateness(view), within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("views")
    void trapsKeepTheClosestFadedApproach(Scene view) {
        Map<ColorSource, ToDoubleFunction<double[]>> traps = Map.of(
                ColorSource.TRAP_POINT, z -> Math.hypot(z[0], z[1]),
                ColorSource.TRAP_CROSS, z -> Math.min(Math.abs(z[0]), Math.abs(z[1])),
                ColorSource.TRAP_CIRCLE, z -> Math.abs(Math.hypot(z[0], z[1]) - 1));
        traps.forEach((source, distance) -> {
            Probe probe = Probe.of(Scenes.shaded(view, colors -> colors.with(Paint.SOURCE, source)));
            List<double[]> seen = probe.seen(view);
            double closest = IntStream.range(0, seen.size())
                    .mapToDouble(n ->
                            (distance.applyAsDouble(seen.get(n)) + 1e-5) * Math.pow(65 / 64.0, seen.size() - 1 - n))
                    .min()
                    .orElseThrow();

            assertThat(probe.samples.row(0, Channel.VALUE)[probe.index])
                    .as("%s", source)
                    .isCloseTo(closest / (1 + probe.lateness(view) / 64), withinPercentage(0.1));
        });
    }

    @Test
    void magnitudeIsTakenAfterSixSteps() {
        // c = -0.5 goes -0.5, -0.25, -0.4375, -0.30859375, -0.40476990, -0.33616133.
        Scene scene = Scenes.shaded(
                Scenes.mandelbrot("-0.5", "0", "1", 100), colors -> colors.with(Paint.SOURCE, ColorSource.MAGNITUDE));

        assertThat(Scenes.samples(scene, new ImageSize(1, 1)).row(0, Channel.VALUE)[0])
                .isCloseTo(2 / (1 + Math.exp(0.33616133 * 0.33616133)), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.3, 1",
        "-1.1, 0.1, 2",
        "-0.12, 0.72, 3",
        "-1.76, 0, 3",
        "-1.3, 0.02, 4",
        "0.282, 0.52, 4",
        "-0.5, 0.55, 5",
        "-1.3815, 0.002, 8",
        "-1.7729, 0.001, 6"
    })
    void insidePixelsKnowTheirPeriod(String re, String im, int period) {
        for (String width : List.of("1e-4", "1e-40")) {
            Scene scene = Scenes.shaded(
                    Scenes.mandelbrot(re, im, width, 100_000), colors -> colors.with(Paint.INSIDE_BY_PERIOD, true));

            assertThat(Scenes.samples(scene, new ImageSize(9, 9)).row(0, Channel.PERIOD))
                    .as(width)
                    .containsOnly(period);
        }
        Scene scene = Scenes.mandelbrot(re, im, "1", 100_000);
        assertThat(OrbitTracer.trace(
                                Formula.MANDELBROT,
                                new PixelGrid(scene.viewport(), SIZE),
                                scene.viewport().centre(),
                                100_000,
                                new CancelToken())
                        .period())
                .isEqualTo(period);
    }

    @Test
    void aDeepMinibrotKnowsItsPeriod() {
        Minibrot minibrot = new MinibrotFinder(Formula.MANDELBROT, new CancelToken(), Progress.IGNORED)
                .findNear(PlanePoint.of("0", "1"), Viewport.HOME.withWidth(new BigDecimal("1e-200")), 10_000)
                .orElseThrow();
        Scene scene = Scenes.shaded(
                Scenes.HOME.at(
                        Formula.MANDELBROT, minibrot.view(Viewport.HOME).zoomed(30, 0, 0), Iterations.fixed(1_000_000)),
                colors -> colors.with(Paint.INSIDE_BY_PERIOD, true));

        assertThat(Scenes.samples(scene, new ImageSize(4, 4)).row(0, Channel.PERIOD))
                .containsOnly(minibrot.period());
    }

    @Test
    void aTracedOrbitHasItsPointsAndItsCount() {
        OrbitTracer.Trace trace = OrbitTracer.trace(
                Formula.MANDELBROT,
                new PixelGrid(Viewport.HOME, SIZE),
                PlanePoint.of("1", "0"),
                100,
                new CancelToken());

        assertThat(trace.points()).extracting(point -> point.re().intValue()).containsExactly(0, 1, 2, 5, 26, 677);
        assertThat(trace.stoppedBy()).isEqualTo(Exit.Kind.ESCAPE);
        assertThat(trace.steps()).isEqualTo(5);
    }
}
