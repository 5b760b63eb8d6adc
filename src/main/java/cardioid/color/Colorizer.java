package cardioid.color;

import cardioid.model.ColorSettings;
import cardioid.model.ColorSource;
import cardioid.model.Formula;
import cardioid.model.Measures;
import cardioid.model.Samples;
import cardioid.model.Scene;
import cardioid.model.Shading;
import cardioid.model.SmoothCount;
import cardioid.model.ValueProfile;
import org.jspecify.annotations.Nullable;

/** Turns samples into colours, each pixel by itself, so tiles can never show seams. Any thread may use it. */
public final class Colorizer {
    /** Successive multiples of this spread evenly round a cycle. */
    private static final double GOLDEN_TURN = 0.381966;

    private final Gradient gradient;
    private final ValueScale scale;
    private final Shading shading;
    private final Measures measures;
    private final boolean typesInside;
    private final double density;
    private final double offset;
    private final double lightRight;
    private final double lightUp;
    private final double revealed;
    private final int unknownRgb;
    private final @Nullable RootColors roots;

    public Colorizer(Scene scene) {
        this(scene, SmoothCount.UNESCAPED);
    }

    /** Counts from {@code revealed} upward are drawn as inside, as a lower limit would draw them. */
    public Colorizer(Scene scene, double revealed) {
        ColorSettings colors = scene.colors();
        ValueProfile profile = colors.profile();
        this.revealed = revealed;
        gradient = new Gradient(colors.palette());
        scale = new ValueScale(scene, profile != null ? profile : ValueProfile.even(0, 100), gradient.sweep());
        shading = colors.shading();
        measures = scene.measures();
        typesInside = measures.coloring() != null && shading.typesInside();
        density = colors.density();
        offset = colors.offset();
        lightRight = StrictMath.cos(Math.toRadians(shading.lightAngle()));
        lightUp = StrictMath.sin(Math.toRadians(shading.lightAngle()));
        roots = measures.roots() ? new RootColors(gradient, offset) : null;
        unknownRgb = scene.fractal() instanceof Formula ? gradient.atCycle(offset) : shading.insideRgb();
    }

    /** The colour that the Magnitude shading darkens: an open palette's last, or one from a closed palette's middle. */
    public int magnitudeTint() {
        return gradient.atCycle(offset + (gradient.sweep() < 1 ? 0.5 : 0.45));
    }

    /** Writes 0xRRGGBB for a run of samples. */
    public void colorize(Samples samples, int from, int length, int[] target, int targetFrom) {
        double[] counts = samples.counts;
        if (measures.equals(Measures.COUNTS) && scale.isLogarithmic()) {
            for (int i = 0; i < length; i++) {
                double count = counts[from + i];
                target[targetFrom + i] = count < revealed
                        ? gradient.atCycle(scale.logarithmic(count) * density + offset)
                        : count >= revealed ? shading.insideRgb() : unknownRgb;
            }
        } else {
            for (int i = 0; i < length; i++) {
                target[targetFrom + i] = colorOf(samples, from + i);
            }
        }
    }

    private int colorOf(Samples samples, int index) {
        double count = samples.counts[index];
        if (Double.isNaN(count)) {
            return unknownRgb;
        }
        if (measures.source() == ColorSource.MAGNITUDE) {
            return Srgb.mix(0, magnitudeTint(), samples.values[index]);
        }
        if (count >= revealed) {
            return insideColorOf(samples, index);
        }
        double value = samples.colorValues()[index];
        if (Double.isNaN(value)) {
            return shading.insideRgb();
        }
        double cycles = scale.cycles(value) * density;
        int rgb = roots == null || Double.isNaN(samples.values[index])
                ? gradient.atCycle(cycles + offset)
                : roots.of(samples.values[index], cycles);
        return measures.slope() ? lit(rgb, samples.slopeRight[index], samples.slopeUp[index]) : rgb;
    }

    private int insideColorOf(Samples samples, int index) {
        double count = samples.counts[index];
        if (typesInside && !SmoothCount.escaped(count) && !Double.isNaN(samples.values[index])) {
            return gradient.atCycle(scale.insideCycles(samples.values[index]) * density + offset);
        }
        double period = measures.period() && count == SmoothCount.INSIDE ? samples.values[index] : 0;
        return period > 0 ? Srgb.mix(0, gradient.atCycle(offset + period * GOLDEN_TURN), 0.6) : shading.insideRgb();
    }

    private int lit(int rgb, double slopeRight, double slopeUp) {
        double steepness = Math.sqrt(slopeRight * slopeRight + slopeUp * slopeUp) + Double.MIN_NORMAL;
        // The set is the summit, so a slope faces the way that leads away from it.
        double light = shading.relief() * (slopeRight * lightRight + slopeUp * lightUp) / steepness;
        int shaded = light > 0 ? Srgb.mix(rgb, 0xFFFFFF, 0.4 * light * light) : Srgb.mix(rgb, 0, -0.8 * light);
        if (shading.filaments() && steepness > 1) {
            return Srgb.mix(shading.insideRgb(), shaded, Math.sqrt(1 / steepness));
        }
        return shaded;
    }
}
