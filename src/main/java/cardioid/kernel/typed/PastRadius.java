package cardioid.kernel.typed;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Exit;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.StretchJoiner;
import cardioid.kernel.lanes.TypedTallies;
import cardioid.kernel.reference.DoublesProbe;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.List;

/**
 * Counts an orbit's points at or past a radius, and keeps the first of them. A power map's own kernel stops orbits at
 * 256, and this tells where they would have stopped sooner. A BLA adds to the count alone. It spans such points only
 * where all pixels around escape as one, and they then keep a point that is a step too late.
 */
public record PastRadius(double radius) implements OrbitStatistic {
    /** The orbit of any c within this gets from a radius of 2 to 256 in fewer than {@link #STEPS_TO_SPARE}. */
    private static final double FARTHEST_C = 1.999;

    /** Added to the limit, so that an orbit which passes the radius within the limit also reaches 256. */
    public static final int STEPS_TO_SPARE = 16;

    /** Indices in the readings: the number of points past the radius, and then the first of them as re and im. */
    private static final int POINTS = TypedTallies.FIRST_TALLY;

    private static final int FIRST = POINTS + 1;

    /**
     * Whether the view is deep enough for the power map's kernel to pay, and no orbit can return from past the radius.
     */
    public static boolean serves(KernelView view, double radius) {
        Formula formula = view.formula();
        double farthest = formula.constantFor(view.grid().viewport().centre()).distanceFromOrigin();
        return formula.dynamics().powerMap() != null
                && radius >= 2
                && radius * radius <= Exit.ESCAPE_NORM
                && farthest < FARTHEST_C
                && view.grid().finestSpacing().isSmallerThan(DoublesProbe.FINEST);
    }

    @Override
    public int tallyCount() {
        return 3;
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        Complex z = point.z().times(point.scale());
        Code code = z.re().code();
        Value past = code.constant(radius * radius).ifAtMost(z.norm(), code.constant(1), code.constant(0));
        Value isKept = tallies.get(1).abs().plus(tallies.get(2).abs());
        return List.of(
                tallies.get(0).plus(past),
                isKept.select(tallies.get(1), z.re().times(past)),
                isKept.select(tallies.get(2), z.im().times(past)));
    }

    @Override
    public double[] join(double[] first, double[] second, int secondLength) {
        return new double[] {first[0] + second[0], 0, 0};
    }

    @Override
    public StretchJoiner newJoiner(LaneMathSelector selector) {
        return (lanes, tallies, stretch, length) -> {
            for (int lane = lanes.from; lane < lanes.count; lane++) {
                tallies[0][lane] += stretch[0];
            }
        };
    }

    /** Takes the steps and the last point of the first so many samples back to the radius. */
    public static void rewind(Samples samples, int count, int limit) {
        double[] counts = samples.counts;
        double[][] readings = samples.readings;
        for (int pixel = 0; pixel < count; pixel++) {
            if (SmoothCount.escaped(counts[pixel])) {
                double steps = Math.max(1, readings[TypedTallies.STEPS][pixel] - readings[POINTS][pixel]);
                readings[TypedTallies.STEPS][pixel] = steps;
                counts[pixel] = steps > limit ? SmoothCount.UNESCAPED : steps;
            }
            if (readings[FIRST][pixel] != 0 || readings[FIRST + 1][pixel] != 0) {
                readings[TypedTallies.Z][pixel] = readings[FIRST][pixel];
                readings[TypedTallies.Z + 1][pixel] = readings[FIRST + 1][pixel];
            }
        }
    }
}
