package cardioid.ui.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.text.FormulaParser;
import cardioid.model.fractal.Catalogue;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
    private static Box set(String text) {
        return Box.row(Typesetter.set(FormulaParser.outline(text).lines().get(0)));
    }

    /** The corners of its ink, in thousandths of an em. */
    private static List<Long> inkOf(String text) {
        List<Long> points = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = set(text).ink().getPathIterator(null); !path.isDone(); path.next()) {
            path.currentSegment(point);
            points.addAll(List.of(Math.round(1000 * point[0] + 0.123), Math.round(1000 * point[1] + 0.123)));
        }
        return points;
    }

    @ParameterizedTest
    @CsvSource({
        "1/3z^2, (1/3) z^2, 1/(3z^2)",
        "e^2z, (e^2) z, e^(2z)",
        "-z^2, -(z^2), (-z)^2",
        "z^2^3, z^(2^3), (z^2)^3",
        "z - c - 1, (z - c) - 1, z - (c - 1)",
        "z/c/2, (z/c)/2, z/(c/2)",
        "sin z/2, sin(z)/2, sin(z/2)",
        "sin z^2, sin(z^2), sin(z)^2",
        "2z mod 3, (2z) mod 3, 2 (z mod 3)",
        "√2z, sqrt(2z), sqrt(2) z"
    })
    void aTextLooksLikeWhatItMeansAndNotLikeItsOtherReading(String text, String meaning, String other) {
        assertThat(inkOf(text)).isEqualTo(inkOf(meaning)).isNotEqualTo(inkOf(other));
    }

    @Test
    void aFractionIsStackedAndAnExponentRaised() {
        Box plain = set("z + c");

        assertThat(set("z/c").descent()).isGreaterThan(plain.descent() + 0.3);
        assertThat(set("z/c").width()).isLessThan(plain.width());
        assertThat(set("z^c").ascent()).isGreaterThan(plain.ascent());
    }

    @Test
    void allInkOfTheCatalogueLiesWithinItsBox() {
        Catalogue.ALL.stream()
                .flatMap(entry -> FormulaParser.outline(entry.text()).lines().stream())
                .forEach(line -> {
                    Box box = Box.row(Typesetter.set(line));
                    Rectangle2D ink = new Area(box.ink()).getBounds2D();
                    assertThat(ink.getMaxX()).isBetween(1.0, box.width() + 0.1);
                    assertThat(-ink.getMinY()).isLessThan(box.ascent() + 0.1);
                    assertThat(ink.getMaxY()).isLessThan(box.descent() + 0.1);
                });
    }
}
