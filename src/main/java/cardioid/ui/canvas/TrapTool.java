package cardioid.ui.canvas;

import cardioid.model.edit.Gesture;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import cardioid.model.view.PlanePoint;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Draws the {@link Trap} of the selected layer's colouring, with a handle that moves it and one that sizes or turns it.
 * Zoomed in, the trap is far out of view, so it is then shown on a map of the whole plane in a corner.
 */
public final class TrapTool {
    private static final Color COLOR = new Color(0x7CFFB0);
    private static final int MARGIN = 12;
    private static final int MAP_SIZE = 190;

    /** In the plane: the circle of radius 2, and a margin. The map widens to hold a trap that lies farther out. */
    private static final double MAP_REACH = 2.3;

    /** A trap farther out than this is not drawn. Its fields in the panel can bring it back. */
    private static final double FARTHEST = 1e6;

    /** In a narrower view a ring of the usual size would be too large for Java2D to draw in good time. */
    private static final BigDecimal NARROWEST = new BigDecimal("0.05");

    /** The length of the arm of a trap that has no size, as a share of the frame's height. */
    private static final double ARM = 0.25;

    /** Where the trap is drawn, and how the plane lies there. */
    private record Frame(AffineTransform fromPlane, Rectangle2D bounds, boolean isMap) {
        /** Window units for one of the plane. */
        double scale() {
            return Math.sqrt(Math.abs(fromPlane.getDeterminant()));
        }

        Point2D tipOf(Trap trap) {
            return fromPlane.transform(trap.tipOfArm(ARM * bounds.getHeight() / scale()), null);
        }

        /** A position beyond the bounds counts as on their edge. */
        Point2D pointAt(Point2D position) {
            double x = Math.max(bounds.getMinX(), Math.min(bounds.getMaxX() - 1, position.getX()))
                    - fromPlane.getTranslateX();
            double y = Math.max(bounds.getMinY(), Math.min(bounds.getMaxY() - 1, position.getY()))
                    - fromPlane.getTranslateY();
            return new Point2D.Double(
                    (fromPlane.getScaleY() * x - fromPlane.getShearX() * y) / fromPlane.getDeterminant(),
                    (fromPlane.getScaleX() * y - fromPlane.getShearY() * x) / fromPlane.getDeterminant());
        }

        /** The decimals that tell neighbouring positions apart. */
        int places() {
            return (int) Math.ceil(Math.log10(scale()));
        }
    }

    private final Context context;
    private final PictureView view;
    private final Navigator navigator;
    private final Handle centre = new Handle("Trap's centre", "Move Trap", COLOR, new Drag(true));
    private final Handle tip = new Handle("Trap's arm", "Shape Trap", Color.DARK_GRAY, new Drag(false));
    private boolean shown = true;
    private @Nullable Trap trap;
    private @Nullable Frame frame;

    /** The frame stays as it is during a drag, so that nothing moves from under the pointer. */
    private boolean dragging;

    TrapTool(Context context, PictureView view, Navigator navigator) {
        this.context = context;
        this.view = view;
        this.navigator = navigator;
        // The one that is added first lies on top, so a trap of size 0 can still be made larger.
        view.add(tip);
        view.add(centre);
        view.addOverlay(this::paint);
        Controls.onResize(view, this::update);
        context.model().observe(scene -> update());
    }

    public void setShown(boolean on) {
        shown = on;
        update();
    }

    private void update() {
        Coloring coloring =
                shown && context.fractal() instanceof Formula ? context.colors().adjustable() : null;
        Trap next = coloring == null || view.getWidth() == 0
                ? null
                : Trap.of(coloring).filter(it -> reachOf(it) < FARTHEST).orElse(null);
        if (next == null && trap == null) {
            return;
        }
        trap = next;
        centre.setVisible(next != null);
        tip.setVisible(next != null && next.hasArm());
        if (next != null) {
            frame = dragging && frame != null ? frame : frameFor(next);
            centre.placeAt(frame.fromPlane.transform(next.centre(), null));
            tip.placeAt(frame.tipOf(next));
        }
        view.repaint();
    }

    private static double reachOf(Trap trap) {
        return trap.centre().distance(0, 0) + Math.abs(trap.size().orElse(0));
    }

    private Frame frameFor(Trap shape) {
        if (view.grid().viewport().width().compareTo(NARROWEST) >= 0) {
            Point2D origin = view.positionOf(PlanePoint.ORIGIN);
            Point2D one = view.positionOf(new PlanePoint(BigDecimal.ONE, BigDecimal.ZERO));
            Point2D up = view.positionOf(new PlanePoint(BigDecimal.ZERO, BigDecimal.ONE));
            AffineTransform fromPlane = new AffineTransform(
                    one.getX() - origin.getX(),
                    one.getY() - origin.getY(),
                    up.getX() - origin.getX(),
                    up.getY() - origin.getY(),
                    origin.getX(),
                    origin.getY());
            Rectangle2D bounds = new Rectangle(view.getSize());
            if (bounds.contains(fromPlane.transform(shape.centre(), null))
                    && shape.size().orElse(0) < view.grid().viewport().width().doubleValue()) {
                return new Frame(fromPlane, bounds, false);
            }
        }
        int size = UIScale.scale(MAP_SIZE);
        Rectangle2D bounds = new Rectangle(UIScale.scale(MARGIN), UIScale.scale(MARGIN), size, size);
        double scale = size / 2.0 / Math.max(MAP_REACH, 1.1 * reachOf(shape));
        return new Frame(
                new AffineTransform(scale, 0, 0, -scale, bounds.getCenterX(), bounds.getCenterY()), bounds, true);
    }

    private void paint(Graphics2D graphics) {
        if (trap == null || frame == null) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        Rectangle2D bounds = frame.bounds;
        if (frame.isMap) {
            Ink.plate(g, bounds);
            Ink.label(g, view, "Trap", bounds.getMinX(), bounds.getMinY(), 0, 0);
            g.setColor(Color.GRAY);
            g.draw(frame.fromPlane.createTransformedShape(Ink.circle(new Point2D.Double(), 2)));
        }
        g.clip(bounds);
        double reach = (bounds.getWidth() + bounds.getHeight()) / frame.scale();
        Ink.line(g, frame.fromPlane.createTransformedShape(trap.outline(reach)), COLOR);
        g.dispose();
    }

    private final class Drag implements Handle.Listener {
        private final boolean ofCentre;

        Drag(boolean ofCentre) {
            this.ofCentre = ofCentre;
        }

        @Override
        public void grabbed() {
            navigator.stop();
            dragging = true;
        }

        @Override
        public void dragged(Point2D position, Gesture gesture) {
            Trap shape = trap;
            if (shape != null && frame != null) {
                Point2D point = frame.pointAt(position);
                int places = frame.places();
                context.changeColors(
                        colors -> ofCentre
                                ? Trap.withCentreAt(colors, point, places)
                                : shape.withTipAt(colors, point, places),
                        gesture);
            }
        }

        @Override
        public void released() {
            dragging = false;
            update();
        }
    }
}
