package cardioid.format.foreign.palette;

import cardioid.color.Srgb;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a GIMP .ggr gradient. Its curves and colour models are sampled into plain stops, and its alpha is dropped. */
public final class GimpGradient {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+GIMP\\h++Gradient\\h*+$");
    private static final Pattern SETTING = Pattern.compile("(?m)^\\h*+[@\\w.]++\\h*+=");
    /** Stops over the whole gradient. With two more for each of MAX_SEGMENTS, they still fit in a palette. */
    private static final int SAMPLES = 256;

    private static final int MAX_SEGMENTS = 2048;
    /** Keeps a division by an empty segment, or by an empty half of one, finite. */
    private static final double TINY = 1e-9;

    // The places of the numbers on a segment's line.
    private static final int LEFT = 0;
    private static final int MIDDLE = 1;
    private static final int RIGHT = 2;
    private static final int LEFT_COLOR = 3;
    private static final int RIGHT_COLOR = 7;
    private static final int CURVE = 11;
    private static final int COLOR_MODEL = 12;

    private GimpGradient() {}

    public static boolean recognises(SourceText source) {
        return source.contains(SIGNATURE);
    }

    /** Other programs keep such a gradient among their own settings. */
    public static Entry entry(SourceText source) {
        List<String> passedOver = new ArrayList<>();
        if (source.contains(SETTING)) {
            passedOver.add("the settings around the gradient, so only the colours were taken");
        }
        if (SIGNATURE.matcher(source.text()).results().limit(2).count() == 2) {
            passedOver.add("the gradients after the first");
        }
        return new Entry.Colors(source.title(), () -> read(source), passedOver);
    }

    public static Palette read(SourceText source) {
        String name = source.title();
        boolean started = false;
        int announced = 0;
        int segments = 0;
        double[] segment = new double[COLOR_MODEL + 1];
        List<Palette.Stop> stops = new ArrayList<>();
        for (SourceText.Line line : source.lines()) {
            if (!started) {
                started = SIGNATURE.matcher(line.text()).matches();
            } else if (segments == 0 && line.text().regionMatches(true, 0, "Name:", 0, 5)) {
                name = line.text().substring(5).strip();
            } else if (announced == 0) {
                announced = source.at(line.offset(), () -> segmentCount(line.text()));
            } else if (segments < announced) {
                double reached =
                        stops.isEmpty() ? 0 : stops.get(stops.size() - 1).position();
                boolean last = ++segments == announced;
                double[] before = segment;
                double[] next = source.at(line.offset(), () -> numbers(line.text(), before));
                stops.addAll(source.at(line.offset(), () -> sample(next, reached, last)));
                segment = next;
            }
        }
        if (segments == 0 || segments < announced) {
            throw source.fault(
                    source.text().stripTrailing().length(),
                    "the file ends after " + segments + " of " + announced + " segments");
        }
        return new Palette(name, stops);
    }

    private static int segmentCount(String text) {
        int count = Numbers.whole(text);
        if (count < 1 || count > MAX_SEGMENTS) {
            throw new InvalidInputException("the number of segments must be from 1 to 2048");
        }
        return count;
    }

    private static double[] numbers(String line, double[] before) {
        String[] parts = line.split("\\h+", 16);
        if (line.startsWith("+") && parts.length == 8) {
            return continuing(
                    before, Arrays.stream(parts).mapToDouble(Numbers::real).toArray());
        }
        if (parts.length != 13 && parts.length != 15) {
            throw new InvalidInputException("a segment must have 13 or 15 numbers");
        }
        return Arrays.stream(parts).mapToDouble(Numbers::real).toArray();
    }

    /** Gnofract 4D writes a + in place of the position and the colour at which the segment before ended. */
    private static double[] continuing(double[] before, double[] rest) {
        double[] segment = new double[COLOR_MODEL + 1];
        segment[LEFT] = before[RIGHT];
        System.arraycopy(rest, 0, segment, MIDDLE, 2);
        System.arraycopy(before, RIGHT_COLOR, segment, LEFT_COLOR, 4);
        System.arraycopy(rest, 2, segment, RIGHT_COLOR, 6);
        return segment;
    }

    /** A segment starts where the last one ended, and the last ends at 1, whatever rounding did to the file. */
    private static List<Palette.Stop> sample(double[] segment, double left, boolean last) {
        if (Math.abs(segment[LEFT] - left) > 0.001 || segment[RIGHT] < segment[LEFT] || segment[RIGHT] > 1.001) {
            throw new InvalidInputException("the segments must follow one another from 0 to 1");
        }
        double right = last ? 1 : Math.max(left, Math.min(1, segment[RIGHT]));
        double middle = Math.max(TINY, Math.min(1 - TINY, (segment[MIDDLE] - left) / Math.max(TINY, right - left)));
        int steps = (int) Math.max(1, Math.ceil(SAMPLES * (right - left)));
        List<Palette.Stop> stops = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double t = (double) step / steps;
            double position = step == steps ? right : left + (right - left) * t;
            stops.add(new Palette.Stop(position, blend(segment, weight((int) segment[CURVE], t, middle))));
        }
        return stops;
    }

    /**
     * The share of the right colour at t, from 0 to 1 along the segment. GIMP's curves 0 to 5 are linear, curved,
     * sinusoidal, spherical increasing, spherical decreasing and step.
     */
    private static double weight(int curve, double t, double middle) {
        double linear = Math.min(1, t <= middle ? t / (2 * middle) : 0.5 + (t - middle) / (2 * (1 - middle)));
        return switch (curve) {
            case 0 -> linear;
            case 1 -> StrictMath.pow(t, StrictMath.log(0.5) / StrictMath.log(middle));
            case 2 -> (1 - StrictMath.cos(Math.PI * linear)) / 2;
            case 3 -> Math.sqrt(1 - (1 - linear) * (1 - linear));
            case 4 -> 1 - Math.sqrt(1 - linear * linear);
            case 5 -> t < middle ? 0 : 1;
            default -> throw new InvalidInputException("there is no blending curve " + curve);
        };
    }

    private static int blend(double[] segment, double weight) {
        double[] from = Arrays.copyOfRange(segment, LEFT_COLOR, LEFT_COLOR + 3);
        double[] to = Arrays.copyOfRange(segment, RIGHT_COLOR, RIGHT_COLOR + 3);
        // Model 0 blends in RGB. Models 1 and 2 blend in HSV, with the hue rising or falling.
        if (segment[COLOR_MODEL] != 0) {
            from = Srgb.toHsv(Srgb.pack(from[0], from[1], from[2]));
            to = Srgb.toHsv(Srgb.pack(to[0], to[1], to[2]));
            // Equal hues make a full turn.
            boolean rising = segment[COLOR_MODEL] == 1;
            to[0] += rising ? (to[0] <= from[0] ? 1 : 0) : (to[0] >= from[0] ? -1 : 0);
        }
        double[] mixed = new double[3];
        for (int part = 0; part < 3; part++) {
            mixed[part] = from[part] + (to[part] - from[part]) * weight;
        }
        return segment[COLOR_MODEL] == 0
                ? Srgb.pack(mixed[0], mixed[1], mixed[2])
                : Srgb.fromHsv(mixed[0], mixed[1], mixed[2]);
    }
}
