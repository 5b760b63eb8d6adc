package cardioid.cli;

import cardioid.format.SettingText;
import cardioid.model.Named;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** An option, with its help, for each of a table's settings. */
final class SettingOptions {
    private final Map<Setting<?>, Option> options = new LinkedHashMap<>();

    SettingOptions(Syntax syntax, Table table) {
        for (Setting<?> setting : table) {
            if (!setting.option().isEmpty()) {
                options.put(setting, optionFor(syntax, setting));
            }
        }
    }

    private static <T> Option optionFor(Syntax syntax, Setting<T> setting) {
        String usual = ". Default: " + SettingText.text(setting, setting.usual()) + ".";
        String unit = setting.unit().toUpperCase(Locale.ROOT);
        String ranged = setting.help() + ", " + setting.range().text() + usual;
        return switch (setting.type()) {
            case REAL -> Option.of(syntax, setting.option(), unit.isEmpty() ? "F" : unit, ranged);
            case WHOLE -> Option.of(syntax, setting.option(), "N", ranged);
            case FLAG -> Option.toggle(syntax, setting.option(), setting.help() + ".");
            case COLOR -> Option.of(syntax, setting.option(), "RRGGBB", setting.help() + usual);
            case CHOICE -> Option.of(syntax, setting.option(), "NAME", setting.help() + ": " + keysOf(setting) + usual);
        };
    }

    private static String keysOf(Setting<?> setting) {
        StringJoiner keys = new StringJoiner(", ");
        for (Object choice : setting.choices()) {
            keys.add(((Named) choice).key());
        }
        return keys.toString();
    }

    List<Setting<?>> given() {
        List<Setting<?>> given = new ArrayList<>();
        for (Map.Entry<Setting<?>, Option> option : options.entrySet()) {
            if (option.getValue().isGiven()) {
                given.add(option.getKey());
            }
        }
        return given;
    }

    <S extends Adjustable<S>> S applyTo(S base) {
        S changed = base;
        for (Setting<?> setting : given()) {
            changed = applyTo(changed, setting, Objects.requireNonNull(options.get(setting)));
        }
        return changed;
    }

    private static <S extends Adjustable<S>, T> S applyTo(S base, Setting<T> setting, Option option) {
        return option.read(base, text -> base.with(setting, SettingText.parse(setting, text)));
    }
}
