package cardioid.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A titled panel that folds away. Its content is built when it first opens, which keeps the start quick. */
public final class Section extends JPanel {
    private final AbstractButton header;
    private final JLabel note = Controls.hint("");
    private final Supplier<JComponent> builder;
    private @Nullable JComponent content;
    private boolean closedByUser;

    public Section(String title, Supplier<JComponent> builder) {
        super(new MigLayout("insets 2 6 2 12, gap 0, wrap, hidemode 3", "[grow, fill]"));
        this.builder = builder;
        header = Controls.toolButton(new Command(title, this::toggle), title, Icons.COLLAPSED);
        header.setToolTipText(null);
        header.setHorizontalAlignment(SwingConstants.LEADING);
        header.putClientProperty(FlatClientProperties.STYLE, "font: bold");
        add(header, "split 2, growx");
        add(note, "growx 0");
    }

    private void toggle() {
        closedByUser = isOpen();
        setOpen(!isOpen());
    }

    /** Opens it unasked, unless the user has closed it. */
    public void offer() {
        if (!closedByUser) {
            setOpen(true);
        }
    }

    /** A remark at the end of the title. */
    public void setNote(String text) {
        note.setText(text);
    }

    public boolean isOpen() {
        return content != null && content.isVisible();
    }

    public void setOpen(boolean open) {
        closedByUser &= !open;
        if (open && content == null) {
            content = builder.get();
            add(content, "gap 8 0 2 8, wmin 0");
        }
        if (content != null) {
            content.setVisible(open);
        }
        header.setIcon(open ? Icons.EXPANDED : Icons.COLLAPSED);
        revalidate();
    }

    /** Opens it and moves the focus to its first control. */
    public void enter() {
        setOpen(true);
        SwingUtilities.invokeLater(() -> {
            scrollRectToVisible(new Rectangle(getSize()));
            header.transferFocus();
        });
    }
}
