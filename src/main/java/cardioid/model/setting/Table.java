package cardioid.model.setting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Settings that belong together, in the order that files, help and panels list them. */
public final class Table implements Iterable<Setting<?>> {
    private final List<Setting<?>> settings = new ArrayList<>();

    /** Only for the initialiser of the class that declares the settings. */
    public <T> Setting<T> add(Setting<T> setting) {
        settings.add(setting);
        return setting;
    }

    public static Table joining(Table... tables) {
        Table all = new Table();
        for (Table table : tables) {
            all.settings.addAll(table.settings);
        }
        return all;
    }

    /** The earliest file format that can say all of a thing's values. */
    public int formatFor(Adjustable<?> thing) {
        int format = 1;
        for (Setting<?> setting : settings) {
            format = Math.max(format, formatFor(setting, thing));
        }
        return format;
    }

    private static <T> int formatFor(Setting<T> setting, Adjustable<?> thing) {
        return setting.formatFor(thing.get(setting));
    }

    /** The settings in which two things differ. */
    public List<Setting<?>> changed(Adjustable<?> one, Adjustable<?> other) {
        List<Setting<?>> changed = new ArrayList<>();
        for (Setting<?> setting : settings) {
            if (!one.get(setting).equals(other.get(setting))) {
                changed.add(setting);
            }
        }
        return changed;
    }

    /** The values at a share of the way. Those that cannot glide switch over at the share {@code cut}. */
    public Values between(Adjustable<?> from, Adjustable<?> to, double share, double cut) {
        Values values = Values.USUAL;
        for (Setting<?> setting : settings) {
            values = withBetween(values, setting, from, to, share, cut);
        }
        return values;
    }

    private static <T> Values withBetween(
            Values values, Setting<T> setting, Adjustable<?> from, Adjustable<?> to, double share, double cut) {
        return values.with(setting, Glide.between(setting, from, to, share, cut));
    }

    @Override
    public Iterator<Setting<?>> iterator() {
        return Collections.unmodifiableList(settings).iterator();
    }
}
