package cardioid.ui.kit;

import cardioid.format.text.Numbers;
import cardioid.model.layer.Palette;
import java.awt.Color;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.UIManager;
import javax.swing.colorchooser.AbstractColorChooserPanel;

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
        // The stock chooser has five tabs, and opens on a grid of tiny swatches.
        List<String> kept = List.of(
                UIManager.getString("ColorChooser.hsvNameText"), UIManager.getString("ColorChooser.rgbNameText"));
        for (AbstractColorChooserPanel panel : chooser.getChooserPanels()) {
            panel.setColorTransparencySelectionEnabled(false);
            if (!kept.contains(panel.getDisplayName())) {
                chooser.removeChooserPanel(panel);
            }
        }
        chooser.getSelectionModel()
                .addChangeListener(event -> change.accept(chooser.getColor().getRGB() & 0xFFFFFF));
        JDialog dialog = JColorChooser.createDialog(this, title, true, chooser, null, event -> change.accept(before));
        dialog.setVisible(true);
        dialog.dispose();
    }
}
