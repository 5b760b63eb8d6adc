package cardioid.ui.kit;

import cardioid.format.text.Numbers;
import cardioid.model.edit.Gesture;
import cardioid.model.layer.Palette;
import java.awt.Color;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.UIManager;
import javax.swing.colorchooser.AbstractColorChooserPanel;

/** Shows a colour, and opens a chooser whose picks apply at once. */
public final class ColorButton extends JButton {
    /** Takes a colour, with a gesture that stays the same while the chooser is open. */
    public interface Change {
        void apply(int rgb, Gesture gesture);
    }

    private final String title;
    private final Change change;
    private int rgb;

    public ColorButton(String title, Change change) {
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
        Gesture gesture = new Gesture();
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
                .addChangeListener(event -> change.apply(chooser.getColor().getRGB() & 0xFFFFFF, gesture));
        JDialog dialog =
                JColorChooser.createDialog(this, title, true, chooser, null, event -> change.apply(before, gesture));
        dialog.setVisible(true);
        dialog.dispose();
    }
}
