package cardioid.kernel.direct;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.model.sample.Samples;

/**
 * Writes the results of a batch's lanes. It may gather them first, to take their last steps together. One thread uses
 * it at a time.
 */
public abstract class Finisher extends SampleWriter {
    final DirectCode code;

    Finisher(DirectCode code) {
        super(code.view);
        this.code = code;
    }

    public abstract void clear();

    /** Takes over the first so many lanes in the list, which escaped during untested steps after their checkpoint. */
    abstract void addEscaped(
            Lanes lanes, int[] list, int number, long iterationsAtCheckpoint, int steps, Samples samples);

    /** Writes whatever has been gathered. */
    public abstract void finish(PixelBatch batch);
}
