package cardioid.kernel.lanes;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.Formula;
import java.util.ArrayList;
import java.util.List;

/**
 * The orbits of a batch's unfinished pixels, one array for each quantity and one lane for each pixel. Operations work
 * on the lanes from {@link #from} up to {@link #count}, and may overwrite a few beyond. One thread owns it at a time.
 */
public final class Lanes {
    /** Room for the widest unrolled vector loop to run past the last lane. */
    private static final int CAPACITY = PixelBatch.CAPACITY + 72;

    public final Formula formula;
    public final Tracking tracking;

    /** z, or under perturbation its difference δ from the reference, in the group's unit. */
    public final double[] x = new double[CAPACITY];

    public final double[] y = new double[CAPACITY];

    /** c, or under perturbation its difference from the reference's, in pixels. */
    public final double[] cx = new double[CAPACITY];

    public final double[] cy = new double[CAPACITY];

    /** x and y as they were before the last burst of steps. */
    public final double[] previousX = new double[CAPACITY];

    public final double[] previousY = new double[CAPACITY];

    /** Direct iteration: an earlier z, to which a cycle returns. */
    public final double[] savedX;

    public final double[] savedY;

    /** Perturbation: the square of the pixel's size times dz/dz₁, in the group's unit. It vanishes inside the set. */
    public final double[] footprint;

    public final double[] previousFootprint;

    /** Perturbation: what |δ|² would be had it kept in step with the derivative. An excess is lost precision. */
    public final double[] expected;

    /** Perturbation: |δ|² after the last operation. It does not move with its lane. */
    public final double[] norm;

    /** Perturbation: the squared derivative of the last burst. It does not move with its lane. */
    public final double[] gain;

    /** The lanes that the last search found, in rising order. */
    public final int[] found = new int[CAPACITY];

    /** Working space for reading a vector or two lane by lane. */
    public final double[] marks = new double[64];

    /** The index in the batch. */
    public final double[] pixel = new double[CAPACITY];

    /** The iterations done before the group's own count began. */
    public final double[] start = new double[CAPACITY];

    /** dz for a step of one pixel: x and y for rightward, then for upward. Empty unless slopes are wanted. */
    public final double[][] tangents;

    /** The state of the orbit statistic. */
    public final double[][] tallies;

    /** Working space for steps that take several passes. */
    public final double[] foldedX = new double[CAPACITY];

    public final double[] foldedY = new double[CAPACITY];
    public final double[] productX = new double[CAPACITY];
    public final double[] productY = new double[CAPACITY];

    public int from;
    public int count;

    private final Use use;
    private final double[][] extras;
    private final double[][] previousExtras;

    /** Which of the optional arrays are needed. */
    public enum Use {
        DIRECT,
        PERTURBED,
        ESCAPING
    }

    public Lanes(Formula formula, Tracking tracking, Use use) {
        this.formula = formula;
        this.tracking = tracking;
        this.use = use;
        int direct = use == Use.PERTURBED ? 0 : CAPACITY;
        savedX = new double[direct];
        savedY = new double[direct];
        footprint = new double[CAPACITY - direct];
        previousFootprint = new double[CAPACITY - direct];
        expected = new double[CAPACITY - direct];
        norm = new double[CAPACITY - direct];
        gain = new double[CAPACITY - direct];
        tangents = new double[tracking.slope() ? 4 : 0][CAPACITY];
        tallies = new double[tracking.statistic().tallyCount()][CAPACITY];

        List<double[]> columns = new ArrayList<>(List.of(tangents));
        columns.addAll(List.of(tallies));
        extras = columns.toArray(new double[0][]);
        previousExtras = new double[extras.length][CAPACITY];
    }

    /** Whether z is all there is to follow. */
    public boolean isPlain() {
        return extras.length == 0;
    }

    public boolean isEmpty() {
        return count == from;
    }

    public void clear() {
        from = 0;
        count = 0;
    }

    /** Adds a lane whose z depends on the pixel with derivative 1, given a pixel's axes in z's unit. */
    public int add(int pixelIndex, double[] pixelAxes) {
        int lane = count++;
        pixel[lane] = pixelIndex;
        for (int i = 0; i < tangents.length; i++) {
            tangents[i][lane] = pixelAxes[i];
        }
        for (int i = 0; i < tallies.length; i++) {
            tallies[i][lane] = tracking.statistic().initialTally(i);
        }
        return lane;
    }

    /** Adds a copy of a lane from lanes of the same use. */
    public int addCopy(Lanes source, int sourceLane) {
        copy(count, source, sourceLane);
        return count++;
    }

    /** Becomes a copy of lanes of the same use. */
    public void copyAll(Lanes source) {
        clear();
        while (count < source.count) {
            addCopy(source, count);
        }
    }

    /** Gives true the first time for each pixel. The mark is the fraction of its index, so it moves with the lane. */
    public boolean markOnce(int lane) {
        boolean unmarked = pixel[lane] % 1 == 0;
        pixel[lane] = Math.floor(pixel[lane]) + 0.5;
        return unmarked;
    }

    /** Fills the gap with the last lane, so a loop that removes must run downward. */
    public void remove(int lane) {
        copy(lane, this, --count);
    }

    /** Removes the first so many lanes of {@link #found}. Gaps among the last lanes need no filling. */
    public void removeFound(int number) {
        int remaining = count - number;
        int last = number - 1;
        for (int i = 0; i < number && found[i] < remaining; i++) {
            while (found[last] == --count) {
                last--;
            }
            copy(found[i], this, count);
        }
        count = remaining;
    }

    public void swap(int lane, int other) {
        copy(count, this, lane);
        copy(lane, this, other);
        copy(other, this, count);
    }

    private void copy(int lane, Lanes source, int sourceLane) {
        x[lane] = source.x[sourceLane];
        y[lane] = source.y[sourceLane];
        cx[lane] = source.cx[sourceLane];
        cy[lane] = source.cy[sourceLane];
        pixel[lane] = source.pixel[sourceLane];
        if (use == Use.DIRECT) {
            savedX[lane] = source.savedX[sourceLane];
            savedY[lane] = source.savedY[sourceLane];
        } else {
            start[lane] = source.start[sourceLane];
        }
        if (use == Use.PERTURBED) {
            footprint[lane] = source.footprint[sourceLane];
            expected[lane] = source.expected[sourceLane];
        }
        copyExtras(lane, source, sourceLane);
    }

    void copyExtras(int lane, Lanes source, int sourceLane) {
        for (int i = 0; i < extras.length; i++) {
            extras[i][lane] = source.extras[i][sourceLane];
        }
    }

    public void checkpoint() {
        System.arraycopy(x, from, previousX, from, count - from);
        System.arraycopy(y, from, previousY, from, count - from);
        for (int i = 0; i < extras.length; i++) {
            System.arraycopy(extras[i], from, previousExtras[i], from, count - from);
        }
    }

    /** Undoes the last burst for one lane. */
    public void rewind(int lane) {
        x[lane] = previousX[lane];
        y[lane] = previousY[lane];
        for (int i = 0; i < extras.length; i++) {
            extras[i][lane] = previousExtras[i][lane];
        }
    }
}
