package cardioid.ui.panel;

import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Range;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SliderField;
import javax.swing.JCheckBox;
import javax.swing.JComponent;

/** The iteration limit. Setting one by hand turns Auto off. */
final class IterationPanel {
    private IterationPanel() {}

    static JComponent create(ViewportModel model) {
        Form form = new Form();
        SliderField limit = form.wide(SliderField.whole(
                "Iteration limit",
                new Range(10, 1e9, 160, true),
                (value, gesture) -> model.go(model.scene().withIterations(Iterations.fixed((int) value)), gesture)));
        JCheckBox auto = form.wide(Controls.checkBox("Auto: follow the view", model::setAutomaticLimit));
        model.observe(Scene::iterations, iterations -> {
            limit.show(iterations.limit());
            auto.setSelected(iterations.auto());
        });
        return form;
    }
}
