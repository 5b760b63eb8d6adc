package cardioid.color;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.Paint;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.support.Scenes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountTableTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, CountTable.MAX_DENSITY, 50})
    void coloursInMotionAreThoseOfAStillToTheEye(double density) {
        Scene scene = Scenes.HOME.withColors(
                Scenes.HOME.colors().with(Paint.DENSITY, density).withProfile(ValueProfile.even(500, 700)));
        Samples samples = new Samples(5000, Measures.COUNTS);
        Arrays.setAll(samples.counts, index -> Math.pow(1.004, index));
        samples.counts[0] = SmoothCount.UNKNOWN;
        samples.counts[1] = SmoothCount.UNESCAPED;
        samples.counts[2] = SmoothCount.INSIDE;
        int[] still = new int[5000];
        int[] moving = new int[5000];

        new Colorizer(scene).colorize(samples, 0, 5000, still, 0);
        new Colorizer(Scenes.HOME).inMotion(scene, SmoothCount.UNESCAPED).colorize(samples, 0, 5000, moving, 0);

        assertThat(IntStream.range(0, 5000).map(index -> Scenes.distance(still[index], moving[index])))
                .allMatch(distance -> distance <= 3);
    }
}
