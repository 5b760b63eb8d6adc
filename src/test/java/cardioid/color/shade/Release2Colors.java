package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.color.RootTints;
import cardioid.math.FastLog;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import java.util.List;
import java.util.Objects;

/** Release 2's colours, one pixel at a time and rounded to 8 bits at every step. Stored scenes must keep to them. */
final class Release2Colors {
    private final Scene scene;
    private final ColorSettings colors;
    private final ValueProfile profile;
    private final Gradient gradient;
    private final RootTints tints;
    private final double offset;
    private final double density;
    private final int inside;
    private final Samples samples;
    private final double revealed;

    Release2Colors(Scene scene, Samples samples, double revealed) {
        this.scene = scene;
        this.samples = samples;
        this.revealed = revealed;
        colors = scene.colors();
        profile = Objects.requireNonNull(colors.profile());
        gradient = new Gradient(colors.palette());
        offset = colors.get(Paint.OFFSET);
        density = colors.get(Paint.DENSITY);
        inside = colors.get(Paint.INSIDE);
        tints = new RootTints(
                gradient, offset, has(Channel.ROOT) ? scene.fractal().roots() : List.of());
    }

    private boolean has(Channel channel) {
        return samples.measures().has(0, channel);
    }

    private double read(Channel channel, int index) {
        return has(channel) ? samples.row(0, channel)[index] : Double.NaN;
    }

    int at(int index) {
        double count = samples.counts[index];
        double value = samples.colorValues(0)[index];
        if (Double.isNaN(count)) {
            return scene.fractal().hasBackdrop() ? inside : gradient.atCycle(offset);
        }
        if (colors.get(Paint.SOURCE) == ColorSource.MAGNITUDE) {
            return mix(0, gradient.atCycle(offset + (gradient.sweep() < 1 ? 0.5 : 0.45)), value);
        }
        if (count >= revealed) {
            return insideAt(count, value, read(Channel.PERIOD, index));
        }
        if (Double.isNaN(value)) {
            return inside;
        }
        double cycles = cycles(value) * density;
        double root = read(Channel.ROOT, index);
        int rgb = Double.isNaN(root) ? gradient.atCycle(cycles + offset) : basin(root, cycles);
        return has(Channel.SLOPE_UP) ? lit(rgb, index) : rgb;
    }

    private int insideAt(double count, double value, double period) {
        if (colors.typesInside() && !SmoothCount.escaped(count) && !Double.isNaN(value)) {
            double cycles = colors.get(Paint.MAPPING) == Mapping.FIXED ? value / colors.get(Paint.SPACING) : value;
            return gradient.atCycle(cycles * density + offset);
        }
        return count == SmoothCount.INSIDE && period > 0
                ? mix(0, gradient.atCycle(offset + period * 0.381966), 0.6)
                : inside;
    }

    private int basin(double root, double cycles) {
        double depth = (1 - Math.cos(2 * Math.PI * Math.floor(cycles * 0.66 * 1024) / 1024)) / 2;
        double shade = 0.5 - 0.85 * depth - 0.55 * Math.pow(depth, 4);
        return mix(tints.of(root), shade < 0 ? 0 : 0xFFFFFF, Math.abs(shade));
    }

    private double cycles(double value) {
        int levels = Math.min(scene.fractal().levelCount().orElse(0), 12);
        if (levels > 0) {
            return gradient.sweep() * (0.16 + 0.6 * (value % levels) / levels);
        }
        boolean isCount = !has(Channel.VALUE);
        double above = value - profile.floor();
        double spread = Math.max(isCount ? 4 : 0, Math.max(profile.reach(0.5), profile.mainRange() / 40));
        return switch (colors.get(Paint.MAPPING)) {
            case LOGARITHMIC -> Math.signum(above) * 0.3 * FastLog.log2(1 + Math.abs(above / spread));
            case LINEAR -> above / profile.mainRange();
            case HISTOGRAM -> gradient.sweep() * shareBelow(value);
            case BANDS -> Math.floor(isCount ? value : above * (1 / profile.mainRange()) * 16) / 16;
            case LIMIT ->
                gradient.sweep()
                        * Math.max(0, value / (isCount ? scene.iterations().limit() : 1));
            case FIXED -> value / colors.get(Paint.SPACING);
        };
    }

    private double shareBelow(double value) {
        List<Double> quantiles = profile.quantiles();
        for (int i = 0; i < 32 && value > profile.floor(); i++) {
            if (value < quantiles.get(i + 1)) {
                return (i + (value - quantiles.get(i)) / (quantiles.get(i + 1) - quantiles.get(i))) / 32;
            }
        }
        return value > profile.floor() ? 1 : 0;
    }

    private int lit(int rgb, int index) {
        double right = read(Channel.SLOPE_RIGHT, index);
        double up = read(Channel.SLOPE_UP, index);
        double steepness = Math.sqrt(right * right + up * up) + Double.MIN_NORMAL;
        double angle = Math.toRadians(colors.get(Light.ANGLE));
        double facing = (right * Math.cos(angle) + up * Math.sin(angle)) / steepness;
        double light = colors.get(Light.RELIEF) * facing;
        double share = light > 0 ? 0.4 * light * light : -0.8 * light;
        if (has(Channel.NEARNESS)) {
            double tangent = colors.get(Light.REACH) * read(Channel.NEARNESS, index) * facing;
            share = Math.abs(colors.get(Light.RELIEF) * Math.atan(tangent) / (Math.PI / 2));
        }
        int shaded = mix(rgb, light > 0 ? 0xFFFFFF : 0, share);
        return colors.get(Light.FILAMENTS) && steepness > 1 ? mix(inside, shaded, Math.sqrt(1 / steepness)) : shaded;
    }

    private static int mix(int first, int second, double share) {
        int in256ths = (int) (share * 256 + 0.5);
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = first >> shift & 0xFF;
            mixed |= from + (((second >> shift & 0xFF) - from) * in256ths + 128 >> 8) << shift;
        }
        return mixed;
    }
}
