package cardioid.ui.panel;

import cardioid.model.edit.Gesture;
import cardioid.model.view.PlanePoint;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Controls;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.UIManager;

/**
 * A strip of the complex plane on which a parameter is dragged. Shift drags finely, the arrow keys nudge, and a
 * double-click restores the default. Near the real axis the value sticks to it.
 */
final class ParameterPad extends JComponent {
    private static final int HEIGHT = 64;

    /** Window units for one unit of the plane. */
    private static final double SCALE = 50;

    private static final double FINE = 0.05;
    private static final int STICKY = 3;

    private final BiConsumer<PlanePoint, Gesture> change;
    private PlanePoint value;
    private Point2D middle = new Point2D.Double();
    private Gesture gesture = new Gesture();
    private Point last = new Point();

    /** @param change takes a value, and an object that is the same all through one drag */
    ParameterPad(PlanePoint usual, BiConsumer<PlanePoint, Gesture> change) {

        this.change = change;
        value = usual;
        setPreferredSize(new Dimension(0, UIScale.scale(HEIGHT)));
        setFocusable(true);
        setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
        setToolTipText("Drag the ring. Hold Shift to drag finely. Double-click to restore.");
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                gesture = new Gesture();
                last = event.getPoint();
                if (event.getClickCount() == 2) {
                    change.accept(usual, gesture);
                } else {
                    mouseDragged(event);
                }
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                dragTo(event.getPoint(), event.isShiftDown());
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                keepInSight();
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        Controls.onFocusChange(this, this::repaint);
        Map.of("LEFT", new Point(-1, 0), "RIGHT", new Point(1, 0), "UP", new Point(0, 1), "DOWN", new Point(0, -1))
                .forEach((key, step) ->
                        new Command(key, () -> moveBy(step.x * 0.01, step.y * 0.01)).bind(this, WHEN_FOCUSED, key));
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
        }
        return accessibleContext;
    }

    /** @param dragged whether it comes from this pad, which then must not move under the pointer */
    void show(PlanePoint newValue, boolean dragged) {
        value = newValue;
        if (!dragged) {
            keepInSight();
        }
        repaint();
    }

    /** The bounds are a little less than the part of the plane that the pad shows each way from its middle. */
    private void keepInSight() {
        boolean outAcross = Math.abs(value.roughRe() - middle.getX()) > 1.7;
        boolean outUp = Math.abs(value.roughIm() - middle.getY()) > 0.55;
        middle = new Point2D.Double(
                outAcross ? value.roughRe() : middle.getX(), outUp ? value.roughIm() : middle.getY());
        repaint();
    }

    private static double scale() {
        return UIScale.scale((float) SCALE);
    }

    private void dragTo(Point to, boolean finely) {
        if (finely) {
            moveBy(FINE * (to.x - last.x) / scale(), FINE * (last.y - to.y) / scale());
        } else {
            double im = middle.getY() + (getHeight() / 2.0 - to.y) / scale();
            set(middle.getX() + (to.x - getWidth() / 2.0) / scale(), Math.abs(im) * SCALE < STICKY ? 0 : im, 2);
        }
        last = to;
    }

    private void moveBy(double re, double im) {
        set(value.roughRe() + re, value.roughIm() + im, 4);
    }

    private void set(double re, double im, int places) {
        change.accept(
                new PlanePoint(
                        BigDecimal.valueOf(re).setScale(places, RoundingMode.HALF_EVEN),
                        BigDecimal.valueOf(im).setScale(places, RoundingMode.HALF_EVEN)),
                gesture);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Controls.smooth(graphics);
        g.setColor(UIManager.getColor("TextField.background"));
        g.fillRect(0, 0, getWidth(), getHeight());
        double x = getWidth() / 2.0 - middle.getX() * scale();
        double y = getHeight() / 2.0 + middle.getY() * scale();
        g.setColor(UIManager.getColor("Component.borderColor"));
        for (double at = x % scale(); at < getWidth(); at += scale()) {
            g.draw(new Line2D.Double(at, 0, at, getHeight()));
        }
        for (double at = y % scale(); at < getHeight(); at += scale()) {
            g.draw(new Line2D.Double(0, at, getWidth(), at));
        }
        g.setColor(UIManager.getColor("Label.disabledForeground"));
        g.draw(new Line2D.Double(x, 0, x, getHeight()));
        g.draw(new Line2D.Double(0, y, getWidth(), y));
        g.setColor(UIManager.getColor(isFocusOwner() ? "Component.focusedBorderColor" : "Component.borderColor"));
        g.draw(new Rectangle2D.Double(0.5, 0.5, getWidth() - 1, getHeight() - 1));
        double radius = UIScale.scale(5f);
        g.setColor(UIManager.getColor("Component.accentColor"));
        g.setStroke(new BasicStroke(UIScale.scale(2.5f)));
        g.draw(new Ellipse2D.Double(
                x + value.roughRe() * scale() - radius,
                y - value.roughIm() * scale() - radius,
                2 * radius,
                2 * radius));
        g.dispose();
    }
}
