package cardioid.model.setting;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for every setting. Only those that are not the usual ones are kept. */
public final class Values implements Adjustable<Values> {
    public static final Values USUAL = new Values(Map.of());

    private final Map<Setting<?>, Object> unusual;

    private Values(Map<Setting<?>, Object> unusual) {
        this.unusual = unusual;
    }

    @Override
    public <T> T get(Setting<T> setting) {
        Object value = unusual.get(setting);
        return value == null ? setting.usual() : setting.cast(value);
    }

    @Override
    public <T> Values with(Setting<T> setting, T value) {
        T checked = setting.checked(value);
        if (checked.equals(get(setting))) {
            return this;
        }
        Map<Setting<?>, Object> changed = new HashMap<>(unusual);
        changed.put(setting, checked);
        changed.remove(setting, setting.usual());
        return new Values(changed);
    }

    /** With the setting back at its usual value. */
    public <T> Values without(Setting<T> setting) {
        return with(setting, setting.usual());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && unusual.equals(that.unusual);
    }

    @Override
    public int hashCode() {
        return unusual.hashCode();
    }

    @Override
    public String toString() {
        return unusual.toString();
    }
}
