package cardioid.kernel.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.formula.graph.Exit;
import cardioid.model.sample.SmoothCount;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EscapeMarkTest {
    private static double countOf(double norm, long step, int limit) {
        double[] counts = {EscapeMark.stored(EscapeMark.of(norm, step))};
        EscapeMark.smoothCounts(counts, 0, 1, limit);
        return counts[0];
    }

    @Property
    void aMarkGivesTheSmoothCount(
            @ForAll @DoubleRange(min = 16, max = 1000) double log2OfNorm,
            @ForAll @IntRange(max = 2_000_000_000) int step) {
        double exact = step + 1 - Math.log(log2OfNorm / 2) / Math.log(2);

        assertThat(countOf(Math.pow(2, log2OfNorm), step, Integer.MAX_VALUE))
                .isCloseTo(exact, within(3e-7 + Math.ulp(exact)));
    }

    @Test
    void theFirstIterateAtTheRadiusHasTheLeastMark() {
        long first = EscapeMark.of(Exit.ESCAPE_NORM, 8);

        assertThat(first).isNegative();
        assertThat(EscapeMark.of(0, 4)).isPositive();
        assertThat(EscapeMark.of(Math.nextDown(Exit.ESCAPE_NORM), Integer.MAX_VALUE + 64L))
                .isPositive();
        for (double later :
                new double[] {1e77, Double.POSITIVE_INFINITY, Double.NaN, Double.longBitsToDouble(0xFFF8L << 48)}) {
            assertThat(EscapeMark.of(later, 12)).isNegative().isGreaterThan(first);
        }
    }

    @Test
    void anOrbitThatCrossedTheRadiusAfterTheLimitHasNotEscaped() {
        // Three steps before, |z| was 2^8.5 and 2^7.5.
        assertThat(countOf(0x1p136, 103, 100)).isLessThan(100);
        assertThat(countOf(0x1p120, 103, 100)).isEqualTo(SmoothCount.UNESCAPED);
    }
}
