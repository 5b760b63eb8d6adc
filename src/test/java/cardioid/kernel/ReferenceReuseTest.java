package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.escape.EscapeTime;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import cardioid.support.FormulaView;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceReuseTest {
    private static final ImageSize SIZE = new ImageSize(40, 30);

    private static Samples samples(KernelFactory kernels, Scene scene, ImageSize size) {
        PixelBatch batch = Scenes.tile(scene.measures(), 0, 0, SIZE.width(), SIZE.height());
        kernels.prepare(scene, size, new CancelToken(), Progress.IGNORED).compute(batch, new CancelToken());
        return batch.samples();
    }

    private static Set<Object> references(KernelFactory kernels, Scene scene) {
        return IntStream.range(0, scene.layers().size())
                .mapToObj(layer -> (EscapeTime) kernels.makerOf(scene, layer, new CancelToken()))
                .flatMap(maker -> maker.references().stream())
                .collect(Collectors.toSet());
    }

    static Stream<Scene> oneOfEachKernel() {
        return Stream.of(
                TruthView.named("deep-flora"),
                FormulaView.atEdges("celtic-1e40").get(0).scene());
    }

    @ParameterizedTest
    @MethodSource("oneOfEachKernel")
    void colouringSizeAndLimitKeepTheReference(Scene scene) {
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        samples(kernels, scene, SIZE);
        Set<Object> reference = references(kernels, scene);

        for (Scene other : List.of(
                Scenes.shaded(scene, colors -> colors.with(Paint.SOURCE, ColorSource.STRIPES)),
                Scenes.shaded(scene, colors -> colors.with(Paint.SOURCE, ColorSource.TRAP_CROSS)),
                Scenes.shaded(scene, colors -> colors.with(Light.RELIEF, 0.5)))) {
            assertThat(samples(kernels, other, SIZE)).usingRecursiveComparison().isEqualTo(Scenes.samples(other, SIZE));
        }
        samples(kernels, scene.withIterations(Iterations.fixed(100)), SIZE);
        samples(
                kernels,
                scene.withIterations(Iterations.fixed(4 * scene.iterations().limit())),
                SIZE);
        samples(kernels, scene, new ImageSize(120_000, 90_000));

        assertThat(references(kernels, scene)).isNotEmpty().isEqualTo(reference);
    }

    @Test
    void aSavedPictureOfAnySizeBorrowsTheScreensReferenceAndHasAFreshOnesPixels() {
        Scene scene = TruthView.named("deep-flora");
        ReferenceShelf shelf = new ReferenceShelf(2);
        KernelFactory screen = new KernelFactory(Scenes.SELECTOR, shelf);
        KernelFactory export = new KernelFactory(Scenes.SELECTOR, shelf);
        samples(screen, scene, new ImageSize(1000, 100));

        assertThat(samples(export, scene, SIZE).counts).isEqualTo(Scenes.samples(scene, SIZE).counts);
        assertThat(references(export, scene)).isNotEmpty().isEqualTo(references(screen, scene));
    }

    @Test
    void aReferenceThatOnlyServesTheViewIsNotLent() {
        Scene scene = TruthView.named("deep-flora");
        Viewport view = scene.viewport();
        Scene closer =
                scene.withViewport(new Viewport(view.centre(), view.width().movePointLeft(2)));
        ReferenceShelf shelf = new ReferenceShelf(2);
        KernelFactory screen = new KernelFactory(Scenes.SELECTOR, shelf);
        KernelFactory export = new KernelFactory(Scenes.SELECTOR, shelf);
        samples(screen, scene, SIZE);
        samples(screen, closer, SIZE);

        samples(export, closer, SIZE);

        assertThat(references(export, scene)).isNotEqualTo(references(screen, scene));
    }

    @Test
    void aTypedColouringKeepsItsReferenceBesideThePeriods() {
        Scene scene = Scenes.shaded(
                Scenes.mandelbrot("0", "1", "1e-30", 500),
                colors -> colors.withChoice(Coloring.typed("sum(|z|)")).with(Paint.INSIDE_BY_PERIOD, true));
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        samples(kernels, scene, SIZE);
        Set<Object> reference = references(kernels, scene);

        samples(kernels, scene, SIZE);

        assertThat(references(kernels, scene)).isNotEmpty().isEqualTo(reference);
    }

    @Test
    void eachLayersFormulaKeepsItsReferenceFromViewToView() {
        Scene stack = Stacks.of(Stacks.place("deep"), "count & stripes");
        Scene scene = stack.withLayer(
                1, stack.layers().get(1).withFractal(Stacks.place("deep mixed").fractal()));
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        samples(kernels, scene, SIZE);
        Set<Object> references = references(kernels, scene);

        samples(kernels.forLayer(scene, 1, new CancelToken()), scene.only(1), SIZE);
        samples(kernels, scene.withViewport(scene.viewport().zoomed(4, 0.1, 0)), SIZE);

        assertThat(references(kernels, scene)).hasSize(2).isEqualTo(references);
        samples(kernels, scene.only(0), SIZE);
        assertThat(references(kernels, scene)).hasSize(1);
    }
}
