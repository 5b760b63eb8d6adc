package cardioid.support;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.text.Entry;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.model.fractal.Formula;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.util.List;

/** What a pasted file draws, point by point. */
public final class Imports {
    private static final ImageSize ONE_PIXEL = new ImageSize(1, 1);

    private Imports() {}

    /** In these texts ~ stands for a new line. */
    public static Entry.Opened open(String text) {
        return Fixtures.paste(text.replace('~', '\n'));
    }

    public static Scene scene(String text) {
        return open(text).scene();
    }

    /** z after so many steps, from the formula's own start. */
    public static Point zAfter(int steps, Scene scene, double re, double im) {
        Formula formula = (Formula) scene.fractal();
        PlanePoint pixel = point(re, im);
        PointOrbit orbit = formula.dynamics().newOrbit();
        orbit.begin(
                formula.constantFor(pixel).rough(),
                formula.isJulia() || formula.start() != null
                        ? formula.startFor(pixel).rough()
                        : null);
        for (int step = 0; step < steps; step++) {
            orbit.step();
        }
        return orbit.z();
    }

    public static void assertNear(Point actual, double re, double im) {
        assertThat(actual.distanceTo(new Point(re, im))).as("%s", actual).isLessThan(1e-6);
    }

    public static PlanePoint point(double re, double im) {
        return new PlanePoint(BigDecimal.valueOf(re), BigDecimal.valueOf(im));
    }

    public static int colorAt(Scene scene, double re, double im) {
        return Scenes.pixels(scene.withViewport(new Viewport(point(re, im), new BigDecimal("0.01"))), ONE_PIXEL)[0];
    }

    /** The same in a 4:3 view of the scene's own width, for colours that depend on the view. */
    public static int colorInViewAt(Scene scene, double re, double im) {
        double half = scene.viewport().width().doubleValue() / 8;
        Viewport view = scene.viewport().withCentre(point(re + half, im));
        return Scenes.pixels(scene.withViewport(view), new ImageSize(4, 3))[5];
    }

    /** The points of the plane at the middle of the picture's right edge and of its top edge. */
    private static List<Point> edges(Scene scene) {
        PixelGrid grid = new PixelGrid(scene.viewport(), Fixtures.FOUR_BY_THREE);
        return List.of(grid.pointAt(400, 150).rough(), grid.pointAt(200, 0).rough());
    }

    public static void assertEdges(Scene scene, double rightRe, double rightIm, double topRe, double topIm) {
        assertThat(edges(scene).get(0).distanceTo(new Point(rightRe, rightIm))).isLessThan(1e-3);
        assertThat(edges(scene).get(1).distanceTo(new Point(topRe, topIm))).isLessThan(1e-3);
    }
}
