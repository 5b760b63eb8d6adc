package cardioid.ui.panel;

import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.edit.Gesture;
import cardioid.model.layer.Coloring;
import cardioid.model.view.PlanePoint;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Form;
import cardioid.ui.kit.SliderField;
import cardioid.ui.kit.Texts;
import cardioid.ui.kit.ValueField;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A slider for each real parameter of the selected layer's colouring, and a field and a pad for each complex one. */
final class ColoringParameterRows extends JPanel {
    private final Context context;
    private final Map<String, Consumer<PlanePoint>> rows = new LinkedHashMap<>();

    /** What the rows were built for, each with its usual value. */
    private List<Coloring.Parameter> declared = List.of();

    private boolean dragging;

    ColoringParameterRows(Context context) {
        super(new MigLayout("insets 0", "[grow, fill]"));
        this.context = context;
    }

    void show(@Nullable Coloring coloring) {
        List<Coloring.Parameter> wanted =
                coloring == null ? List.of() : coloring.withUsualParameters().parameters();
        if (!wanted.equals(declared)) {
            declared = wanted;
            build();
        }
        setVisible(!rows.isEmpty());
        if (coloring != null) {
            for (Coloring.Parameter parameter : coloring.parameters()) {
                Objects.requireNonNull(rows.get(parameter.name())).accept(parameter.value());
            }
        }
    }

    private void build() {
        Form form = new Form();
        rows.clear();
        for (Coloring.Parameter parameter : declared) {
            rows.put(parameter.name(), parameter.real() ? slider(form, parameter) : pad(form, parameter));
        }
        removeAll();
        add(form, "wmin 0");
        revalidate();
    }

    private Consumer<PlanePoint> slider(Form form, Coloring.Parameter parameter) {
        String name = parameter.name();
        SliderField slider = form.row(
                name,
                SliderField.real(
                        name,
                        parameter.range(),
                        (value, gesture) ->
                                set(name, new PlanePoint(BigDecimal.valueOf(value), BigDecimal.ZERO), gesture)));
        return value -> slider.show(value.roughRe());
    }

    private Consumer<PlanePoint> pad(Form form, Coloring.Parameter parameter) {
        String name = parameter.name();
        ValueField field =
                form.row(name, new ValueField(text -> set(name, Numbers.realOrComplex(text), new Gesture())));
        ParameterPad pad = new ParameterPad(parameter.usual(), (value, gesture) -> {
            dragging = true;
            context.attempt(() -> set(name, value, gesture));
            dragging = false;
        });
        form.wide(Controls.named(pad, "Pad for " + name));
        return value -> {
            field.show(value.im().signum() == 0 ? Decimals.text(value.re()) : Texts.exactly(value));
            pad.show(value, dragging);
        };
    }

    /** A field that loses the focus commits late, when the colouring may be another. */
    private void set(String name, PlanePoint value, Gesture gesture) {
        Coloring coloring = context.colors().adjustable();
        if (coloring != null && coloring.parameter(name).isPresent()) {
            context.changeColors(colors -> colors.withParameter(name, value), gesture);
        }
    }
}
