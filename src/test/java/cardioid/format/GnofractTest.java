package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.color.Gradient;
import cardioid.format.text.Entry;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.view.PlanePoint;
import cardioid.support.Fixtures;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GnofractTest {
    private static final String HEAD = "gnofract4d parameter file~version=3.10~";

    @Test
    void theLocationComesWithTheGradient() {
        Entry.Opened opened = Fixtures.open(Fixtures.path("ship.fct"), null);

        assertThat(opened.scene().fractal()).isEqualTo(Formula.of(Catalogue.BURNING_SHIP));
        Imports.assertEdges(opened.scene(), 0.35, 0.5, 0.3, 0.5375);
        assertThat(opened.scene().iterations()).isEqualTo(Iterations.fixed(256));
        assertThat(Stream.of(0.0, 0.5, 1.0)
                        .map(new Gradient(opened.scene().colors().palette())::at))
                .containsExactly(0xff0000, 0x0000ff, 0x00ff00);
        assertThat(opened.passedOver()).containsExactly("the colouring, apart from its gradient");
    }

    @ParameterizedTest
    @CsvSource({
        "yflip=1, 2, 0, 0, -1.5",
        "xy=1.5707963, 0, -2, 1.5, 0",
        "xz=1.5708~yw=1.5708~z=1~x=0.25, 3, 0, 1, 1.5",
        "xz=1.5708~yw=1.5708~zw=1.5708, 0, -2, 1.5, 0"
    })
    void theAnglesTurnThePlane(String settings, double rightRe, double rightIm, double topRe, double topIm) {
        Imports.assertEdges(Imports.scene(HEAD + settings), rightRe, rightIm, topRe, topIm);
    }

    @Test
    void thePlaneOfTheStartIsAJuliaSet() {
        assertThat(Imports.scene(HEAD + "x=-0.8~y=0.156~xz=1.5708~yw=1.5708").fractal())
                .isEqualTo(Formula.MANDELBROT.withJulia(PlanePoint.of("-0.8", "0.156")));
    }

    /** One step from z = −1 + 2i, with c = i. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "Mandelbrot § -3 § -3",
                "Burning Ship § -3 § 5",
                "Cubic Burning Ship § -11 § -1",
                "Mandelbar~@a=(3,0) § 11 § 3",
                "ManZPower § -7 § 25",
                "Quadratic~@a=(0,1)~@b=(2,0)~@c=(-1,0) § 2 § 0",
                "Cubic Mandelbrot~a=(1,0) § 20 § 11",
                "Buffalo § -4 § 3",
                "XBuffalo § -4 § 3",
                "YBuffalo § -2 § -5",
                "Lambda § -6 § 2",
                "Barnsley Type 1 § -2 § 0",
                "Barnsley Type 2 § -2 § 0",
                "Magnet § -0.6085663 § 0.0380726",
                "Tetrate § 0 § -0.0432139",
                "Nova § -0.7066667 § 2.3866667"
            })
    void aFormulaTakesItsStep(String function, double re, double im) {
        Imports.assertNear(
                Imports.zAfter(1, Imports.scene(HEAD + "z=-1~w=2~[function]~function=" + function), 0, 1), re, im);
    }

    @ParameterizedTest
    @CsvSource({
        "[function]~function=Novel~[endsection], the formula 'Novel'",
        "xz=0.7, a plane on which both c and the start vary"
    })
    void whatWeLackLeavesOnlyTheColoursAndSaysSo(String settings, String lacking) {
        Entry.Opened opened = Imports.open(HEAD + settings + "~[colors]~colordata=000000ff000000ff00");

        assertThat(opened.scene().viewport()).isEqualTo(Scenes.HOME.viewport());
        assertThat(opened.scene().colors().palette().stops())
                .extracting(Palette.Stop::rgb)
                .containsExactly(0xff0000, 0x00ff00);
        assertThat(opened.passedOver()).containsExactly(lacking + ", so only the colours were taken");
        assertThatThrownBy(() -> Imports.open(HEAD + settings)).hasMessageContaining(lacking);
    }

    @Test
    void aCompressedFileOpensUnlessItIsCutOff() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("x=-1\nsize=2\n[colors]\ncolorlist=[\n0.25=102030ff\n]\n".getBytes(StandardCharsets.UTF_8));
        }
        String digits = Base64.getEncoder().encodeToString(packed.toByteArray());

        Entry.Opened opened = Imports.open(HEAD + "compressed=[~" + digits + "~]");

        Imports.assertEdges(opened.scene(), 0, 0, -1, 0.75);
        assertThat(opened.scene().colors().palette().stops()).containsExactly(new Palette.Stop(0.25, 0x102030));
        assertThatThrownBy(() -> Imports.open(HEAD + "compressed=[~" + digits.substring(0, 40)))
                .hasMessageContaining("line 3: the compressed part is damaged");
    }
}
