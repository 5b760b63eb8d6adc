package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.support.Imports;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected indices are worked out by hand from the orbits. */
class FractintColoringTest {
    /** Each colour's blue is its index. */
    private static final String COLORS = " colors=#000000<254>#0000ff }";

    /** At c = 0.5 + 0.5i Fractint's orbit is 0.5 + i, −0.25 + 1.5i, −1.69 − 0.25i, and then 3.29 + 1.34i. */
    @ParameterizedTest
    @CsvSource({
        "'', 4",
        "bailout=2, 2",
        "bailoutest=and, 5",
        "bailoutest=imag bailout=2, 2",
        "type=mandellambda params=0.5/0 initorbit=9/0, 1",
        "outside=real, 14",
        "outside=imag, 12",
        "outside=summ, 8",
        "outside=mult, 9",
        "outside=atan, 22",
        "outside=tdis, 3",
        "outside=77, 77",
        "outside=real maxiter=10 inside=bof60, 0",
        "outside=real maxiter=10, 1",
        "decomp=32, 2",
        "decomp=256, 15",
        "biomorph=9, 9",
        "potential=200/100/0, 179",
        "ranges=0/1/3/4/9, 3",
        "ranges=0/-1/2/-1/9 logmap=yes, 4",
        "ranges=0/1, 1",
        "logmap=3, 1",
        "logmap=old, 71",
        "inside=epsiloncross proximity=0.3, 2"
    })
    void anEscapingOrbitGetsItsIndex(String settings, int index) {
        assertThat(Imports.colorAt(Imports.scene("A { reset=1960 " + settings + COLORS), 0.5, 0.5))
                .isEqualTo(index);
    }

    /** At c = −0.5 the orbit comes nearest to 0 at −0.25, and settles on −0.366. */
    @ParameterizedTest
    @CsvSource({
        "'', -0.5, 1",
        "inside=0, -0.5, 0",
        "inside=48 outside=real, -0.5, 48",
        "inside=maxiter maxiter=300, -0.5, 45",
        "reset=1920 inside=maxiter logmap=yes, -0.5, 255",
        "inside=bof60, -0.5, 18",
        "inside=bof61, -0.5, 2",
        "inside=zmag, -0.5, 11",
        "inside=atan, -0.5, 180",
        "inside=epsiloncross, -0.5, 6",
        "inside=maxiter potential=200/100/0, -0.5, 200",
        "inside=7 distest=1/71/100/75, 0.250001, 7"
    })
    void anOrbitThatStaysGetsItsIndex(String settings, double re, int index) {
        assertThat(Imports.colorAt(Imports.scene("A { reset=1960 " + settings + COLORS), re, 0))
                .isEqualTo(index);
    }

    @ParameterizedTest
    @CsvSource({"1, 0000aa", "6, aa5500", "14, ffff55", "31, ffffff", "33, 4100ff", "44, ffff00", "247, 2c3041"})
    void anEntryWithNoColoursHasThoseOfVga(int index, String hex) {
        assertThat(Imports.colorAt(Imports.scene("A { reset inside=" + index + " }"), 0, 0))
                .isEqualTo(Integer.parseInt(hex, 16));
    }
}
