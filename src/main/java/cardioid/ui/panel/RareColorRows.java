package cardioid.ui.panel;

import cardioid.model.edit.Selection;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Values;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.MoreButton;
import cardioid.ui.kit.SettingRows;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** The inside's opacity and the finish, which stay under More until they are asked for or in use. */
final class RareColorRows {
    private static final String TITLE = "Inside opacity and finish";

    private RareColorRows() {}

    static void addTo(Form form, Context context) {
        ViewportModel model = context.model();
        Form rare = new Form();
        SettingRows<ColorSettings> inside =
                new SettingRows<ColorSettings>(rare, context::changeColors).add(Paint.INSIDE_OPACITY);
        JComponent gapsOnly = rare.wide(Controls.hint("Only where the colouring has no value."));
        rare.wide(Controls.hint("For the whole picture:"));
        SettingRows<Scene> finish = new SettingRows<Scene>(
                        rare, (change, gesture) -> model.adjust(change.apply(model.scene()), gesture))
                .addAll(Finish.TABLE);
        MoreButton more = new MoreButton(TITLE, () -> rare.setVisible(!rare.isVisible()));
        JComponent heading = form.wide(Form.endingWith(Controls.hint(TITLE), more));
        form.wide(rare).setVisible(false);
        // They may end the sidebar, and would then open out of sight.
        more.addActionListener(event -> SwingUtilities.invokeLater(() -> {
            form.getRootPane().validate();
            form.scrollRectToVisible((rare.isVisible() ? rare : heading).getBounds());
        }));
        model.observe(scene -> {
            inside.show(context.colors(), context.fractal() instanceof Formula);
            gapsOnly.setVisible(
                    context.fractal() instanceof Formula && context.colors().typesInside());
            finish.show(scene, true);
        });
        model.observeSelection(RareColorRows::areInUse, more::openIf);
    }

    private static boolean areInUse(Selection layer) {
        return layer.colors().get(Paint.INSIDE_OPACITY) < 1
                || !Finish.TABLE.changed(layer.scene(), Values.USUAL).isEmpty();
    }
}
