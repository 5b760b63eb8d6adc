package cardioid.color.shade;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.support.Scenes;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A grey of level 100, lit from the top of the picture. */
class LightTest {
    private static final ColorSettings LIT = ColorSettings.of(Palette.cycle("", 0x646464))
            .with(Light.RELIEF, 1)
            .with(Light.ANGLE, 90)
            .withProfile(ValueProfile.even(0, 20));

    private static String pixel(ColorSettings colors, Map<Channel, Double> numbers) {
        Scene scene = Scenes.HOME.withColors(colors);
        Samples samples = new Samples(1, scene.measures());
        samples.counts[0] = 5;
        numbers.forEach((channel, number) -> samples.row(0, channel)[0] = number);
        return String.format("%06x", Scenes.colors(new Shader(scene), samples)[0]);
    }

    /** The ground facing the light, across it, and away from it. */
    private static List<String> sides(ColorSettings colors) {
        return List.of(
                pixel(colors, Map.of(Channel.SLOPE_UP, 0.1)),
                pixel(colors, Map.of(Channel.SLOPE_RIGHT, 0.1)),
                pixel(colors, Map.of(Channel.SLOPE_UP, -0.1)));
    }

    /** The light is √2·(cos elevation · facing + sin elevation) − 1: 0.41 all round from overhead. */
    @Test
    void elevationFollowsLambertsLaw() {
        assertThat(sides(LIT.with(Light.ELEVATION, 90))).containsOnly("6f6f6f");
        assertThat(sides(LIT.with(Light.ELEVATION, 0))).containsExactly("6f6f6f", "141414", "141414");
        assertThat(sides(LIT.with(Light.ELEVATION, 45.001))).isEqualTo(sides(LIT));
    }

    @Test
    void theLightsColourTintsWhatItFallsOnAndHardlyTheShadow() {
        assertThat(sides(LIT.with(Light.COLOR, 0xFF0000))).containsExactly("a20000", "640000", "141010");
    }

    /** The median is 10 above the floor, so a rise of 500 for each width is a tilt of 45°. */
    @Test
    void reliefCanFollowTheValue() {
        ColorSettings follows = LIT.with(Light.FOLLOWS_VALUE, true);

        assertThat(pixel(follows, Map.of(Channel.RISE_UP, -500.0))).isEqualTo("838383");
        assertThat(pixel(follows.with(Light.HEIGHT, 10), Map.of(Channel.RISE_UP, 50.0)))
                .isEqualTo("2b2b2b");
        assertThat(pixel(follows, Map.of(Channel.RISE_UP, 500.0, Channel.RISE_RIGHT, Double.NaN)))
                .isEqualTo("2b2b2b");
        assertThat(pixel(follows, Map.of())).isEqualTo("646464");
    }

    /** A mirror shows the viewer a light at 45° when it is tilted by half of that. */
    @Test
    void glossIsBrightestWhereTheGroundMirrorsTheLight() {
        ColorSettings glossy = LIT.with(Light.FOLLOWS_VALUE, true).with(Light.GLOSS, 1);
        List<String> byTilt = IntStream.range(0, 20)
                .mapToObj(step -> pixel(glossy, Map.of(Channel.RISE_UP, -500 * Math.tan(Math.toRadians(4.5 * step)))))
                .toList();

        assertThat(byTilt).allMatch(pixel -> pixel.compareTo(byTilt.get(5)) <= 0);
        assertThat(byTilt.get(5)).isGreaterThan("f0f0f0");
        assertThat(byTilt.get(12)).isLessThan("303030");
    }

    @Test
    void noLightFallsOnTheInside() {
        ColorSettings all = LIT.with(Light.GLOSS, 1)
                .with(Light.COLOR, 0xFF0000)
                .with(Light.ELEVATION, 80)
                .with(Paint.INSIDE, 0x123456);

        assertThat(pixel(all, Map.of(Channel.COUNT, SmoothCount.INSIDE, Channel.SLOPE_UP, 0.1)))
                .isEqualTo("123456");
    }
}
