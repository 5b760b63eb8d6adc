package cardioid.kernel.deep.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    private static final Units UNITS = new Units(-10_000, -200, 100);

    @Test
    void aDifferenceIsStoredAsItIsOrElseNearOne() {
        for (long exponent = -10_000; exponent < 1000; exponent++) {
            long unit = UNITS.of(exponent);
            if (exponent >= -200 && exponent <= 100) {
                assertThat(unit).isZero();
            } else {
                assertThat(unit).isCloseTo(exponent, within(32L));
            }
        }
        assertThat(UNITS.of(FloatExp.ZERO.exponent())).isEqualTo(UNITS.of(-10_000));
    }

    /** The group's δ is in units of 2⁻¹⁰²⁴. */
    @ParameterizedTest
    @CsvSource({
        "3, 5, -1026, -1024",
        "3, 5, -640, -640",
        "3, -5, -10, 0",
        "0, 5, -1408, -1408",
        "3, 0, 0, -1024",
        "0, 0, 0, -1024"
    })
    void rebasingKeepsTheStateAndTheCountInAUnitThatSuitsThem(double delta, double offset, long ofOffset, long unit) {
        Rig rig = new Rig();
        DeltaLanes lanes = rig.lanes(delta);
        FloatExp moved = new FloatExp(offset, ofOffset);

        Place place = new Group(new Place(rig.orbit, 40, -1024), lanes)
                .rebase(lanes, List.of(moved, FloatExp.ZERO), rig.orbit, 1, UNITS);

        assertThat(place).isEqualTo(new Place(rig.orbit, 1, unit));
        assertThat(new FloatExp(lanes.x[0], unit)).isEqualTo(new FloatExp(delta, -1024).plus(moved));
        assertThat(lanes.start[0] + place.position()).isEqualTo(40);
    }

    @Test
    void aLaneOnTheReferenceStaysANumberHoweverSmallTheOffset() {
        Rig rig = new Rig();
        DeltaLanes lanes = rig.lanes(0);

        new Group(new Place(rig.orbit, 40, 0), lanes)
                .rebase(lanes, List.of(new FloatExp(1, -5000), FloatExp.ZERO), rig.orbit, 1, UNITS);

        assertThat(lanes.x[0]).isZero();
        assertThat(lanes.footprint[0]).isFinite();
    }
}
