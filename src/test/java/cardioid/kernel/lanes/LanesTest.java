package cardioid.kernel.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class LanesTest {
    @Property
    void aPartitionKeepsEachLaneWholeAndLeavesThoseBelowAlone(@ForAll @Size(min = 3, max = 200) List<Byte> keys) {
        DeltaLanes lanes = new DeltaLanes(new DeltaLanes.Layout(new DeltaLanes.Shape(2, 0, 0, 0, false)));
        lanes.from = 2;
        lanes.count = keys.size();
        for (int lane = 0; lane < lanes.count; lane++) {
            lanes.norm[lane] = keys.get(lane);
            lanes.pixel[lane] = lane;
        }

        int middle = lanes.partition(lanes.norm, 0);

        assertThat(Arrays.copyOf(lanes.pixel, lanes.count)).startsWith(0, 1).doesNotHaveDuplicates();
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            assertThat(lanes.norm[lane]).isEqualTo((double) keys.get((int) lanes.pixel[lane]));
            assertThat(lanes.norm[lane] <= 0).isEqualTo(lane < middle);
        }
    }
}
