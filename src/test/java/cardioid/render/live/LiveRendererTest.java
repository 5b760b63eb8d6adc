package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Palettes;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Profiles;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Viewport;
import cardioid.render.FreshPicture;
import cardioid.render.Workers;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveRendererTest {
    private static final ImageSize SIZE = new ImageSize(320, 200);
    private static final Scene SEAHORSES = Scenes.mandelbrot("-0.745", "0.11", "0.02", 300);

    private final Workers workers = new Workers(16, Scenes.SELECTOR);
    private final LiveProbe probe = new LiveProbe(workers, 3 * 8 * SIZE.pixels());

    @AfterEach
    void close() {
        probe.close();
        workers.close();
    }

    private Scene finish(Scene scene) throws InterruptedException {
        probe.finish(scene, SIZE);
        return probe.drawn();
    }

    /** Moves without letting the colours be fitted anew. */
    private static Scene moved(Scene scene, Viewport view) {
        return scene.withViewport(view)
                .tunedTo(scene.iterations().limit(), Profiles.of(scene.colors().profile()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theFinishedPictureIsTheExportsPicture(int samples) throws Exception {
        Scene drawn = finish(SEAHORSES.withSamples(samples));

        assertThat(probe.pixels()).isEqualTo(Scenes.pixels(drawn, SIZE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gallery-07", "deep-flora"})
    void aPanComputesOnlyTheNewPixels(String view) throws Exception {
        Scene start = finish(TruthView.named(view).withSamples(2));
        Scene panned = moved(start, new PixelGrid(start.viewport(), SIZE).draggedBy(20, -10));

        assertThat(probe.finish(panned, SIZE).computed()).isEqualTo(2 * (320 * 200 - 300 * 190));
        FreshPicture fresh = new FreshPicture(panned, SIZE);
        int[] pixels = probe.pixels();
        assertThat(fresh.matches(pixels, 0.002)).isTrue();
        assertThat(Scenes.shareDiffering(pixels, Scenes.pixels(panned, SIZE))).isLessThan(0.002);
        pixels[0] ^= 0x08;
        assertThat(fresh.matches(pixels, 0.002)).as("with one wrong pixel").isFalse();
    }

    @Test
    void aPaletteChangeIteratesNothing() throws Exception {
        Scene drawn = finish(SEAHORSES.withSamples(4));
        Scene recolored =
                drawn.withColors(drawn.colors().withPalette(Palettes.ALL.get(2)).with(Paint.DENSITY, 3));

        probe.show(recolored, SIZE);
        probe.awaitPicture();

        assertThat(probe.pixels()).isEqualTo(Scenes.pixels(recolored, SIZE));
        assertThat(probe.hasReportedWork()).isFalse();
    }

    @Test
    void changingTheLimitComputesOnlyWhatItCanChange() throws Exception {
        Scene drawn = finish(SEAHORSES);
        long black = Arrays.stream(probe.pixels()).filter(rgb -> rgb == 0).count();
        for (int limit : new int[] {3000, 100}) {
            Scene changed = drawn.tunedTo(limit, Profiles.of(drawn.colors().profile()));
            long computed = probe.finish(changed, SIZE).computed();

            assertThat(computed).isBetween(1L, limit > 300 ? black : SIZE.pixels() / 2);
            assertThat(probe.pixels()).isEqualTo(Scenes.pixels(changed, SIZE));
        }
    }

    @Test
    void goingBackComesFromACacheThatIsBounded() throws Exception {
        List<Scene> visited = new ArrayList<>();
        for (int step = 0; step < 5; step++) {
            visited.add(finish(SEAHORSES.withViewport(SEAHORSES.viewport().zoomed(1 + step, 0, 0))));
        }

        assertThat(probe.finish(visited.get(3), SIZE).computed()).isZero();
        assertThat(probe.pixels()).isEqualTo(Scenes.pixels(visited.get(3), SIZE));
        assertThat(probe.finish(visited.get(0), SIZE).computed()).isEqualTo(SIZE.pixels());
    }

    @Test
    void noStaleTileLandsAmongManyHurriedRequests() throws Exception {
        Random random = new Random(7);
        Scene start = finish(SEAHORSES.withIterations(Iterations.fixed(5000)));
        for (int round = 0; round < 6; round++) {
            for (int request = 0; request < 30; request++) {
                probe.show(
                        moved(start, start.viewport().zoomed(0.5 + random.nextDouble(), random.nextDouble() - 0.5, 0)),
                        SIZE);
                Thread.sleep(random.nextInt(6));
            }
            Scene last = moved(start, start.viewport().zoomed(2 + round, 0, 0));
            int[] fresh = Scenes.pixels(last, SIZE);
            probe.renderer.stop();
            probe.await(RenderStatus.Phase.STOPPED);
            probe.finish(last, SIZE);

            assertThat(probe.pixels()).isEqualTo(fresh);
        }
    }

    @Test
    void aStopDoesNotCancelTheRequestAfterIt() throws Exception {
        for (int round = 1; round <= 10; round++) {
            probe.renderer.stop();

            assertThat(probe.finish(SEAHORSES.withViewport(SEAHORSES.viewport().zoomed(round, 0, 0)), SIZE)
                            .computed())
                    .isPositive();
        }
    }

    @Test
    void workAtALimitOfABillionGivesWay() throws Exception {
        probe.show(Scenes.ENDLESS, SIZE);
        probe.await(RenderStatus.Phase.PREPARING);
        Thread.sleep(300);
        assertThat(probe.hasFinished()).isFalse();

        Scene drawn = finish(SEAHORSES);

        assertThat(probe.pixels()).isEqualTo(Scenes.pixels(drawn, SIZE));
    }

    @Test
    void aViewThatTheHeapCannotHoldIsReportedAndThePictureStays() throws Exception {
        finish(SEAHORSES);
        int[] before = probe.pixels();

        probe.show(SEAHORSES, new ImageSize(20_000, 20_000));

        assertThat(probe.failures.poll(2, TimeUnit.MINUTES)).isInstanceOf(ViewTooLargeException.class);
        assertThat(probe.pixels()).isEqualTo(before);
    }

    /** The passes batch the pixels otherwise than an export does, and with every figure that must not show. */
    @ParameterizedTest
    @EnumSource(Figure.Shape.class)
    void aFigureIsTheExportsPicture(Figure.Shape shape) throws Exception {
        Scene drawn = finish(Scenes.HOME.atHomeOf(Figure.of(shape).withLevel(14).with(Figure.RATIO, 0.75)));

        assertThat(Scenes.shareDiffering(probe.pixels(), Scenes.pixels(drawn, SIZE)))
                .isZero();
    }

    /** The orbit of i runs through -i, which is on both shapes, so the least difference between pixels shows. */
    @ParameterizedTest
    @EnumSource(names = {"TRAP_CIRCLE", "TRAP_CROSS"})
    void aTrapThatTheReferenceHitsHasNoSeams(ColorSource trap) throws Exception {
        Scene drawn = finish(Scenes.shaded(
                Scenes.mandelbrot("-5e-133", "1", "3e-133", 1000), colors -> colors.with(Paint.SOURCE, trap)));

        assertThat(Scenes.shareDiffering(probe.pixels(), Scenes.pixels(drawn, SIZE)))
                .isZero();
    }

    @Test
    void periodsFollowALowerLimit() throws Exception {
        Scene high = Scenes.shaded(
                Scenes.mandelbrot("-0.12", "0.75", "0.4", 5000), colors -> colors.with(Paint.INSIDE_BY_PERIOD, true));
        Scene low = finish(high).withIterations(Iterations.fixed(100));
        low = low.tunedTo(100, Profiles.of(low.colors().profile()));

        finish(low);

        assertThat(Scenes.shareDiffering(probe.pixels(), Scenes.pixels(low, SIZE)))
                .isZero();
    }
}
