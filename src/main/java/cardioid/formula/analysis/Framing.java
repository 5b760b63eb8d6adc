package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.Exit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a view that shows a set whole, from coarse pictures of it. The sizes and thresholds here are heuristic. They
 * trade a closer fit against the wait for a new formula's first picture, and decide only where its view starts.
 */
final class Framing {
    /** A coarse picture has at most this many points a side. */
    private static final int MAX_SIDE = 30;

    private static final int STEPS = 40;

    /**
     * Operations for one coarse picture, if its orbits take a third of {@link #STEPS} on average. A costly step gets a
     * coarser picture.
     */
    private static final int BUDGET = 4_000_000;

    /** The half-widths that are tried in turn, while the set runs off the edge or is not there. */
    private static final double[] REACHES = {3, 12, 60};

    /** The width for a set that has no end, such as a Newton fractal. */
    private static final double ENDLESS_WIDTH = 4.8;

    /** No home view is wider than this, or farther from 0. A view allows that much. */
    private static final double WIDEST = 50_000;

    /** The width for a set that repeats every 2π, which shows nearly two periods. */
    private static final double PERIODIC_WIDTH = 12;

    // The view is at least these multiples of the set's width and of its height. The second is 16/9 and a margin.
    private static final double PER_WIDTH = 1.35;

    private static final double PER_HEIGHT = 1.9;

    private final PointOrbit orbit;
    private final Consumer<Point> starter;
    private final int side;

    /** How an orbit ended. The limit is null unless it converged. */
    private record Outcome(int steps, @Nullable Point limit) {
        /**
         * Whether there is detail between two neighbours. Limits within a few spacings of each other count as one,
         * since a limit may move with the pixel: three times as fast, in Nova.
         */
        boolean differsFrom(Outcome other, double spacing) {
            boolean endsElsewhere = (limit == null || other.limit == null)
                    ? (limit == null) != (other.limit == null)
                    : limit.distanceTo(other.limit) > Math.min(1, 5 * spacing);
            if (endsElsewhere) {
                return true;
            }
            return Math.abs(steps - other.steps) >= Math.max(3, Math.min(steps, other.steps) / 3);
        }
    }

    /** The bounds of the detail in a coarse picture. */
    private record Box(double left, double right, double bottom, double top, boolean touchesEdge, Point nearestOrigin) {
        Point centre() {
            return new Point((left + right) / 2, (bottom + top) / 2);
        }

        double reach() {
            return Math.max(right - left, top - bottom) / 2;
        }
    }

    private Framing(PointOrbit orbit, Consumer<Point> starter) {
        this.orbit = orbit;
        this.starter = starter;
        side = (int) Math.max(8, Math.min(MAX_SIDE, Math.sqrt(3.0 * BUDGET / STEPS / (orbit.cost() + 1))));
    }

    /** @param starter begins the orbit of a pixel */
    static Definition.Frame of(PointOrbit orbit, Consumer<Point> starter, boolean periodic) {
        Framing framing = new Framing(orbit, starter);
        Box endless = null;
        for (double reach : REACHES) {
            Box box = framing.look(Point.ZERO, reach);
            // If a wider picture finds much less than a closer one did, it was too coarse to see the set.
            if (box != null && !box.touchesEdge && (endless == null || box.reach() > 0.8 * endless.reach())) {
                return framing.around(box, reach);
            }
            endless = endless != null ? endless : box;
            if (periodic && endless != null) {
                break;
            }
        }
        double width = periodic ? PERIODIC_WIDTH : ENDLESS_WIDTH;
        boolean isFarOff = endless != null && endless.nearestOrigin.abs() > width / 4;
        return endless != null && isFarOff
                ? frame(endless.nearestOrigin, width + endless.nearestOrigin.abs())
                : frame(Point.ZERO, width);
    }

    /** As wide for these roots as the view of a Newton fractal is for those of 1, as far as a view can go. */
    static Definition.Frame around(RootSet roots) {
        return frame(
                roots.centre().abs() < WIDEST ? roots.centre() : Point.ZERO,
                Math.min(WIDEST, ENDLESS_WIDTH * roots.spread()));
    }

    /** A set that filled little of its picture is looked at again more closely. */
    private Definition.Frame around(Box coarse, double reach) {
        Box closer = coarse.reach() < reach / 2 ? look(coarse.centre(), 1.6 * coarse.reach()) : null;
        Box box = closer != null ? closer : coarse;
        return frame(box.centre(), Math.max(PER_WIDTH * (box.right - box.left), PER_HEIGHT * (box.top - box.bottom)));
    }

    private static Definition.Frame frame(Point centre, double width) {
        BigDecimal rounded = new BigDecimal(width, new MathContext(2, RoundingMode.UP));
        return new Definition.Frame(
                BigDecimal.valueOf(centre.re()).setScale(rounded.scale(), RoundingMode.HALF_EVEN),
                BigDecimal.valueOf(centre.im()).setScale(rounded.scale(), RoundingMode.HALF_EVEN),
                rounded);
    }

    /** Null if the picture is flat. Detail is wherever neighbours differ by several steps or in how they end. */
    private @Nullable Box look(Point centre, double reach) {
        double spacing = 2 * reach / (side - 1);
        Point corner = centre.minus(new Point(reach, reach));
        Outcome[][] outcomes = new Outcome[side][side];
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                outcomes[row][column] = outcomeOf(corner.plus(new Point(column * spacing, row * spacing)));
            }
        }
        List<Point> detail = new ArrayList<>();
        boolean touchesEdge = false;
        for (int row = 0; row + 1 < side; row++) {
            for (int column = 0; column + 1 < side; column++) {
                if (outcomes[row][column].differsFrom(outcomes[row + 1][column + 1], spacing)
                        || outcomes[row + 1][column].differsFrom(outcomes[row][column + 1], spacing)) {
                    detail.add(corner.plus(new Point((column + 0.5) * spacing, (row + 0.5) * spacing)));
                    touchesEdge |= Math.min(row, column) == 0 || Math.max(row, column) == side - 2;
                }
            }
        }
        return detail.isEmpty() ? null : boxOf(detail, spacing / 2, touchesEdge);
    }

    private static Box boxOf(List<Point> detail, double margin, boolean touchesEdge) {
        DoubleSummaryStatistics across = detail.stream().mapToDouble(Point::re).summaryStatistics();
        DoubleSummaryStatistics up = detail.stream().mapToDouble(Point::im).summaryStatistics();
        return new Box(
                across.getMin() - margin,
                across.getMax() + margin,
                up.getMin() - margin,
                up.getMax() + margin,
                touchesEdge,
                Collections.min(detail, Comparator.comparingDouble(Point::abs)));
    }

    private Outcome outcomeOf(Point pixel) {
        starter.accept(pixel);
        for (int step = 1; step <= STEPS; step++) {
            Exit exit = orbit.step();
            if (exit != null) {
                return new Outcome(step, exit.kind() == Exit.Kind.CONVERGENCE ? orbit.z() : null);
            }
        }
        return new Outcome(2 * STEPS, null);
    }
}
