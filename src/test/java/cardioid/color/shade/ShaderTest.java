package cardioid.color.shade;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Gradient;
import cardioid.color.Palettes;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.support.Scenes;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShaderTest {
    private static final Palette WHEEL =
            Palettes.find(Palettes.ALL, "hue-wheel").orElseThrow();
    private static final Palette GREY = Palettes.find(Palettes.ALL, "Grey").orElseThrow();

    private static Scene scene(Palette palette, Mapping mapping, ValueProfile profile) {
        return Scenes.HOME
                .withColors(ColorSettings.of(palette).with(Paint.MAPPING, mapping))
                .tunedTo(1000, Profiles.of(profile));
    }

    private static int color(Scene scene, double count, double... valueAndSlope) {
        Samples samples = new Samples(1, scene.measures());
        samples.counts[0] = count;
        if (scene.measures().layer(0).slope()) {
            samples.row(0, Channel.SLOPE_RIGHT)[0] = valueAndSlope[0];
            samples.row(0, Channel.SLOPE_UP)[0] = valueAndSlope[1];
        } else if (valueAndSlope.length > 0) {
            samples.row(0, scene.measures().has(0, Channel.PERIOD) ? Channel.PERIOD : Channel.VALUE)[0] =
                    valueAndSlope[0];
        }
        return Scenes.colors(new Shader(scene), samples)[0];
    }

    /** The profile runs from 100 to 420, so its median is 160 above the floor and its range, to 30/32, is 300. */
    @ParameterizedTest
    @CsvSource({
        "LINEAR, 250, 0.5",
        "LOGARITHMIC, 260, 0.3",
        "LOGARITHMIC, 580, 0.6",
        "LOGARITHMIC, -60, 0.7",
        "HISTOGRAM, 180, 0.25",
        "BANDS, 36.9, 0.25",
        "LIMIT, 750, 0.75"
    })
    void eachMappingPicksItsPlace(Mapping mapping, double count, float hue) {
        int rgb = color(scene(WHEEL, mapping, ValueProfile.even(100, 420)), count);

        assertThat(Scenes.distance(rgb, Color.HSBtoRGB(hue, 1, 1))).isLessThanOrEqualTo(8);
    }

    @Test
    void theHistogramGivesEachColourAnEqualShare() {
        double[] counts =
                IntStream.range(0, 1000).mapToDouble(i -> Math.exp(i / 100.0)).toArray();

        assertThat(Scenes.distance(
                        color(scene(GREY, Mapping.HISTOGRAM, ValueProfile.of(counts)), counts[750]), 0xbfbfbf))
                .isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"0, 000099", "250, 00d9d9", "500, 1aff1a", "1000, ff9999"})
    void theRampFollowsItsFormula(double count, String hex) {
        Scene ramp = Scenes.HOME.withColors(Palettes.choose(Scenes.HOME.colors(), Palettes.SPECTRUM_RAMP));

        assertThat(Scenes.distance(color(ramp, count), Integer.parseInt(hex, 16)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void stopsBlendInOklab() {
        // Halfway in lightness is an eighth of the light, which sRGB writes as 99.
        assertThat(new Gradient(Palette.ramp("", 0x000000, 0xffffff)).at(0.5)).isEqualTo(0x636363);
        assertThat(Scenes.distance(new Gradient(Palette.ramp("", 0xff0000, 0x0000ff)).at(0.5), 0x8c53a2))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void everyPaletteKeepsItsStopsAndHasNoSeam() {
        assertThat(Palettes.ALL).hasSizeGreaterThanOrEqualTo(10).allSatisfy(palette -> {
            Gradient gradient = new Gradient(palette);
            palette.stops()
                    .forEach(stop -> assertThat(Scenes.distance(gradient.at(stop.position()), stop.rgb()))
                            .isLessThanOrEqualTo(1));
            IntStream.range(0, 8192)
                    .forEach(i -> assertThat(
                                    Scenes.distance(gradient.atCycle(i / 8192.0), gradient.atCycle((i + 1) / 8192.0)))
                            .isLessThanOrEqualTo(4));
        });
    }

    @Test
    void reliefAndFilamentsShadeThePalette() {
        Scene flat = scene(Palette.cycle("", 0x646464), Mapping.LINEAR, ValueProfile.even(0, 9));
        Scene lit = Scenes.shaded(flat, colors -> colors.with(Light.RELIEF, 1).with(Light.ANGLE, 90));
        Scene crisp = Scenes.shaded(flat, colors -> colors.with(Light.FILAMENTS, true));

        assertThat(List.of(color(lit, 5, 0, 0.1), color(lit, 5, 0.1, 0), color(lit, 5, 0, -0.1)))
                .containsExactly(0xa2a2a2, 0x646464, 0x141414);
        assertThat(List.of(color(crisp, 5, 0.5, 0), color(crisp, 5, 0, 4))).containsExactly(0x646464, 0x323232);
    }

    @Test
    void insideAndMagnitudeColours() {
        Scene grey = scene(GREY, Mapping.LINEAR, ValueProfile.even(0, 9));
        Scene byPeriod = Scenes.shaded(Scenes.HOME, colors -> colors.with(Paint.INSIDE_BY_PERIOD, true));

        assertThat(color(Scenes.shaded(grey, colors -> colors.with(Paint.INSIDE, 0x123456)), SmoothCount.UNESCAPED))
                .isEqualTo(0x123456);
        assertThat(color(Scenes.shaded(grey, colors -> colors.with(Paint.SOURCE, ColorSource.MAGNITUDE)), 3, 0.5))
                .isEqualTo(0x808080);
        assertThat(IntStream.rangeClosed(1, 8)
                        .map(period -> color(byPeriod, SmoothCount.INSIDE, period))
                        .boxed())
                .doesNotHaveDuplicates();
    }
}
