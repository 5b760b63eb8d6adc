package cardioid.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Plain Swing controls, set up the way this window uses them. */
public final class Controls {
    private Controls() {}

    public static Timer once(int millis, Runnable body) {
        Timer timer = new Timer(millis, event -> body.run());
        timer.setRepeats(false);
        return timer;
    }

    /** A copy of the graphics that draws with antialiasing. The caller disposes of it. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return g;
    }

    public static <T extends JComponent> T named(T component, String name) {
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    /** A click on it leaves the focus where it was, so the keys go on moving the picture. */
    public static JButton button(Command command) {
        JButton button = new JButton(command);
        button.setRequestFocusEnabled(false);
        return button;
    }

    public static AbstractButton toolButton(Command command, String text, @Nullable Icon icon) {
        AbstractButton button =
                named(command.isToggle() ? new JToggleButton(command) : new JButton(command), command.name());
        button.setRequestFocusEnabled(false);
        button.setText(text);
        button.setIcon(icon);
        button.setDisabledIcon(icon);
        button.setToolTipText(
                command.name() + command.keys().map(keys -> " (" + keys + ")").orElse(""));
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        return button;
    }

    public static AbstractButton iconButton(Command command, Icon icon) {
        return toolButton(command, "", icon);
    }

    /** The change hears clicks and keys, but not setSelected. */
    public static JCheckBox checkBox(String text, Consumer<Boolean> change) {
        JCheckBox box = new JCheckBox(text);
        box.setRequestFocusEnabled(false);
        box.addActionListener(event -> change.accept(box.isSelected()));
        return box;
    }

    public static JProgressBar progressBar(String name) {
        return named(new JProgressBar(0, 1000), name);
    }

    /** A small remark. */
    public static JLabel hint(String text) {
        JLabel label = new JLabel(text);
        label.putClientProperty(FlatClientProperties.STYLE, "font: -1 italic");
        return label;
    }

    /** Runs the body after each change of the component's size. */
    public static void onResize(Component component, Runnable body) {
        component.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                body.run();
            }
        });
    }

    /** The menus have single letters as shortcuts, so a text control must swallow the keys for which this holds. */
    public static boolean isTyping(KeyEvent event) {
        return event.getKeyChar() != KeyEvent.CHAR_UNDEFINED
                && !Character.isISOControl(event.getKeyChar())
                && !event.isControlDown()
                && !event.isMetaDown()
                && !event.isAltDown();
    }

    /** Text that only informs, and wraps at whatever width it is given. */
    public static JTextArea paragraph(String name) {
        JTextArea text = named(new JTextArea(), name);
        text.setEditable(false);
        text.setFocusable(false);
        text.setOpaque(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setBorder(BorderFactory.createEmptyBorder());
        return text;
    }

    public static void onFocusChange(Component component, Runnable body) {
        component.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                body.run();
            }

            @Override
            public void focusLost(FocusEvent event) {
                body.run();
            }
        });
    }
}
