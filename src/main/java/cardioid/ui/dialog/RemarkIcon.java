package cardioid.ui.dialog;

import cardioid.ui.kit.Controls;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.Icon;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** A blank tile with a few wrapped lines on it, where a picture would be. */
record RemarkIcon(String remark, int getIconWidth, int getIconHeight) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        new PictureIcon(null, getIconWidth, getIconHeight).paintIcon(component, graphics, x, y);
        int margin = UIScale.scale(8);
        JTextArea text = Controls.paragraph("Remark");
        text.setText(remark);
        text.setForeground(UIManager.getColor("Label.foreground"));
        text.setSize(getIconWidth - 2 * margin, getIconHeight - 2 * margin);
        Graphics inner = graphics.create(x + margin, y + margin, text.getWidth(), text.getHeight());
        text.paint(inner);
        inner.dispose();
    }
}
