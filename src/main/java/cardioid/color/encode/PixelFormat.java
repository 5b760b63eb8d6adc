package cardioid.color.encode;

/**
 * What a picture stores of each pixel.
 *
 * @param hasAlpha whether it has a straight alpha. If not, whatever is transparent lies over black.
 */
public record PixelFormat(Depth depth, boolean hasAlpha) {
    public static final PixelFormat RGB = new PixelFormat(Depth.EIGHT, false);

    public int bytesPerPixel() {
        return (hasAlpha ? 4 : 3) * depth.bits / Byte.SIZE;
    }
}
