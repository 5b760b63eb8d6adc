package cardioid.kernel.batch;

import cardioid.work.CancelToken;

/** Computes the samples of one view. Any number of threads may use it at once. */
public interface Kernel {
    /**
     * Fills in the batch's samples. The result depends on the view and the batch alone.
     *
     * @return the steps taken over all pixels, with a BLA counted as one: a measure of cost that needs no clock
     */
    long compute(PixelBatch batch, CancelToken cancel);
}
