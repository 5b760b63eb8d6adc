package cardioid.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JButton;

/** Shows and hides a panel's rare rows, which stay out of the way until someone asks for them or they are in use. */
public final class MoreButton extends JButton {
    private final Runnable onChange;
    private boolean open;

    /** @param what the rows are, for the tool tip and for screen readers */
    public MoreButton(String what, Runnable onChange) {
        super("More", Icons.COLLAPSED);
        this.onChange = onChange;
        Controls.named(this, what);
        setToolTipText(what);
        setRequestFocusEnabled(false);
        setHorizontalTextPosition(LEADING);
        putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        addActionListener(event -> setOpen(!open));
    }

    public boolean isOpen() {
        return open;
    }

    /** Opens it when a rare setting comes into use, so that nothing hidden shapes the picture. */
    public void openIf(boolean inUse) {
        if (inUse && !open) {
            setOpen(true);
        }
    }

    private void setOpen(boolean wanted) {
        open = wanted;
        setIcon(open ? Icons.EXPANDED : Icons.COLLAPSED);
        onChange.run();
    }
}
