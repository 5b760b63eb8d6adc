package cardioid.model.sample;

import java.util.List;

/** One number that a source finds for each pixel of a layer. */
public enum Channel {
    /** The smooth count, or one of the values in {@link SmoothCount}. Every layer has it. */
    COUNT,

    /** The colouring's number, where that is not the count. NaN for a pixel that has none. */
    VALUE,

    /** For an orbit that has stopped, a number that tells its root from others, or NaN if it escaped. */
    ROOT,

    /** For an orbit that is {@link SmoothCount#INSIDE}, the length of its cycle, or 0 if that was not found. */
    PERIOD,

    /** With {@link #SLOPE_UP}, a vector that points away from the set. Its length is 1 / (distance in pixels). */
    SLOPE_RIGHT,
    SLOPE_UP,

    /** 1 / (distance in widths of the view). Unlike the slope, it does not change with the picture's size. */
    NEARNESS,

    /**
     * With {@link #RISE_UP}, the gradient of the number that drives the palette, per width of the view. It is NaN where
     * the pixel or its neighbour on that side has not stopped, or has no number.
     */
    RISE_RIGHT,
    RISE_UP,

    /** With {@link #GREEN} and {@link #BLUE}, a colouring's own colour in encoded sRGB. NaN where it gives none. */
    RED,
    GREEN,
    BLUE,

    /** From 0 to 1, by which a colouring multiplies the opacity of whatever colour the pixel has. */
    OPACITY;

    /** What a colouring works out. The other channels tell about the orbit, whatever colours it. */
    public static final List<Channel> OF_COLORING = List.of(VALUE, RED, GREEN, BLUE, OPACITY);
}
