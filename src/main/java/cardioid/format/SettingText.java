package cardioid.format;

import cardioid.format.text.Numbers;
import cardioid.format.text.TomlFields;
import cardioid.math.Decimals;
import cardioid.model.Named;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;

/** The values of settings, as files and the command line spell them. */
public final class SettingText {
    private SettingText() {}

    /** From the command line. */
    public static <T> T parse(Setting<T> setting, String text) {
        return setting.cast(
                switch (setting.type()) {
                    case REAL -> (Object) Numbers.real(text);
                    case WHOLE -> Numbers.whole(text);
                    case FLAG -> Boolean.parseBoolean(text);
                    case COLOR -> Numbers.color(text);
                    case CHOICE -> Named.find(setting.choices().toArray(new Named[0]), text, setting.key());
                });
    }

    /** As {@link #parse} takes it. */
    public static <T> String text(Setting<T> setting, T value) {
        return switch (setting.type()) {
            case REAL -> Decimals.text((Double) value);
            case WHOLE, FLAG -> value.toString();
            case COLOR -> Numbers.colorText((Integer) value);
            case CHOICE -> ((Named) value).key();
        };
    }

    /** Applies the file's value, if it has one. */
    static <S extends Adjustable<S>, T> S read(S thing, Setting<T> setting, TomlFields fields) {
        return fields.read(setting.key(), thing, value -> thing.with(setting, fromToml(setting, value)));
    }

    static <S extends Adjustable<S>> S read(S thing, Table table, TomlFields fields) {
        S read = thing;
        for (Setting<?> setting : table) {
            read = read(read, setting, fields);
        }
        return read;
    }

    private static <T> T fromToml(Setting<T> setting, Object value) {
        return switch (setting.type()) {
            case REAL -> setting.cast(TomlFields.real(value));
            case WHOLE -> setting.cast(TomlFields.whole(value));
            case FLAG -> setting.cast(TomlFields.flag(value));
            case COLOR, CHOICE -> parse(setting, TomlFields.text(value));
        };
    }

    static <T> String toToml(Setting<T> setting, T value) {
        return switch (setting.type()) {
            case REAL, WHOLE, FLAG -> value.toString();
            case COLOR, CHOICE -> TomlFields.quoted(text(setting, value));
        };
    }
}
