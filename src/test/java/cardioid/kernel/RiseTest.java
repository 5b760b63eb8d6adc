package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiseTest {
    private static final ImageSize SIZE = new ImageSize(64, 32);

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void theRiseOfAKnownValueIsItsGradientAtAnySize(int factor) {
        Scene scene = Stacks.of(Scenes.mandelbrot("3", "3", "0.5", 50), "count & 2 re c - 7 im c +rise");
        PixelBatch batch = Scenes.tile(scene.measures(), 0, 0, 64, 32);
        Scenes.kernel(scene, new ImageSize(64 * factor, 32 * factor)).compute(batch, new CancelToken());

        assertThat(DoubleStream.of(batch.samples().row(1, Channel.RISE_RIGHT)))
                .allSatisfy(rise -> assertThat(rise).isCloseTo(1, within(1e-9)));
        assertThat(DoubleStream.of(batch.samples().row(1, Channel.RISE_UP)))
                .allSatisfy(rise -> assertThat(rise).isCloseTo(-3.5, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "home: stripes +rise",
                "home: count +rise",
                "julia: mean(re z) & trap-point +rise",
                "deep: count & count +rise"
            })
    void aPixelHasTheSameRiseInAnyBatch(String place, String mix) {
        Scene scene = Stacks.of(Stacks.place(place), mix);
        int layer = scene.layers().size() - 1;
        Samples whole = Scenes.samples(scene, SIZE);
        PixelBatch sparse = new PixelBatch(PixelBatch.CAPACITY, scene.measures());
        for (int pixel = 0; pixel < whole.counts.length; pixel += 3) {
            sparse.add(pixel % 64 + 0.5, Math.floorDiv(pixel, 64) + 0.5);
        }
        Scenes.kernel(scene, SIZE).compute(sparse, new CancelToken());

        for (Channel channel : List.of(Channel.RISE_RIGHT, Channel.RISE_UP)) {
            for (int next = 0; next < sparse.count(); next++) {
                double expected = whole.row(layer, channel)[3 * next];
                assertThat(sparse.samples().row(layer, channel)[next]).isCloseTo(expected, within(0.01));
            }
            assertThat(DoubleStream.of(whole.row(layer, channel))
                            .filter(rise -> Math.abs(rise) > 0.1)
                            .count())
                    .isGreaterThan(1000);
        }
    }
}
