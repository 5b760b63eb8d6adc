package cardioid.ui.kit;

import cardioid.model.InvalidInputException;
import com.formdev.flatlaf.FlatClientProperties;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.JToolTip;
import javax.swing.KeyStroke;
import javax.swing.Popup;
import javax.swing.PopupFactory;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jspecify.annotations.Nullable;

/**
 * A text field for one value. Enter or leaving it commits, and Escape restores. Text that is refused stays in the
 * field, marked and with the reason, and the model stays as it was.
 */
public final class ValueField extends JTextField {
    private final Consumer<String> commit;
    private String shown = "";
    private @Nullable Popup reason;

    /** The commit throws {@link InvalidInputException} to refuse the text. */
    public ValueField(Consumer<String> commit) {
        super(4);
        this.commit = commit;
        // Arriving by Tab, typing replaces the value. A click still places the caret.
        putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
        addActionListener(event -> commit());
        FieldUndo.install(this, () -> shown);
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    commit();
                }
                hideReason();
                repaint();
            }

            @Override
            public void focusGained(FocusEvent event) {
                if (isMarked()) {
                    commit();
                }
                repaint();
            }
        });
    }

    /** Shows the model's value. What the user is typing stays until that value changes. */
    public void show(String value) {
        if (!value.equals(shown) || (isMarked() && !isFocusOwner())) {
            shown = value;
            restore();
        }
    }

    /** Gives whether the field now stands for the model's value. */
    private boolean commit() {
        try {
            if (!getText().equals(shown)) {
                commit.accept(getText());
            }
            restore();
            return true;
        } catch (InvalidInputException invalid) {
            mark(Texts.plain(Texts.capitalised(String.valueOf(invalid.getMessage()))));
            return false;
        }
    }

    /** Commits each field. If one refuses, it gets the focus and shows why. */
    public static boolean commitAll(ValueField... fields) {
        for (ValueField field : fields) {
            if (!field.commit()) {
                field.requestFocusInWindow();
                return false;
            }
        }
        return true;
    }

    /** Commits the field that has the focus, if one has. */
    public static void commitFocused() {
        if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()
                instanceof ValueField field) {
            field.commit();
        }
    }

    private boolean isMarked() {
        return getClientProperty(FlatClientProperties.OUTLINE) != null;
    }

    /** While it is not being edited, a long value shows both its ends, so that an exponent is never out of sight. */
    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Rectangle inner = SwingUtilities.calculateInnerArea(this, null);
        FontMetrics metrics = getFontMetrics(getFont());
        String text = getText();
        int fitting = inner.width / metrics.charWidth('0') - 2;
        if (isFocusOwner()
                || fitting < 4
                || text.length() <= fitting
                || (text.length() < 2 * fitting && metrics.stringWidth(text) <= inner.width)) {
            return;
        }
        graphics.setColor(getBackground());
        graphics.fillRect(inner.x, inner.y, inner.width, inner.height);
        graphics.setColor(getForeground());
        String ends = text.substring(0, fitting / 2) + "…" + text.substring(text.length() - fitting + fitting / 2);
        BasicGraphicsUtils.drawString(this, (Graphics2D) graphics, ends, inner.x, getBaseline(getWidth(), getHeight()));
    }

    private void restore() {
        if (!getText().equals(shown)) {
            setText(shown);
            setCaretPosition(0);
        }
        putClientProperty(FlatClientProperties.OUTLINE, null);
        setToolTipText(null);
        hideReason();
    }

    private void mark(String message) {
        putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
        setToolTipText(message);
        hideReason();
        if (isShowing() && isFocusOwner()) {
            JToolTip tip = createToolTip();
            tip.setTipText(message);
            Point corner = getLocationOnScreen();
            reason = PopupFactory.getSharedInstance()
                    .getPopup(
                            this,
                            tip,
                            Math.max(0, corner.x + getWidth() - tip.getPreferredSize().width),
                            corner.y + getHeight() + 2);
            reason.show();
        }
    }

    private void hideReason() {
        if (reason != null) {
            reason.hide();
            reason = null;
        }
    }

    @Override
    protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
        boolean press = condition == WHEN_FOCUSED && event.getID() == KeyEvent.KEY_PRESSED;
        if (press && event.getKeyCode() == KeyEvent.VK_ESCAPE && !getText().equals(shown)) {
            restore();
            return true;
        }
        return super.processKeyBinding(stroke, event, condition, pressed) || (press && Controls.isTyping(event));
    }
}
