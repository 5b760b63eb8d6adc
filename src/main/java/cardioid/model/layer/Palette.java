package cardioid.model.layer;

import cardioid.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * A gradient. It returns from its last stop to its first, unless it is open: then it has stops at both 0 and 1, and
 * runs forth and back where it has to repeat.
 */
public record Palette(String name, List<Stop> stops) {
    public static final int MAX_STOPS = 8192;
    private static final int MAX_NAME_LENGTH = 200;

    /**
     * One colour of the gradient.
     *
     * @param position from 0 to 1
     * @param rgb sRGB as 0xRRGGBB
     * @param opacity from 0, where the colour does not show, to 1
     */
    public record Stop(double position, int rgb, double opacity) {
        public Stop {
            if (!(opacity >= 0 && opacity <= 1)) {
                throw new InvalidInputException("a stop's opacity must be from 0 to 1");
            }
            // Minus zero would not equal zero.
            opacity += 0.0;
        }

        /** An opaque one. */
        public Stop(double position, int rgb) {
            this(position, rgb, 1);
        }
    }

    public Palette {
        name = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
        stops = List.copyOf(stops);
        if (stops.isEmpty() || stops.size() > MAX_STOPS) {
            throw new InvalidInputException("a palette must have from 1 to 8192 colours");
        }
        double previous = 0;
        for (Stop stop : stops) {
            if (!(stop.position >= previous && stop.position <= 1)) {
                throw new InvalidInputException("a palette's stops must be in order, from 0 to 1");
            }
            previous = stop.position;
        }
    }

    public boolean isOpen() {
        return stops.get(0).position == 0 && stops.get(stops.size() - 1).position == 1;
    }

    public boolean isOpaque() {
        for (Stop stop : stops) {
            if (stop.opacity < 1) {
                return false;
            }
        }
        return true;
    }

    /** A closed gradient through the colours, evenly spaced. */
    public static Palette cycle(String name, int... colors) {
        return spaced(name, colors, colors.length);
    }

    /** An open gradient from the first colour to the last, evenly spaced. */
    public static Palette ramp(String name, int... colors) {
        return spaced(name, colors, colors.length - 1);
    }

    private static Palette spaced(String name, int[] colors, int gaps) {
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < colors.length; i++) {
            stops.add(new Stop((double) i / gaps, colors[i]));
        }
        return new Palette(name, stops);
    }
}
