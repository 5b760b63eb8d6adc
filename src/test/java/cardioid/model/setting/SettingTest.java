package cardioid.model.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.InvalidInputException;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import org.junit.jupiter.api.Test;

class SettingTest {
    private static final Values LIT = Values.USUAL.with(Light.RELIEF, 1).with(Light.REACH, 0.1);

    @Test
    void valuesThatReturnToTheUsualAreEqualToIt() {
        assertThat(Values.USUAL.with(Paint.OFFSET, 0.5).with(Paint.OFFSET, -0.0))
                .isEqualTo(Values.USUAL);
    }

    @Test
    void aRefusalGivesTheRangeAndTheUnit() {
        assertThatThrownBy(() -> LIT.with(Light.ANGLE, Double.NaN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("the light angle must be from 0 to 360 degrees");
    }

    @Test
    void theFormatIsTheEarliestThatCanSayEveryValue() {
        assertThat(ColorSettings.TABLE.formatFor(Values.USUAL.with(Paint.MAPPING, Mapping.LINEAR)))
                .isEqualTo(1);
        assertThat(ColorSettings.TABLE.formatFor(Values.USUAL.with(Paint.MAPPING, Mapping.FIXED)))
                .isEqualTo(2);
        assertThat(ColorSettings.TABLE.formatFor(LIT)).isEqualTo(3);
    }

    @Test
    void eachSettingGlidesInItsOwnWay() {
        Values from = LIT.with(Light.ANGLE, 350).with(Paint.INSIDE, 0x0000C8);
        Values to = from.with(Light.RELIEF, 0.5)
                .with(Light.REACH, 0.4)
                .with(Light.ANGLE, 30)
                .with(Light.FILAMENTS, true)
                .with(Paint.INSIDE, 0x640000);

        Values half = ColorSettings.TABLE.between(from, to, 0.5, 0.6);

        assertThat(half.get(Light.RELIEF)).isEqualTo(0.75);
        assertThat(half.get(Light.REACH)).isCloseTo(0.2, within(1e-12));
        assertThat(half.get(Light.ANGLE)).isEqualTo(10);
        assertThat(half.get(Light.FILAMENTS)).isFalse();
        assertThat(half.get(Paint.INSIDE)).isEqualTo(0x320064);
    }
}
