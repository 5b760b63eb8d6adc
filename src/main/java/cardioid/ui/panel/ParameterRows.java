package cardioid.ui.panel;

import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.Selection;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.view.PlanePoint;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.Texts;
import cardioid.ui.kit.ValueField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** A field and a pad for each of the formula's parameters. */
final class ParameterRows extends JPanel {
    /** A text with more letters than this has not meant them as parameters. */
    private static final int MAX_ROWS = 16;

    private final Context context;
    private final Map<String, Consumer<PlanePoint>> rows = new LinkedHashMap<>();
    private Map<String, PlanePoint> defaults = Map.of();
    private boolean dragging;

    ParameterRows(Context context) {
        super(new MigLayout("insets 0", "[grow, fill]"));
        this.context = context;
        context.model().observeSelection(Selection::fractal, this::show);
    }

    /** A classic formula's whole power has a list of its own. */
    private void show(Fractal fractal) {
        Formula formula = fractal instanceof Formula it && (it.classicPower() == 0 || dragging) ? it : null;
        Map<String, PlanePoint> wanted =
                formula == null ? Map.of() : Formula.of(formula.text()).allParameters();
        if (!wanted.equals(defaults)) {
            defaults = wanted;
            build();
        }
        setVisible(!rows.isEmpty());
        if (formula != null) {
            Map<String, PlanePoint> values = formula.allParameters();
            rows.forEach((name, row) -> row.accept(values.getOrDefault(name, PlanePoint.ORIGIN)));
        }
    }

    private void build() {
        Form form = new Form();
        rows.clear();
        defaults.entrySet().stream().limit(MAX_ROWS).forEach(parameter -> {
            String name = parameter.getKey();
            ValueField field =
                    form.row(name, new ValueField(text -> set(name, Numbers.realOrComplex(text), new Gesture())));
            ParameterPad pad = new ParameterPad(parameter.getValue(), (value, gesture) -> {
                dragging = true;
                context.attempt(() -> set(name, value, gesture));
                dragging = false;
            });
            form.wide(Controls.named(pad, "Pad for " + name));
            rows.put(name, value -> {
                field.show(value.im().signum() == 0 ? Decimals.text(value.re()) : Texts.exactly(value));
                pad.show(value, dragging);
            });
        });
        removeAll();
        add(form, "wmin 0");
        revalidate();
    }

    private void set(String name, PlanePoint value, Gesture gesture) {
        if (context.fractal() instanceof Formula formula) {
            context.setFractal(formula.withParameter(name, value), gesture);
        }
    }
}
