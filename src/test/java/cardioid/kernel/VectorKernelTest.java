package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.model.sample.Measures;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VectorKernelTest {
    private static final LaneMathSelector VECTORS = LaneMathSelector.fastest();

    @BeforeAll
    static void warmUp() {
        boolean vectors = Arrays.stream(LoopFamily.values()).allMatch(VECTORS::awaitVectors);
        // A machine that cannot run the kernel is a reason to skip. A kernel that is broken is not.
        assertThat(VECTORS.description()).doesNotContain("could not be loaded");
        assumeTrue(vectors, VECTORS::description);
    }

    static List<TruthView> views() {
        return TruthView.matching("(?!edge|hard-auto).*");
    }

    @ParameterizedTest
    @MethodSource("views")
    void drawsTheSameBitsAsTheArrayLoops(TruthView view) {
        for (ImageSize size : List.of(TruthView.SIZE, new ImageSize(61, 33))) {
            // Once, so that the view's routines are known and can be fused.
            new KernelFactory(VECTORS, ReferenceShelf.NONE)
                    .prepare(view.scene(), size, new CancelToken(), Progress.IGNORED)
                    .compute(
                            Scenes.tile(Measures.COUNTS, size.width() / 2 - 30, size.height() / 2 - 16, 61, 33),
                            new CancelToken());
            assertThat(VECTORS.fuser().fuseNow(0)).isTrue();
            List<double[]> results = new ArrayList<>();
            for (LaneMathSelector selector : List.of(VECTORS, LaneMathSelector.arraysOnly())) {
                PixelBatch batch = Scenes.tile(Measures.COUNTS, size.width() / 2 - 30, size.height() / 2 - 16, 61, 33);
                new KernelFactory(selector, ReferenceShelf.NONE)
                        .prepare(view.scene(), size, new CancelToken(), Progress.IGNORED)
                        .compute(batch, new CancelToken());
                results.add(batch.samples().counts);
            }
            assertThat(results.get(0)).containsExactly(results.get(1));
        }
    }

    @Test
    void saysWhichKernelRuns() {
        assertThat(VECTORS.description()).startsWith("Vector API");
        assertThat(LaneMathSelector.arraysOnly().description()).startsWith("Array loops, because");
    }
}
