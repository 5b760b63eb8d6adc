package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.export.poster.PngExport;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.fractal.Plane;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import cardioid.support.CommandRun;
import cardioid.support.Fixtures;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneFormatTest {
    @TempDir
    Path folder;

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static PlanePoint anyPoint(Random random) {
        return new PlanePoint(
                BigDecimal.valueOf(random.nextGaussian() / 2), BigDecimal.valueOf(random.nextGaussian() / 2));
    }

    private static Scene anyScene(Random random) {
        Fractal fractal = Fractal.of(any(random, Fractal.kinds()));
        if (fractal instanceof Figure figure) {
            fractal = figure.withLevel(random.nextInt(12))
                    .with(Figure.ANGLE, 180 * random.nextDouble())
                    .with(Figure.RATIO, 0.3 + 0.4 * random.nextDouble());
        } else if (fractal instanceof Formula plain) {
            Formula formula = plain.classicPower() > 0 ? plain.withPower(2 + random.nextInt(7)) : plain;
            for (String name : plain.allParameters().keySet()) {
                formula = random.nextBoolean() ? formula : formula.withParameter(name, anyPoint(random));
            }
            formula = formula.withPlane(Plane.read(any(random, List.of("", "", "", "1/p + 0.25"))));
            fractal = !formula.usesC()
                    ? formula
                    : formula.withJulia(random.nextBoolean() ? anyPoint(random) : null)
                            .withStart(random.nextBoolean() ? anyPoint(random) : null);
        }
        Viewport view = fractal.home().zoomed(1 + random.nextDouble(), random.nextDouble() - 0.5, 0.1);
        if (random.nextInt(3) == 0) {
            Scene deep = any(random, TruthView.matching("deep-flora|.*-deep")).scene();
            fractal = deep.fractal();
            view = deep.viewport();
        }
        List<Palette.Stop> stops = random.doubles(1 + random.nextInt(6))
                .sorted()
                .mapToObj(at -> new Palette.Stop(at, random.nextInt(1 << 24)))
                .toList();
        ColorSettings colors = ColorSettings.of(new Palette("Café \"№\"\\\n🌀", stops))
                .withChoice(any(random, ColorSettings.choices()))
                .with(Paint.MAGNITUDE_STEPS, 1 + random.nextInt(9))
                .with(Light.FILAMENTS, random.nextBoolean())
                .with(Light.RELIEF, random.nextInt(2) * random.nextDouble())
                .with(Light.REACH, random.nextBoolean() ? 0 : 0.113)
                .with(Light.ANGLE, 360 * random.nextDouble())
                .with(Paint.INSIDE, random.nextInt(1 << 24))
                .with(Paint.INSIDE_BY_PERIOD, random.nextBoolean())
                .with(Paint.SPACING, 1 + 300 * random.nextDouble())
                .with(Paint.MAPPING, any(random, List.of(Mapping.values())))
                .with(Paint.DENSITY, 0.1 + 3 * random.nextDouble())
                .with(Paint.OFFSET, random.nextDouble());
        return Scene.of(
                        fractal,
                        view.withRotation(360 * random.nextDouble()).withMirrored(random.nextBoolean()),
                        new Iterations(1 + random.nextInt(5000), random.nextBoolean()),
                        colors)
                .withSamples(1 + random.nextInt(3));
    }

    @Property(tries = 60, seed = "5", shrinking = ShrinkingMode.OFF)
    void aPngRestoresItsPicturePixelForPixel(@ForAll long seed) throws IOException {
        Scene scene = anyScene(new Random(seed));
        ImageSize size = new ImageSize(70, 40);
        Path png = Files.createTempFile("cardioid", ".png");
        try {
            new PngExport(scene, size, 0, png).run(Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
            Scene restored = CommandRun.sceneIn(png);

            assertThat(Fixtures.paste(SceneWriter.write(scene)).scene()).isEqualTo(scene);
            assertThat(Document.read(png).imageSize()).contains(size);
            assertThat(restored.tuned()).isTrue();
            assertThat(Scenes.pixels(restored, size)).isEqualTo(Scenes.read(png));
        } finally {
            Files.delete(png);
        }
    }

    /** These two files must open, as they are, in every later version. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1.toml", "format-1.png"})
    void formatOneOpens(String name) throws IOException {
        Scene scene = Fixtures.open(Fixtures.path(name), null).scene();

        assertThat(scene.fractal())
                .isEqualTo(Formula.of(Catalogue.BURNING_SHIP).withPower(3).withJulia(PlanePoint.of("-0.25", "0.875")));
        assertThat(scene.viewport())
                .isEqualTo(new Viewport(
                        PlanePoint.of("0.12345678901234567890123456789", "-0.5"), new BigDecimal("2.5"), 12.5, true));
        assertThat(scene.iterations()).isEqualTo(Iterations.fixed(600));
        assertThat(Stream.of(
                                Paint.SOURCE,
                                Paint.MAGNITUDE_STEPS,
                                Light.FILAMENTS,
                                Light.RELIEF,
                                Light.REACH,
                                Light.ANGLE,
                                Paint.INSIDE,
                                Paint.INSIDE_BY_PERIOD)
                        .<Object>map(scene.colors()::get))
                .containsExactly(ColorSource.STRIPES, 6, true, 0.5, 0.0, 60.0, 0x102030, false);
        assertThat(Scenes.shareDiffering(
                        Scenes.pixels(scene, new ImageSize(48, 32)), Scenes.read(Fixtures.path("format-1.png"))))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format = 1|format = 4|line 2: this file is in format 4, from a newer Cardioid",
                "power = 3|power = 30|line 6: the power must be from 2 to 8",
                "width = \"2.5\"|width = \"wide\"|line 13: width: 'wide' is not a number",
                "width = \"2.5\"|width = \"2.5|line 13:",
                "burning-ship|nonesuch|line 5: type: 'nonesuch' is not a known formula"
            })
    void aFaultNamesTheFileTheLineAndTheCause(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("my view.toml"),
                Files.readString(Fixtures.path("format-1.toml")).replace(good, bad));

        assertThatThrownBy(() -> Fixtures.open(file, null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("my view.toml, " + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-0.75_0.1_1e-30_5000",
                "#-0.75_0.1_1e-30_5000",
                "My view\n-0.75_0.1_1e-30_5000",
                " https://example.org/#−0,75_0,1_\n1E-30_5,000 \r\n"
            })
    void aShortLocationPastes(String text) {
        assertThat(Fixtures.paste(text).scene()).isEqualTo(Scenes.mandelbrot("-0.75", "0.1", "1e-30", 5000));
    }

    @Test
    void coordinatesWithoutQuotesKeepEveryDigit() {
        Viewport view = Fixtures.paste("program = 'cardioid'\nformat = "
                        + "1\n[view]\nre=-0.743643887037158704752191506114774 # here\nwidth = 1e-400")
                .scene()
                .viewport();

        assertThat(view)
                .isEqualTo(new Viewport(
                        PlanePoint.of("-0.743643887037158704752191506114774", "0"), new BigDecimal("1e-400")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"deep-1e1000", "ship-deep"})
    void aCopiedLocationPastesWithEveryDigit(String name) {
        assertThat(Fixtures.paste(ShortLocation.write(TruthView.named(name))).scene())
                .isEqualTo(TruthView.named(name));
    }

    /** It has the keys that format-2.toml lacks. Every later version must draw it, so it may not be replaced. */
    @Test
    void aPngOfFormat2OpensToItsOwnPixels() throws IOException {
        Path png = Fixtures.path("format-2.png");
        Entry.Opened opened = Fixtures.open(png, null);
        Scene scene = opened.scene();

        assertThat(opened.notice()).isEmpty();
        assertThat(scene.viewport().shear()).isEqualTo(new Shear(1.5, 10));
        assertThat(scene.colors().get(Paint.SPACING)).isEqualTo(12);
        assertThat(Scenes.shareDiffering(Scenes.pixels(scene, new ImageSize(48, 32)), Scenes.read(png)))
                .isLessThan(0.01);
    }

    /** Every later version must read this file, so it may not be edited. */
    @Test
    void format2OpensWhole() {
        Entry.Opened opened = Fixtures.open(Fixtures.path("format-2.toml"), null);
        FormulaText text = FormulaText.read(
                FormulaText.Language.CARDIOID,
                "Bent Lambda",
                "param width = 0.1\nre_part = 1\nc z (re_part - z) + width");

        assertThat(opened.scene().fractal())
                .isEqualTo(Formula.of(text)
                        .withParameter("width", PlanePoint.of("0.05", "-0.02"))
                        .withJulia(PlanePoint.of("2.5", "1")));
        assertThat(opened.notice()).isEmpty();
    }

    @Test
    void aShearedViewIsWrittenInFormat2AndComesBack() {
        Scene sheared =
                Scenes.HOME.withViewport(Viewport.HOME.withShear(new Shear(0.0012345678901234, -88.76543210987)));

        String text = SceneWriter.write(sheared);

        assertThat(text).contains("format = 2");
        assertThat(SceneWriter.write(Scenes.HOME)).contains("format = 1").doesNotContain("skew");
        assertThat(Fixtures.paste(text).scene().viewport()).isEqualTo(sheared.viewport());
    }

    @Test
    void onlyAReliefWithAReachNeedsFormat3() {
        Scene sloped = Scenes.shaded(Scenes.HOME, colors -> colors.with(Light.REACH, 0.1));

        assertThat(SceneWriter.write(sloped)).contains("format = 3");
        assertThat(Fixtures.paste(SceneWriter.write(sloped)).scene()).isEqualTo(sloped);
    }

    @Test
    void parametersWithoutQuotesKeepEveryDigit() {
        String digits = "0.12345678901234567890123456789";

        Scene scene = Imports.scene("program='cardioid'~format=2~[fractal]~type='formula'~text='z^2 + a z + c'"
                + "~[parameters]~a = [" + digits + ", 0]");

        assertThat(((Formula) scene.fractal()).parameter("a")).isEqualTo(PlanePoint.of(digits, "0"));
    }

    @Test
    void aSceneNeedsNoViewAndAPaletteHasNone() {
        String start = "program='cardioid'\nformat=1\n";

        Entry.Opened opened = Imports.open(start + "[iterations]~limit=50");

        assertThat(opened.scene().iterations()).isEqualTo(Iterations.fixed(50));
        assertThat(opened.passedOver()).isEmpty();
        assertThat(Document.paste(start + "[palette]\nname='Ember'", Library.none())
                        .entry(null)
                        .hasView())
                .isFalse();
        assertThat(Document.read(Fixtures.path("three.map")).entry(null).hasView())
                .isFalse();
    }

    @Test
    void aPaletteWithoutAViewLeavesTheViewAloneWhateverElseItHolds() {
        Scene current = Scenes.mandelbrot("0", "1", "1e-5", 500);
        Entry.Opened opened = Document.paste(
                        "program = 'cardioid'\nformat = 1\n[color]\ndensity = 2\n[palette]\nname = 'ember'\n",
                        Library.none())
                .entry(null)
                .open(current, Fixtures.FOUR_BY_THREE);

        assertThat(opened.scene().viewport()).isEqualTo(current.viewport());
        assertThat(opened.scene().colors().palette().name()).isEqualToIgnoringCase("ember");
        assertThat(opened.notice().orElseThrow()).contains("color");
    }
}
