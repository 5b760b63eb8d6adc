package cardioid.render.still;

/** Whole rows of a finished picture. */
public final class Strip {
    public final int top;
    public final int rows;
    public final int width;

    /** 0xRRGGBB, row by row. */
    public final int[] rgb;

    /** The bottom layer's smooth counts at the pixels' centres, or none if they were not asked for. */
    public final double[] counts;

    Strip(int top, int rows, int width, boolean keepCounts) {
        this.top = top;
        this.rows = rows;
        this.width = width;
        rgb = new int[rows * width];
        counts = new double[keepCounts ? rgb.length : 0];
    }
}
