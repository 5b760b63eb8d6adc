package cardioid.ui;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JSlider;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/**
 * Esc in a control that holds a value gives the focus back to the picture, and does no more. Anywhere else this action
 * is disabled, so the key goes on to the menu's Stop.
 */
final class FieldExit extends AbstractAction {
    private final Component picture;
    private final BooleanSupplier isMoving;

    private FieldExit(Component picture, BooleanSupplier isMoving) {
        this.picture = picture;
        this.isMoving = isMoving;
    }

    /** @param isMoving whether the view moves by itself, as in a tour. Esc stops that wherever the focus is. */
    static void install(JRootPane window, Component picture, BooleanSupplier isMoving) {
        FieldExit exit = new FieldExit(picture, isMoving);
        window.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
                .put(KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), exit);
        window.getActionMap().put(exit, exit);
    }

    @Override
    public boolean isEnabled() {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        boolean holdsValue = focused instanceof JTextComponent
                || focused instanceof JSlider
                || focused instanceof JComboBox
                || focused instanceof JCheckBox;
        return holdsValue && !isMoving.getAsBoolean();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        picture.requestFocusInWindow();
    }
}
