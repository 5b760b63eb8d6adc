package cardioid.format;

import cardioid.format.text.TomlFields;
import cardioid.math.Decimals;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.setting.Values;
import cardioid.model.view.PlanePoint;
import java.util.List;

/** Lays out the tables and keys of a file in one of our formats. */
final class TomlWriter {
    private final int format;
    private final StringBuilder out;
    /** The prefix of each table's name, such as "stop." in a tour. */
    private final String within;

    TomlWriter(int format) {
        this(format, new StringBuilder(), "");
        text("program", SceneWriter.PROGRAM);
        field("format", format);
    }

    private TomlWriter(int format, StringBuilder out, String within) {
        this.format = format;
        this.out = out;
        this.within = within;
    }

    /** Starts the next table of a list, and gives the writer for what lies within it. */
    TomlWriter nextIn(String list) {
        out.append("\n[[").append(within).append(list).append("]]\n");
        return new TomlWriter(format, out, within + list + ".");
    }

    void settings(Table table, Adjustable<?> thing) {
        for (Setting<?> setting : table) {
            setting(setting, thing);
        }
    }

    void unusualSettings(Table table, Adjustable<?> thing) {
        for (Setting<?> setting : table.changed(thing, Values.USUAL)) {
            setting(setting, thing);
        }
    }

    /** A setting of a later format than the first is left out where it is as usual, and unknown or idle. */
    private <T> void setting(Setting<T> setting, Adjustable<?> thing) {
        T value = thing.get(setting);
        if (setting.firstFormat() == 1
                || !value.equals(setting.usual())
                || (setting.firstFormat() <= format && setting.appliesIn(thing))) {
            field(setting.key(), SettingText.toToml(setting, value));
        }
    }

    void table(String name) {
        out.append("\n[").append(within).append(name).append("]\n");
    }

    void field(String key, Object value) {
        out.append(key).append(" = ").append(value).append('\n');
    }

    void text(String key, String value) {
        field(key, TomlFields.quoted(value));
    }

    void point(String key, PlanePoint point) {
        field(
                key.matches("\\w+") ? key : TomlFields.quoted(key),
                "[\"" + Decimals.text(point.re()) + "\", \"" + Decimals.text(point.im()) + "\"]");
    }

    void list(String key, List<String> items) {
        out.append(key).append(" = [");
        for (int i = 0; i < items.size(); i++) {
            out.append(i % 4 == 0 ? "\n  " : " ").append(items.get(i)).append(',');
        }
        out.append("\n]\n");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
