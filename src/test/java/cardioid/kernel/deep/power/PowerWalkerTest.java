package cardioid.kernel.deep.power;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.deep.orbit.Landmarks;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.OrbitSource;
import cardioid.kernel.deep.orbit.SegmentCache;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.view.PlanePoint;
import cardioid.work.Progress;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerWalkerTest {
    private static Orbit orbitOf(Formula formula, BigComplex c, int bits, int steps) {
        PowerMethod method = new PowerMethod(formula, PlanePoint.of("0", "0"), bits);
        Landmarks.Goal goal = new Landmarks.Goal(steps, Map.of(Landmarks.Reason.COVERED, new FloatExp(1, 112 - bits)));
        return new OrbitSource(
                        method, method.walker(c), new SegmentCache.Pair(new SegmentCache(1), new SegmentCache(1)))
                .orbitFor(goal, NoStatistic.INSTANCE, Progress.IGNORED);
    }

    /** The plain orbit has a thousand more bits, and keeps them all. */
    @ParameterizedTest
    @CsvSource({
        "mandelbrot, 2, -0.75, 0.0003, 200, 10000",
        "mandelbrot, 2, -1.7, 1e-700, 4000, 3000",
        "mandelbrot, 2, -1.40115518909205, 0, 2000, 20000",
        "mandelbrot, 3, 0.38490018, 0, 300, 9000",
        "tricorn, 2, -1.9, 1e-400, 3000, 1200",
        "burning-ship, 2, -1.9, 1e-700, 4000, 1500",
        "burning-ship, 4, -1.2, -1e-500, 3000, 800"
    })
    void aPackedOrbitInShrinkingPrecisionHasThePointsOfThePlainOne(
            String name, int power, String re, String im, int bits, int steps) {
        Formula formula = ((Formula) Fractal.named(name)).withPower(power);
        BigComplex c = PlanePoint.of(re, im).toBig(bits + 1000);
        Orbit orbit = orbitOf(formula, c, bits, steps);
        boolean folds = name.equals("burning-ship");
        BigComplex z = BigComplex.ZERO;

        assertThat(orbit.length).isGreaterThan(steps / 2);
        for (int position = 1; position <= Math.min(steps, orbit.length); position++) {
            z = folds ? new BigComplex(z.re().abs(), z.im().abs()) : name.equals("tricorn") ? z.conjugate() : z;
            z = z.toThe(power, bits + 1000).plus(c, bits + 1000);
            OrbitPoint point = OrbitPoint.of(orbit.segmentAt(position), position);
            assertThat(point.re().minus(z.re().rounded()).exponent()).isLessThan(z.magnitude() - 50);
            assertThat(point.im().minus(z.im().rounded()).exponent())
                    .isLessThan((folds ? z.im().magnitude() : z.magnitude()) - 50);
        }
    }

    @Test
    void aLingeringOrbitPacksIntoAFewWaypoints() {
        PowerWalker walker = new PowerWalker(
                Formula.MANDELBROT.dynamics().powerMap(), BigComplex.ZERO, BigComplex.of(-0.75, 1e-5), false, 200);
        Landmarks landmarks = new Landmarks();
        long bytes = 0;

        for (int position = 0; position < 300_000; position++) {
            walker.step(landmarks);
            bytes += position % Waypoints.FORMAT.length() == 0
                    ? walker.pack(true).bytes()
                    : 0;
        }

        assertThat(bytes).isBetween(1L, 300_000L / 20);
    }
}
