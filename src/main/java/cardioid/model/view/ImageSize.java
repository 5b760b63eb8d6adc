package cardioid.model.view;

import cardioid.model.InvalidInputException;

/** A picture's size in pixels. */
public record ImageSize(int width, int height) {
    public static final int MAX_SIDE = 1_000_000;
    public static final long MAX_PIXELS = 100_000_000_000L;

    public ImageSize {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new InvalidInputException("each side of the image must be from 1 to 1,000,000 pixels");
        }
        if ((long) width * height > MAX_PIXELS) {
            throw new InvalidInputException("the image must not have more than 100 gigapixels");
        }
    }

    public long pixels() {
        return (long) width * height;
    }

    /** The distance from the centre to a corner, in pixels. */
    public double radius() {
        return Math.sqrt((double) width * width + (double) height * height) / 2;
    }
}
