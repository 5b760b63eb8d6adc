package cardioid.ui.canvas;

import cardioid.model.edit.Gesture;
import cardioid.ui.kit.Controls;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A spot on the picture that can be dragged. As a component, it gets the mouse before the navigation does. */
final class Handle extends JComponent {
    private static final int SIZE = 22;
    private static final float RADIUS = 6.5f;

    /** Hears of a drag. Positions are the picture's. */
    interface Listener {
        void grabbed();

        void dragged(Point2D position, Gesture gesture);

        void released();
    }

    private final Color fill;
    private Point2D position = new Point2D.Double();

    /** @param stepName what undo calls a drag */
    Handle(String name, String stepName, Color fill, Listener listener) {
        this.fill = fill;
        Controls.named(this, name);
        setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
        setVisible(false);
        MouseAdapter mouse = new MouseAdapter() {
            private @Nullable Gesture drag;

            /** From the pointer to the middle, so that the handle does not jump when it is grabbed off centre. */
            private Point2D grip = new Point2D.Double();

            @Override
            public void mousePressed(MouseEvent event) {
                if (event.getButton() == MouseEvent.BUTTON1) {
                    getParent().requestFocusInWindow();
                    drag = new Gesture(stepName);
                    grip = new Point2D.Double(
                            position.getX() - getX() - event.getX(), position.getY() - getY() - event.getY());
                    listener.grabbed();
                }
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                if (drag != null) {
                    double x = getX() + event.getX() + grip.getX();
                    double y = getY() + event.getY() + grip.getY();
                    listener.dragged(new Point2D.Double(x, y), drag);
                }
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                if (drag != null && event.getButton() == MouseEvent.BUTTON1) {
                    drag = null;
                    listener.released();
                }
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    void placeAt(Point2D place) {
        position = place;
        int size = UIScale.scale(SIZE);
        setBounds((int) Math.round(place.getX()) - size / 2, (int) Math.round(place.getY()) - size / 2, size, size);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Controls.smooth(graphics);
        Shape disc = Ink.circle(new Point2D.Double(getWidth() / 2.0, getHeight() / 2.0), UIScale.scale(RADIUS));
        g.setColor(fill);
        g.fill(disc);
        Ink.line(g, disc, Color.WHITE);
        g.dispose();
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
        }
        return accessibleContext;
    }
}
