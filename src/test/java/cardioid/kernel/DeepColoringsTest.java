package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.Channel;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed colourings where the deep kernel takes its longest strides. */
class DeepColoringsTest {
    private static final ImageSize SIZE = new ImageSize(8, 6);

    private record Run(double[] values, long work) {}

    private static Run run(Scene place, String text) {
        Scene scene = Scenes.shaded(place, colors -> colors.withChoice(Coloring.typed(text)));
        PixelBatch batch = Scenes.tile(scene.measures(), 0, 0, SIZE.width(), SIZE.height());
        long work = Scenes.kernel(scene, SIZE).compute(batch, new CancelToken());
        return new Run(batch.samples().row(0, Channel.VALUE), work);
    }

    private static Scene valley() {
        return TruthView.minibrots("valley-b").get(0).scene();
    }

    @ParameterizedTest
    @ValueSource(strings = {"deep-flora", "deep-flake", "ship-deep", "julia-deep", "minibrot"})
    void theLastStepAndPointTakeHardlyMoreWorkThanTheCount(String name) {
        Scene place = name.equals("minibrot") ? valley() : TruthView.named(name);
        long ofCount = run(place, "count").work;

        for (String radius : List.of("2", "100", "1e20")) {
            assertThat(run(place, "radius = " + radius + "; n + arg z").work)
                    .as("radius %s", radius)
                    .isLessThan(ofCount * 13 / 10);
        }
    }

    /** Such a pixel leaves the reference in each period. For argmin every step is taken. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(if |z| < 0.7 then 1 else 0)",
                "log(min(|z|))",
                "radius = 1e12; smooth(mean(|arg(z conj previous)|, 0.04))",
                "sum(if n > 40 then |z - previous| else 0)",
                "smooth(min(log(|z - 1| + 1e-5) - n / 1000))",
            })
    void skippingChangesNoValueNearAMinibrot(String text) {
        Run skipping = run(valley(), text);
        Run stepping = run(valley(), text + " + (argmin(|z|) < 0)");

        // A chaotic pixel's orbit is another one after any change of rounding.
        assertThat(IntStream.range(0, stepping.values.length)
                        .filter(pixel -> Math.abs(skipping.values[pixel] - stepping.values[pixel])
                                > 2e-3 * Math.abs(stepping.values[pixel])))
                .hasSizeLessThanOrEqualTo(stepping.values.length / 10);
        assertThat(skipping.work).isLessThan(stepping.work / 3);
    }
}
