package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.GroupScheduler;
import cardioid.kernel.deep.schedule.Minibrots;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.kernel.deep.schedule.Units;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.Optional;

/**
 * Measures a holomorphic formula's return map. Probes start on a ring of δ for each pixel on a ring around the view,
 * and go once round the period. A Fourier transform of where they end gives the map's power series in both.
 */
final class ReturnProbes {
    /** The probes on the ring of δ, and on that of the pixels. They resolve so many terms. */
    static final int DELTAS = 16;

    static final int PIXELS = 8;

    private ReturnProbes() {}

    /**
     * Entry [k][j] is the coefficient of (δ/ring)^(k·stride)·(pixel/radius)^j in the period's change of δ, over the
     * copy's size. The pixel is measured from the disc's centre. Empty if the probes do not stay together.
     *
     * @param stride a power of δ of which the map is a function
     * @param tolerance the most relative error that a skip may cost them
     */
    static Optional<Point[][]> series(
            GroupScheduler scheduler, Orbits orbits, Copy copy, Disc disc, int stride, double tolerance, Units units) {
        DeltaLanes lanes = scheduler.lanes;
        int probes = DELTAS * PIXELS;
        Samples discarded = new Samples(probes, Measures.COUNTS);
        FloatExp deltaC = disc.largestDeltaC();
        scheduler.stepper.begin(new Stepper.Job(orbits, deltaC, discarded, Stepper.Care.CAREFUL));
        scheduler.startBatch(orbits, Minibrots.NONE, deltaC, tolerance);
        long unit = units.of(copy.size().exponent());
        load(lanes, copy.size().inUnitsOf(unit) * copy.escapeRadius(), stride, disc);
        Orbit orbit = copy.orbit();
        scheduler.start(new Place(orbit, orbit.first, unit));
        for (int end = orbit.first + copy.period(); scheduler.place().position() < end; ) {
            CancelToken.poll();
            if (!scheduler.probe(end)
                    || lanes.size() < probes
                    || scheduler.place().orbit() != orbit
                    || lanes.start[0] != 0
                    || scheduler.stepper.mayStraddleBranch(lanes)) {
                return Optional.empty();
            }
        }
        double scale =
                FloatExp.ONE.dividedBy(copy.size()).inUnitsOf(-scheduler.place().unit());
        Point[][] ends = new Point[PIXELS][DELTAS];
        for (int lane = 0; lane < probes; lane++) {
            int probe = (int) lanes.pixel[lane];
            ends[probe / DELTAS][probe % DELTAS] = new Point(lanes.x[lane] * scale, lanes.y[lane] * scale);
        }
        return Optional.of(transformed(transposed(transformed(ends))));
    }

    private static void load(DeltaLanes lanes, double ring, int stride, Disc disc) {
        lanes.clear();
        lanes.count = DELTAS * PIXELS;
        for (double[] row : lanes.allRows()) {
            lanes.fill(row, 0);
        }
        PixelBatch.number(lanes.pixel, lanes.count);
        for (int probe = 0; probe < lanes.count; probe++) {
            Point delta = onCircle(probe % DELTAS, DELTAS * stride);
            Point pixel = onCircle(probe / DELTAS, PIXELS);
            lanes.x[probe] = ring * delta.re();
            lanes.y[probe] = ring * delta.im();
            lanes.cx[probe] = disc.centre().re() + disc.radius() * pixel.re();
            lanes.cy[probe] = disc.centre().im() + disc.radius() * pixel.im();
        }
        // Each stands for a pixel as large as the ring, so that rounding raises no alarm.
        if (lanes.jacobian.length > 0) {
            lanes.fill(lanes.jacobian[0], ring);
        }
        lanes.fill(lanes.footprint, ring * ring);
        lanes.refreshNorms();
    }

    private static Point onCircle(int step, int steps) {
        double angle = 2 * Math.PI * Math.floorMod(step, steps) / steps;
        return new Point(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** The Fourier transform of each row. */
    private static Point[][] transformed(Point[][] rows) {
        int length = rows[0].length;
        Point[] turns = new Point[length];
        Arrays.setAll(turns, step -> onCircle(-step, length).times(new Point(1.0 / length, 0)));
        Point[][] terms = new Point[rows.length][length];
        for (int row = 0; row < rows.length; row++) {
            for (int term = 0; term < length; term++) {
                Point sum = Point.ZERO;
                for (int probe = 0; probe < length; probe++) {
                    sum = sum.plus(rows[row][probe].times(turns[probe * term % length]));
                }
                terms[row][term] = sum;
            }
        }
        return terms;
    }

    private static Point[][] transposed(Point[][] rows) {
        Point[][] columns = new Point[rows[0].length][rows.length];
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < rows.length; row++) {
                columns[column][row] = rows[row][column];
            }
        }
        return columns;
    }
}
