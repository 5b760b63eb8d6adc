package cardioid.color;

import cardioid.math.FastLog;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import java.util.function.DoubleToIntFunction;

/** Turns a pixel's value into cycles of the palette, before density and offset. It never changes. */
final class ValueScale {
    /**
     * The logarithmic mapping's pace, which is tuned: more shows finer contours, and turns to noise sooner near the
     * set.
     */
    private static final double CYCLES_PER_DOUBLING = 0.3;

    private static final int BANDS_PER_CYCLE = 16;

    /**
     * In counts. Around a whole set the counts hardly differ, and fitting to so small a spread would spend the bright
     * colours on empty space and not on the edge.
     */
    private static final double MIN_COUNT_SPREAD = 4;

    /** A figure's levels share the palette evenly, and the colours repeat after this many. */
    private static final int LEVELS_PER_SWEEP = 12;

    private final Mapping mapping;
    private final boolean valuesAreCounts;
    private final int levels;
    private final double sweep;
    private final double[] quantiles;
    private final double floor;
    /**
     * 1 / the spread, which is the distance above the floor at which the logarithmic mapping has made its first
     * doubling.
     */
    private final double perSpread;

    private final double perRange;
    private final double perLimit;
    private final double spacing;

    ValueScale(Scene scene, ValueProfile profile, double sweep) {
        this.sweep = sweep;
        mapping = scene.colors().get(Paint.MAPPING);
        valuesAreCounts = scene.measures().layer(0).source() == ColorSource.COUNT;
        spacing = scene.colors().get(Paint.SPACING);
        levels = Math.min(scene.fractal().levelCount().orElse(0), LEVELS_PER_SWEEP);
        quantiles =
                profile.quantiles().stream().mapToDouble(Double::doubleValue).toArray();
        floor = profile.floor();
        // The spread is the median's height above the floor. In a mostly flat view that is tiny, and would turn the
        // detail into noise, so it is at least a tuned fraction of the main range.
        perSpread = 1
                / Math.max(
                        valuesAreCounts ? MIN_COUNT_SPREAD : 0, Math.max(profile.reach(0.5), profile.mainRange() / 40));
        perRange = 1 / profile.mainRange();
        perLimit = valuesAreCounts ? 1.0 / scene.iterations().limit() : 1;
    }

    /** Whether {@link #logarithmic} may be called in place of {@link #cycles}. */
    boolean isLogarithmic() {
        return mapping == Mapping.LOGARITHMIC && levels == 0;
    }

    double cycles(double value) {
        if (levels > 0) {
            // Use only the part from 0.16 to 0.76, since most palettes are darkest at their ends.
            return sweep * (0.16 + 0.6 * (value % levels) / levels);
        }
        return switch (mapping) {
            case LOGARITHMIC -> logarithmic(value);
            case LINEAR -> (value - floor) * perRange;
            case HISTOGRAM -> sweep * shareBelow(value);
            case BANDS ->
                Math.floor(valuesAreCounts ? value : (value - floor) * perRange * BANDS_PER_CYCLE) / BANDS_PER_CYCLE;
            case LIMIT -> sweep * Math.max(0, value * perLimit);
            case FIXED -> value / spacing;
        };
    }

    /**
     * The profile is fitted to the outside's values only. So a typed inside value counts as cycles, unless the spacing
     * is fixed.
     */
    double insideCycles(double value) {
        return mapping == Mapping.FIXED ? value / spacing : value;
    }

    /** Nearly linear close to the floor, and logarithmic far above or below it. */
    double logarithmic(double value) {
        double above = (value - floor) * perSpread;
        double cycles = CYCLES_PER_DOUBLING * FastLog.log2(1 + Math.abs(above));
        return above < 0 ? -cycles : cycles;
    }

    /** For the logarithmic mapping. */
    CountTable tabled(DoubleToIntFunction exact) {
        return new CountTable(floor, perSpread, exact);
    }

    private double shareBelow(double value) {
        if (value <= floor || value >= quantiles[ValueProfile.SHARES]) {
            return value <= floor ? 0 : 1;
        }
        int below = 0;
        for (int step = ValueProfile.SHARES / 2; step > 0; step /= 2) {
            below += value >= quantiles[below + step] ? step : 0;
        }
        return (below + (value - quantiles[below]) / (quantiles[below + 1] - quantiles[below])) / ValueProfile.SHARES;
    }
}
