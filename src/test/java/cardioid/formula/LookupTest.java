package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.formula.code.Code;
import cardioid.formula.code.Interpreter;
import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Lookup;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.fused.FusedRoutine;
import cardioid.math.Fma;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LookupTest {
    private static final int LANES = 301;

    private static Lookup table(double... numbers) {
        return (keys, entries, from, to) -> {
            for (int i = from; i < to; i++) {
                entries[i] = numbers[Math.floorMod((int) keys[i], numbers.length)];
            }
        };
    }

    /** second[first[x + 1]] · x. */
    private static Routine routine(Lookup first, Lookup second) {
        Code code = new Code();
        Value x = code.perLane(Value.Rate.PIXEL);
        return new Routine(
                code,
                1,
                Map.of(x, 0),
                Map.of(0, x.plus(1).lookUp(first).lookUp(second).times(x)));
    }

    private static double[] results(Routine routine, LaneLoop loop) {
        double[][] rows = new double[routine.rowCount][LANES + LaneLoop.OVERRUN];
        Arrays.setAll(rows[0], lane -> lane);
        loop.run(rows, routine.prologue.newSlots(), 0, LANES, 1);
        return Arrays.copyOf(rows[0], LANES);
    }

    @Test
    void bothTiersReadTheirOwnRoutinesTables() throws ReflectiveOperationException {
        assumeTrue(Fma.IN_HARDWARE, "needs fused multiply-add");
        Routine routine = routine(table(1, 0), table(5, 7));
        Routine other = routine(table(0), table(3));
        FusedRoutine fused = FusedRoutine.cold(routine);
        double[] expected = IntStream.range(0, LANES)
                .mapToDouble(x -> x * (x % 2 == 0 ? 5 : 7))
                .toArray();

        assertThat(results(routine, new Interpreter(routine, LANES))).isEqualTo(expected);
        assertThat(results(routine, fused)).isEqualTo(expected);
        assertThat(other.listing()).isEqualTo(routine.listing());
        assertThat(results(other, fused.withTablesOf(other)))
                .isEqualTo(IntStream.range(0, LANES).mapToDouble(x -> 3 * x).toArray());
    }

    @Test
    void resultsFollowFromAValueOnlyIfNoRowGetsRoundIt() {
        Code code = new Code();
        Value x = code.perLane(Value.Rate.PIXEL);
        Value key = x.times(x);
        Value entry = key.lookUp(table(1)).times(code.uniform(2));

        assertThat(code.followFrom(List.of(entry), key)).isTrue();
        assertThat(code.followFrom(List.of(entry, entry.plus(x)), key)).isFalse();
    }
}
