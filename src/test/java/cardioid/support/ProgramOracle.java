package cardioid.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.oracle.ExactOrbits;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds a kernel's pixels against {@link ExactOrbits}. Each check asserts that a value is right, or gives false if
 * points within 1/100 of a pixel differ so much that none can say.
 */
public final class ProgramOracle {
    /** One neighbour tells most chaos from a match by luck. A fault must survive them all. */
    private static final double[][] MOVES = {
        {0.007, 0.007}, {-0.01, 0}, {0, -0.01}, {0.01, 0}, {0, 0.01}, {0.001, -0.002}, {-1e-4, 1e-4}
    };

    /** Of a smooth count. */
    private static final double TOLERANCE = 0.01;

    /** A pixel whose smooth count changes by more within those moves is chaotic. */
    private static final double CALM = 0.2;

    /** A slope is not checked within a tenth of a pixel of the set, where it turns as the pixel moves by 1/100. */
    private static final double STEEPEST = 10;

    private final ExactOrbits orbits;

    public ProgramOracle(Scene scene, ImageSize size) {
        // Beyond these powers of 2 the kernel may overflow.
        orbits = new ExactOrbits(scene, size, Places.isPerturbed(scene, size) ? 1_000_000 : 150);
    }

    /**
     * The number of the step after which the position's orbit stops, or infinity. NaN if it grows beyond the kernel's
     * range.
     */
    public double steps(double x, double y) {
        return orbits.ending(x, y).steps();
    }

    /** Of whole steps. */
    public boolean check(double x, double y, double computed, Object description) {
        double exact = steps(x, y);
        double ours = SmoothCount.escaped(computed) ? computed : Double.POSITIVE_INFINITY;
        for (int i = 0; i < (ours == exact ? 1 : MOVES.length); i++) {
            if (steps(x + MOVES[i][0], y + MOVES[i][1]) != exact) {
                return false;
            }
        }
        assertThat(ours).as("steps of (%s, %s) in %s", x, y, description).isEqualTo(exact);
        return true;
    }

    public boolean checkSmoothCount(double x, double y, double computed, Object description) {
        double exact = orbits.ending(x, y).count();
        double ours = SmoothCount.escaped(computed) ? computed : Double.POSITIVE_INFINITY;
        if (Math.abs(ours - exact) <= TOLERANCE) {
            return true;
        }
        double change = 0;
        for (int i = 0; i < (ours == exact ? 1 : MOVES.length); i++) {
            double moved = orbits.ending(x + MOVES[i][0], y + MOVES[i][1]).count();
            change = Math.max(change, moved == exact ? 0 : Math.abs(moved - exact));
            if (!(change <= CALM)) {
                return false;
            }
        }
        if (ours != exact && Double.isInfinite(exact) && anyStopsNear(x, y)) {
            return false;
        }
        assertThat(ours).as("count of (%s, %s) in %s", x, y, description).isCloseTo(exact, within(change + TOLERANCE));
        return true;
    }

    /** In chaos that few orbits leave, eight that all stay do not show that a pixel is calm. */
    private boolean anyStopsNear(double x, double y) {
        return IntStream.rangeClosed(-100, 100).anyMatch(step -> Double.isFinite(steps(x + step * 1e-5, y)));
    }

    /** Of a pixel that stops. */
    public boolean checkSlope(double x, double y, double right, double up, Object description) {
        double[] exact = slope(x, y);
        double length = Math.hypot(exact[0], exact[1]);
        double error = Math.hypot(right - exact[0], up - exact[1]);
        if (!(length < STEEPEST)) {
            return false;
        }
        double change = 0;
        for (int i = 0; i < MOVES.length && !(error <= 0.01 * length + change); i++) {
            double[] moved = slope(x + MOVES[i][0], y + MOVES[i][1]);
            change = Math.max(change, Math.hypot(moved[0] - exact[0], moved[1] - exact[1]));
        }
        if (!(change <= CALM * length)) {
            return false;
        }
        assertThat(error)
                .as("error of the slope (%s, %s) at (%s, %s) in %s", right, up, x, y, description)
                .isLessThanOrEqualTo(0.01 * length + change);
        return true;
    }

    /** To the right and upward. NaN where the steps change. */
    private double[] slope(double x, double y) {
        double move = 0x1p-16;
        ExactOrbits.Ending here = orbits.ending(x, y);
        return Stream.of(orbits.ending(x + move, y), orbits.ending(x, y - move))
                .mapToDouble(
                        moved -> moved.steps() == here.steps() ? (moved.level() - here.level()) / move : Double.NaN)
                .toArray();
    }

    /** Of a pixel that is inside a minibrot whose period is {@code turn}, or one of its bulbs. */
    public boolean checkPeriod(double x, double y, int turn, double computed, Object description) {
        OptionalInt exact = orbits.period(x, y, turn);
        exact.ifPresent(period -> assertThat(computed)
                .as("period of (%s, %s) in %s", x, y, description)
                .isEqualTo(period));
        return exact.isPresent();
    }
}
