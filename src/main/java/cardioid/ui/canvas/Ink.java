package cardioid.ui.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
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

    /**
     * The alignments say which point of the label lies at (x, y): 0 for its left or top, 1 for its right or bottom. A
     * label that would stick out of the picture is moved in, and one that is wider than the picture wraps.
     */
    public static void label(
            Graphics2D g, Component picture, String text, double x, double y, double alignX, double alignY) {
        g.setFont(UIManager.getFont("Label.font"));
        FontMetrics metrics = g.getFontMetrics();
        int padding = UIScale.scale(4);
        List<String> lines = wrapped(text, metrics, picture.getWidth() - 2 * padding);
        int width = lines.stream().mapToInt(metrics::stringWidth).max().orElse(0) + 2 * padding;
        int height = lines.size() * metrics.getHeight() + padding / 2;
        int left = Math.max(0, Math.min(picture.getWidth() - width, (int) (x - alignX * width)));
        int top = Math.max(0, Math.min(picture.getHeight() - height, (int) (y - alignY * height)));
        plate(g, new Rectangle(left, top, width, height));
        g.setColor(Color.WHITE);
        for (int i = 0; i < lines.size(); i++) {
            g.drawString(
                    lines.get(i), left + padding, top + padding / 4 + i * metrics.getHeight() + metrics.getAscent());
        }
    }

    /** Breaks at spaces, and within a word such as a long number only if that is too wide by itself. */
    private static List<String> wrapped(String text, FontMetrics metrics, int room) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > 1 && metrics.stringWidth(rest) > room) {
            int fitting = 1;
            while (metrics.stringWidth(rest.substring(0, fitting + 1)) <= room) {
                fitting++;
            }
            int space = rest.lastIndexOf(' ', fitting);
            int end = space > 0 ? space : fitting;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }
}
