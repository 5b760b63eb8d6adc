package cardioid.model.sample;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one layer has to know about each pixel.
 *
 * @param fractal the number of its fractal among the scene's different ones, from 0 for the bottom layer's
 * @param coloring null unless the source is {@link ColorSource#TYPED}
 * @param bailout null if the orbits end by the formula's test
 * @param magnitudeSteps 0 unless the source is {@link ColorSource#MAGNITUDE}
 * @param slope whether the distance estimate and its direction are wanted, for relief or filaments
 * @param nearness whether, besides the slope, the distance is wanted in widths of the view
 * @param period whether the period of an orbit that never stops is wanted
 * @param roots whether orbits that converge are told apart by the point that they reach
 */
public record LayerMeasures(
        int fractal,
        ColorSource source,
        @Nullable Coloring coloring,
        @Nullable Bailout bailout,
        int magnitudeSteps,
        boolean slope,
        boolean nearness,
        boolean period,
        boolean roots) {
    /** For a batch that a kernel keeps to itself. */
    public static LayerMeasures plain(ColorSource source, boolean slope, boolean roots) {
        return new LayerMeasures(0, source, null, null, 0, slope, false, false, roots);
    }

    static LayerMeasures of(int number, Fractal fractal, ColorSettings colors) {
        if (!(fractal instanceof Formula formula)) {
            return new LayerMeasures(number, ColorSource.COUNT, null, null, 0, false, false, false, false);
        }
        ColorSource source = colors.get(Paint.SOURCE);
        if (source == ColorSource.MAGNITUDE) {
            return new LayerMeasures(
                    number, source, null, null, colors.get(Paint.MAGNITUDE_STEPS), false, false, false, false);
        }
        return new LayerMeasures(
                number,
                source,
                colors.coloring(),
                Bailout.of(formula, colors.coloring()),
                0,
                colors.get(Light.FILAMENTS) || colors.get(Light.RELIEF) > 0,
                colors.get(Light.RELIEF) > 0 && colors.get(Light.REACH) > 0,
                colors.get(Paint.INSIDE_BY_PERIOD) && !colors.typesInside(),
                source == ColorSource.COUNT && formula.text().mayConverge());
    }

    public boolean has(Channel channel) {
        return switch (channel) {
            case COUNT -> true;
            case VALUE -> source != ColorSource.COUNT;
            case ROOT -> roots;
            case PERIOD -> period;
            case SLOPE_RIGHT, SLOPE_UP -> slope;
            case NEARNESS -> nearness;
            case RED, GREEN, BLUE -> coloring != null && coloring.rule().givesColor();
            case OPACITY -> coloring != null && coloring.rule().givesOpacity();
        };
    }

    /** The channel that drives the palette. */
    public Channel colorChannel() {
        return has(Channel.VALUE) ? Channel.VALUE : Channel.COUNT;
    }

    /** Whether a channel that both layers have holds the same numbers in both. */
    boolean shares(Channel channel, LayerMeasures other) {
        boolean colorsAlike = source == other.source
                && magnitudeSteps == other.magnitudeSteps
                && Objects.equals(coloring, other.coloring);
        return fractal == other.fractal
                && Objects.equals(bailout, other.bailout)
                && (colorsAlike || !Channel.OF_COLORING.contains(channel));
    }
}
