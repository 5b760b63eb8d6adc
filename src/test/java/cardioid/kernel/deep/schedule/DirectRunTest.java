package cardioid.kernel.deep.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import cardioid.model.sample.SmoothCount;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectRunTest {
    private static final int PERIOD = 29;

    /** The lanes enter after so many steps of the formula. */
    private static final int POSITION = 5;

    private final Rig rig = new Rig();

    /** Gives those that leave, of lanes that start at w = 0 with these real values of C. */
    private DeltaLanes run(boolean hasUntestedBursts, double... constants) {
        DeltaLanes lanes = rig.lanes(new double[constants.length]);
        System.arraycopy(constants, 0, lanes.cx, 0, constants.length);
        Arrays.setAll(lanes.found, lane -> lane);
        DirectRun run = new DirectRun(rig.quadraticMap(PERIOD, 0, hasUntestedBursts), rig.step.traits(), rig.stepper);
        Group group = new Group(new Place(rig.orbit, POSITION, 0), lanes);
        run.admit(lanes, lanes.count, group, List.of(FloatExp.ZERO, FloatExp.ZERO));
        lanes.clear();
        run.run(lanes, false);
        return lanes;
    }

    /** They take from 1 to some 90 steps, and so stop at every place in a burst. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachLaneLeavesAtItsFirstPointPastTheRadius(boolean hasUntestedBursts) {
        double[] constants = IntStream.rangeClosed(1, 90)
                .mapToDouble(n -> 0.25 + 9.0 / (n * n))
                .toArray();

        DeltaLanes left = run(hasUntestedBursts, constants);

        assertThat(Rig.pixelsOf(left))
                .isEqualTo(IntStream.range(0, constants.length).toArray());
        for (int lane = 0; lane < left.count; lane++) {
            double w = 0;
            int steps = 0;
            for (; w <= 2; steps++) {
                w = w * w + constants[(int) left.pixel[lane]];
            }
            assertThat(left.start[lane]).isEqualTo(POSITION + PERIOD * steps);
            assertThat(left.x[lane]).isCloseTo(w, within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCycleIsInsideAndAChaoticOrbitLeavesAtTheLimit(boolean hasUntestedBursts) {
        DeltaLanes left = run(hasUntestedBursts, -0.1, -1.9, -1.1, -1.755);

        assertThat(Rig.pixelsOf(left)).containsExactly(1);
        assertThat(left.start[0]).isGreaterThan(Rig.LIMIT);
        assertThat(rig.samples.counts).startsWith(SmoothCount.INSIDE, 0, SmoothCount.INSIDE, SmoothCount.INSIDE);
    }

    /** They have lengths of 3, 5 and 7, and the limit leaves about 100 steps. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void cyclesOfOddLengthsAreFoundWithinALowLimit(boolean hasUntestedBursts) {
        assertThat(run(hasUntestedBursts, -1.7549, -1.6254, -1.57489).count).isZero();
        assertThat(rig.samples.counts).startsWith(SmoothCount.INSIDE, SmoothCount.INSIDE, SmoothCount.INSIDE);
    }
}
