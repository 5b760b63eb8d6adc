package cardioid.render;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many tests rest on this comparison, so it is shown to refuse what it should. */
class FreshPictureTest {
    /** The first sample lies on the antenna, so it may be black or white. The other three are white. */
    @ParameterizedTest
    @CsvSource({"ffffff, true", "e1e1e1, true", "c0c0c0, false", "000000, false"})
    void oneChaoticSampleExcusesOnlyItsShareOfTheLight(String hex, boolean excused) {
        Scene antenna = Scenes.mandelbrot("-1.9", "0", "0.01", 30)
                .withColors(ColorSettings.of(Palette.cycle("", 0xffffff)))
                .withSamples(4);

        assertThat(new FreshPicture(antenna, new ImageSize(1, 1)).matches(new int[] {Integer.parseInt(hex, 16)}, 1))
                .isEqualTo(excused);
    }
}
