package cardioid.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;

/** What shows through wherever something is transparent. */
public final class Checkerboard {
    private static final Color LIGHT = new Color(0xD0D0D0);
    private static final Color DARK = new Color(0x909090);
    private static final int SQUARE = 5;

    private Checkerboard() {}

    public static void paint(Graphics graphics, Rectangle bounds) {
        paint(graphics, bounds, UIScale.scale(SQUARE));
    }

    /** @param side that of one square */
    public static void paint(Graphics graphics, Rectangle bounds, int side) {
        Graphics g = graphics.create(bounds.x, bounds.y, bounds.width, bounds.height);
        g.setColor(LIGHT);
        g.fillRect(0, 0, bounds.width, bounds.height);
        g.setColor(DARK);
        for (int y = 0; y < bounds.height; y += side) {
            for (int x = y % (2 * side); x < bounds.width; x += 2 * side) {
                g.fillRect(x, y, side, side);
            }
        }
        g.dispose();
    }
}
