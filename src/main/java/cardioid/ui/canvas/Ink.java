package cardioid.ui.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;

/** Lines and labels that can be read over any picture. */
public final class Ink {
    private static final Color SHADOW = new Color(0, 0, 0, 150);
    private static final Color PLATE = new Color(0, 0, 0, 175);

    private Ink() {}

    public static void line(Graphics2D g, Shape shape, Color color) {
        g.setColor(SHADOW);
        g.setStroke(new BasicStroke(UIScale.scale(3f), BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL));
        g.draw(shape);
        g.setColor(color);
        g.setStroke(new BasicStroke(UIScale.scale(1.2f), BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL));
        g.draw(shape);
    }

    public static Shape circle(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    static void plate(Graphics2D g, Rectangle2D bounds) {
        g.setColor(PLATE);
        g.fill(new RoundRectangle2D.Double(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight(), 8, 8));
    }

    /** The alignments say which point of the label lies at (x, y): 0 for its left or top, 1 for its right or bottom. */
    public static void label(Graphics2D g, String text, double x, double y, double alignX, double alignY) {
        g.setFont(UIManager.getFont("Label.font"));
        FontMetrics metrics = g.getFontMetrics();
        int padding = UIScale.scale(4);
        int width = metrics.stringWidth(text) + 2 * padding;
        int height = metrics.getHeight() + padding / 2;
        Rectangle bounds = new Rectangle((int) (x - alignX * width), (int) (y - alignY * height), width, height);
        plate(g, bounds);
        g.setColor(Color.WHITE);
        g.drawString(text, bounds.x + padding, bounds.y + padding / 4 + metrics.getAscent());
    }
}
