package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.List;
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

    static Stream<Scene> oneOfEachKernel() {
        return Stream.of(
                TruthView.named("deep-flora"),
                TruthView.table("formulas/views.tsv").stream()
                        .filter(row -> row[0].equals("celtic-1e40"))
                        .map(TruthView::ofFormula)
                        .findFirst()
                        .orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("oneOfEachKernel")
    void colouringSizeAndLimitKeepTheReference(Scene scene) {
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        samples(kernels, scene, SIZE);
        Object reference = kernels.lastReference();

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

        assertThat(kernels.lastReference()).isNotNull().isSameAs(reference);
    }

    @Test
    void aSavedPictureOfAnySizeBorrowsTheScreensReferenceAndHasAFreshOnesPixels() {
        Scene scene = TruthView.named("deep-flora");
        ReferenceShelf shelf = new ReferenceShelf(2);
        KernelFactory screen = new KernelFactory(Scenes.SELECTOR, shelf);
        KernelFactory export = new KernelFactory(Scenes.SELECTOR, shelf);
        samples(screen, scene, new ImageSize(1000, 100));

        assertThat(samples(export, scene, SIZE).counts).isEqualTo(Scenes.samples(scene, SIZE).counts);
        assertThat(export.lastReference()).isSameAs(screen.lastReference());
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

        assertThat(export.lastReference()).isNotSameAs(screen.lastReference());
    }

    @Test
    void aTypedColouringKeepsItsReferenceBesideThePeriods() {
        Scene scene = Scenes.shaded(
                Scenes.mandelbrot("0", "1", "1e-30", 500),
                colors -> colors.withChoice(Coloring.typed("sum(|z|)")).with(Paint.INSIDE_BY_PERIOD, true));
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        samples(kernels, scene, SIZE);
        Object reference = kernels.lastReference();

        samples(kernels, scene, SIZE);

        assertThat(kernels.lastReference()).isNotNull().isSameAs(reference);
    }
}
