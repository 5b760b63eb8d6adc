package cardioid.model.sample;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one layer has to know about each pixel.
 *
 * @param fractal the number of its fractal among the scene's different ones, from 0 for the bottom layer's
 * @param coloring null unless the source is {@link ColorSource#TYPED}
 * @param bailout null if the orbits end by the formula's test
 * @param magnitudeSteps 0 unless the source is {@link ColorSource#MAGNITUDE}
 * @param channels those that it needs
 */
public record LayerMeasures(
        int fractal,
        ColorSource source,
        @Nullable Coloring coloring,
        @Nullable Bailout bailout,
        int magnitudeSteps,
        Set<Channel> channels) {
    /** For a batch that a kernel keeps to itself. */
    public static LayerMeasures plain(ColorSource source, boolean slope, boolean roots) {
        Set<Channel> channels = EnumSet.of(Channel.COUNT);
        addIf(source != ColorSource.COUNT, channels, Channel.VALUE);
        addIf(slope, channels, Channel.SLOPE_RIGHT, Channel.SLOPE_UP);
        addIf(roots, channels, Channel.ROOT);
        return new LayerMeasures(0, source, null, null, 0, Collections.unmodifiableSet(channels));
    }

    static LayerMeasures of(int number, Fractal fractal, ColorSettings colors) {
        if (!(fractal instanceof Formula formula)) {
            return new LayerMeasures(number, ColorSource.COUNT, null, null, 0, Set.of(Channel.COUNT));
        }
        ColorSource source = colors.get(Paint.SOURCE);
        if (source == ColorSource.MAGNITUDE) {
            return new LayerMeasures(
                    number,
                    source,
                    null,
                    null,
                    colors.get(Paint.MAGNITUDE_STEPS),
                    Set.of(Channel.COUNT, Channel.VALUE));
        }
        Coloring coloring = colors.coloring();
        return new LayerMeasures(
                number, source, coloring, Bailout.of(formula, coloring), 0, channelsFor(formula, colors));
    }

    private static Set<Channel> channelsFor(Formula formula, ColorSettings colors) {
        boolean showsCount = colors.get(Paint.SOURCE) == ColorSource.COUNT;
        boolean reliefByValue = colors.get(Light.RELIEF) > 0 && colors.get(Light.FOLLOWS_VALUE);
        boolean reliefBySlope = colors.get(Light.RELIEF) > 0 && !reliefByValue;
        Coloring coloring = colors.coloring();
        Set<Channel> channels = EnumSet.of(Channel.COUNT);
        addIf(!showsCount, channels, Channel.VALUE);
        addIf(showsCount && formula.text().mayConverge(), channels, Channel.ROOT);
        addIf(colors.get(Paint.INSIDE_BY_PERIOD) && !colors.typesInside(), channels, Channel.PERIOD);
        addIf(reliefBySlope || colors.get(Light.FILAMENTS), channels, Channel.SLOPE_RIGHT, Channel.SLOPE_UP);
        addIf(reliefBySlope && colors.get(Light.REACH) > 0, channels, Channel.NEARNESS);
        addIf(reliefByValue, channels, Channel.RISE_RIGHT, Channel.RISE_UP);
        addIf(coloring != null && coloring.rule().givesColor(), channels, Channel.RED, Channel.GREEN, Channel.BLUE);
        addIf(coloring != null && coloring.rule().givesOpacity(), channels, Channel.OPACITY);
        return Collections.unmodifiableSet(channels);
    }

    private static void addIf(boolean isNeeded, Set<Channel> channels, Channel... more) {
        if (isNeeded) {
            Collections.addAll(channels, more);
        }
    }

    public boolean has(Channel channel) {
        return channels.contains(channel);
    }

    public boolean period() {
        return has(Channel.PERIOD);
    }

    public boolean slope() {
        return has(Channel.SLOPE_RIGHT);
    }

    /** The channel that drives the palette. */
    public Channel colorChannel() {
        return has(Channel.VALUE) ? Channel.VALUE : Channel.COUNT;
    }

    /** Whether a channel that both layers have holds the same numbers in both. */
    boolean shares(Channel channel, LayerMeasures other) {
        boolean dependsOnColoring =
                Channel.OF_COLORING.contains(channel) || channel == Channel.RISE_RIGHT || channel == Channel.RISE_UP;
        boolean colorsAlike = source == other.source
                && magnitudeSteps == other.magnitudeSteps
                && Objects.equals(coloring, other.coloring);
        return fractal == other.fractal
                && Objects.equals(bailout, other.bailout)
                && (colorsAlike || !dependsOnColoring);
    }
}
