package cardioid.model.sample;

import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a kernel has to find out about each pixel. A change of colours that leaves this equal needs no new iteration.
 *
 * @param coloring null unless the source is {@link ColorSource#TYPED}
 * @param magnitudeSteps 0 unless the source is {@link ColorSource#MAGNITUDE}
 * @param slope whether the distance estimate and its direction are wanted, for relief or filaments
 * @param nearness whether, besides the slope, the distance is wanted in widths of the view
 * @param period whether the period of an orbit that never stops is wanted
 * @param roots whether orbits that converge are told apart by the point that they reach
 */
public record Measures(
        ColorSource source,
        @Nullable Coloring coloring,
        int magnitudeSteps,
        boolean slope,
        boolean nearness,
        boolean period,
        boolean roots) {
    public static final Measures COUNTS = new Measures(ColorSource.COUNT, null, 0, false, false, false, false);

    public static Measures of(List<Layer> layers) {
        Layer bottom = layers.get(0);
        return bottom.fractal() instanceof Formula formula
                ? of(bottom.colors(), formula.text().mayConverge())
                : COUNTS;
    }

    /** @param mayConverge whether the formula's orbits can stop at roots */
    private static Measures of(ColorSettings colors, boolean mayConverge) {
        if (colors.get(Paint.SOURCE) == ColorSource.MAGNITUDE) {
            return new Measures(
                    colors.get(Paint.SOURCE), null, colors.get(Paint.MAGNITUDE_STEPS), false, false, false, false);
        }
        return new Measures(
                colors.get(Paint.SOURCE),
                colors.coloring(),
                0,
                colors.get(Light.FILAMENTS) || colors.get(Light.RELIEF) > 0,
                colors.get(Light.RELIEF) > 0 && colors.get(Light.REACH) > 0,
                colors.get(Paint.INSIDE_BY_PERIOD) && !colors.typesInside(),
                mayConverge && colors.get(Paint.SOURCE) == ColorSource.COUNT);
    }

    public boolean needsValues() {
        return source != ColorSource.COUNT || period || roots;
    }

    public int bytesPerPixel() {
        return Double.BYTES * (1 + (needsValues() ? 1 : 0) + (slope ? 2 : 0) + (nearness ? 1 : 0));
    }
}
