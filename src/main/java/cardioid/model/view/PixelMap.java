package cardioid.model.view;

/** An affine map between two pictures: x' = xx·x + xy·y + x0 and y' = yx·x + yy·y + y0. */
public record PixelMap(double xx, double xy, double x0, double yx, double yy, double y0) {
    /** Pixels. A sample that is this close to a pixel's centre counts as that pixel. */
    private static final double SAME_PLACE = 1e-4;

    /** A relative error of scale or direction. Across the widest picture it comes to a thousandth of a pixel. */
    private static final double SAME_SCALE = 1e-9;
    /** At this ratio a whole screen shrinks to about one pixel, so one picture says nothing about the other. */
    private static final double MAX_USEFUL_SCALE = 2048;

    public double x(double x, double y) {
        return xx * x + xy * y + x0;
    }

    public double y(double x, double y) {
        return yx * x + yy * y + y0;
    }

    public double scale() {
        return Math.hypot(xx, yx);
    }

    /** Whether rows land on rows and columns on columns. */
    public boolean isUpright() {
        return Math.abs(xy) + Math.abs(yx) < SAME_SCALE * scale();
    }

    /** Whether pixels land exactly on pixels, as after a pan. */
    public boolean isWholePixelShift() {
        return Math.abs(xx - 1) + Math.abs(yy - 1) + Math.abs(xy) + Math.abs(yx) < SAME_SCALE
                && Math.abs(x0 - Math.rint(x0)) < SAME_PLACE
                && Math.abs(y0 - Math.rint(y0)) < SAME_PLACE;
    }

    /** Whether the two pictures are near enough, in place and in scale, for one to stand in for the other. */
    public boolean connects(ImageSize from, ImageSize to) {
        double scale = scale();
        double x = x(from.width() / 2.0, from.height() / 2.0) - to.width() / 2.0;
        double y = y(from.width() / 2.0, from.height() / 2.0) - to.height() / 2.0;
        return scale < MAX_USEFUL_SCALE
                && scale > 1 / MAX_USEFUL_SCALE
                && Math.abs(x) < (to.width() + scale * from.width()) / 2
                && Math.abs(y) < (to.height() + scale * from.height()) / 2;
    }
}
