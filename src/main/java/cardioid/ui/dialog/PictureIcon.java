package cardioid.ui.dialog;

import cardioid.ui.kit.Controls;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** An image drawn at a given size. Thumbnails are made at twice theirs, to be sharp on any screen. */
record PictureIcon(@Nullable Image image, int getIconWidth, int getIconHeight) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D g = Controls.smooth(graphics);
        if (image == null) {
            g.setColor(UIManager.getColor("Component.borderColor"));
            g.fillRect(x, y, getIconWidth, getIconHeight);
        } else {
            g.drawImage(image, x, y, getIconWidth, getIconHeight, null);
        }
        g.dispose();
    }
}
