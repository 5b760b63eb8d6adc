package cardioid.ui.kit;

import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Rows of a label and a control. A row hides when its control does. */
public final class Form extends JPanel {
    /** A label widens its column as far as this, and is cut short beyond. */
    private static final int WIDEST_LABEL = 120;

    private final String labelLayout;

    public Form() {
        this(70);
    }

    public Form(int labelWidth) {
        super(new MigLayout("insets 0, gap 6 4, wrap 2, hidemode 3", "[][grow, fill]"));
        labelLayout = "w max(" + labelWidth + ", min(pref, " + WIDEST_LABEL + "))!";
    }

    public <T extends JComponent> T row(String name, T control) {
        JLabel label = new JLabel(name);
        label.setLabelFor(control);
        control.putClientProperty(Form.class, label);
        add(label, labelLayout);
        add(Controls.named(control, name), "wmin 0");
        return control;
    }

    /** A control across both columns. */
    public <T extends JComponent> T wide(T control) {
        add(control, "span 2, growx, wmin 0");
        return control;
    }

    /** Controls side by side, in equal shares of the width. */
    public static JPanel beside(JComponent... controls) {
        JPanel panel = new JPanel(new MigLayout("insets 0, gap 6, fillx"));
        for (JComponent control : controls) {
            panel.add(control, "growx, sizegroupx");
        }
        return panel;
    }

    /** A control that takes the row, with a small one after it. */
    public static JPanel endingWith(JComponent control, JComponent last) {
        JPanel panel = new JPanel(new MigLayout("insets 0, gap 6", "[grow, fill][]"));
        panel.add(control, "wmin 0");
        panel.add(last);
        return panel;
    }

    public static void setLabel(JComponent control, String name) {
        if (control.getClientProperty(Form.class) instanceof JLabel label) {
            label.setText(name);
        }
        Controls.named(control, name);
    }

    public static void setShown(boolean shown, JComponent... controls) {
        for (JComponent control : controls) {
            control.setVisible(shown);
            if (control.getClientProperty(Form.class) instanceof JLabel label) {
                label.setVisible(shown);
            }
        }
    }
}
