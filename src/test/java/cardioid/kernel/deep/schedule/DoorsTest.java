package cardioid.kernel.deep.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DoorsTest {
    private static final List<FloatExp> NO_OFFSET = List.of(FloatExp.ZERO, FloatExp.ZERO);

    private final Rig rig = new Rig();
    private final Doors doors = new Doors(rig.step.traits(), rig.stepper);

    private int[] found(Door door, DeltaLanes lanes, long unit) {
        return Arrays.copyOf(lanes.found, door.find(lanes, new Group(new Place(rig.orbit, 5, unit), lanes)));
    }

    /** In the map's unit the lanes are at −3, −1, 1, 3 and 1, with footprints of 4 but for the last. */
    @Test
    void aDoorMeasuresLanesInItsMapsUnit() {
        DeltaLanes lanes = rig.lanes(-2, -1, 0, 1, 0);
        lanes.footprint[4] = 0.5;
        Door door = new Door(rig.quadraticMap(8, -5001, true), List.of(new FloatExp(1, -5001), FloatExp.ZERO), 4, 3);

        assertThat(found(door, lanes, -5000)).containsExactly(1, 2);
        assertThat(found(door, lanes, 0)).isEmpty();
        assertThat(found(door, lanes, -9000)).isEmpty();
    }

    @Test
    void aLaneTakesTheFirstDoorThatLetsItInAndTheLongestPeriodRunsFirst() {
        Door inner = new Door(rig.quadraticMap(80, 0, true), NO_OFFSET, 0.01, 0);
        Door outer = new Door(rig.quadraticMap(8, 0, true), NO_OFFSET, 1, 0);
        DeltaLanes lanes = rig.lanes(0.5, 0.05, 2, -0.7);
        Group group = new Group(new Place(rig.orbit, 5, 0), lanes);

        assertThat(doors.admit(List.of(inner, outer), lanes, group)).isTrue();

        assertThat(Rig.pixelsOf(lanes)).containsExactly(2);
        assertThat(doors.takeNext())
                .extracting(run -> run.map.period, DirectRun::size)
                .containsExactly(80, 1);
        assertThat(doors.takeNext())
                .extracting(run -> run.map.period, DirectRun::size)
                .containsExactly(8, 2);
        assertThat(doors.takeNext()).isNull();
    }

    @Test
    void lanesRatherSkipManyPeriodsThanEnter() {
        List<Door> open = List.of(new Door(rig.quadraticMap(8, 0, true), NO_OFFSET, 1, 0));

        assertThat(doors.worthTrying(open, 2 * 8, FloatExp.ZERO)).isEqualTo(open);
        assertThat(doors.worthTrying(open, 1000 * 8, FloatExp.ZERO)).isEmpty();
    }

    @Test
    void anInnerMinibrotOutOfReachLeavesTheOuterOneOpen() {
        Door inner = new Door(rig.quadraticMap(80, 0, true), NO_OFFSET, 0.01, 1e-9);
        Door outer = new Door(rig.quadraticMap(8, 0, true), NO_OFFSET, 1, 1e-9);
        List<Door> both = List.of(inner, outer);
        FloatExp half = new FloatExp(1, -1);
        for (int period = 0; period < 100; period++) {
            doors.worthTrying(both, 0, half);
        }

        assertThat(doors.worthTrying(both, 0, half)).containsExactly(outer);
        assertThat(doors.worthTrying(both, 0, new FloatExp(1, 2))).isEmpty();
        assertThat(doors.worthTrying(both, 0, half)).as("the wait starts again").isEmpty();
    }

    @Test
    void aNewBatchWaitsAsLongAsTheFirstForAMapThatMayTurnItOut() {
        List<Door> choosy = List.of(new Door(rig.quadraticMap(8, 0, true), NO_OFFSET, 1, 1e-9));
        IntSupplier waited = () -> (int) IntStream.range(0, 100)
                .filter(period -> doors.worthTrying(choosy, 0, FloatExp.ZERO).isEmpty())
                .count();
        int first = waited.getAsInt();

        doors.clear();

        assertThat(waited.getAsInt()).isEqualTo(first).isBetween(1, 99);
    }
}
