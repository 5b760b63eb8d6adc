package cardioid.ui.panel;

import cardioid.model.edit.Selection;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SettingRows;
import javax.swing.JComponent;

/** The palette, and how it is laid over the counts. */
final class PalettePanel {
    private PalettePanel() {}

    static JComponent create(Context context, PaletteLibrary library) {
        Form form = new Form();
        form.wide(new Swatches(context.model(), library));
        SettingRows<ColorSettings> rows = new SettingRows<ColorSettings>(form, context::changeColors)
                .add(Paint.DENSITY)
                .add(Paint.OFFSET);
        context.model().observeSelection(Selection::colors, colors -> rows.show(colors, true));
        return form;
    }
}
