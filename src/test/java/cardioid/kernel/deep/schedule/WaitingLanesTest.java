package cardioid.kernel.deep.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.lanes.DeltaLanes;
import org.junit.jupiter.api.Test;

class WaitingLanesTest {
    private final Rig rig = new Rig();
    private final WaitingLanes waiting = new WaitingLanes(rig.step.layout());
    private final Place entry = new Place(rig.orbit, 0, 0);

    private DeltaLanes released(Place place) {
        DeltaLanes lanes = rig.lanes();
        waiting.release(place, lanes);
        return lanes;
    }

    @Test
    void lanesThatLeftAtDifferentTimesGoOnTogetherAndEntriesComeLast() {
        DeltaLanes lanes = rig.lanes(10, 11, 12, 13, 14, 15);
        Place midway = new Place(rig.orbit, 9, 0);
        waiting.addCopies(lanes, new int[] {0, 2}, 2, entry);
        waiting.addCopies(lanes, new int[] {1, 3}, 2, midway);
        lanes.from = 4;
        waiting.takeAll(lanes, entry);

        assertThat(lanes.count).isEqualTo(4);
        assertThat(waiting.next()).isEqualTo(midway);
        assertThat(Rig.pixelsOf(released(midway))).containsExactly(1, 3);
        assertThat(waiting.next()).isEqualTo(entry);
        DeltaLanes last = released(entry);
        assertThat(Rig.pixelsOf(last)).containsExactly(0, 2, 4, 5);
        for (int lane = 0; lane < last.count; lane++) {
            assertThat(last.x[lane]).isEqualTo(10 + last.pixel[lane]);
        }
        assertThat(waiting.next()).isNull();
    }

    @Test
    void lanesInAnotherUnitWaitApart() {
        DeltaLanes lanes = rig.lanes(1, 2);
        waiting.addCopies(lanes, new int[] {0}, 1, entry);
        waiting.addCopies(lanes, new int[] {1}, 1, new Place(rig.orbit, 0, -256));

        assertThat(Rig.pixelsOf(released(entry))).containsExactly(0);
    }

    @Test
    void sendingNoLanesLeavesNoPlaceToGoOnFrom() {
        waiting.takeAll(rig.lanes(), entry);

        assertThat(waiting.next()).isNull();
    }
}
