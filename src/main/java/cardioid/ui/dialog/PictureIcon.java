package cardioid.ui.dialog;

import cardioid.render.still.Reduction;
import cardioid.ui.kit.Checkerboard;
import cardioid.ui.kit.Controls;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.WeakHashMap;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * A picture drawn at a given size, over a checkerboard if it can be transparent. Thumbnails are made at twice theirs,
 * to be sharp on any screen.
 */
record PictureIcon(@Nullable BufferedImage image, int getIconWidth, int getIconHeight) implements Icon {
    /** Each image at the size that it last had on a screen. Only the event thread uses it. */
    private static final Map<BufferedImage, BufferedImage> REDUCED = new WeakHashMap<>();

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D g = Controls.smooth(graphics);
        if (image == null) {
            g.setColor(UIManager.getColor("Component.borderColor"));
            g.fillRect(x, y, getIconWidth, getIconHeight);
        } else {
            if (image.getColorModel().hasAlpha()) {
                Checkerboard.paint(graphics, new Rectangle(x, y, getIconWidth, getIconHeight));
            }
            int width = (int) Math.round(getIconWidth * g.getTransform().getScaleX());
            g.drawImage(fitted(image, width), x, y, getIconWidth, getIconHeight, null);
        }
        g.dispose();
    }

    /** Java2D would scale the encoded values, which darkens fine detail. */
    private static BufferedImage fitted(BufferedImage image, int width) {
        if (width >= image.getWidth() || width < 1) {
            return image;
        }
        BufferedImage reduced = REDUCED.get(image);
        if (reduced == null || reduced.getWidth() != width) {
            reduced = Reduction.toWidth(image, width);
            REDUCED.put(image, reduced);
        }
        return reduced;
    }
}
