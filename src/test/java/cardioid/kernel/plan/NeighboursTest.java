package cardioid.kernel.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Measures;
import cardioid.render.Jitter;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    @Test
    void onlyThoseThatABatchLacksAreAdded() {
        Neighbours neighbours = new Neighbours();

        assertThat(neighbours.find(lattice(4))).isEqualTo(3 * 64 * 32);
        assertThat(neighbours.find(lattice(1))).isEqualTo(64 * 32 + 64 + 32);
        for (int pixel = 0; pixel < 64 * 32; pixel++) {
            assertThat(neighbours.x[neighbours.right[pixel]] - neighbours.x[pixel])
                    .isCloseTo(1, within(1e-9));
            assertThat(neighbours.y[neighbours.right[pixel]]).isEqualTo(neighbours.y[pixel]);
            assertThat(neighbours.y[neighbours.up[pixel]] - neighbours.y[pixel]).isCloseTo(-1, within(1e-9));
            assertThat(neighbours.x[neighbours.up[pixel]]).isEqualTo(neighbours.x[pixel]);
        }
    }

    /** Off the pixels' centres, where adding 1 rounds. */
    private static PixelBatch lattice(int stride) {
        PixelBatch batch = new PixelBatch(PixelBatch.CAPACITY, Measures.COUNTS);
        for (int y = 0; y < 32; y++) {
            for (int x = 0; x < 64; x++) {
                batch.add(stride * x + Jitter.x(1), stride * y + Jitter.y(1));
            }
        }
        return batch;
    }
}
