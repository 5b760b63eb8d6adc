package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import java.util.function.Consumer;

/** Tells a formula whose orbits never stop from a view that merely lies inside its set, by a sample of the plane. */
final class Stopping {
    /** The half-widths of the squares that are sampled. The largest still lies within the usual escape radius. */
    private static final double[] REACHES = {150, 12, 2.5, 0.5};

    private static final int MAX_SIDE = 8;
    private static final int STEPS = 500;

    /** Operations for the whole sample. A costly step gets a coarser grid. */
    private static final int BUDGET = 20_000_000;

    private Stopping() {}

    /** @param starter begins the orbit of a pixel */
    static boolean happensAnywhere(PointOrbit orbit, Consumer<Point> starter) {
        int side = (int) Math.max(
                2, Math.min(MAX_SIDE, Math.sqrt((double) BUDGET / REACHES.length / STEPS / (orbit.cost() + 1))));
        for (double reach : REACHES) {
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    // The odd offsets keep samples off the axes.
                    starter.accept(
                            new Point(reach * (2 * (column + 0.43) / side - 1), reach * (2 * (row + 0.61) / side - 1)));
                    if (stops(orbit)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean stops(PointOrbit orbit) {
        for (int step = 0; step < STEPS; step++) {
            if (orbit.step() != null) {
                return true;
            }
        }
        return false;
    }
}
