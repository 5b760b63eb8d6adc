package cardioid.ui.canvas;

import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.render.live.Display;
import cardioid.ui.kit.Checkerboard;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;

/** Draws a renderer's last picture where it belongs in the view that is wanted now. */
final class PictureBlit {
    private static final int CHECKER_SIDE = 12;

    private PictureBlit() {}

    /** @param isScaledDown whether the renderer makes a smaller picture than was asked for, which is then smoothed */
    static void draw(Graphics2D g, Display.Picture picture, PixelGrid wanted, boolean isFlying, boolean isScaledDown) {
        BufferedImage image = picture.image();
        boolean hasAlpha = image.getColorModel().hasAlpha();
        if (hasAlpha) {
            Checkerboard.paint(
                    g, new Rectangle(wanted.size().width(), wanted.size().height()), UIScale.scale(CHECKER_SIDE));
        }
        // A flight's picture is at most a frame behind, and scaling it again would cost as much as making it.
        if (picture.grid().equals(wanted) || (isFlying && picture.grid().size().equals(wanted.size()))) {
            g.drawImage(image, 0, 0, null);
            return;
        }
        if (!hasAlpha) {
            // What has come into view gets a colour of the picture until it is computed.
            g.setColor(new Color(image.getRGB(0, 0)));
            g.fillRect(0, 0, wanted.size().width(), wanted.size().height());
        }
        PixelMap map = picture.grid().mapTo(wanted);
        if (!map.connects(picture.grid().size(), wanted.size())) {
            // After a jump the old picture stays where it was, whole.
            g.drawImage(
                    image,
                    (wanted.size().width() - image.getWidth()) / 2,
                    (wanted.size().height() - image.getHeight()) / 2,
                    null);
        } else if (map.isWholePixelShift()) {
            g.drawImage(image, (int) Math.rint(map.x0()), (int) Math.rint(map.y0()), null);
        } else {
            if (isScaledDown && picture.grid().viewport().equals(wanted.viewport())) {
                g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            }
            g.drawImage(image, new AffineTransform(map.xx(), map.yx(), map.xy(), map.yy(), map.x0(), map.y0()), null);
        }
    }
}
