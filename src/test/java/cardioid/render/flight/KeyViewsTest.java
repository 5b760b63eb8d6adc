package cardioid.render.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.model.fractal.Formula;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyViewsTest {
    private static final Scene SCENE = Scenes.mandelbrot("0", "1", "1", 100);

    static Scene below(double doublings) {
        return SCENE.withViewport(SCENE.viewport().zoomed(Math.pow(2, doublings), 0, 0));
    }

    @Test
    void farKeysAreHalvedBeforeAnyIsDropped() {
        ImageSize size = new ImageSize(512, 256);
        long budget = 10 * size.pixels() * Double.BYTES;
        KeyViews keys = new KeyViews(budget, Memory.HEAP);

        IntStream.range(0, 20).forEach(depth -> keys.add(new KeyView(below(depth), size, true)));

        assertThat(keys.bytes()).isLessThanOrEqualTo(budget);
        assertThat(keys.over(below(0), size))
                .anySatisfy(placed -> assertThat(placed.key().grid)
                        .isEqualTo(new PixelGrid(SCENE.viewport(), new ImageSize(256, 128))));
        assertThat(keys.over(below(19), size).get(0).key().width).isEqualTo(512);
    }

    @Test
    void aFlightMayExceedTheBudgetUntilItRests() {
        KeyViews keys = new KeyViews(0, Memory.HEAP);
        keys.add(new KeyView(SCENE, new ImageSize(512, 256), true));
        assertThat(keys.bytes()).isPositive();

        keys.trimAtRest();

        assertThat(keys.bytes()).isZero();
    }

    @Test
    void oldKeysMakeRoomForOneThatIsExpected() {
        ImageSize size = new ImageSize(100, 100);
        long bytes = size.pixels() * Double.BYTES;
        Memory memory = new Memory(100 * bytes);
        KeyViews keys = new KeyViews(memory.size(), memory);
        IntStream.range(0, 9).forEach(depth -> keys.add(new KeyView(below(depth), size, true)));
        try (Memory.Holding frames = memory.hold(Memory.Use.FRAMES)) {
            frames.reserve(frames.free());
            long full = memory.held();
            keys.expect(size, SCENE.measures());
            assertThat(keys.bytes()).isEqualTo(8 * bytes);
            assertThat(memory.held()).isEqualTo(full);
        }
    }

    @Test
    void aKeyThatComesAfterItsFlightHoldsNoMemory() {
        ImageSize size = new ImageSize(64, 32);
        Memory memory = new Memory(1 << 20);
        KeyViews keys = new KeyViews(memory.size(), memory);
        CancelToken flight = new CancelToken();
        keys.expect(size, SCENE.measures());
        flight.cancel();
        assertThatThrownBy(() -> keys.add(new KeyView(SCENE, size, true), flight))
                .isInstanceOf(CancellationException.class);
        assertThat(memory.held()).isZero();
    }

    @Test
    void theOneThatFitsComesFirstAndThenTheFinest() {
        ImageSize size = new ImageSize(64, 32);
        KeyViews keys = new KeyViews(1 << 20, Memory.HEAP);
        IntStream.of(1, 3, 0, 2).forEach(depth -> keys.add(new KeyView(below(depth), size, true)));

        assertThat(keys.over(below(1), size))
                .extracting(placed -> placed.map().scale())
                .containsExactly(1.0, 4.0, 2.0, 0.5);
        assertThat(keys.over(below(1).withFractal(Formula.MANDELBROT.withPower(3)), size))
                .isEmpty();
    }
}
