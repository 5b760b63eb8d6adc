package cardioid.color;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Roots;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Palette;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootTintsTest {
    private static final List<Palette> PALETTES = Stream.concat(
                    Palettes.ALL.stream(),
                    Stream.of(
                            Palette.cycle("Black", 0),
                            Palette.cycle("Red", 0xff0000),
                            Palette.cycle("Black and white", 0, 0xffffff),
                            Palette.ramp("Two blues", 0x000040, 0x8080ff),
                            Palette.ramp("Opposites", 0xff0000, 0x00ffff)))
            .toList();

    private static Formula newton(int roots) {
        return ((Formula) Fractal.named("newton")).withParameter("n", PlanePoint.of(String.valueOf(roots), "0"));
    }

    /** The number that the kernel gives each root of a picture. */
    private static List<Double> drawnRoots(Formula formula) {
        Samples samples = Scenes.samples(Scenes.of(formula, "0", "0", "8", 200), new ImageSize(32, 32));
        Map<Long, Double> roots = new TreeMap<>();
        for (int pixel = 0; pixel < 32 * 32; pixel++) {
            if (samples.counts[pixel] < 100 && !Double.isNaN(samples.row(0, Channel.ROOT)[pixel])) {
                roots.put(Math.round(samples.row(0, Channel.ROOT)[pixel] * 1e3), samples.row(0, Channel.ROOT)[pixel]);
            }
        }
        return List.copyOf(roots.values());
    }

    /** The least distances are those that RootTints promises, less a little for rounding. */
    @ParameterizedTest
    @CsvSource({
        "z - (z^2 - 1) / (2z), 2, 0.118",
        "z - (z^3 - 1) / (3z^2), 3, 0.118",
        "z - (z^3 - 2z + 2) / (3z^2 - 2), 3, 0.118",
        "z - (z - 1)(z - 2)(z - 2.2) / (3z^2 - 10.4z + 8.6), 3, 0.118",
        "z - (z^4 - 1) / (4z^3), 4, 0.103",
        "z - (z^5 - 1) / (5z^4), 5, 0.082",
        "z - (z^8 - 1) / (8z^7), 8, 0.051",
        "z - (z^12 - 1) / (12z^11), 12, 0.034"
    })
    void everyRootHasAClearColourInEveryPalette(String text, int count, double least) {
        Formula formula = Formula.of(FormulaText.typed(text));
        List<Double> drawn = drawnRoots(formula);
        List<Double> found = Roots.of(formula);

        assertThat(drawn).hasSize(count);
        for (Palette palette : PALETTES) {
            Gradient gradient = new Gradient(palette);
            for (int tenths = 0; tenths < 10; tenths++) {
                RootTints tints = new RootTints(gradient, tenths / 10.0, found);
                assertThat(leastDistance(drawn.stream().mapToInt(tints::of).toArray()))
                        .as("%s turned by 0.%d", palette.name(), tenths)
                        .isGreaterThan(least);
            }
        }
    }

    private static double leastDistance(int[] colors) {
        double least = 1;
        for (int i = 0; i < colors.length; i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, Oklab.of(colors[i]).distanceTo(Oklab.of(colors[j])));
            }
        }
        return least;
    }

    @Test
    void emberDrawsThreeClearBasins() {
        Scene scene = Scenes.of(newton(3), "0", "0", "4", 100)
                .withColors(
                        ColorSettings.of(Palettes.find(Palettes.ALL, "ember").orElseThrow()));

        int[] pixels = Scenes.pixels(scene, new ImageSize(41, 41));

        // At 1.5 times each root.
        assertThat(leastDistance(new int[] {pixels[20 * 41 + 35], pixels[7 * 41 + 12], pixels[33 * 41 + 12]}))
                .isGreaterThan(0.12);
    }

    @ParameterizedTest
    @CsvSource({"dusk, 3", "dusk, 4", "dusk, 5", "coral, 3", "candy, 4", "hue-wheel, 3"})
    void basinsThatAreClearKeepThePalettesColours(String name, int roots) {
        Gradient gradient = new Gradient(Palettes.find(Palettes.ALL, name).orElseThrow());
        List<Double> found = Roots.of(newton(roots));

        assertThat(found.stream().map(new RootTints(gradient, 0, found)::of))
                .hasSize(roots)
                .isEqualTo(found.stream()
                        .map(new RootTints(gradient, 0, List.of())::of)
                        .toList());
    }

    @Test
    void limitsThatMoveWithThePixelAreNoRoots() {
        assertThat(List.of(
                        "z - (z^3 - 1) / (3z^2) + c",
                        "start z = 1; w = z; z = z - (z^2 - c) / (2z); stop when |z - w| < 1e-6"))
                .allSatisfy(text -> assertThat(Roots.of(Formula.of(FormulaText.typed(text))))
                        .isEmpty());
    }
}
