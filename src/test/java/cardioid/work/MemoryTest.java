package cardioid.work;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.work.Memory.Use;
import org.junit.jupiter.api.Test;

class MemoryTest {
    /** 700 of these bytes are shared out. */
    private final Memory memory = new Memory(1000);

    private final class Cache implements Memory.Shrinkable {
        final Memory.Holding holding;

        Cache(Use use, long bytes) {
            holding = memory.hold(use, this);
            holding.reserve(bytes);
        }

        @Override
        public void shrinkTo(long bytes) {
            holding.note(bytes);
        }
    }

    @Test
    void roomIsWhatOthersHaveLeftUpToTheCeiling() {
        Memory.Holding window = memory.hold(Use.FRAMES);
        Memory.Holding export = memory.hold(Use.STRIPS);
        assertThat(export.room()).isEqualTo(333);

        window.reserve(500);
        assertThat(export.room()).isEqualTo(200);

        window.close();
        assertThat(export.room()).isEqualTo(333);
    }

    @Test
    void theLeastNeededGivesWayFirstAndNoFurtherThanItMust() {
        Cache segments = new Cache(Use.SEGMENTS, 150);
        Cache views = new Cache(Use.CACHE, 100);
        Cache samples = new Cache(Use.SAMPLES, 200);
        Memory.Holding reference = memory.hold(Use.REFERENCE);
        assertThat(reference.room()).isEqualTo(400);

        reference.reserve(400);

        assertThat(views.holding.bytes()).isZero();
        assertThat(samples.holding.bytes()).isEqualTo(150);
        assertThat(segments.holding.bytes()).isEqualTo(150);
        assertThat(reference.bytes()).isEqualTo(400);
    }

    @Test
    void aCacheTakesFromAnOlderCacheAndFromNothingThatIsNeededMore() {
        Cache samples = new Cache(Use.SAMPLES, 600);
        Cache older = new Cache(Use.CACHE, 100);
        Cache newer = new Cache(Use.CACHE, 0);
        assertThat(newer.holding.room()).isEqualTo(100);

        newer.holding.reserve(70);

        assertThat(older.holding.bytes()).isEqualTo(30);
        assertThat(samples.holding.bytes()).isEqualTo(600);
    }

    @Test
    void aHoldingThatNothingRefersToEnds() {
        memory.hold(Use.REFERENCE).reserve(300);
        System.gc();

        assertThat(memory.held()).isZero();
    }
}
