package cardioid.formula.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowLoopsTest {
    private static final int LANES = 4000;
    private static final double[] AWKWARD = {
        0,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Math.nextUp(Double.MIN_NORMAL),
        1,
        Math.nextUp(1.0),
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN,
        Double.longBitsToDouble(Long.MAX_VALUE)
    };

    /** Lanes in no order take the loop that has no branch. */
    @Test
    void anErraticChoiceFollowsTheDefinition() {
        Random random = new Random(1);
        for (int round = 0; round < 10; round++) {
            double[][] rows = new double[4][LANES];
            for (double[] row : rows) {
                Arrays.setAll(
                        row, lane -> Math.copySign(AWKWARD[random.nextInt(AWKWARD.length)], random.nextInt(2) - 0.5));
            }
            double[] expected = new double[LANES];
            Arrays.setAll(expected, i -> Primitive.IF_LESS.apply(rows[0][i], rows[1][i], rows[2][i], rows[3][i]));

            double[] inPlace = rows[round % 4];
            RowLoops.ifLess(inPlace, rows[0], rows[1], rows[2], rows[3], 0, LANES);

            assertThat(Arrays.mismatch(inPlace, expected)).isEqualTo(-1);
        }
    }
}
