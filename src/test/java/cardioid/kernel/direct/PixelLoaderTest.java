package cardioid.kernel.direct;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.code.Point;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PixelLoaderTest {
    @Test
    void aDiscThatHoldsAPointOfTheCardioidOrTheBulbIsNeverPassedOver() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double angle = random.nextDouble(2 * Math.PI);
            double re = Math.cos(angle);
            double im = Math.sin(angle);
            // The point whose cycle has that multiplier.
            Point edge = random.nextBoolean()
                    ? new Point(re / 2 - (re * re - im * im) / 4, im / 2 - re * im / 2)
                    : new Point(re / 4 - 1, im / 4);
            double radius = Math.pow(10, random.nextDouble(-9, 1));
            double turn = random.nextDouble(2 * Math.PI);
            Point centre = new Point(edge.re() + radius * Math.cos(turn), edge.im() + radius * Math.sin(turn));

            assertThat(PixelLoader.mayMeetKnownInterior(centre, radius * 1.001)).isTrue();
        }
    }

    @Test
    void aDiscInSeahorseValleyIsPassedOver() {
        assertThat(PixelLoader.mayMeetKnownInterior(new Point(-0.7453, 0.1127), 1e-4))
                .isFalse();
    }
}
