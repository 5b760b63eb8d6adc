package cardioid.ui.kit;

import cardioid.model.Named;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.StepNames;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComponent;

/** The plain controls of some settings, as rows of a form. A row hides while its setting has no effect. */
public final class SettingRows<S extends Adjustable<S>> {
    /** Takes a change, with a gesture that stays the same through one drag. */
    public interface Editor<S> {
        void apply(UnaryOperator<S> change, Gesture gesture);
    }

    private record Row(JComponent control, Consumer<Object> shower) {}

    private final Form form;
    private final Editor<S> editor;
    private final Map<Setting<?>, Row> rows = new LinkedHashMap<>();

    public SettingRows(Form form, Editor<S> editor) {
        this.form = form;
        this.editor = editor;
    }

    /** Adds a row for each of the table's settings but those that have their controls elsewhere. */
    public SettingRows<S> addAll(Table table, Setting<?>... elsewhere) {
        for (Setting<?> setting : table) {
            if (!List.of(elsewhere).contains(setting)) {
                add(setting);
            }
        }
        return this;
    }

    public SettingRows<S> add(Setting<?> setting) {
        Row row = switch (setting.type()) {
            case REAL, WHOLE -> slider(setting);
            case FLAG -> checkBox(setting);
            case COLOR -> colorButton(setting);
            case CHOICE -> chooser(setting);
        };
        if (!setting.help().isEmpty()) {
            row.control.setToolTipText(setting.help());
        }
        rows.put(setting, row);
        return this;
    }

    private Row slider(Setting<?> setting) {
        String label = setting.label();
        SliderField field = setting.type() == Setting.Type.WHOLE
                ? SliderField.whole(label, setting.slider(), (value, gesture) -> set(setting, (int) value, gesture))
                : SliderField.real(label, setting.slider(), (value, gesture) -> set(setting, value, gesture));
        return new Row(form.row(label, field), value -> field.show(((Number) value).doubleValue()));
    }

    private Row checkBox(Setting<?> setting) {
        JCheckBox box = Controls.checkBox(setting.label(), on -> set(setting, on, new Gesture()));
        return new Row(form.wide(box), value -> box.setSelected((Boolean) value));
    }

    private Row colorButton(Setting<?> setting) {
        ColorButton button = new ColorButton(StepNames.of(setting), (rgb, gesture) -> set(setting, rgb, gesture));
        return new Row(form.row(setting.label(), button), value -> button.show((Integer) value));
    }

    private <T> Row chooser(Setting<T> setting) {
        Chooser<T> chooser = new Chooser<>(
                setting.choices(), choice -> ((Named) choice).title(), choice -> set(setting, choice, new Gesture()));
        return new Row(form.row(setting.label(), chooser), value -> chooser.setChoice(setting.cast(value)));
    }

    private <T> void set(Setting<T> setting, Object value, Gesture gesture) {
        editor.apply(thing -> thing.with(setting, setting.cast(value)), gesture);
    }

    public JComponent controlOf(Setting<?> setting) {
        return Objects.requireNonNull(rows.get(setting)).control;
    }

    /** @param ofFormula whether the settings are for a formula, and not for a figure */
    public void show(S thing, boolean ofFormula) {
        rows.forEach((setting, row) -> {
            row.shower.accept(thing.get(setting));
            Form.setShown(ofFormula ? setting.appliesIn(thing) : !setting.isForFormulas(), row.control);
        });
    }
}
