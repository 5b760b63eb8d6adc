package cardioid.ui.panel;

import cardioid.model.edit.ViewportModel;
import cardioid.model.layer.Finish;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Values;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.MoreButton;
import cardioid.ui.kit.SettingRows;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** The finish's settings, which stay under More until they are asked for or in use. */
final class FinishRows {
    private FinishRows() {}

    /** Adds a row of the buttons and More to the form, and the settings below it. */
    static void addTo(Form form, JComponent buttons, ViewportModel model) {
        Form rare = new Form();
        rare.wide(Controls.hint("The finish of the whole picture"));
        SettingRows<Scene> rows = new SettingRows<Scene>(
                        rare, (change, gesture) -> model.adjust(change.apply(model.scene()), gesture))
                .addAll(Finish.TABLE);
        MoreButton more = new MoreButton("Exposure, contrast and saturation", () -> rare.setVisible(!rare.isVisible()));
        // They end the sidebar, so they would open out of sight.
        more.addActionListener(event -> SwingUtilities.invokeLater(() -> {
            form.getRootPane().validate();
            form.scrollRectToVisible(
                    rare.isVisible() ? rare.getBounds() : more.getParent().getBounds());
        }));
        form.wide(Form.endingWith(buttons, more));
        form.wide(rare).setVisible(false);
        model.observe(Scene::values, changed -> rows.show(model.scene(), true));
        model.observe(scene -> !Finish.TABLE.changed(scene, Values.USUAL).isEmpty(), more::openIf);
    }
}
