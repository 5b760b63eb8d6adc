package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.format.foreign.fractint.Library;
import cardioid.format.text.TomlFields;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tours that are longer than the TOML parser takes at once. */
class LongTourTest {
    /** 41 stops of 27,000 characters and three lines each, after two lines. */
    private static final String PADDED =
            "program = \"cardioid\"\nformat = 2\n" + ("[[stop]]\nhold = 2\n#" + "-".repeat(27_000) + "\n").repeat(41);

    private static Scene withColors(int count, int seed) {
        return Scene.home(Palette.cycle(
                "Long " + seed,
                IntStream.range(0, count).map(i -> i * 2003 + seed).toArray()));
    }

    private static TourReader.Read read(String text) {
        return ((TourReader) Document.paste(text, Library.none()).entry(null)).read();
    }

    @Test
    void fortyStopsOf1024ColoursOpenAgain() {
        Tour tour = Tour.through(
                IntStream.range(0, 40).mapToObj(i -> withColors(1024, i)).toList());

        String text = SceneWriter.write(tour);

        assertThat(text.length()).isGreaterThan(TomlFields.MAX_LENGTH);
        assertThat(read(text)).isEqualTo(new TourReader.Read(tour, Optional.empty()));
    }

    @Test
    void aPaletteMeansTheSameInAnyLayoutAndKeepsTheLinesAfterIt() {
        String text = SceneWriter.write(Tour.through(Collections.nCopies(2, withColors(1024, 0))));
        String typo = "hodl = 3\n";

        TourReader.Read asWritten = read(text + typo);

        assertThat(asWritten).isEqualTo(read(text.replace("stops = [", "stops =  [") + typo));
        assertThat(asWritten.notice().orElseThrow())
                .contains("line " + (text.lines().count() + 1));
    }

    @Test
    void aLateStopsFaultsAreToldWithTheirLines() {
        assertThat(read(PADDED + "hodl = 3\n").notice().orElseThrow()).contains("'stop.hodl' on line 126");
        assertThatThrownBy(() -> read(PADDED + "travel = -1\n")).hasMessageContaining("line 126");
        assertThatThrownBy(() -> read(PADDED + "travel = = 1\n")).hasMessageContaining("line 126");
        assertThatThrownBy(() -> read(PADDED + "[[stop]]\n".repeat(60))).hasMessageContaining("100 stops");
    }

    @Test
    void whatCouldNotBeOpenedAgainIsNotWritten() {
        Tour tour = Tour.through(Collections.nCopies(100, withColors(8192, 0)));

        assertThatThrownBy(() -> SceneWriter.write(tour)).hasMessageContaining("at most 16 MB");
    }
}
