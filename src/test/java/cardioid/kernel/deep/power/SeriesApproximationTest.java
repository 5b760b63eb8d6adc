package cardioid.kernel.deep.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.formula.code.Point;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.SeriesApproximation;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.math.ComplexExp;
import cardioid.math.big.BigComplex;
import cardioid.model.fractal.Formula;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A BLA with its series against the steps that it stands for, taken in full precision. */
class SeriesApproximationTest {
    private static final int BITS = 8192;
    private static final int STEPS = 24;

    private static BigComplex point(double re, double im) {
        return BigComplex.of(re, im);
    }

    private static BigComplex after(int steps, Formula formula, BigComplex start, BigComplex c) {
        return steps == 0
                ? start
                : after(steps - 1, formula, start, c)
                        .toThe(formula.classicPower(), BITS)
                        .plus(c, BITS);
    }

    /** Halves are joined, so that whole series are composed as well as single steps. */
    private static Bla bla(int steps, Formula formula, BigComplex z, BigComplex c) {
        if (steps == 1) {
            return new PowerLinearizer(formula.dynamics().powerMap())
                    .stepFrom(new OrbitPoint(z.re().rounded(), z.im().rounded()), true);
        }
        int half = steps / 2;
        return bla(half, formula, z, c)
                .then(bla(steps - half, formula, after(half, formula, z, c), c), NoStatistic.INSTANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 8})
    void theErrorIsWithinItsBoundAndTheDerivativeFollows(int power) {
        Formula formula = Formula.MANDELBROT.withPower(power);
        Random random = new Random(power);
        for (int tested = 0; tested < 12; ) {
            BigComplex c = point(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1);
            if (IntStream.rangeClosed(1, STEPS)
                    .allMatch(n -> after(n, formula, c, c).rounded().exponent() < 1)) {
                check(formula, c, 2 * Math.PI * random.nextDouble());
                tested++;
            }
        }
    }

    private static void check(Formula formula, BigComplex c, double angle) {
        double t = 0.05;
        Bla bla = bla(STEPS, formula, c, c);
        double risk = bla.deltaRisk().toDouble();
        Point scaled = new Point(t * Math.cos(angle), t * Math.sin(angle));
        BigComplex moved = c.plus(point(scaled.re() / risk, scaled.im() / risk), BITS);
        ComplexExp undoLinear =
                new ComplexExp(bla.a().mantissa(0), bla.a().mantissa(2), bla.a().exponent()).reciprocal();
        ComplexExp exact = after(STEPS, formula, moved, c)
                .minus(after(STEPS, formula, c, c), BITS)
                .rounded()
                .times(undoLinear);
        double stretch = bla(STEPS, formula, moved, c)
                .a()
                .norm()
                .dividedBy(bla.a().norm())
                .toDouble();

        Point value = Point.ZERO;
        Point slope = Point.ZERO;
        for (int power = SeriesApproximation.ORDER; power > 0; power--) {
            Point term = new Point(bla.series().term(power, 0), bla.series().term(power, 1));
            value = value.plus(term).times(scaled);
            slope = slope.times(scaled).plus(term.times(new Point(power, 0)));
        }

        double error = value.distanceTo(new Point(exact.reInUnitsOf(0) * risk, exact.imInUnitsOf(0) * risk)) / t;
        assertThat(error).isLessThan(Math.pow(t, 6) / (1 - t));
        assertThat(slope.abs()).isCloseTo(stretch, within(8 * Math.pow(t, 6)));
    }
}
