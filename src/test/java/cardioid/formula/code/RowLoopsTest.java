package cardioid.formula.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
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

    @Test
    void aRowOfOneNumberIsComparedOnceButAStrayLaneIsSeen() {
        double[] then = new Random(1).doubles(200).toArray();
        double[] otherwise = new Random(2).doubles(200).toArray();
        for (int stray = 0; stray < 400; stray++) {
            double[][] sides = new double[2][200];
            Arrays.fill(sides[1], stray % 3 - 1);
            sides[stray / 200][stray % 200] = stray % 2 == 0 ? 1 : -1;
            for (Primitive choice : List.of(Primitive.IF_LESS, Primitive.IF_EQUAL)) {
                double[] expected = new double[200];
                double[] chosen = new double[200];
                for (int i = 5; i < 195; i++) {
                    expected[i] = choice.apply(sides[0][i], sides[1][i], then[i], otherwise[i]);
                }
                if (choice == Primitive.IF_LESS) {
                    RowLoops.ifLess(chosen, sides[0], sides[1], then, otherwise, 5, 195);
                } else {
                    RowLoops.ifEqual(chosen, sides[0], sides[1], then, otherwise, 5, 195);
                }
                assertThat(Arrays.mismatch(chosen, expected)).isEqualTo(-1);
            }
        }
    }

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
