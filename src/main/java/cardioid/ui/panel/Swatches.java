package cardioid.ui.panel;

import cardioid.color.Palettes;
import cardioid.model.edit.ViewportModel;
import cardioid.model.layer.Palette;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.PaletteIcon;
import cardioid.ui.kit.Texts;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;

/** The palettes as a grid of swatches. */
final class Swatches extends JList<Palette> {
    private static final int COLUMNS = 4;
    private static final int HEIGHT = 26;

    private final PaletteLibrary library;
    private final Map<Palette, PaletteIcon> icons = new HashMap<>();
    private List<Palette> listed = List.of();
    private boolean showing;

    Swatches(ViewportModel model, PaletteLibrary library) {
        this.library = library;
        Controls.named(this, "Palettes");
        setLayoutOrientation(HORIZONTAL_WRAP);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setVisibleRowCount(0);
        setOpaque(false);
        setRequestFocusEnabled(false);
        setFixedCellHeight(UIScale.scale(HEIGHT));
        setFixedCellWidth(UIScale.scale(40));
        setCellRenderer(new Swatch());
        Controls.onResize(this, () -> setFixedCellWidth(Math.max(1, (getWidth() - 1) / COLUMNS)));
        addListSelectionListener(event -> {
            if (!showing && getSelectedValue() != null) {
                library.choose(getSelectedValue());
            }
        });
        library.onChange(() -> show(model.selection().colors().palette()));
        model.observeSelection(selection -> selection.colors().palette(), this::show);
    }

    private void show(Palette chosen) {
        showing = true;
        if (!listed.equals(library.all())) {
            listed = library.all();
            icons.keySet().retainAll(listed);
            setListData(listed.toArray(new Palette[0]));
        }
        setSelectedIndex(listed.indexOf(chosen));
        showing = false;
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(UIScale.scale(160), (listed.size() + COLUMNS - 1) / COLUMNS * getFixedCellHeight());
    }

    private final class Swatch extends JLabel implements ListCellRenderer<Palette> {
        private Palette palette = Palettes.DEFAULT;
        private boolean selected;
        private boolean focused;

        @Override
        public Component getListCellRendererComponent(
                JList<? extends Palette> list, Palette value, int index, boolean isSelected, boolean hasFocus) {
            palette = value;
            selected = isSelected;
            focused = hasFocus;
            setToolTipText(Texts.plain(value.name()));
            return Controls.named(this, value.name());
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = Controls.smooth(graphics);
            int inset = UIScale.scale(3);
            if (selected) {
                g.setColor(UIManager.getColor(focused ? "Label.foreground" : "Slider.thumbColor"));
                g.fillRoundRect(0, 0, getWidth(), getHeight(), 2 * inset, 2 * inset);
            }
            icons.computeIfAbsent(palette, key -> new PaletteIcon(() -> key, 0, 0))
                    .paint(graphics, new Rectangle(inset, inset, getWidth() - 2 * inset, getHeight() - 2 * inset));
            g.dispose();
        }
    }
}
