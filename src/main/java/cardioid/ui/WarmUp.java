package cardioid.ui;

import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.render.live.FlightRehearsal;
import cardioid.render.live.RenderStatus;
import cardioid.ui.canvas.PictureView;
import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gets the JIT going once the first picture is there. Any sooner, it would compete with the start for the cores. */
final class WarmUp implements PictureView.Observer {
    /** Compiled code serves every window of the process. */
    private static final AtomicBoolean REHEARSED = new AtomicBoolean();

    private final LaneMathSelector selector;
    private final CancelToken rehearsal = new CancelToken();
    private boolean started;

    WarmUp(LaneMathSelector selector) {
        this.selector = selector;
    }

    @Override
    public void statusChanged(RenderStatus status) {
        if (status.phase() == RenderStatus.Phase.FLYING) {
            rehearsal.cancel();
        } else if (!started && status.phase().compareTo(RenderStatus.Phase.RENDERING) > 0) {
            started = true;
            Arrays.stream(LoopFamily.values()).forEach(selector::warmUp);
            selector.fuser().beEager();
            if (!REHEARSED.getAndSet(true)) {
                FlightRehearsal.start(selector, rehearsal);
            }
        }
    }
}
