package cardioid.model.layer;

import cardioid.model.fractal.Fractal;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.setting.Values;
import org.jspecify.annotations.Nullable;

/**
 * One colouring of a view, and how it meets those below it.
 *
 * @param fractal null if it is that of the bottom layer
 * @param values those of {@link #TABLE}
 */
public record Layer(@Nullable Fractal fractal, ColorSettings colors, Values values) implements Adjustable<Layer> {
    public static final Table TABLE = new Table();

    public static final Setting<Blend> BLEND = TABLE.add(Setting.choice("blend", Blend.NORMAL, Blend.values())
            .since(3)
            .explained("How the layer's colours meet those below"));

    public static final Setting<Double> OPACITY =
            TABLE.add(Setting.real("opacity", 1, 0, 1).since(3).explained("How strongly the layer shows"));

    /**
     * A mask is not drawn. It governs the nearest layer below it that is no mask, which shows only where the mask is
     * bright and opaque. A mask's {@link #OPACITY} is how strongly it does that.
     */
    public static final Setting<Boolean> MASK = TABLE.add(Setting.flag("mask")
            .since(3)
            .labelled("Mask the layer below")
            .explained("Show the layer below only where this one is bright"));

    public static final Setting<Boolean> HIDDEN =
            TABLE.add(Setting.flag("hidden").since(3).explained("Leave the layer out of the picture"));

    public static Layer of(@Nullable Fractal fractal, ColorSettings colors) {
        return new Layer(fractal, colors, Values.USUAL);
    }

    @Override
    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    @Override
    public <T> Layer with(Setting<T> setting, T value) {
        return new Layer(fractal, colors, values.with(setting, value));
    }

    public Layer withFractal(@Nullable Fractal newFractal) {
        return new Layer(newFractal, colors, values);
    }

    public Layer withColors(ColorSettings newColors) {
        return new Layer(fractal, newColors, values);
    }

    public Layer withProfile(@Nullable ValueProfile profile) {
        return withColors(colors.withProfile(profile));
    }
}
