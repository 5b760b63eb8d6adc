package cardioid.benchmark;

import cardioid.model.ImageSize;
import cardioid.model.Scene;
import cardioid.support.Scenes;

/** What a kernel's rate is set beside. Nothing is scaled, since a ratio does not carry to another processor. */
final class Peers {
    /** Steps a second of C intrinsics in registers, on one core of an AMD EPYC with AVX-512. */
    private static final double EPYC_LIMIT = 16.7e9;

    /** Steps a second of the plain scalar loop, on this machine. */
    final double scalarRate;

    Peers() throws Exception {
        Scene inside = Scenes.mandelbrot("-0.1", "0.7", "0.01", 100_000);
        ImageSize size = new ImageSize(20, 20);
        long[] steps = new long[1];
        double seconds = Report.best(8, () -> steps[0] = ScalarLoop.count(inside, size));
        scalarRate = steps[0] / seconds;
    }

    /** Steps of z² + c a second that one core could do at best. It holds for that EPYC alone. */
    double machineLimit() {
        return EPYC_LIMIT;
    }
}
