package cardioid.render.still;

import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;

/** Whole rows of a finished picture. */
public final class Strip {
    public final int top;
    public final int rows;
    public final int width;

    /** 0xRRGGBB, row by row. */
    public final int[] rgb;

    /** The samples at the pixels' centres, or none if they were not asked for. */
    public final Samples samples;

    Strip(int top, int rows, int width, Measures measures, boolean keepSamples) {
        this.top = top;
        this.rows = rows;
        this.width = width;
        rgb = new int[rows * width];
        samples = new Samples(keepSamples ? rgb.length : 0, measures);
    }
}
