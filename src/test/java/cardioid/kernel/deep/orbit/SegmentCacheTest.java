package cardioid.kernel.deep.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.text.Entry;
import cardioid.work.Memory;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SegmentCacheTest {
    @Test
    void segmentsCloseWhenFramesNeedTheRoomAndOpenAgainAsTheyWere() {
        Memory memory = new Memory(6000);
        SegmentCache cache = new SegmentCache(Integer.MAX_VALUE, 10, memory);
        AtomicInteger openings = new AtomicInteger();
        List<SegmentCache.Entry<Integer>> entries = IntStream.range(0, 100)
                .mapToObj(index -> cache.new Entry<Integer>(() -> {
                    openings.incrementAndGet();
                    return index;
                }))
                .toList();
        entries.forEach(SegmentCache.Entry::get);
        entries.forEach(SegmentCache.Entry::get);
        assertThat(openings).hasValue(100);

        try (Memory.Holding frames = memory.hold(Memory.Use.FRAMES)) {
            frames.reserve(4000);

            assertThat(entries.stream().map(SegmentCache.Entry::glance))
                    .isEqualTo(IntStream.range(0, 100).boxed().toList());
            assertThat(openings).hasValue(180);
        }
    }
}
