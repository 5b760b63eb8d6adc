package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.format.foreign.MissingFormulaException;
import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.Entry;
import cardioid.model.Resources;
import cardioid.model.fractal.Formula;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Fixtures;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FractintTypesTest {
    @TempDir
    Path folder;

    private static Scene entry(String settings) {
        return Imports.scene("A { reset=1960 " + settings + " }");
    }

    /** One step at the pixel 1 − 2i, whose square is −3 − 4i. */
    @ParameterizedTest
    @CsvSource({
        "type=manowar, -1, -8",
        "type=barnsleyj1 params=0/1, 2, 0",
        "type=barnsleym1 params=-2/0, -4, -2",
        "type=lambda params=2/0, 8, 4",
        "type=fn+fn function=conj/sqr params=2/0/0/1, 6, 1",
        "type=phoenix params=1/5/2, -2, -6",
        "type=julia(fn||fn) function=zero/flip params=1/1/4, -1, 2",
        "type=mandel initorbit=0/1 params=0/1, -3, -2",
        "type=mandel bailoutest=real inside=bof60, 1, -2",
        "type=julzpower params=1/0/-1, 1.2, 0.4",
        "type=marksjulia params=0/1/2.9, 4, -2",
        "type=newton params=2, 0.6, -0.8",
        "type=julia params=1/0 invert=10/1/0, -23, -10"
    })
    void aTypeTakesItsStep(String settings, double re, double im) {
        Imports.assertNear(Imports.zAfter(1, entry(settings), 1, -2), re, im);
    }

    static Stream<String> types() {
        return Resources.sections(Library.class, "fractint-types.txt")
                .get("types")
                .lines()
                .map(line -> line.replaceFirst(" .*", ""));
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyTypeShowsDetailAtItsOwnDefaults(String type) {
        Entry.Opened opened = Imports.open("A { reset type=" + type + " }");

        assertThat(opened.passedOver()).isEmpty();
        assertThat(Arrays.stream(Scenes.pixels(opened.scene(), new ImageSize(40, 30)))
                        .distinct())
                .hasSizeGreaterThan(2);
    }

    @ParameterizedTest
    @CsvSource({
        "center-mag=0/0/1/2, 0.66667, 0, 0, 1",
        "center-mag=0/0/-1, -1.33333, 0, 0, -1",
        "center-mag=0/0/1/1/90/45, 0, -1.33333, 1, -1",
        "corners=-1/1/-3/3, 1, 0, 0, 3",
        "corners=0/2/0/2/-2/0, 3, 1, 2, 2",
        "type=julia4, 2, 0, 0, 1.5"
    })
    void stretchAndSkewAreKept(String settings, double rightRe, double rightIm, double topRe, double topIm) {
        Imports.assertEdges(entry(settings), rightRe, rightIm, topRe, topIm);
    }

    private Entry.Opened open(String par, Path... folders) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve("pars")).resolve("a.par"), par);
        return Document.read(file, new Library(() -> List.of(folders)))
                .entry(null)
                .open(Scenes.HOME, Fixtures.FOUR_BY_THREE);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aFormulaIsLookedForInTheFileThenBesideItThenInTheFolders() throws IOException {
        String par =
                "A { reset type=formula formulafile=c:\\frm\\Mine.frm formulaname=leaf function=flip params=0/7 }\n";
        String formula = "Leaf(xaxis) { z = pixel: z = fn1(z) + p1 + %d, |z| < 4 }";
        assertThatThrownBy(() -> open(par, folder))
                .isInstanceOf(MissingFormulaException.class)
                .hasMessageContainingAll("a.par, line 1", "'leaf' needs the file", "Mine.frm");

        write("old/deep/other.frm", formula.formatted(10));
        Entry.Opened fromOther = open(par, folder);
        Imports.assertNear(Imports.zAfter(1, fromOther.scene(), 1, 2), 12, 8);
        assertThat(fromOther.notice().orElseThrow()).contains("that of 'other.frm'");

        write("old/MINE.FRM", formula.formatted(20));
        Imports.assertNear(Imports.zAfter(1, open(par, folder).scene(), 1, 2), 22, 8);

        write("pars/mine.frm", formula.formatted(30));
        Imports.assertNear(Imports.zAfter(1, open(par, folder).scene(), 1, 2), 32, 8);

        Entry.Opened fromOwn = open(par + "frm:" + formula.formatted(40), folder);
        Imports.assertNear(Imports.zAfter(1, fromOwn.scene(), 1, 2), 42, 8);
        assertThat(fromOwn.passedOver()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"map=s.map", "colors=s.map", "colors=@S.MAP", "colors=@s"})
    void aMapIsFoundHoweverItIsNamed(String setting) throws IOException {
        write("pars/s.map", "1 2 3\n4 5 6\n");

        Scene scene = open("A { reset type=mandel inside=0 " + setting + " }").scene();

        assertThat(Imports.colorAt(scene, 0, 0)).isEqualTo(0x010203);
        assertThat(Imports.colorAt(scene, 3, 0)).isEqualTo(0x040506);
    }

    @Test
    void aNameCannotReachOutsideTheFolders() throws IOException {
        write("secret.map", "1 2 3\n4 5 6\n");

        assertThat(open("A { reset colors=@../secret.map }").passedOver())
                .containsExactly("the palette file '../secret.map'");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "passes=o, 'passes=o'",
                "periodicity=show float=y passes=1, 'periodicity=show'",
                "inside=stars, 'inside=stars'",
                "symmetry=sixfold, 'symmetry=sixfold'",
                "colors=000z00<253>00, the colours from '<253>00'"
            })
    void whatIsNotHonouredIsNamed(String settings, String named) {
        assertThat(Imports.open("A { reset " + settings + " }").passedOver()).containsExactly(named);
    }

    @Test
    void anAutomaticInversionIsTheSameInAPictureOfAnyShape() {
        Entry entry = Document.paste("A { reset center-mag=0/0/1 invert=yes }", Library.none())
                .entry(null);

        Formula wide = (Formula)
                entry.open(Scenes.HOME, new ImageSize(1600, 400)).scene().fractal();

        Imports.assertNear(wide.pointOf(PlanePoint.of("1", "0")).rough(), 1.0 / 3, 0);
    }

    @Test
    void aBiomorphThatIsOffChangesNothing() {
        assertThat(entry("biomorph=-1 outside=real")).isEqualTo(entry("outside=real"));
    }
}
