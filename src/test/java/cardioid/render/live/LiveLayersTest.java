package cardioid.render.live;

import static cardioid.support.LayeredScenes.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cardioid.color.Palettes;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Viewport;
import cardioid.render.Workers;
import cardioid.render.flight.Course;
import cardioid.render.survey.Blank;
import cardioid.support.LayeredScenes;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveLayersTest {
    private static final ImageSize SIZE = new ImageSize(160, 100);
    private static final Scene FOUR = LayeredScenes.stack(4, 60);

    /** Each follows the one before. */
    private static final List<UnaryOperator<Scene>> FREE_CHANGES = List.of(
            scene -> changed(scene, 1, layer -> layer.with(Layer.BLEND, Blend.DIFFERENCE)),
            scene -> changed(scene, 2, layer -> layer.with(Layer.OPACITY, 0.25)),
            scene -> changed(scene, 3, layer -> layer.with(Layer.HIDDEN, true)),
            scene -> changed(scene, 3, layer -> layer.with(Layer.HIDDEN, false)),
            scene -> changed(scene, 2, layer -> layer.with(Layer.MASK, true)),
            scene -> recolored(scene, 1, colors -> colors.withPalette(Palettes.ALL.get(7))),
            scene -> recolored(scene, 0, colors -> colors.with(Light.ANGLE, 10.0)),
            scene -> recolored(scene, 3, colors -> colors.with(Light.RELIEF, 0.0)),
            scene -> recolored(scene, 3, colors -> colors.with(Light.RELIEF, 0.9)),
            scene -> scene.with(Finish.EXPOSURE, 0.5),
            scene -> edited(scene, layers -> layers.remove(2)),
            scene -> edited(scene, layers -> Collections.swap(layers, 0, 2)),
            scene -> edited(scene, layers -> layers.add(layers.get(0))));

    private final Workers workers = new Workers(1, Scenes.SELECTOR);
    private final LiveProbe probe = new LiveProbe(workers, 0);
    private final CountDownLatch held = new CountDownLatch(1);

    @AfterEach
    void close() {
        held.countDown();
        probe.close();
        workers.close();
    }

    private static Scene changed(Scene scene, int layer, UnaryOperator<Layer> change) {
        return scene.withLayer(layer, change.apply(scene.layers().get(layer)));
    }

    private static Scene recolored(Scene scene, int layer, UnaryOperator<ColorSettings> change) {
        return changed(scene, layer, old -> old.withColors(change.apply(old.colors())));
    }

    private Scene finish(Scene scene) throws InterruptedException {
        probe.finish(scene, SIZE);
        return probe.drawn();
    }

    /** Nothing can be iterated from now on, until the latch opens. */
    private void holdTheOnlyWorker() {
        workers.executor().execute(() -> assertThatCode(held::await).doesNotThrowAnyException());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aChangeOfLookOrOfTheListShowsWithNoWorker(int samples) throws Exception {
        Scene scene = finish(FOUR.withSamples(samples));
        assertThat(probe.pixels()).isEqualTo(Scenes.pixels(scene, SIZE));
        holdTheOnlyWorker();

        for (UnaryOperator<Scene> change : FREE_CHANGES) {
            int[] before = probe.pixels();
            scene = change.apply(scene);
            probe.show(scene, SIZE);
            probe.awaitPicture();

            assertThat(probe.pixels()).isNotEqualTo(before);
            assertThat(Scenes.meanDistance(probe.pixels(), Scenes.pixels(scene, SIZE)))
                    .as("change %d", FREE_CHANGES.indexOf(change))
                    .isZero();
            assertThat(probe.hasReportedWork()).isFalse();
        }
    }

    @Test
    void suchChangesLetTheJobInHandGoOn() throws Exception {
        holdTheOnlyWorker();
        Scene scene = FOUR;
        probe.show(scene, SIZE);
        probe.await(RenderStatus.Phase.PREPARING);

        for (UnaryOperator<Scene> change : FREE_CHANGES) {
            scene = change.apply(scene);
            probe.show(scene, SIZE);
            probe.renderer.awaitPainter();
            assertThat(probe.hasReportedWork()).as("a new job").isFalse();
        }
        held.countDown();

        assertThat(probe.await(RenderStatus.Phase.DONE).computed()).isEqualTo(SIZE.pixels());
        assertThat(probe.pixels()).isEqualTo(Scenes.pixels(probe.drawn(), SIZE));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void hurriedEditsMovesAndFlightsEndInTheRightPicture(int seed) throws Exception {
        Random random = new Random(seed);
        probe.renderer.observeLayers(new ImageSize(20, 20), thumbnails -> {});
        Scene scene = FOUR.withSamples(2).withIterations(new Iterations(60, seed % 2 == 0));
        probe.show(scene, SIZE);
        for (int step = 0; step < 60; step++) {
            // The model takes a tuning late, or not at all if it has moved on.
            scene = randomlyChanged(random.nextBoolean() ? probe.drawn() : scene, random);
            Viewport ahead = scene.viewport().zoomed(1.5, 0, 0);
            if (random.nextInt(8) == 0) {
                probe.renderer.show(new LiveRenderer.Request(
                        scene, SIZE, 0, 0, SmoothCount.UNESCAPED, new Course(1, nanos -> ahead, null)));
            } else {
                probe.show(scene, SIZE);
            }
            Thread.sleep(random.nextInt(25));
        }
        Scene last = Scenes.still(scene, SIZE).scene();
        probe.show(last, SIZE);

        int[] expected = Scenes.pixels(last, SIZE);
        while (probe.pixels() == null || Scenes.shareDiffering(probe.pixels(), expected) > 0.002) {
            probe.awaitPicture();
        }
        assertThat(probe.failures).isEmpty();
    }

    /** The bottom layer stays as it is, so the picture is opaque. */
    private static Scene randomlyChanged(Scene scene, Random random) {
        int count = scene.layers().size();
        int some = 1 + random.nextInt(count - 1);
        return switch (random.nextInt(8)) {
            case 0 -> edited(scene, layers -> Collections.swap(layers, some, count - 1));
            case 1 -> count > 2 ? edited(scene, layers -> layers.remove(some)) : scene;
            case 2 ->
                count < 6 ? edited(scene, layers -> layers.add(layers.get(some).withProfile(null))) : scene;
            case 3 ->
                count < 6 ? edited(scene, layers -> layers.add(FOUR.layers().get(1 + random.nextInt(3)))) : scene;
            case 4 -> recolored(scene, some, colors -> colors.with(Light.RELIEF, 0.5 * random.nextInt(2)));
            case 5 -> changed(scene, some, layer -> layer.with(Layer.OPACITY, random.nextDouble()));
            case 6 -> scene.withViewport(new PixelGrid(scene.viewport(), SIZE).draggedBy(random.nextInt(9) - 4, 1));
            default -> scene.withSamples(1 + random.nextInt(2));
        };
    }

    @Test
    void aPanAfterAReorderComputesOnlyTheNewPixels() throws Exception {
        Scene turned = edited(finish(FOUR), Collections::reverse);
        probe.show(turned, SIZE);
        probe.awaitPicture();
        Scene panned = turned.withViewport(new PixelGrid(turned.viewport(), SIZE).draggedBy(16, 0))
                .tunedTo(60, turned.profiles());

        assertThat(probe.finish(panned, SIZE).computed()).isEqualTo(16 * SIZE.height());
        assertThat(Scenes.shareDiffering(probe.pixels(), Scenes.pixels(panned, SIZE)))
                .isLessThan(0.002);
    }

    @Test
    void aLayerWithNoProfileGetsOneFromTheSamplesAndTheOthersKeepTheirs() throws Exception {
        ValueProfile chosen = ValueProfile.even(500, 501);
        Scene tuned = finish(changed(Scenes.still(FOUR, SIZE).scene(), 0, layer -> layer.withProfile(chosen)));
        holdTheOnlyWorker();

        probe.show(edited(tuned, layers -> layers.add(layers.get(1).withProfile(null))), SIZE);
        probe.awaitPicture();

        assertThat(probe.drawn().tuned()).isTrue();
        assertThat(probe.drawn().profiles().get(0)).isEqualTo(chosen);
        assertThat(probe.drawn().profiles().get(4)).isEqualTo(tuned.profiles().get(1));
    }

    @Test
    void whileANewLayerIsComputedEachPixelIsTheOldOneOrTheFinalOne() throws Exception {
        Scene three = finish(LayeredScenes.stack(3, 60));
        int[] before = probe.pixels();
        List<int[]> between = Collections.synchronizedList(new ArrayList<>());
        probe.onEachPicture(() -> between.add(probe.pixels()));

        Scene four = finish(edited(three, layers -> layers.add(FOUR.layers().get(3))));

        int[] after = Scenes.pixels(four, SIZE);
        assertThat(between.get(between.size() - 1)).isEqualTo(after).isNotEqualTo(before);
        for (int[] picture : between) {
            assertThat(IntStream.range(0, after.length).filter(i -> picture[i] != before[i] && picture[i] != after[i]))
                    .isEmpty();
        }
    }

    @Test
    void hidingEveryLayerIsToldOfAndShowingOneEndsThat() throws Exception {
        Scene tuned = finish(FOUR);

        probe.show(edited(tuned, layers -> layers.replaceAll(layer -> layer.with(Layer.HIDDEN, true))), SIZE);
        assertThat(probe.await(RenderStatus.Phase.DONE).blank()).isEqualTo(Blank.NO_LAYER_SHOWS);

        probe.show(tuned, SIZE);
        assertThat(probe.await(RenderStatus.Phase.DONE).blank()).isNull();
    }

    @Test
    void aFlightKeepsItsKeysThroughAReorder() throws Exception {
        Scene start = finish(FOUR);
        Viewport below = start.viewport().zoomed(2, 0, 0);
        Course course = new Course(1, nanos -> below, below);
        probe.renderer.show(new LiveRenderer.Request(start, SIZE, 0, 0, SmoothCount.UNESCAPED, course));
        probe.awaitKey();
        Scene turned = edited(start, Collections::reverse);
        probe.renderer.show(new LiveRenderer.Request(turned, SIZE, 0, 0, SmoothCount.UNESCAPED, course));
        probe.renderer.awaitPainter();

        assertThat(probe.finish(turned.withViewport(below), SIZE).computed()).isZero();
        probe.awaitPixels(Scenes.pixels(probe.drawn(), SIZE));
    }

    @Test
    void thumbnailsShowEachLayerAloneWithNoWorker() throws Exception {
        Scene tuned = finish(changed(FOUR, 2, layer -> layer.with(Layer.HIDDEN, true)));
        holdTheOnlyWorker();
        BlockingQueue<LayerThumbnails> sets = new LinkedBlockingQueue<>();
        probe.renderer.observeLayers(new ImageSize(40, 40), sets::add);
        assertThumbnails(sets.poll(1, TimeUnit.MINUTES), tuned);

        Scene turned = edited(tuned, Collections::reverse);
        probe.show(turned, SIZE);

        assertThumbnails(sets.poll(1, TimeUnit.MINUTES), turned);
    }

    private static void assertThumbnails(LayerThumbnails thumbnails, Scene scene) {
        assertThat(thumbnails.scene()).isEqualTo(scene);
        assertThat(thumbnails.images()).hasSize(4);
        for (int layer = 0; layer < 4; layer++) {
            int[] alone = Scenes.pixels(scene.only(layer).withSamples(4), new ImageSize(40, 25));
            assertThat(Scenes.meanDistance(Scenes.rgb(thumbnails.images().get(layer)), alone))
                    .isLessThan(15);
        }
    }

    @Test
    void aLargeAntialiasedPictureEndsUpSmoothAfterNewColours() throws Exception {
        ImageSize size = new ImageSize(512, 256);
        Scene plain = Scenes.mandelbrot("-0.6", "0.3", "2", 12).withSamples(16);
        probe.finish(edited(plain, layers -> layers.add(layers.get(0).with(Layer.BLEND, Blend.SCREEN))), size);
        Scene faded = changed(probe.drawn(), 1, layer -> layer.with(Layer.OPACITY, 0.5));
        List<int[]> pictures = Collections.synchronizedList(new ArrayList<>());
        probe.onEachPicture(() -> pictures.add(probe.pixels()));

        probe.show(faded, size);

        probe.awaitPixels(Scenes.pixels(faded, size));
        assertThat(pictures.get(0)).isEqualTo(Scenes.pixels(faded.withSamples(1), size));
    }
}
