package cardioid.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import javax.swing.Icon;
import javax.swing.UIManager;

/** Line icons on a grid of 16, drawn in their component's colour so that they suit both themes and any scale. */
public enum Icons implements Icon {
    BACK("10,3 5,8 10,13"),
    FORWARD("6,3 11,8 6,13"),
    HOME("2,8 8,2.5 14,8", "4,7 4,13.5 12,13.5 12,7"),
    CLOSE("4.5,4.5 11.5,11.5", "11.5,4.5 4.5,11.5"),
    COLLAPSED("6.5,4.5 10,8 6.5,11.5"),
    EXPANDED("4.5,6.5 8,10 11.5,6.5"),
    PANELS("2,3 14,3 14,13 2,13 2,3", "10,3 10,13"),
    FORMULA("1.5,9 3.5,8 6,13.5 9.5,3 14.5,3", "10.5,7 14,7 10.5,11.5 14,11.5"),
    GALLERY("2,3 14,3 14,13 2,13 2,3", "2.5,11.5 6,7.5 9,10.5 11,8.5 13.5,11"),
    BOOKMARK("4,2.5 12,2.5 12,13.5 8,10.5 4,13.5 4,2.5"),
    AUTOPILOT("2,7.5 14,2 10,14 7.5,9 2,7.5", "7.5,9 14,2"),
    ADD("8,3 8,13", "3,8 13,8"),
    DUPLICATE("5.5,5.5 13.5,5.5 13.5,13.5 5.5,13.5 5.5,5.5", "2.5,10.5 2.5,2.5 10.5,2.5"),
    DELETE("2.5,4.5 13.5,4.5", "6,4.5 6,2.5 10,2.5 10,4.5", "4,4.5 4.7,13.5 11.3,13.5 12,4.5"),
    UP("8,13 8,3", "4,7 8,3 12,7"),
    DOWN("8,3 8,13", "4,9 8,13 12,9"),
    SOLO("8,4 14.5,8 8,12 1.5,8 8,4"),
    SHOWN(
            "1.5,8 3.3,5.7 5.5,4.3 8,3.8 10.5,4.3 12.7,5.7 14.5,8 12.7,10.3 10.5,11.7 8,12.2 5.5,11.7 3.3,10.3 1.5,8",
            "8,7 8.7,7.3 9,8 8.7,8.7 8,9 7.3,8.7 7,8 7.3,7.3 8,7"),
    HIDDEN("1.5,7 3.3,9 5.5,10.2 8,10.6 10.5,10.2 12.7,9 14.5,7", "4,9.5 2.8,11.5", "8,10.6 8,13", "12,9.5 13.2,11.5"),
    SAVE("8,2.5 8,10", "5,7 8,10 11,7", "3,11 3,13.5 13,13.5 13,11");

    private static final int SIZE = 16;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed after it is built.
    private final Path2D path = new Path2D.Float();

    Icons(String... lines) {
        for (String line : lines) {
            double[] numbers = Arrays.stream(line.split("[ ,]"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            path.moveTo(numbers[0], numbers[1]);
            for (int i = 2; i < numbers.length; i += 2) {
                path.lineTo(numbers[i], numbers[i + 1]);
            }
        }
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D g = Controls.smooth(graphics);
        g.translate(x, y);
        UIScale.scaleGraphics(g);
        g.setColor(
                component.isEnabled()
                        ? component.getForeground()
                        : UIManager.getColor("Component.disabledBorderColor"));
        g.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(path);
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(SIZE);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(SIZE);
    }
}
