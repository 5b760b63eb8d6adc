package cardioid.kernel.source;

import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.sample.Measures;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.List;

/**
 * A view for which a fractal's kernel is wanted.
 *
 * @param measures of the whole scene, by which a batch's samples are laid out
 * @param layers those that draw this fractal, from the bottom up. The kernel fills their channels and no others.
 */
public record KernelRequest(
        Measures measures,
        List<Integer> layers,
        PixelGrid grid,
        int limit,
        LaneMathSelector selector,
        CancelToken cancel,
        Progress progress) {}
