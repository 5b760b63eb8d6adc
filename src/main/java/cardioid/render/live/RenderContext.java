package cardioid.render.live;

import cardioid.kernel.KernelFactory;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import java.util.concurrent.Executor;

/**
 * What all of a live renderer's jobs and flights share.
 *
 * @param lifetime is cancelled when the renderer closes, and with it all their work
 */
record RenderContext(
        Painter painter,
        Executor surveyor,
        Workers workers,
        KernelFactory kernels,
        Stage stage,
        CancelToken lifetime,
        PixelCost cost,
        RenderListener listener) {}
