package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.Measures;
import cardioid.model.SmoothCount;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TruthTest {
    static List<TruthView> views() {
        return TruthView.matching(".*");
    }

    /** Each pixel is computed within its own tile, as in a real picture. */
    @ParameterizedTest
    @MethodSource("views")
    void everySampledPixelIsRight(TruthView view) {
        Kernel kernel = Scenes.kernel(view.scene(), TruthView.SIZE);
        assertThat(view.pixels()).hasSizeGreaterThanOrEqualTo(40);
        view.pixels().parallelStream().forEach(pixel -> {
            PixelBatch tile = Scenes.tile(Measures.COUNTS, pixel.column() / 64 * 64, pixel.row() / 32 * 32, 64, 32);
            kernel.compute(tile, new CancelToken());
            double count = tile.samples().counts[pixel.row() % 32 * 64 + pixel.column() % 64];

            assertThat(count == SmoothCount.UNESCAPED ? SmoothCount.INSIDE : count)
                    .as("%s", pixel)
                    .isCloseTo(pixel.count(), within(pixel.tolerance()));
        });
    }
}
