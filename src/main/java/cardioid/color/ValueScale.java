package cardioid.color;

import cardioid.math.FastLog;
import cardioid.model.ColorSource;
import cardioid.model.Figure;
import cardioid.model.Mapping;
import cardioid.model.Scene;
import cardioid.model.ValueProfile;
import java.util.function.DoubleToIntFunction;

/** Turns a pixel's value into cycles of the palette, before density and offset. It never changes. */
final class ValueScale {
    private static final double CYCLES_PER_DOUBLING = 0.3;
    private static final int BANDS_PER_CYCLE = 16;

    /** Keeps the empty space around a whole set calm, and the bright colours for its edge. */
    private static final double MIN_COUNT_SPREAD = 4;

    /** Levels of a figure take turns through the palette, but keep out of its darkest ends. */
    private static final int LEVELS_PER_SWEEP = 12;

    private final Mapping mapping;
    private final boolean counts;
    private final int levels;
    private final double sweep;
    private final double[] quantiles;
    private final double floor;
    private final double perSpread;
    private final double perRange;
    private final double perLimit;
    private final double spacing;

    ValueScale(Scene scene, ValueProfile profile, double sweep) {
        this.sweep = sweep;
        mapping = scene.colors().mapping();
        counts = scene.measures().source() == ColorSource.COUNT;
        spacing = scene.colors().spacing();
        levels = scene.fractal() instanceof Figure figure ? Math.min(figure.level() + 1, LEVELS_PER_SWEEP) : 0;
        quantiles =
                profile.quantiles().stream().mapToDouble(Double::doubleValue).toArray();
        floor = profile.floor();
        // The last term keeps a view that is mostly flat from turning its detail into noise.
        perSpread = 1 / Math.max(counts ? MIN_COUNT_SPREAD : 0, Math.max(profile.reach(0.5), profile.mainRange() / 40));
        perRange = 1 / profile.mainRange();
        perLimit = counts ? 1.0 / scene.iterations().limit() : 1;
    }

    /** Whether {@link #logarithmic} may be called in place of {@link #cycles}. */
    boolean isLogarithmic() {
        return mapping == Mapping.LOGARITHMIC && levels == 0;
    }

    double cycles(double value) {
        if (levels > 0) {
            return sweep * (0.16 + 0.6 * (value % levels) / levels);
        }
        return switch (mapping) {
            case LOGARITHMIC -> logarithmic(value);
            case LINEAR -> (value - floor) * perRange;
            case HISTOGRAM -> sweep * shareBelow(value);
            case BANDS -> Math.floor(counts ? value : (value - floor) * perRange * BANDS_PER_CYCLE) / BANDS_PER_CYCLE;
            case LIMIT -> sweep * Math.max(0, value * perLimit);
            case FIXED -> value / spacing;
        };
    }

    /** The fit is the outside's, so a typed inside is in cycles as it stands unless the spacing is fixed. */
    double insideCycles(double value) {
        return mapping == Mapping.FIXED ? value / spacing : value;
    }

    /** Even near the floor and logarithmic far from it, on both sides. */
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
