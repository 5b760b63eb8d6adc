package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.color.Gradient;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.support.Fixtures;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that look like another format, or of which only a part can be used. A ~ stands for a new line. */
class LookalikesTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    private static List<Integer> colors(Entry.Opened opened) {
        return opened.scene().colors().palette().stops().stream()
                .map(Palette.Stop::rgb)
                .toList();
    }

    @Test
    void deepDrillsDepthIsTheLimitOnlyInItsLocation() {
        Entry.Opened opened = Fixtures.open(Fixtures.path("cusp.ini"), null);

        assertThat(opened.scene().iterations()).isEqualTo(Iterations.fixed(20_000));
        assertThat(opened.passedOver()).isEmpty();
    }

    @Test
    void deepDrillsValuesNeedNoQuotes() {
        Entry.Opened opened =
                Imports.open("[location]~real = 1 # right~imag = 1~zoom = 2~depth = 9~[texture]~image = a.jpg");

        Imports.assertEdges(opened.scene(), 1 + 4.0 / 3, 1, 1, 0);
        assertThat(opened.passedOver()).containsExactly("'texture.image=a.jpg'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "a.ini § [location]~real = 0.25~zoom = 1e11",
                "a.toml § [location]~real = '0.25'~zoom = '1e11'",
                "a.kfr § Re: 0.25~Im: 0~Zoom: 1e11",
                "a.xpf § (view 0.25 0 1e-11 1e-11)",
                "a.upr § a {~mapping: center=0.25/0 magn=1e11~formula: filename=Standard.ufm entry=Mandelbrot~}",
                "a.fct § gnofract4d parameter file~x=0.25~size=1e-11"
            })
    void aLocationWithNoLimitGetsTheAutomaticOne(String name, String text) throws IOException {
        Scene current = Scenes.HOME.withIterations(Iterations.fixed(50));

        Entry entry = Document.read(file(name, text)).entry(null);

        assertThat(entry.open(current, Fixtures.FOUR_BY_THREE).scene().iterations())
                .isEqualTo(Iterations.AUTO);
    }

    @ParameterizedTest
    @CsvSource({"program = \"fraktaler-3\"~location.zoom = \"9\", 1024", "(initstate)~(view 0 0 1 1), 170"})
    void aProgramThatLeavesOutItsDefaultLimitMeansThat(String text, int limit) {
        assertThat(Imports.scene(text).iterations()).isEqualTo(Iterations.fixed(limit));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "a.ufm § Cubic {~init:~z=0~loop:~z=z*z*z+pixel~bailout:~|z|<=16~default:~maxiter=100~}",
                "a.frm § Cubic(XAXIS) {~init:~z=0~loop:~z=z*z*z+#pixel~bailout:~|z|<=16~}",
                "a.txt § Cubic { init: z=0 loop: z=z^3+@c bailout: @b > cabs(z) }",
                "a.ucl § Cubic {~; uses the gradient: twice~final:~#index = real(#z)~}",
                "a.ufm § Cubic {~z=0:~z=z*z*z+pixel, |z|<4~default:~maxiter=9~}",
                "a.uxf § Cubic {~transform:~#pixel = #pixel^3~}"
            })
    void ultraFractalsLanguageIsRefusedByName(String name, String text) throws IOException {
        Path file = file(name, text);

        assertThatThrownBy(() -> Fixtures.open(file, null))
                .hasMessageContaining("line 1: 'Cubic' is in Ultra Fractal's formula language");
    }

    @Test
    void fractintsFormulasBesideUltraFractalsStillOpen() {
        String text =
                "New {\nloop:\nz=z\n}\nOld { ; main loop: below\nloop = pixel, z = loop:\nz = z*z + pixel, |z| < 4 }";

        assertThat(Document.paste(text, Library.none()).entries())
                .extracting(entry -> entry.fault().isPresent())
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 255 0 0 1 0 255 0~1 0 255 0 4 0 0 255",
                "-1.0 255/0/0 -0.5 0/255/0 L ; low~-0.5 0/255/0 1.0 0/0/255 B~N 128",
                "0 #ff0000 1 #00ff00~1 green 4 blue",
                "# COLOR_MODEL = HSV~0 0 1 1 1 120 1 1~1 120-1-1 4 240-1-1"
            })
    void aColourTableOfSlicesHasBothEndsOfEach(String text) {
        Gradient gradient = new Gradient(Imports.scene(text).colors().palette());

        assertThat(Stream.of(0.0, 0.25, 1.0).map(gradient::at)).containsExactly(0xff0000, 0x00ff00, 0x0000ff);
        assertThat(Scenes.distance(gradient.at(0.125), text.contains("HSV") ? 0xffff00 : 0x808000))
                .isLessThan(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Index,Red,Green,Blue~0,255,0,0~1,0,255,0~2,0,0,255",
                "0,255,0,0~1,0,255,0~2,0,0,255",
                "Blue;Green;Red~\"0\";\"0\";\"255\"~0;２５５;0~2.55E2;0;0.0",
                "1 0 0~0 1 0~0 0 1",
                "1,0;0,0;0,0~0,0;1,0;0,0~0,0;0,0;1,0",
                "255 0 0 1~0 255 0 2~0 0 255 3",
                "255 0 0 255~0 255 0 255~0 0 255 255",
                "GIMP Palette~Name: 3~#~255 0 0 Red~0 255 0 2nd~0 0 255 Blue",
                "JASC-PAL~0100~3~255 0 0~0 255 0~0 0 255"
            })
    void theColumnsOfAColourTableAreFound(String text) {
        assertThat(colors(Imports.open(text))).containsExactly(0xff0000, 0x00ff00, 0x0000ff);
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt, 0 255 0 0~50 0 255 0~100 0 0 255, not clear which columns are red",
        "a.txt, 2.5 0 0~0 1 0, whole numbers from 0 to 255",
        "a.csv, R G B~NaN 0 0~0 9 0~0 0 9, line 2: 'NaN 0 0' is not three",
        "a.csv, R G B~#DIV/0! 0 0~0 9 0~0 0 9, line 2: '#DIV/0! 0 0' is not three",
        "a.ifs, fern {~0 0 0 .16 0 0 .01~1 0 0 .85 0 1.6 .85~}, in a format that Cardioid knows",
        "a.cpt, 0 red 1 green~1 green 2 mauve, line 2: 'mauve' is not a colour",
        "a.cpt, 0 0 0 0 9 1 9 9 9 9, line 1: a slice must be",
        "a.cpt, 1 red 2 green~0 green 1 blue, line 2: the values of the slices must rise",
        "a.cpt, 0 300 0 0 1 0 0 0, line 1: a part of a colour is above 255"
    })
    void anUnclearColourTableIsRefused(String name, String text, String cause) throws IOException {
        Path file = file(name, text);

        assertThatThrownBy(() -> Fixtures.open(file, null)).hasMessageContaining(cause);
    }

    @Test
    void onlyAMapEndsAt256ColoursAndThenSaysSo() throws IOException {
        String text = IntStream.range(0, 300).mapToObj(i -> "9 9 " + i / 2).collect(Collectors.joining("~"));

        Entry.Opened map = Fixtures.open(file("long.map", text), null);

        assertThat(colors(Fixtures.open(file("long.gpl", text), null))).hasSize(300);
        assertThat(colors(map)).hasSize(256);
        assertThat(map.passedOver()).containsExactly("the colours after the 256th, as in Fractint");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "zoom=3~GIMP Gradient~1~0 .5 1 0 0 0 1 1 1 1 1 0 0 § the settings around the gradient",
                "GIMP Gradient~1~0 .5 1 0 0 0 1 1 1 1 1 0 0~GIMP Gradient~1 § the gradients after the first",
                "Re: 0~Im: 0~Zoom: 1~Re: 1~Im: 0~Zoom: 2 § the locations after the first",
                "Power: 3~Colors: 0,0,0,9,9,9, § the power",
                "0 0 0~65535 0 0 § values above 255"
            })
    void aFileOfWhichOnlyAPartIsTakenSaysSo(String text, String lost) {
        assertThat(Imports.open(text).passedOver()).singleElement().asString().startsWith(lost);
    }
}
