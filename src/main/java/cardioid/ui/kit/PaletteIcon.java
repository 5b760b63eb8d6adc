package cardioid.ui.kit;

import cardioid.color.Gradient;
import cardioid.model.layer.Palette;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Supplier;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** A palette as a bar of colour, over a checkerboard where it is transparent. */
public final class PaletteIcon implements Icon {
    private static final int SAMPLES = 512;

    private final Supplier<Palette> palette;
    private final int width;
    private final int height;
    private final BufferedImage strip = new BufferedImage(SAMPLES, 1, BufferedImage.TYPE_INT_ARGB);
    private @Nullable Palette drawn;

    public PaletteIcon(Supplier<Palette> palette, int width, int height) {
        this.palette = palette;
        this.width = width;
        this.height = height;
    }

    /** Paints it at any size. */
    public void paint(Graphics graphics, Rectangle bounds) {
        if (!palette.get().equals(drawn)) {
            drawn = palette.get();
            Gradient gradient = new Gradient(drawn);
            for (int i = 0; i < SAMPLES; i++) {
                double position = (i + 0.5) / SAMPLES;
                strip.setRGB(i, 0, (int) Math.round(255 * gradient.opacityAt(position)) << 24 | gradient.at(position));
            }
        }
        if (!palette.get().isOpaque()) {
            Checkerboard.paint(graphics, bounds);
        }
        graphics.drawImage(strip, bounds.x, bounds.y, bounds.width, bounds.height, null);
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        paint(graphics, new Rectangle(x, y, getIconWidth(), getIconHeight()));
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(width);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(height);
    }
}
