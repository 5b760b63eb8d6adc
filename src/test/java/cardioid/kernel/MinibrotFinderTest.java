package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.kernel.point.MinibrotFinder;
import cardioid.model.PlanePoint;
import cardioid.model.Viewport;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinibrotFinderTest {
    private final MinibrotFinder finder = new MinibrotFinder(new CancelToken(), Progress.IGNORED);

    @ParameterizedTest
    @CsvSource({
        "-1.757, 0.001, 0.3, 3, -1.7548776662466927, 0, 0.019",
        "-0.16, 1.035, 0.4, 4, -0.15652016683375508, 1.0322471089228318, 0.00848",
        "-1.9407, 0, 0.01, 4, -1.9407998065294848, 0, 0.00099"
    })
    void findsKnownNuclei(
            String re, String im, BigDecimal width, int period, double nucleusRe, double nucleusIm, double size) {
        MinibrotFinder.Minibrot found =
                finder.findNear(PlanePoint.of(re, im), width, 1000).orElseThrow();

        assertThat(found.period()).isEqualTo(period);
        assertThat(found.bulb()).isFalse();
        assertThat(found.nucleus().roughRe()).isCloseTo(nucleusRe, within(1e-15));
        assertThat(found.nucleus().roughIm()).isCloseTo(nucleusIm, within(1e-15));
        assertThat(found.size().toDouble()).isCloseTo(size, withinPercentage(2));
    }

    /** Near the tip, the nucleus of period p lies at -2 + 1.5π² · 4^-p, and its size is 6π² · 16^-p. */
    @Test
    void findsANucleusFarDeeperThanDoubles() {
        int period = 200;
        BigDecimal fromTip = new BigDecimal(1.5 * Math.PI * Math.PI)
                .divide(BigDecimal.valueOf(4).pow(period), MathContext.DECIMAL64);
        BigDecimal tip = BigDecimal.valueOf(-2);

        MinibrotFinder.Minibrot found = finder.findNear(
                        new PlanePoint(tip.add(fromTip.multiply(new BigDecimal("1.001"))), BigDecimal.ZERO),
                        fromTip,
                        1000)
                .orElseThrow();

        assertThat(found.period()).isEqualTo(period);
        assertThat(found.nucleus()
                        .re()
                        .subtract(tip)
                        .divide(fromTip, MathContext.DECIMAL64)
                        .doubleValue())
                .isCloseTo(1, within(1e-12));
        assertThat(found.size().log2())
                .isCloseTo(Math.log(6 * Math.PI * Math.PI) / Math.log(2) - 4 * period, within(0.01));
    }

    /** The minibrot of period 3 is framed by a width of 0.171. Its own multiples are passed over with it. */
    @ParameterizedTest
    @CsvSource({"0.3, true", "0.171, false", "0.1, false", "0.001, false"})
    void neverZoomsOutOrStaysPut(BigDecimal width, boolean found) {
        assertThat(finder.findNear(PlanePoint.of("-1.7548776662466927", "0"), width, 1000)
                        .map(minibrot -> minibrot.view(Viewport.HOME).width()))
                .isEqualTo(found ? Optional.of(new BigDecimal("0.171")) : Optional.empty());
    }

    /** From the nucleus of the period-3 bulb, with too few periods allowed to reach any minibrot. */
    @Test
    void aBulbIsCalledOne() {
        MinibrotFinder.Minibrot found = finder.findNear(PlanePoint.of("-0.1226", "0.7449"), new BigDecimal("4"), 3)
                .orElseThrow();

        assertThat(found.period()).isEqualTo(3);
        assertThat(found.bulb()).isTrue();
    }

    /** The bulb has period 3, and the nearest minibrot, above it, has period 4. */
    @Test
    void aMinibrotWinsOverABulbOfLowerPeriod() {
        MinibrotFinder.Minibrot found = finder.findNear(PlanePoint.of("-0.13", "0.85"), new BigDecimal("4"), 1000)
                .orElseThrow();

        assertThat(found.bulb()).isFalse();
        assertThat(found.period()).isGreaterThan(3);
    }

    @Test
    void findsNothingInEmptySpace() {
        assertThat(finder.findNear(PlanePoint.of("1", "1"), new BigDecimal("0.1"), 100_000))
                .isEmpty();
    }
}
