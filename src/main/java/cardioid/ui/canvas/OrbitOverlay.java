package cardioid.ui.canvas;

import cardioid.kernel.point.OrbitTracer;
import cardioid.math.ComplexExp;
import cardioid.model.fractal.Formula;
import cardioid.model.view.Axes;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.LatestTask;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws the orbit of the point under the pointer. Zoomed in, most of an orbit is out of view, so a map shows it too.
 */
public final class OrbitOverlay {
    private static final Color COLOR = new Color(0x7CFFB0);
    private static final int MAX_DRAWN = 300;
    private static final int MARGIN = 12;
    private static final int MAP_SIZE = 170;

    /** In the plane: the circle of radius 2, and a margin. */
    private static final double MAP_WIDTH = 4.6;

    private static final BigDecimal MAP_BELOW_WIDTH = BigDecimal.valueOf(2);

    /** Device pixels. Java2D is slow with lines to far-off points, and only their direction shows. */
    private static final double FARTHEST = 1e5;

    /** An orbit on the picture, in device pixels, and on the map, in the plane's units. */
    private record Drawing(PixelGrid grid, List<Point2D> onPicture, List<Point2D> onMap, String verdict) {}

    private final Context context;
    private final PictureView view;
    private final Pointer pointer;
    private final LatestTask tracer;
    private boolean shown;
    private @Nullable Drawing drawing;
    private List<Object> traced = List.of();

    public OrbitOverlay(Context context, PictureView view, Pointer pointer) {
        this.context = context;
        this.view = view;
        this.pointer = pointer;
        tracer = new LatestTask(context);
        view.addOverlay(this::paint);
        pointer.onMove(this::update);
        context.model().observe(scene -> update());
    }

    public void setShown(boolean on) {
        shown = on;
        update();
        view.repaint();
    }

    private void update() {
        if (!shown || !(context.fractal() instanceof Formula formula)) {
            tracer.cancel();
            drawing = null;
            traced = List.of();
            return;
        }
        PixelGrid grid = view.grid();
        PlanePoint point = pointer.point();
        int limit = context.scene().iterations().limit();
        List<Object> wanted = List.of(formula, grid, point, limit);
        if (!wanted.equals(traced)) {
            traced = wanted;
            tracer.start(
                    (cancel, progress) -> draw(OrbitTracer.trace(formula, grid, point, limit, cancel), grid),
                    result -> {
                        drawing = result;
                        view.repaint();
                    });
        }
    }

    /** Runs in the background. */
    private static Drawing draw(OrbitTracer.Trace trace, PixelGrid grid) {
        Axes axes = grid.viewport().axes();
        List<Point2D> onPicture = new ArrayList<>();
        List<Point2D> onMap = new ArrayList<>();
        for (PlanePoint point :
                trace.points().subList(0, Math.min(MAX_DRAWN, trace.points().size()))) {
            ComplexExp centre = grid.centreFrom(point);
            long unit = Math.max(0, centre.exponent() - Math.getExponent(FARTHEST));
            double re = -centre.reInUnitsOf(unit);
            double im = -centre.imInUnitsOf(unit);
            onPicture.add(new Point2D.Double(
                    grid.size().width() / 2.0 + axes.right(re, im), grid.size().height() / 2.0 - axes.up(re, im)));
            if (point.distanceFromOrigin() < 100) {
                onMap.add(new Point2D.Double(
                        axes.right(point.roughRe(), point.roughIm()), -axes.up(point.roughRe(), point.roughIm())));
            }
        }
        String steps = " after " + Texts.grouped(trace.steps()) + " steps";
        String verdict = trace.stoppedBy() == null
                ? (trace.period() > 0 ? "Period " + Texts.grouped(trace.period()) : "Still bounded" + steps)
                : switch (trace.stoppedBy()) {
                    case ESCAPE -> "Escapes" + steps;
                    case CONVERGENCE -> "Converges" + steps;
                    case OTHER -> "Stops" + steps;
                };
        return new Drawing(grid, onPicture, onMap, verdict);
    }

    private void paint(Graphics2D g) {
        if (drawing == null || !drawing.grid.equals(view.grid())) {
            return;
        }
        boolean zoomedIn = drawing.grid.viewport().width().compareTo(MAP_BELOW_WIDTH) < 0;
        // Zoomed in, all but a few steps would be lines from one edge to another that hide the picture.
        Rectangle2D near = new Rectangle2D.Double(0, 0, view.getWidth(), view.getHeight());
        paintPath(
                g,
                drawing.onPicture,
                AffineTransform.getScaleInstance(1 / view.deviceScale(), 1 / view.deviceScale()),
                near,
                2.5);
        if (zoomedIn) {
            paintMap(g, drawing.onMap);
        }
        // In the corner, since beside the pointer it would hide the orbit.
        int margin = UIScale.scale(MARGIN);
        Ink.label(
                g,
                view,
                drawing.verdict,
                margin,
                view.getHeight() - margin - (zoomedIn ? UIScale.scale(MAP_SIZE + 4) : 0),
                0,
                1);
    }

    private void paintMap(Graphics2D g, List<Point2D> points) {
        int size = UIScale.scale(MAP_SIZE);
        Rectangle bounds =
                new Rectangle(UIScale.scale(MARGIN), view.getHeight() - size - UIScale.scale(MARGIN), size, size);
        Graphics2D map = (Graphics2D) g.create();
        Ink.plate(map, bounds);
        map.clip(bounds);
        AffineTransform transform = AffineTransform.getTranslateInstance(bounds.getCenterX(), bounds.getCenterY());
        transform.scale(size / MAP_WIDTH, size / MAP_WIDTH);
        map.setColor(Color.GRAY);
        map.draw(transform.createTransformedShape(Ink.circle(new Point(), 2)));
        paintPath(map, points, transform, bounds, 1.5);
        map.dispose();
    }

    /** Draws the steps that start or end within the bounds. */
    private static void paintPath(
            Graphics2D g, List<Point2D> points, AffineTransform transform, Rectangle2D bounds, double dotRadius) {
        List<Point2D> placed =
                points.stream().map(point -> transform.transform(point, null)).toList();
        g.setColor(new Color(255, 255, 255, 150));
        g.setStroke(new BasicStroke(UIScale.scale(1f)));
        for (int i = 1; i < placed.size(); i++) {
            // A settled orbit would draw the same line again and again.
            boolean repeats = i > 2 && placed.get(i).distance(placed.get(i - 2)) < 0.2;
            if (!repeats && (bounds.contains(placed.get(i - 1)) || bounds.contains(placed.get(i)))) {
                g.draw(new Line2D.Double(placed.get(i - 1), placed.get(i)));
            }
        }
        for (Point2D point : placed.stream().filter(bounds::contains).toList()) {
            g.setColor(Color.BLACK);
            g.fill(Ink.circle(point, UIScale.scale((float) dotRadius + 1)));
            g.setColor(COLOR);
            g.fill(Ink.circle(point, UIScale.scale((float) dotRadius)));
        }
    }
}
