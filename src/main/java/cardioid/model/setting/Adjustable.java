package cardioid.model.setting;

/** An immutable thing that has settings. */
public interface Adjustable<S> {
    <T> T get(Setting<T> setting);

    /** @throws cardioid.model.InvalidInputException if the value is out of range */
    <T> S with(Setting<T> setting, T value);

    default S with(Setting<Double> setting, double value) {
        return this.<Double>with(setting, Double.valueOf(value));
    }
}
