package cardioid.color.shade;

import cardioid.formula.code.Code;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Value;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.scene.Scene;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Turns a layer's values into cycles of its palette, by its mapping and density. */
final class MappingStage {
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

    private final Scene scene;
    private final int layer;
    private final ColorSettings colors;
    private final ValueProfile profile;
    private final boolean valuesAreCounts;
    private final double density;
    private final double sweep;

    /** @param sweep the share of a cycle in which each of the palette's colours appears once */
    MappingStage(Scene scene, int layer, double sweep) {
        this.scene = scene;
        this.layer = layer;
        this.sweep = sweep;
        colors = scene.layers().get(layer).colors();
        ValueProfile fitted = colors.profile();
        profile = fitted != null ? fitted : ValueProfile.even(0, 100);
        valuesAreCounts = !scene.measures().has(layer, Channel.VALUE);
        density = colors.get(Paint.DENSITY);
    }

    Value cycles(Value value) {
        Code code = value.code();
        OptionalInt levelCount = scene.fractalOf(layer).levelCount();
        if (levelCount.isPresent()) {
            Value levels = code.uniform(Math.min(levelCount.getAsInt(), LEVELS_PER_SWEEP));
            Value level = value.minus(Elementary.floor(value.over(levels)).times(levels));
            // Use only the part from 0.16 to 0.76, since most palettes are darkest at their ends.
            return scaled(level.over(levels).times(0.6).plus(0.16), sweep);
        }
        Value above = value.minus(code.uniform(profile.floor()));
        double perRange = 1 / profile.mainRange();
        return switch (colors.get(Paint.MAPPING)) {
            case LOGARITHMIC -> {
                Value perSpread = code.uniform(1 / spread());
                // Counts are never so large beside their spread that one step loses digits. It spares a plain scene two
                // of the interpreter's loops, which a short command would spend longer compiling than running.
                Value spreads = valuesAreCounts
                        ? value.times(perSpread).minus(code.uniform(profile.floor() / spread()))
                        : above.times(perSpread);
                yield scaled(spreads.lookUp(new Doublings()), CYCLES_PER_DOUBLING);
            }
            case LINEAR -> scaled(above, perRange);
            case HISTOGRAM -> scaled(value.lookUp(new Shares(profile)), sweep);
            case BANDS -> {
                Value bands = valuesAreCounts ? value : above.times(code.uniform(perRange * BANDS_PER_CYCLE));
                yield scaled(Elementary.floor(bands), 1.0 / BANDS_PER_CYCLE);
            }
            case LIMIT ->
                scaled(
                        value.max(code.constant(0)),
                        valuesAreCounts ? sweep / scene.iterations().limit() : sweep);
            case FIXED -> scaled(value.over(code.uniform(colors.get(Paint.SPACING))), 1);
        };
    }

    /**
     * The profile is fitted to the outside's values only. So a typed inside value counts as cycles, unless the spacing
     * is fixed.
     */
    Value insideCycles(Value value) {
        return colors.get(Paint.MAPPING) == Mapping.FIXED ? cycles(value) : scaled(value, 1);
    }

    /** An empty table for this mapping, or null if it is not the logarithmic one of counts, or is too dense. */
    @Nullable
    FoldedCounts newFoldedCounts() {
        boolean fits = valuesAreCounts
                && scene.fractalOf(layer).levelCount().isEmpty()
                && colors.get(Paint.MAPPING) == Mapping.LOGARITHMIC
                && density <= FoldedCounts.MAX_DENSITY;
        return fits ? new FoldedCounts(profile.floor(), spread()) : null;
    }

    private Value scaled(Value units, double cyclesPerUnit) {
        return units.times(units.code().uniform(cyclesPerUnit * density));
    }

    /**
     * The distance above the floor at which the logarithmic mapping has made its first doubling. That is the median's
     * height. In a mostly flat view it is tiny, and would turn the detail into noise, so it is at least a tuned
     * fraction of the main range.
     */
    double spread() {
        return Math.max(valuesAreCounts ? MIN_COUNT_SPREAD : 0, Math.max(profile.reach(0.5), profile.mainRange() / 40));
    }

    /** As {@link Shader#cyclesApart}, for one layer. */
    static double cyclesApart(Scene one, Scene other, int layer) {
        MappingStage first = new MappingStage(one, layer, 1);
        MappingStage second = new MappingStage(other, layer, 1);
        Code code = new Code();
        Value value = code.perLane(Value.Rate.PIXEL);
        Value gap = first.cycles(value).minus(second.cycles(value)).abs();
        double most = 0;
        try (LaneRoutine.Lanes lanes = new LaneRoutine(code, List.of(value), List.of(gap)).borrow()) {
            int count = 0;
            for (ValueProfile profile : List.of(first.profile, second.profile)) {
                for (double quantile : profile.quantiles()) {
                    lanes.input(0)[count++] = quantile;
                }
            }
            lanes.run(count);
            for (int i = 0; i < count; i++) {
                most = Math.max(most, lanes.result(0)[i]);
            }
        }
        return most;
    }
}
