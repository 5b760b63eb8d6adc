package cardioid.kernel.source;

import cardioid.kernel.batch.Kernel;
import cardioid.model.view.PixelGrid;
import java.util.Optional;

/**
 * Makes one fractal's kernels, and keeps what may serve the views that follow. A new one gives pixels that depend on
 * the request alone. Any thread may use it.
 */
public interface KernelMaker {
    /** This can take long, as for a deep view's reference orbit. */
    Kernel prepare(KernelRequest request);

    /** A kernel that fills the counts alone, with the first layer's whole steps. Only if the fractal counts steps. */
    default Kernel prepareSteps(KernelRequest request) {
        throw new UnsupportedOperationException("this fractal counts no steps");
    }

    /** A sentence for the user, if the view is past what the fractal can be drawn exactly at. */
    default Optional<String> precisionNotice(PixelGrid grid) {
        return Optional.empty();
    }

    /** A maker that starts with what this one keeps. What it makes for another view stays its own. */
    default KernelMaker fork() {
        return this;
    }
}
