package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.format.foreign.fractint.Library;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Fixtures;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TourFormatTest {
    private static final String HEAD = "program = \"cardioid\"\nformat = 2\n";

    private static TourReader.Read read(String text) {
        return ((TourReader) Document.paste(text, Library.none()).entry(null)).read();
    }

    @Test
    void aStoredTourOpensWhole() throws IOException {
        Tour tour = read(Files.readString(Fixtures.path("format-2.tour.toml"))).tour();

        assertThat(tour.seconds()).isEqualTo(3);
        assertThat(tour.stops().get(0).caption()).isEqualTo("Où ça? \"Here\"");
        Scene last = tour.stops().get(1).scene();
        assertThat(last.fractal()).isEqualTo(Formula.MANDELBROT.withJulia(PlanePoint.of("-0.8", "0.156")));
        assertThat(last.viewport())
                .isEqualTo(new Viewport(
                        PlanePoint.of("0.123456789012345678901234567890", "-0.25"),
                        new BigDecimal("1.5e-3"),
                        30,
                        false));
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Tour tour = TourReader.shipped();

        assertThat(read(SceneWriter.write(tour))).isEqualTo(new TourReader.Read(tour, Optional.empty()));
    }

    @Test
    void aBareNumberKeepsItsDigitsEvenInAnInlineTable() {
        Tour tour = read(HEAD + "[[stop]]\nview = { re = 0.123456789012345678901234567891, width = 1e-400 }\n")
                .tour();

        assertThat(tour.stops().get(0).scene().viewport())
                .isEqualTo(
                        new Viewport(PlanePoint.of("0.123456789012345678901234567891", "0"), new BigDecimal("1e-400")));
    }

    @Test
    void aKeyThatIsNotKnownIsNamed() {
        assertThat(read(HEAD + "[[stop]]\nhodl = 3\n[stop.view]\nwidht = 1\n")
                        .notice()
                        .orElseThrow())
                .contains("'stop.hodl' on line 4", "'stop.view.widht' on line 6");
    }

    @ParameterizedTest
    @CsvSource({
        "'[[stop]]|travel = -1', line 4",
        "'[[stop]]|hold = nan', line 4",
        "'stop = []', from 1 to 100 stops",
        "'stop = 3', a list is expected",
        "'[[stop]]|[[stop]]|view.width = 0', line 5"
    })
    void aFaultIsToldWithItsPlace(String lines, String cause) {
        assertThatThrownBy(() -> read(HEAD + lines.replace('|', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
