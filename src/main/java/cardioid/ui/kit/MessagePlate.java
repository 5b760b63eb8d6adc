package cardioid.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** One of the banner's messages, with its buttons. */
final class MessagePlate extends JPanel {
    private static final int MAX_LINE_WIDTH = 520;
    private static final int MIN_LINE_WIDTH = 80;

    final String message;
    private final JTextArea text = Controls.paragraph("Message");
    /** The background and border. A moving picture repaints them with every frame, and their curves are slow. */
    private @Nullable BufferedImage backdrop;

    MessagePlate(String message, boolean error, @Nullable Action choice, Runnable close) {
        super(new MigLayout("insets 8 14 8 8, gap 10", "", "[center]"));
        this.message = message;
        setOpaque(false);
        putClientProperty(
                FlatClientProperties.STYLE,
                "arc: 12; border: 1,1,1,1,"
                        + (error ? "$Component.error.focusedBorderColor,2" : "$Component.borderColor,1") + ",12");
        text.setText(message);
        add(text, "pushx, wmin 0");
        if (choice != null) {
            JButton button = new JButton(choice);
            // Listeners run last to first, so this comes before the choice, which may show a message of its own.
            button.addActionListener(event -> close.run());
            add(button);
        }
        add(Controls.iconButton(new Command("Dismiss", close), Icons.CLOSE));
    }

    /** Wraps the text to fit. Call it once this is in the window, where a scaled screen's letter widths are known. */
    Dimension sizeWithin(int room) {
        int width = Math.min(
                UIScale.scale(MAX_LINE_WIDTH),
                text.getFontMetrics(text.getFont()).stringWidth(message) + UIScale.scale(8));
        Dimension size = sizeWithLinesOf(width);
        return size.width <= room
                ? size
                : sizeWithLinesOf(Math.max(UIScale.scale(MIN_LINE_WIDTH), width - (size.width - room)));
    }

    private Dimension sizeWithLinesOf(int width) {
        // A wrapping text area knows its height only once it has a width.
        text.setPreferredSize(null);
        text.setSize(width, Short.MAX_VALUE);
        text.setPreferredSize(new Dimension(width, text.getPreferredSize().height));
        invalidate();
        return getPreferredSize();
    }

    @Override
    public void updateUI() {
        super.updateUI();
        backdrop = null;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        double scale = ((Graphics2D) graphics).getTransform().getScaleX();
        int width = (int) Math.ceil(getWidth() * scale);
        int height = (int) Math.ceil(getHeight() * scale);
        BufferedImage image = backdrop;
        if (image == null || image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D g = image.createGraphics();
            g.scale(scale, scale);
            super.paintComponent(g);
            super.paintBorder(g);
            g.dispose();
            backdrop = image;
        }
        graphics.drawImage(image, 0, 0, getWidth(), getHeight(), null);
    }

    /** The border is part of the backdrop. */
    @Override
    protected void paintBorder(Graphics graphics) {}
}
