package cardioid.kernel.point;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.kernel.program.ExactStep;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A minibrot's own coordinates, in which each period of its orbits is one step u ← shape·g(u) + C. All but the first
 * step of a period are as good as linear across a small minibrot, and C is linear in c. So doubles serve for the
 * minibrot's cycles at any depth, and at no cost for the period.
 *
 * @param g reads u as z
 * @param shape the images of 1 and i under a linear map that keeps areas: a turn, unless the formula has folds
 * @param centre C at the view's centre
 * @param perPixel how C moves when c moves by the pixels' spacing, along each axis of the plane
 */
public record Renormalization(int period, Node g, int degree, List<Point> shape, Point centre, List<Point> perPixel) {
    /** Below this spacing doubles cannot tell a cycle's points apart, in the plane of c or in that of C. */
    private static final double FINEST = 1e-13;

    /** A larger minibrot is too distorted, and doubles serve for it anyway. */
    private static final double LARGEST = 1e-5;

    /** The most distortion that is put up with where nothing else serves. */
    private static final double MOST_DISTORTION = 0.05;

    /** Every C with a cycle is within this of 0, unless the shape stretches. */
    private static final double REACH = 2.5;

    /** The step's leading term is measured at 2^this from the critical point. */
    private static final int LOG2_OF_PROBE = -60;

    private static final int GUARD_BITS = 96;

    private static final LinearMap IDENTITY =
            LinearMap.of(2, 2, place -> place % 3 == 0 ? FloatExp.ONE : FloatExp.ZERO);

    /**
     * That of the lowest period that is in view and true to a pixel, if there is one. This follows the orbit of the
     * view's centre in full precision, for a period or at worst up to the limit.
     */
    public static Optional<Renormalization> of(Formula formula, PixelGrid grid, int limit) {
        if (!grid.spacing().isSmallerThan(FloatExp.of(LARGEST / 100))
                || MinibrotFinder.obstacleIn(formula).isPresent()) {
            return Optional.empty();
        }
        return CriticalStart.of(formula, grid.viewport().centre())
                .filter(start -> start.degree() % 1 == 0)
                .flatMap(start -> Optional.ofNullable(leadingTerm(start)).map(g -> search(start, g, grid, limit)));
    }

    /** The step around the critical point, or null unless it is a power there. */
    private static @Nullable Node leadingTerm(CriticalStart start) {
        PowerMap map = start.formula().dynamics().powerMap();
        int degree = (int) start.degree();
        int bits = -LOG2_OF_PROBE * degree + GUARD_BITS;
        ExactOrbit orbit = start.newOrbit(bits);
        if (map != null || !orbit.program.isHolomorphic()) {
            return map == null ? null : map.g();
        }
        orbit.begin(start.c().toBig(bits));
        orbit.step();
        BigComplex image = orbit.z();
        orbit.begin(start.c().toBig(bits));
        orbit.moveTo(orbit.z().plus(BigComplex.of(Math.scalb(1.0, LOG2_OF_PROBE), 0), bits));
        orbit.step();
        ComplexExp move = orbit.z().minus(image, bits).rounded();
        // Its size is the start's factor, which the scale takes care of.
        Point turn = pointOf(move.dividedBy(move.abs()));
        return Double.isNaN(turn.abs())
                ? null
                : Node.input(Program.Z).toThe(degree).times(turn.toConstant());
    }

    private static @Nullable Renormalization search(CriticalStart start, Node g, PixelGrid grid, int limit) {
        int bits = (int) -grid.finestSpacing().exponent() + GUARD_BITS;
        ExactOrbit orbit = start.newOrbit(bits);
        LinearMap byC = orbit.begin(start.c().toBig(bits)).byPixel();
        LinearMap startBack = byC.times(FloatExp.of(-1));
        BigComplex first = orbit.z();
        LinearMap gain = IDENTITY;
        // The most that a move of c has grown so far, as a share of the orbit's distance from the critical point.
        FloatExp strain = FloatExp.ZERO;
        Renormalization best = null;
        double leastError = Double.POSITIVE_INFINITY;
        for (int period = 1; period <= limit && leastError > 1; period++) {
            CancelToken.poll();
            ExactStep step = orbit.step();
            gain = period == 1 ? gain : step.byVariables().times(gain);
            byC = step.byVariables().times(byC).plus(step.byPixel());
            ComplexExp miss = orbit.z().minus(first, bits).rounded();
            FloatExp stretch = gain.determinant().abs().sqrt();
            if (step.exitTaken() != null || !(stretch.mantissa() > 0)) {
                break;
            }
            FloatExp scale = FloatExp.twoToThe((start.log2OfFactor() + stretch.log2()) / (start.degree() - 1));
            LinearMap toCopy = byC.plus(startBack).times(scale);
            FloatExp size = Minibrot.sizeOf(toCopy);
            double distortion = strain.timesAsDouble(size) + size.toDouble();
            if (orbit.phase() == 1 && size.toDouble() < LARGEST && distortion < MOST_DISTORTION) {
                Renormalization here = new Renormalization(
                        period,
                        g,
                        (int) start.degree(),
                        columnsOf(gain.times(FloatExp.ONE.dividedBy(stretch))),
                        pointOf(miss.dividedBy(FloatExp.ONE.dividedBy(scale))),
                        columnsOf(toCopy.times(grid.spacing())));
                double error = distortion / grid.spacing().dividedBy(size).toDouble();
                if (here.isSeenIn(grid) && error < leastError) {
                    best = here;
                    leastError = error;
                }
            }
            FloatExp now = byC.norm().dividedBy(miss.abs());
            strain = strain.isSmallerThan(now) ? now : strain;
        }
        return leastError <= 1 || grid.spacing().toDouble() < FINEST ? best : null;
    }

    private boolean isSeenIn(PixelGrid grid) {
        double pixel = Math.max(perPixel.get(0).abs(), perPixel.get(1).abs());
        double radius = pixel * grid.radius().dividedBy(grid.spacing()).toDouble();
        return pixel > FINEST && pixel < reach() && centre.abs() < reach() + radius;
    }

    /** No C beyond this belongs to the minibrot. */
    public double reach() {
        return REACH * Math.max(shape.get(0).abs(), shape.get(1).abs());
    }

    private static List<Point> columnsOf(LinearMap map) {
        return List.of(pointOf(map.applyTo(ComplexExp.ONE)), pointOf(map.applyTo(new ComplexExp(0, 1, 0))));
    }

    private static Point pointOf(ComplexExp number) {
        return new Point(number.reInUnitsOf(0), number.imInUnitsOf(0));
    }
}
