package cardioid.ui.panel;

import cardioid.model.Named;
import cardioid.model.edit.Selection;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Layer;
import cardioid.ui.kit.Checkerboard;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Icons;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** One row of the list of layers: an eye, a thumbnail, and two lines that say what the layer is. */
final class LayerCell extends JPanel {
    static final int HEIGHT = 40;
    static final int EYE_WIDTH = 26;
    static final Dimension THUMBNAIL = new Dimension(54, 34);

    private final JLabel eye = new JLabel("", SwingConstants.CENTER);
    private final JLabel title = new JLabel();
    private final JLabel detail = new JLabel();
    private @Nullable BufferedImage image;

    LayerCell() {
        super(new MigLayout(
                "insets 0 0 0 4, gap 0, filly", "[" + EYE_WIDTH + "!, fill][]7[grow, fill]", "push[][]push"));
        JComponent thumbnail = new JComponent() {
            @Override
            protected void paintComponent(Graphics graphics) {
                paintThumbnail(graphics, new Rectangle(getSize()));
            }
        };
        detail.putClientProperty(FlatClientProperties.STYLE, "font: -2");
        add(eye, "spany 2");
        add(thumbnail, "spany 2, w " + THUMBNAIL.width + "!, h " + THUMBNAIL.height + "!");
        add(title, "wmin 0, wrap");
        add(detail, "wmin 0");
    }

    private void paintThumbnail(Graphics graphics, Rectangle bounds) {
        if (image != null) {
            Checkerboard.paint(graphics, bounds);
            Graphics2D g = Controls.smooth(graphics);
            // It has the picture's shape, and is cropped to fill the frame.
            double scale = Math.max(bounds.getWidth() / image.getWidth(), bounds.getHeight() / image.getHeight());
            g.translate(bounds.getCenterX(), bounds.getCenterY());
            g.scale(scale, scale);
            g.translate(-image.getWidth() / 2.0, -image.getHeight() / 2.0);
            g.drawImage(image, 0, 0, null);
            g.dispose();
        }
        graphics.setColor(UIManager.getColor("Component.borderColor"));
        graphics.drawRect(0, 0, bounds.width - 1, bounds.height - 1);
    }

    void show(Selection layer, Named coloring, @Nullable BufferedImage thumbnail, JList<?> list, boolean selected) {
        Color foreground = selected ? list.getSelectionForeground() : list.getForeground();
        Color background = selected ? list.getSelectionBackground() : list.getBackground();
        boolean hidden = layer.layer().get(Layer.HIDDEN);
        // Faint text cannot be read on the selection's colour.
        Color faint = selected ? foreground : ColorFunctions.mix(foreground, background, hidden ? 0.55f : 0.8f);
        image = thumbnail;
        setBackground(background);
        eye.setIcon(hidden ? Icons.HIDDEN : Icons.SHOWN);
        eye.setForeground(faint);
        title.setText((layer.index() + 1) + ". " + Texts.plain(titleOf(layer, coloring)));
        title.setForeground(hidden ? faint : foreground);
        detail.setText(Texts.plain(detailOf(layer)));
        detail.setForeground(faint);
        Controls.named(this, title.getText() + ", " + detail.getText() + (hidden ? ", hidden" : ""));
    }

    private static String titleOf(Selection layer, Named coloring) {
        return layer.fractal() instanceof Formula
                ? coloring.title()
                : layer.fractal().kind().title();
    }

    private static String detailOf(Selection selection) {
        Layer layer = selection.layer();
        List<String> parts = new ArrayList<>();
        if (layer.get(Layer.MASK)) {
            parts.add("Mask");
        } else if (selection.index() > 0) {
            parts.add(layer.get(Layer.BLEND).title());
        }
        if (layer.get(Layer.OPACITY) < 1) {
            parts.add(Math.round(100 * layer.get(Layer.OPACITY)) + "%");
        }
        if (layer.fractal() instanceof Formula formula) {
            parts.add(formula.kind().title() + (formula.isJulia() ? " Julia set" : ""));
        }
        return String.join(" · ", parts);
    }
}
