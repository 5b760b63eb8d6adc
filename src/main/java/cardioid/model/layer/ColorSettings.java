package cardioid.model.layer;

import cardioid.model.Named;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.setting.Values;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How samples become colours.
 *
 * @param coloring null unless the source is {@link ColorSource#TYPED}
 * @param values those of {@link #TABLE}
 * @param profile null until the renderer has fitted one to the view
 */
public record ColorSettings(
        Palette palette,
        @Nullable Coloring coloring,
        Values values,
        @Nullable ValueProfile profile) implements Adjustable<ColorSettings> {
    public static final Table TABLE = Table.joining(Paint.TABLE, Light.TABLE);

    public ColorSettings {
        coloring = values.get(Paint.SOURCE) != ColorSource.TYPED ? null : coloring != null ? coloring : Coloring.COUNT;
        // An unused spacing is reset, so that settings which draw the same are equal.
        values = values.get(Paint.MAPPING) == Mapping.FIXED ? values : values.without(Paint.SPACING);
    }

    public static ColorSettings of(Palette palette) {
        return new ColorSettings(palette, null, Values.USUAL, null);
    }

    @Override
    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    /**
     * A spacing also fixes the mapping, and a mapping that is newly fixed starts at one cycle over most of the view. A
     * new source has values of its own, so the profile is dropped with the old one.
     */
    @Override
    public <T> ColorSettings with(Setting<T> setting, T value) {
        Values next = values.with(setting, value);
        if (setting.equals(Paint.SPACING)) {
            next = next.with(Paint.MAPPING, Mapping.FIXED);
        } else if (value.equals(Mapping.FIXED) && get(Paint.MAPPING) != Mapping.FIXED && profile != null) {
            Range allowed = Paint.SPACING.range();
            double reach = Math.max(allowed.min(), Math.min(allowed.max(), profile.mainRange()));
            next = next.with(Paint.SPACING, new BigDecimal(reach, new MathContext(2)).doubleValue());
        }
        return new ColorSettings(palette, coloring, next, next.get(Paint.SOURCE) == get(Paint.SOURCE) ? profile : null);
    }

    public ColorSettings withPalette(Palette newPalette) {
        return new ColorSettings(newPalette, coloring, values, profile);
    }

    public ColorSettings withProfile(@Nullable ValueProfile newProfile) {
        return new ColorSettings(palette, coloring, values, newProfile);
    }

    /**
     * Settings that the renderer will fit afresh. With a fixed spacing, the mapping, density, offset and source go back
     * to their defaults too.
     */
    public ColorSettings fitted() {
        Values kept = get(Paint.MAPPING) == Mapping.FIXED
                ? values.without(Paint.MAPPING)
                        .without(Paint.DENSITY)
                        .without(Paint.OFFSET)
                        .without(Paint.SOURCE)
                : values;
        return new ColorSettings(palette, coloring, kept, null);
    }

    /** What can be coloured by. A source that has a twin among the named colourings is offered as that. */
    public static List<Named> choices() {
        List<Named> choices = new ArrayList<>(List.of(ColorSource.COUNT, ColorSource.TYPED));
        choices.addAll(Coloring.NAMED);
        choices.add(ColorSource.MAGNITUDE);
        return choices;
    }

    /** The source or the named colouring with that key, in any letter case. */
    public static Optional<Named> choiceNamed(String key) {
        for (ColorSource source : ColorSource.values()) {
            if (source.key().equalsIgnoreCase(key.strip())) {
                return Optional.of(source);
            }
        }
        return choices().stream()
                .filter(named -> named.key().equalsIgnoreCase(key.strip()))
                .findFirst();
    }

    /** The one of {@link #choices} that is in use, whatever its parameters are. */
    public Named choice() {
        Coloring shown = adjustable();
        int named = shown == null ? -1 : Coloring.NAMED.indexOf(shown.withUsualParameters());
        return named < 0 ? get(Paint.SOURCE) : Coloring.NAMED.get(named);
    }

    /** A source, or any colouring. */
    public ColorSettings withChoice(Named choice) {
        if (!(choice instanceof Coloring typed)) {
            return with(Paint.SOURCE, (ColorSource) choice);
        }
        return typed.equals(adjustable())
                ? this
                : new ColorSettings(palette, typed, values.with(Paint.SOURCE, Twins.sourceFor(typed)), null);
    }

    /** The colouring whose text and parameters the user sees: the typed one, or a built-in source's twin. */
    public @Nullable Coloring adjustable() {
        return coloring != null || get(Paint.SOURCE) == ColorSource.COUNT ? coloring : Twins.of(get(Paint.SOURCE));
    }

    /**
     * Sets a parameter of the {@link #adjustable} colouring. That changes its values, so the profile is dropped.
     *
     * @throws InvalidInputException if there is no such parameter, or if the value does not suit it
     */
    public ColorSettings withParameter(String name, PlanePoint value) {
        return withChoice(
                Objects.requireNonNullElse(adjustable(), Coloring.COUNT).withParameter(name, value));
    }

    /** Whether both colour by the same values, so that a profile of one serves the other. */
    public boolean colorsByTheSameAs(ColorSettings other) {
        return get(Paint.SOURCE) == other.get(Paint.SOURCE) && Objects.equals(coloring, other.coloring);
    }

    /** Whether a typed colouring gives orbits that never stop their colours. */
    public boolean typesInside() {
        return coloring != null && coloring.rule().inside() != null;
    }
}
