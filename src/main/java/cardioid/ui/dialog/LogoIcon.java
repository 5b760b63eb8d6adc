package cardioid.ui.dialog;

import cardioid.ui.kit.Controls;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import javax.swing.Icon;

/** The program's icon, drawn at a given size. */
record LogoIcon(Image image, int side) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D g = Controls.smooth(graphics);
        g.drawImage(image, x, y, side, side, null);
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return side;
    }

    @Override
    public int getIconHeight() {
        return side;
    }
}
