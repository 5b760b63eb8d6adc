package cardioid.render.live;

import cardioid.model.sample.SmoothCount;
import cardioid.render.Region;
import cardioid.render.flight.KeyView;
import cardioid.render.flight.KeyViews;
import java.util.List;

/** Lets a flight start from the picture on show. */
final class FrameKeys {
    private FrameKeys() {}

    /**
     * Turns a frame into keys, the coarsest first. The magnified stand-ins of an unfinished frame would show as
     * blocks, so they go into a smaller key of their own, which is blended when it is magnified.
     */
    static List<KeyView> of(SampleFrame frame) {
        KeyView fine = new KeyView(frame.scene(), frame.size, false);
        fine.samples.setRange(0, frame.centres, 0, fine.samples.counts.length);
        int widest = frame.widestStandIn(Region.of(frame.size));
        KeyView coarse = fine;
        for (int width = 1; 2 * width <= widest; width *= 2) {
            coarse = coarse.halved();
        }
        for (int index = 0; index < fine.samples.counts.length && widest > 1; index++) {
            if (frame.standInWidth(index) > 1) {
                fine.samples.counts[index] = SmoothCount.UNKNOWN;
            }
        }
        fine.findWholeTiles();
        while (fine.grid.size().pixels() > KeyViews.maxPixels(frame.centres.measures())) {
            fine = fine.halved();
        }
        return widest > 1 ? List.of(coarse, fine) : List.of(fine);
    }
}
