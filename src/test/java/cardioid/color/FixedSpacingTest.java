package cardioid.color;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.shade.Shader;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.support.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedSpacingTest {
    private static final ColorSettings FIXED = ColorSettings.of(Palette.cycle("four", 0xff0000, 0x00ff00, 0x0000ff, 0))
            .with(Paint.SPACING, 40)
            .with(Paint.OFFSET, 0.25);

    @ParameterizedTest
    @CsvSource({"0, 00ff00", "10, 0000ff", "4030, ff0000"})
    void aCountHasItsColourWhateverTheViewHolds(double count, String hex) {
        Samples samples = new Samples(1, Measures.COUNTS);
        samples.counts[0] = count;
        Scene scene = Scenes.HOME.withColors(FIXED).tunedTo(9000, Profiles.of(ValueProfile.even(70, 333)));

        int[] rgb = Scenes.colors(new Shader(scene), samples);

        assertThat(rgb).containsExactly(Integer.parseInt(hex, 16));
    }

    @Test
    void fittingGivesUpTheSpacingAndKeepsThePalette() {
        assertThat(FIXED.fitted()).isEqualTo(ColorSettings.of(FIXED.palette()));
    }

    @Test
    void aNewlyFixedSpacingSuitsTheView() {
        ColorSettings fitted = Scenes.HOME.colors().withProfile(ValueProfile.even(1000, 1320));

        assertThat(fitted.with(Paint.MAPPING, Mapping.FIXED).get(Paint.SPACING)).isEqualTo(300);
    }
}
