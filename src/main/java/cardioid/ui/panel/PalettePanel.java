package cardioid.ui.panel;

import cardioid.model.scene.Scene;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SliderField;
import javax.swing.JComponent;

/** The palette, and how it is laid over the counts. */
final class PalettePanel {
    private PalettePanel() {}

    static JComponent create(Context context, PaletteLibrary library) {
        Form form = new Form();
        form.wide(new Swatches(context.model(), library));
        SliderField density = form.row(
                "Density",
                SliderField.real(
                        "Density",
                        new SliderField.Range(0.1, 10, 100, true),
                        (value, gesture) -> context.changeColors(colors -> colors.withDensity(value))));
        SliderField offset = form.row(
                "Offset",
                SliderField.real(
                        "Offset",
                        SliderField.Range.linear(0, 1, 200),
                        (value, gesture) -> context.changeColors(colors -> colors.withOffset(value))));
        context.model().observe(Scene::colors, colors -> {
            density.show(colors.density());
            offset.show(colors.offset());
        });
        return form;
    }
}
