package cardioid.kernel.deep.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.kernel.deep.power.PowerMethod;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PlanePoint;
import cardioid.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OrbitSourceTest {
    private static final int END = 20;

    /** Notes an end before it takes the step there, and is cancelled once between the two. */
    private static final class CancelledAtItsEnd implements Walker {
        private final Walker plain;
        private int position;
        private boolean wasCancelled;

        CancelledAtItsEnd(Walker plain) {
            this.plain = plain;
        }

        @Override
        public boolean step(Landmarks landmarks) {
            if (position == END && !wasCancelled) {
                wasCancelled = true;
                landmarks.stop(Orbit.End.at(END, List.of(), null));
                throw new CancellationException();
            }
            position++;
            return plain.step(landmarks);
        }

        @Override
        public int first() {
            return plain.first();
        }

        @Override
        public @Nullable Anchor anchor() {
            return plain.anchor();
        }

        @Override
        public Packed pack(boolean isFull) {
            return plain.pack(isFull);
        }
    }

    @Test
    void anOrbitHoldsItsLastPointThoughACancelCameJustThere() {
        PlanePoint c = PlanePoint.of("0", "1");
        PowerMethod method = new PowerMethod(Formula.MANDELBROT, c, 200);
        OrbitSource source = new OrbitSource(
                method, new CancelledAtItsEnd(method.walker(c.toBig(200))), SegmentCache.Pair.forHeap(method.format()));
        Landmarks.Goal goal = new Landmarks.Goal(1000, Map.of());
        assertThatThrownBy(() -> source.orbitFor(goal, NoStatistic.INSTANCE, Progress.IGNORED))
                .isInstanceOf(CancellationException.class);

        Orbit orbit = source.orbitFor(goal, NoStatistic.INSTANCE, Progress.IGNORED);

        assertThat(orbit.length).isEqualTo(END);
        assertThat(orbit.segmentAt(END).parts(END, 0))
                .extracting(FloatExp::toDouble)
                .containsExactly(-1.0, 1.0);
    }
}
