package cardioid.benchmark;

import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;

/** The plain loop for z² + c over a picture, on one core: the yardstick. */
final class ScalarLoop {
    private ScalarLoop() {}

    /** Counts every pixel, and gives the steps that this took. */
    static long count(Scene scene, ImageSize size) {
        double spacing = scene.viewport().width().doubleValue() / size.width();
        double centreRe = scene.viewport().centre().roughRe();
        double centreIm = scene.viewport().centre().roughIm();
        long steps = 0;
        for (int row = 0; row < size.height(); row++) {
            double im = centreIm - (row + 0.5 - size.height() / 2.0) * spacing;
            for (int column = 0; column < size.width(); column++) {
                steps += PlainLoops.mandelbrot(
                        centreRe + (column + 0.5 - size.width() / 2.0) * spacing,
                        im,
                        scene.iterations().limit());
            }
        }
        return steps;
    }
}
