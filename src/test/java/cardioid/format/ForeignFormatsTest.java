package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.color.Gradient;
import cardioid.color.Palettes;
import cardioid.format.foreign.kalles.KfrWriter;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Fixtures;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "spiral.kfr, , -0.7436438870371587047521915, 0.1318259042053119704931, 1.6e-20, 30, true, 9000",
        "ship.f3.toml, , -1.7625, -0.028, 0.1, -10, true, 700",
        "rabbit.xpf, , 0.25, -0.1, 1.5, -45, true, 320",
        "tour.par, first STOP, -0.7453, 0.1127, 0.01, -20, false, 800",
        "tour.par, Boxed, 0, 0, 0.6, 0, false, 150",
        "tour.par, #4, 0, 0, 2, 180, true, 150"
    })
    void aLocationHasItsAuthorsFraming(
            String file,
            String entry,
            String re,
            String im,
            double height,
            double rotation,
            boolean mirrored,
            int limit) {
        Scene scene = Fixtures.open(Fixtures.path(file), entry).scene();

        assertThat(scene.viewport().centre()).isEqualTo(PlanePoint.of(re, im));
        assertThat(scene.viewport().width().doubleValue() * 3 / 4).isCloseTo(height, withinPercentage(1e-10));
        assertThat(scene.viewport().rotation()).isEqualTo(rotation);
        assertThat(scene.viewport().mirrored()).isEqualTo(mirrored);
        assertThat(scene.iterations()).isEqualTo(Iterations.fixed(limit));
    }

    @Test
    void aLocationHasItsFormula() {
        Scene preset = Fixtures.paste("Power: 3\nFractalType: 1\nUseHybridFormula: "
                        + "1\nHybridFormula: 0/1|1,1,0,0,3,1,0;0,0,0,0,0,0,0;0")
                .scene();
        assertThat(preset)
                .isEqualTo(
                        Scenes.HOME.atHomeOf(Formula.of(Catalogue.BURNING_SHIP).withPower(3)));
        assertThat(Fixtures.open(Fixtures.path("ship.f3.toml"), null).scene().fractal())
                .isEqualTo(Formula.of(Catalogue.BURNING_SHIP));
        assertThat(Fixtures.open(Fixtures.path("rabbit.xpf"), null).scene().fractal())
                .isEqualTo(Formula.MANDELBROT.withPower(3).withJulia(PlanePoint.of("-0.12", "0.75")));
        assertThat(Fixtures.open(Fixtures.path("tour.par"), "Boxed").scene().fractal())
                .isEqualTo(Formula.MANDELBROT.withJulia(PlanePoint.of("-0.8", "0.156")));
        assertThat(Fixtures.open(Fixtures.path("tour.par"), "Moved").scene().fractal())
                .isEqualTo(Formula.MANDELBROT.withStart(PlanePoint.of("0", "0.5")));
        assertThat(Fixtures.paste("[[formula]]\nopcodes = [\"negy\", \"store\", \"sqr\", \"mul\", \"add\"]")
                        .scene()
                        .fractal())
                .isEqualTo(Formula.of(Catalogue.TRICORN).withPower(3));
    }

    @Test
    void whatIsPassedOverGetsOneNotice() {
        assertThat(Fixtures.open(Fixtures.path("ship.f3.toml"), null).notice())
                .contains("Not carried over: the shader.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Re: 0\\nFractalType: 200|line 2: FractalType: the formula of type 200",
                "Re: 0\\nPower: 100|power 100",
                "Re: 0\\nUseHybridFormula: 1\\nHybridFormula: 5/1/2|hybrid",
                "(initstate)\\n(formula 'novel)|line 2: the formula 'novel'",
                "(initstate)\\n(plane 7)|the plane '7'",
                "(initstate)\\n(view 1 2 3|line 2: this command is not closed",
                "[[formula]]\\nopcodes = 'sqr div add'|the opcode 'div'",
                "a { reset type=formula formulaname=Leaf }|the formula 'Leaf'",
                "a { reset type=ifs }|the type 'ifs'",
                "a { reset center-mag=0/0/0 }|zoom must be greater than 0",
                "a { reset center-mag=0/0/1|no closing brace",
                "-c-1.7,0.0,4e-11 -t120 -i100|ManpWIN",
                "Re: 0\\nZoom: 1E999999999|exponent",
                "Dear reader|not a scene"
            })
    void whatWeCannotDrawIsRefusedByName(String text, String cause) {
        assertThatThrownBy(() -> Fixtures.paste(text.replace("\\n", "\n")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "spiral.kfr, , 0, 1e140a",
        "spiral.kfr, , 0.5, 6496c8",
        "three.map, , 0.33333, fc8004",
        "three.map, , 0.66667, 0c222c",
        "tour.par, , 0, ff0000",
        "tour.par, , 0.00392, aa0055",
        "tour.par, , 0.5, a2a2a2",
        "pair.ugr, Dawn, 0.25, 0000ff",
        "pair.ugr, Dawn, 0.75, ff0000",
        "pair.ugr, Dawn, 0, 800080",
        "pair.ugr, Plain, 0.3, 00ff00",
        "curves.ggr, , 0.125, 808080",
        "curves.ggr, , 0.75, 00ff00"
    })
    void aPaletteHasItsColours(String file, String entry, double position, String hex) {
        Palette palette =
                Document.read(Fixtures.path(file)).entry(entry).palette().orElseThrow();

        assertThat(Scenes.distance(new Gradient(palette).at(position), Integer.parseInt(hex, 16)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aJpegsCommentsAreJoined() throws IOException {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        jpeg.write(HexFormat.of().parseHex("ffd8ffe000040000"));
        for (String comment : List.of("Re: -0.74", "53\r\nIm: 0.1127\r\nZoom: 2000\r\n\0")) {
            jpeg.write(new byte[] {-1, -2, 0, (byte) (comment.length() + 2)});
            jpeg.write(comment.getBytes(StandardCharsets.US_ASCII));
        }
        Path cutOff = Files.write(folder.resolve("cut.jpg"), jpeg.toByteArray());
        jpeg.write(HexFormat.of().parseHex("ffda"));

        Scene scene = Fixtures.open(Files.write(folder.resolve("kf.jpg"), jpeg.toByteArray()), null)
                .scene();

        assertThat(scene.viewport().centre()).isEqualTo(PlanePoint.of("-0.7453", "0.1127"));
        assertThatThrownBy(() -> Document.read(cutOff)).hasMessageContaining("cut off");
    }

    @Test
    void ultraFractalsStandardFormulasOpenAndOthersGiveTheirColours() {
        String upr = "A {~fractal:~ layers=2~mapping:~ center=1/2 magn=3 stretch=2~formula:~ maxiter=70 p_seed=0.1/0.2"
                + " filename=\"Standard.ufm\" entry=\"%s\"~gradient:~ index=0 color=255~mapping:~ magn=9~}";

        Entry.Opened julia = Imports.open(upr.formatted("Julia"));
        Entry.Opened other = Imports.open(upr.formatted("Nova"));

        Imports.assertEdges(julia.scene(), 1 + 2.0 / 3, 2, 1, 2.5);
        assertThat(julia.scene().fractal()).isEqualTo(Formula.MANDELBROT.withJulia(PlanePoint.of("0.1", "0.2")));
        assertThat(julia.passedOver()).contains("the other layers", "'mapping:stretch=2'");
        assertThat(other.scene().viewport()).isEqualTo(Viewport.HOME);
        assertThat(other.scene().colors().palette().stops().get(0).rgb()).isEqualTo(0xFF0000);
        assertThat(other.notice().orElseThrow()).contains("'Nova', so only the colours were taken");
    }

    @Test
    void aKfpGivesItsColoursAndLeavesTheView() throws IOException {
        Scene scene = Fixtures.open(Files.copy(Fixtures.path("spiral.kfr"), folder.resolve("spiral.KFP")), null)
                .scene();

        assertThat(scene.viewport()).isEqualTo(Viewport.HOME);
        assertThat(scene.colors().palette().stops()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWrittenKfrReadsBack(boolean mirrored) {
        Scene ship = TruthView.named("ship-deep");
        Scene scene = ship.withViewport(ship.viewport().withRotation(25).withMirrored(mirrored));

        Scene read =
                Fixtures.paste(KfrWriter.write(scene, Fixtures.FOUR_BY_THREE)).scene();

        assertThat(read.withColors(scene.colors())
                        .viewport()
                        .withWidth(read.viewport().width().round(MathContext.DECIMAL64)))
                .isEqualTo(scene.viewport());
        assertThat(List.of(read.fractal(), read.iterations())).containsExactly(scene.fractal(), scene.iterations());
        assertThat(new Gradient(read.colors().palette()).at(0.5)).isEqualTo(new Gradient(Palettes.DEFAULT).at(0.5));
    }
}
