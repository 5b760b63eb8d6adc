package cardioid.ui.panel;

import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.edit.ViewportModel;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import cardioid.ui.canvas.Navigator;
import cardioid.ui.kit.Chooser;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.MoreButton;
import cardioid.ui.kit.SettingRows;
import cardioid.ui.kit.Texts;
import cardioid.ui.kit.ValueField;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;

/** Where the view is, as exact text. */
final class ZoomPanel {

    private ZoomPanel() {}

    static JComponent create(Context context, Navigator navigator, JButton copy, JButton paste) {
        ViewportModel model = context.model();
        Form form = new Form();
        ValueField re = form.row("Real", new ValueField(text -> moveCentre(model, text, true)));
        ValueField im = form.row("Imaginary", new ValueField(text -> moveCentre(model, text, false)));
        ValueField width = form.row(
                "Width", new ValueField(text -> model.go(model.viewport().withWidth(Numbers.decimal(text)))));
        ValueField magnification = form.row(
                "Magnified",
                new ValueField(text ->
                        model.go(model.scene().withMagnification(Numbers.decimal(text.replaceAll("[×xX]", ""))))));
        SettingRows<Viewport> rotation = rowsIn(form, model).add(Viewport.ROTATION);
        Form rare = rareRows(model, navigator);
        MoreButton more =
                new MoreButton("Stretch, skew, mirror and zoom step", () -> rare.setVisible(!rare.isVisible()));
        form.wide(Form.endingWith(Form.beside(copy, paste), more));
        form.wide(rare).setVisible(false);
        model.observe(scene -> !scene.viewport().shear().equals(Shear.NONE), more::openIf);

        // Turning thousands of digits into text takes time, so it is done only when they change.
        navigator.observeCalmly(view -> {
            re.show(Decimals.text(view.centre().re()));
            im.show(Decimals.text(view.centre().im()));
            width.show(Decimals.text(view.width()));
            magnification.show(Texts.magnification(model.scene()));
            rotation.show(view, true);
        });
        return form;
    }

    private static Form rareRows(ViewportModel model, Navigator navigator) {
        Form form = new Form();
        SettingRows<Viewport> rows = rowsIn(form, model).addAll(Viewport.TABLE, Viewport.ROTATION);
        List<Integer> factors = IntStream.iterate(
                        Navigator.MIN_ZOOM_FACTOR, factor -> factor <= Navigator.MAX_ZOOM_FACTOR, factor -> 2 * factor)
                .boxed()
                .toList();
        Chooser<Integer> factor = Controls.named(
                new Chooser<>(factors, each -> "×" + each, navigator::setZoomFactor), "Double-click zoom");
        factor.setToolTipText("How far a double-click zooms");
        factor.setChoice(navigator.zoomFactor());
        form.row("Zoom step", Form.beside(factor));

        navigator.observeCalmly(view -> rows.show(view, true));
        return form;
    }

    private static SettingRows<Viewport> rowsIn(Form form, ViewportModel model) {
        return new SettingRows<>(form, (change, gesture) -> model.go(change.apply(model.viewport()), gesture));
    }

    /** Either field also takes a whole point as a + bi. */
    private static void moveCentre(ViewportModel model, String text, boolean real) {
        PlanePoint centre = model.viewport().centre();
        PlanePoint moved;
        if (Numbers.hasImaginaryUnit(text)) {
            PlanePoint typed = Numbers.complex(text);
            moved = !real && typed.re().signum() == 0 ? new PlanePoint(centre.re(), typed.im()) : typed;
        } else {
            moved = real
                    ? new PlanePoint(Numbers.decimal(text), centre.im())
                    : new PlanePoint(centre.re(), Numbers.decimal(text));
        }
        model.go(model.viewport().withCentre(moved));
    }
}
