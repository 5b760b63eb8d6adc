package cardioid.ui.kit;

import cardioid.format.text.Numbers;
import cardioid.model.Palette;
import java.awt.Color;
import java.util.Arrays;
import java.util.function.IntConsumer;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JDialog;
import javax.swing.JPanel;

/** Shows a colour, and opens a chooser whose picks apply at once. */
public final class ColorButton extends JButton {
    private final String title;
    private final IntConsumer change;
    private int rgb;

    public ColorButton(String title, IntConsumer change) {
        this.title = title;
        this.change = change;
        Controls.named(this, title);
        setIcon(new PaletteIcon(() -> Palette.cycle(title, rgb), 28, 13));
        addActionListener(event -> choose());
    }

    public void show(int color) {
        rgb = color;
        setText(Numbers.colorText(color));
    }

    public void choose() {
        int before = rgb;
        JColorChooser chooser = new JColorChooser(new Color(rgb));
        chooser.setPreviewPanel(new JPanel());
        Arrays.stream(chooser.getChooserPanels()).forEach(panel -> panel.setColorTransparencySelectionEnabled(false));
        chooser.getSelectionModel()
                .addChangeListener(event -> change.accept(chooser.getColor().getRGB() & 0xFFFFFF));
        JDialog dialog = JColorChooser.createDialog(this, title, true, chooser, null, event -> change.accept(before));
        dialog.setVisible(true);
        dialog.dispose();
    }
}
