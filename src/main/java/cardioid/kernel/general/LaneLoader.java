package cardioid.kernel.general;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.reference.Orbits;
import cardioid.math.FloatExp;
import cardioid.model.view.Axes;
import cardioid.model.view.PixelGrid;
import java.util.List;

/** Starts lanes for some pixels, against a reference. One thread uses it at a time. */
final class LaneLoader {
    private final DeepCode code;
    private final DeepLanes lanes;
    private final Axes axes;
    private final double[] re;
    private final double[] im;
    private final int[] tallies;

    LaneLoader(DeepCode code, DeepLanes lanes) {
        this.code = code;
        this.lanes = lanes;
        axes = code.view.grid().viewport().axes();
        LaneLayout rows = code.layout.all;
        re = lanes.mantissas.row(rows.rowOf(code.layout.offset.re()));
        im = lanes.mantissas.row(rows.rowOf(code.layout.offset.im()));
        tallies = rows.rowsOf(code.layout.tallies);
    }

    /** Loads a lane for each of the pixels, and gives a bound on their |δc|. */
    FloatExp load(Orbits orbits, PixelBatch batch, int[] pixels) {
        lanes.reset(pixels.length);
        PixelGrid grid = code.view.grid();
        double farthest = 0;
        for (int lane = 0; lane < pixels.length; lane++) {
            Point place = GeneralView.placeOf(batch.x[pixels[lane]], batch.y[pixels[lane]], grid.size(), axes);
            lanes.pixel[lane] = pixels[lane];
            // The move from position 0 to 1 is the program's start, which does not count as a step.
            lanes.start[lane] = -1;
            re[lane] = place.re() - orbits.place.re();
            im[lane] = place.im() - orbits.place.im();
            double distance = Math.abs(re[lane]) + Math.abs(im[lane]);
            farthest = distance > farthest ? distance : farthest;
            if (isOnReference(lane, orbits)) {
                // A lane on the reference must never glitch, and every comparison with a NaN error is false.
                lanes.mantissas.row(lanes.error)[lane] = Double.NaN;
            }
        }
        lanes.fill(lanes.footprint, FloatExp.ONE);
        List<Exit> exits = code.program.phased().phases().get(1).exits();
        for (int exit = 0; exit < exits.size(); exit++) {
            lanes.fill(
                    code.layout.all.rowOf(code.layout.measures.get(exit)),
                    FloatExp.of(exits.get(exit).kind() == Exit.Kind.CONVERGENCE ? 1e300 : 0));
        }
        forgetTallies();
        return grid.spacing().times(farthest);
    }

    /** Whether the reference's own orbit is the lane's, in full precision. */
    boolean isOnReference(int lane, Orbits orbits) {
        return re[lane] == 0 && im[lane] == 0 && orbits.servesItsPixel();
    }

    /** Resets the tallies of the lanes that have never left the reference's own orbit. */
    void forgetTallies() {
        for (int tally = 0; tally < tallies.length; tally++) {
            double initial = code.view.tracking().statistic().initialTally(tally);
            for (int lane = 0; lane < lanes.count(); lane++) {
                if (lanes.start[lane] < 0) {
                    lanes.setInUnit(tallies[tally], lane, initial, 0);
                }
            }
        }
    }
}
