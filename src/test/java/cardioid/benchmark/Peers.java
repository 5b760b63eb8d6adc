package cardioid.benchmark;

import cardioid.model.ImageSize;
import cardioid.model.Scene;
import cardioid.support.Scenes;
import cardioid.support.TruthView;

/** Other programs' times, scaled to this machine by the speed of the plain scalar loop. */
final class Peers {
    /** Steps a second on the machine where the peers were timed: the scalar loop, and C intrinsics in registers. */
    private static final double THEIR_SCALAR_RATE = 0.34e9;

    private static final double THEIR_LIMIT = 16.7e9;

    final double scalarRate;
    final double scale;

    Peers() throws Exception {
        Scene inside = Scenes.mandelbrot("-0.1", "0.7", "0.01", 100_000);
        ImageSize size = new ImageSize(20, 20);
        long[] steps = new long[1];
        double seconds = Report.best(8, () -> steps[0] = ScalarLoop.count(inside, size));
        scalarRate = steps[0] / seconds;
        scale = THEIR_SCALAR_RATE / scalarRate;
    }

    double fractalZoomer(TruthView view) {
        return time(view, 1);
    }

    double almondbread(TruthView view) {
        return time(view, 2);
    }

    /** Steps of z² + c a second that one core with AVX-512 could do at best. */
    double machineLimit() {
        return THEIR_LIMIT / scale;
    }

    private double time(TruthView view, int column) {
        return scale
                * Double.parseDouble(TruthView.table("peers.tsv").stream()
                        .filter(row -> row[0].equals(view.name()))
                        .findFirst()
                        .orElseThrow()[column]);
    }
}
