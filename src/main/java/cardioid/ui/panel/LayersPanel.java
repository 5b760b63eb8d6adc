package cardioid.ui.panel;

import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Layer;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Icons;
import cardioid.ui.kit.SettingRows;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import net.miginfocom.swing.MigLayout;

/** The list of layers, and how the selected one meets those below it. */
final class LayersPanel {
    private final ViewportModel model;
    final Form form = new Form();
    final LayerList list;
    private final SettingRows<Layer> rows;
    private final JCheckBox sharing = Controls.checkBox("Use the bottom layer's formula", this::share);

    LayersPanel(ViewportModel model, PictureView picture, LayerCommands commands, ColoringLibrary colorings) {
        this.model = model;
        list = new LayerList(model, picture, commands, colorings);
        JScrollPane frame = new JScrollPane(list);
        frame.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        form.wide(buttons(commands));
        form.wide(frame);
        rows = new SettingRows<>(form, this::change).addAll(Layer.TABLE, Layer.HIDDEN);
        form.wide(sharing);
        model.observeSelection(selection -> List.of(selection.index(), selection.layer()), changed -> show());
    }

    /** They stand above the list, where they stay under the pointer as it grows. */
    private static JComponent buttons(LayerCommands commands) {
        JPanel row = new JPanel(new MigLayout("insets 0, gap 2"));
        row.add(Controls.iconButton(commands.add, Icons.ADD));
        row.add(Controls.iconButton(commands.duplicate, Icons.DUPLICATE));
        row.add(Controls.iconButton(commands.delete, Icons.DELETE));
        row.add(Controls.iconButton(commands.raise, Icons.UP), "gapleft 12");
        row.add(Controls.iconButton(commands.lower, Icons.DOWN), "pushx");
        row.add(Controls.toolButton(commands.solo, "Solo", Icons.SOLO));
        return row;
    }

    private void change(UnaryOperator<Layer> change, Gesture gesture) {
        model.adjust(model.selection().withLayer(change.apply(model.selection().layer())), gesture);
    }

    private void share(boolean on) {
        Fractal own = on ? null : model.selection().fractal();
        change(layer -> layer.withFractal(own), new Gesture(on ? "Share Formula" : "Own Formula"));
    }

    /** What has no effect is disabled and not hidden, so that the panels below hold still from layer to layer. */
    private void show() {
        Selection selection = model.selection();
        boolean isAbove = selection.index() > 0;
        boolean isMask = selection.layer().get(Layer.MASK);
        rows.show(selection.layer(), true);
        rows.controlOf(Layer.BLEND).setEnabled(isAbove && !isMask);
        rows.controlOf(Layer.MASK).setEnabled(isAbove || isMask);
        sharing.setEnabled(isAbove);
        sharing.setSelected(selection.followsBottom());
    }
}
