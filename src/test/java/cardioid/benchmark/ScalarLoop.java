package cardioid.benchmark;

import cardioid.formula.graph.Exit;
import cardioid.model.Catalogue;
import cardioid.model.Formula;
import cardioid.model.ImageSize;
import cardioid.model.PlanePoint;
import cardioid.model.Scene;

/** The loop that anyone would write first, on one core: the yardstick. */
final class ScalarLoop {
    private ScalarLoop() {}

    /** Counts every pixel, and gives the steps that this took. */
    static long count(Scene scene, ImageSize size) {
        Formula formula = (Formula) scene.fractal();
        double spacing = scene.viewport().width().doubleValue() / size.width();
        double centreRe = scene.viewport().centre().roughRe();
        double centreIm = scene.viewport().centre().roughIm();
        boolean julia = formula.isJulia();
        double fixedRe = (julia ? formula.julia() : formula.startFor(PlanePoint.ORIGIN)).roughRe();
        double fixedIm = (julia ? formula.julia() : formula.startFor(PlanePoint.ORIGIN)).roughIm();
        int limit = scene.iterations().limit();
        long steps = 0;
        for (int row = 0; row < size.height(); row++) {
            double im = centreIm - (row + 0.5 - size.height() / 2.0) * spacing;
            for (int column = 0; column < size.width(); column++) {
                double re = centreRe + (column + 0.5 - size.width() / 2.0) * spacing;
                steps += julia
                        ? steps(formula, re, im, fixedRe, fixedIm, limit)
                        : steps(formula, fixedRe, fixedIm, re, im, limit);
            }
        }
        return steps;
    }

    private static int steps(Formula formula, double startX, double startY, double cx, double cy, int limit) {
        return formula.isQuadratic()
                ? quadratic(startX, startY, cx, cy, limit)
                : general(formula, startX, startY, cx, cy, limit);
    }

    private static int quadratic(double startX, double startY, double cx, double cy, int limit) {
        double x = startX;
        double y = startY;
        int n = 0;
        for (; n < limit && x * x + y * y <= Exit.ESCAPE_NORM; n++) {
            double nextX = x * x - y * y + cx;
            y = 2 * x * y + cy;
            x = nextX;
        }
        return n;
    }

    private static int general(Formula formula, double startX, double startY, double cx, double cy, int limit) {
        boolean absolute = formula.text().equals(Catalogue.BURNING_SHIP);
        boolean conjugate = formula.text().equals(Catalogue.TRICORN);
        int power = formula.classicPower();
        double x = startX;
        double y = startY;
        int n = 0;
        for (; n < limit && x * x + y * y <= Exit.ESCAPE_NORM; n++) {
            double fx = absolute ? Math.abs(x) : x;
            double fy = absolute ? Math.abs(y) : conjugate ? -y : y;
            x = fx;
            y = fy;
            for (int done = 1; done < power; done++) {
                double nextX = x * fx - y * fy;
                y = x * fy + y * fx;
                x = nextX;
            }
            x += cx;
            y += cy;
        }
        return n;
    }
}
