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
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A message over the picture. It never takes the focus or stops the user. Errors stay until the user moves on. */
public final class Banner extends JPanel {
    /** The property that changes, with the preferred size, whenever something is shown. */
    public static final String MESSAGE = "message";

    private static final int NOTICE_MILLIS = 7000;
    private static final int MAX_LINE_WIDTH = 520;

    private final Timer expiry = Controls.once(NOTICE_MILLIS, this::dismiss);
    private String message = "";
    private boolean waitsForUser;
    private boolean isHint;
    /** The background and border. A moving picture repaints them with every frame, and their curves are slow. */
    private @Nullable BufferedImage plate;

    /** It has no content until there is something to say, which keeps the start quick. */
    public Banner() {
        setOpaque(false);
        setVisible(false);
    }

    public void notice(String message) {
        show(message, false, null);
        expiry.restart();
    }

    /** Stays until the user moves on, as an error does. */
    public void hint(String message) {
        show(message, false, null);
        waitsForUser = true;
        isHint = true;
    }

    /** The user is exploring again, so a hint or an error may now expire as a notice does. */
    public void userMovedOn() {
        if (waitsForUser) {
            waitsForUser = false;
            expiry.restart();
        }
    }

    /** Stays until it is dismissed or replaced. */
    public void offer(String message, @Nullable Action choice) {
        show(message, false, choice);
    }

    public void error(String message) {
        // A message may start with a file's name, whose case must stay.
        boolean startsWithWord = message.matches("(?s)[a-z]+ [^:]*")
                || message.startsWith("cannot ")
                || message.startsWith("something ");
        show((startsWithWord ? Texts.capitalised(message) : message) + (message.endsWith(".") ? "" : "."), true, null);
    }

    /** The message on show, or an empty string. */
    public String message() {
        return isVisible() ? message : "";
    }

    /** Whether a new message would cover nothing that the user still needs to read. */
    public boolean isFree() {
        return !isVisible() || isHint;
    }

    public void dismiss() {
        expiry.stop();
        setVisible(false);
    }

    private void show(String newMessage, boolean error, @Nullable Action choice) {
        message = newMessage;
        waitsForUser = error;
        isHint = false;
        expiry.stop();
        plate = null;
        removeAll();
        setLayout(new MigLayout("insets 8 14 8 8, gap 10", "", "[center]"));
        putClientProperty(
                FlatClientProperties.STYLE,
                "arc: 12; border: 1,1,1,1,"
                        + (error ? "$Component.error.focusedBorderColor,2" : "$Component.borderColor,1") + ",12");
        addWrapped(message);
        if (choice != null) {
            JButton button = new JButton(choice);
            // Listeners run last to first, so this comes before the choice, which may show a message of its own.
            button.addActionListener(event -> dismiss());
            add(button);
        }
        add(Controls.iconButton(new Command("Dismiss", this::dismiss), Icons.CLOSE));
        setVisible(true);
        firePropertyChange(MESSAGE, null, message);
        repaint();
    }

    @Override
    public void updateUI() {
        super.updateUI();
        plate = null;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        double scale = ((Graphics2D) graphics).getTransform().getScaleX();
        int width = (int) Math.ceil(getWidth() * scale);
        int height = (int) Math.ceil(getHeight() * scale);
        BufferedImage image = plate;
        if (image == null || image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D g = image.createGraphics();
            g.scale(scale, scale);
            super.paintComponent(g);
            super.paintBorder(g);
            g.dispose();
            plate = image;
        }
        graphics.drawImage(image, 0, 0, getWidth(), getHeight(), null);
    }

    /** The border is part of the plate. */
    @Override
    protected void paintBorder(Graphics graphics) {}

    private void addWrapped(String message) {
        JTextArea text = Controls.paragraph("Message");
        // Before it is measured: only in the window does it get the letter widths of a scaled screen.
        add(text);
        text.setText(message);
        // A wrapping text area knows its height only once it has a width.
        int width = Math.min(
                UIScale.scale(MAX_LINE_WIDTH),
                text.getFontMetrics(text.getFont()).stringWidth(message) + UIScale.scale(8));
        text.setSize(width, Short.MAX_VALUE);
        text.setPreferredSize(new Dimension(width, text.getPreferredSize().height));
    }
}
