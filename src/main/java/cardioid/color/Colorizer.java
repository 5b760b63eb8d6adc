package cardioid.color;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.sample.LayerMeasures;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns samples into colours, each pixel by itself, so tiles can never show seams. Any thread may use it. */
public final class Colorizer {
    /**
     * The golden angle in turns, 2 − φ. Its multiples spread evenly round a cycle, so near periods get unlike colours.
     */
    private static final double GOLDEN_TURN = 0.381966;

    /** An inside coloured by period is dimmed to this share, so that it can be told from the outside. */
    private static final double PERIOD_BRIGHTNESS = 0.6;

    // The most white and black that relief mixes in. More gives deeper relief, and leaves less of the palette's colour.
    private static final double MAX_HIGHLIGHT = 0.4;
    private static final double MAX_SHADOW = 0.8;

    private final Palette palette;
    private final Gradient gradient;
    private final ValueScale scale;
    private final ColorSettings shading;
    private final LayerMeasures measures;
    private final boolean typesInside;
    /** Whether it is the logarithmic mapping of the count alone. That is the default, and has a faster loop. */
    private final boolean isPlain;

    private final double density;
    private final double offset;
    private final double lightRight;
    private final double lightUp;
    private final double revealed;
    /** For pixels that have not been computed yet. */
    private final int unknownRgb;

    private final @Nullable RootColors roots;
    private final @Nullable CountTable table;

    public Colorizer(Scene scene) {
        this(scene, SmoothCount.UNESCAPED);
    }

    /** Counts from {@code revealed} upward are drawn as inside, as a lower limit would draw them. */
    public Colorizer(Scene scene, double revealed) {
        this(scene, revealed, new Gradient(scene.colors().palette()), false);
    }

    private Colorizer(Scene scene, double revealed, Gradient gradient, boolean mayRound) {
        ColorSettings colors = scene.colors();
        ValueProfile profile = colors.profile();
        this.revealed = revealed;
        this.gradient = gradient;
        palette = colors.palette();
        scale = new ValueScale(scene, profile != null ? profile : ValueProfile.even(0, 100), gradient.sweep());
        shading = colors;
        measures = scene.measures().layer(0);
        typesInside = measures.coloring() != null && shading.typesInside();
        isPlain = measures.equals(Measures.COUNTS.layer(0)) && scale.isLogarithmic();
        density = colors.get(Paint.DENSITY);
        offset = colors.get(Paint.OFFSET);
        lightRight = StrictMath.cos(Math.toRadians(shading.get(Light.ANGLE)));
        lightUp = StrictMath.sin(Math.toRadians(shading.get(Light.ANGLE)));
        roots = measures.roots()
                ? new RootColors(new RootTints(gradient, offset, scene.fractal().roots()))
                : null;
        unknownRgb = scene.fractal().hasBackdrop() ? shading.get(Paint.INSIDE) : gradient.atCycle(offset);
        boolean fitsTable = isPlain && density <= CountTable.MAX_DENSITY && revealed == SmoothCount.UNESCAPED;
        table = mayRound && fitsTable ? scale.tabled(this::plainColorOf) : null;
    }

    /**
     * A colorizer for a frame of a flight. It reuses this one's gradient if it can, and may look colours up in a {@link
     * CountTable}, where they can be off by a level or two.
     */
    public Colorizer inMotion(Scene scene, double newRevealed) {
        Palette next = scene.colors().palette();
        return new Colorizer(scene, newRevealed, palette.equals(next) ? gradient : new Gradient(next), true);
    }

    /**
     * The most by which two tuned scenes' colours differ, in cycles of the palette, over the values in their profiles.
     */
    public static double cyclesApart(Scene one, Scene other) {
        ValueProfile first = Objects.requireNonNull(one.colors().profile());
        ValueProfile second = Objects.requireNonNull(other.colors().profile());
        ValueScale firstScale = new ValueScale(one, first, 1);
        ValueScale secondScale = new ValueScale(other, second, 1);
        return one.colors().get(Paint.DENSITY)
                * Stream.concat(first.quantiles().stream(), second.quantiles().stream())
                        .mapToDouble(value -> Math.abs(firstScale.cycles(value) - secondScale.cycles(value)))
                        .max()
                        .orElseThrow();
    }

    /** The colour that the Magnitude shading darkens: an open palette's last, or one from a closed palette's middle. */
    public int magnitudeTint() {
        return gradient.atCycle(offset + (gradient.sweep() < 1 ? 0.5 : 0.45));
    }

    /** Writes 0xRRGGBB for a run of samples. */
    public void colorize(Samples samples, int from, int length, int[] target, int targetFrom) {
        double[] counts = samples.counts;
        if (table != null) {
            table.colorize(counts, from, length, target, targetFrom);
        } else if (isPlain) {
            for (int i = 0; i < length; i++) {
                target[targetFrom + i] = plainColorOf(counts[from + i]);
            }
        } else {
            for (int i = 0; i < length; i++) {
                target[targetFrom + i] = colorOf(samples, from + i);
            }
        }
    }

    private int plainColorOf(double count) {
        // An unknown count is NaN, and fails both comparisons.
        return count < revealed
                ? gradient.atCycle(scale.logarithmic(count) * density + offset)
                : count >= revealed ? shading.get(Paint.INSIDE) : unknownRgb;
    }

    private int colorOf(Samples samples, int index) {
        double count = samples.counts[index];
        if (Double.isNaN(count)) {
            return unknownRgb;
        }
        if (measures.source() == ColorSource.MAGNITUDE) {
            return Srgb.mix(0, magnitudeTint(), samples.row(0, Channel.VALUE)[index]);
        }
        if (count >= revealed) {
            return insideColorOf(samples, index);
        }
        double value = samples.colorValues(0)[index];
        if (Double.isNaN(value)) {
            return shading.get(Paint.INSIDE);
        }
        double cycles = scale.cycles(value) * density;
        int rgb = roots == null || Double.isNaN(samples.row(0, Channel.ROOT)[index])
                ? gradient.atCycle(cycles + offset)
                : roots.of(samples.row(0, Channel.ROOT)[index], cycles);
        return measures.slope() ? lit(rgb, samples, index) : rgb;
    }

    private int insideColorOf(Samples samples, int index) {
        double count = samples.counts[index];
        if (typesInside && !SmoothCount.escaped(count) && !Double.isNaN(samples.row(0, Channel.VALUE)[index])) {
            return gradient.atCycle(scale.insideCycles(samples.row(0, Channel.VALUE)[index]) * density + offset);
        }
        double period = measures.period() && count == SmoothCount.INSIDE ? samples.row(0, Channel.PERIOD)[index] : 0;
        return period > 0
                ? Srgb.mix(0, gradient.atCycle(offset + period * GOLDEN_TURN), PERIOD_BRIGHTNESS)
                : shading.get(Paint.INSIDE);
    }

    private int lit(int rgb, Samples samples, int index) {
        double slopeRight = samples.row(0, Channel.SLOPE_RIGHT)[index];
        double slopeUp = samples.row(0, Channel.SLOPE_UP)[index];
        double steepness = Math.sqrt(slopeRight * slopeRight + slopeUp * slopeUp) + Double.MIN_NORMAL;
        // Relief treats the set as a summit, so the ground faces along the slope vector, away from the set.
        double towardLight = slopeRight * lightRight + slopeUp * lightUp;
        int shaded = measures.nearness()
                ? litByTilt(
                        rgb,
                        shading.get(Light.REACH) * samples.row(0, Channel.NEARNESS)[index] * towardLight / steepness)
                : litEvenly(rgb, shading.get(Light.RELIEF) * towardLight / steepness);
        // The steepness is 1 / distance in pixels, so above 1 the set is less than a pixel away.
        if (shading.get(Light.FILAMENTS) && steepness > 1) {
            return Srgb.mix(shading.get(Paint.INSIDE), shaded, Math.sqrt(1 / steepness));
        }
        return shaded;
    }

    /** The light is from −1 to 1. */
    private static int litEvenly(int rgb, double light) {
        return light > 0
                ? Srgb.mix(rgb, 0xFFFFFF, MAX_HIGHLIGHT * light * light)
                : Srgb.mix(rgb, 0, -MAX_SHADOW * light);
    }

    /** White or black in proportion to the angle by which the ground tilts to the light, as in Kalles Fraktaler. */
    private int litByTilt(int rgb, double tangent) {
        double light = shading.get(Light.RELIEF) * StrictMath.atan(tangent) / (Math.PI / 2);
        return Srgb.mix(rgb, light > 0 ? 0xFFFFFF : 0, Math.abs(light));
    }
}
