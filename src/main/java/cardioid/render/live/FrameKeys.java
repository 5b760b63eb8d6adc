package cardioid.render.live;

import cardioid.model.sample.Samples;
import cardioid.render.Region;
import cardioid.render.flight.KeyView;
import cardioid.render.flight.KeyViews;

/** Lets a flight start from the picture on show. */
final class FrameKeys {
    private FrameKeys() {}

    /**
     * Copies a frame into keys, as finely as there is room for. The magnified stand-ins of an unfinished frame would
     * show as blocks, so they go into a smaller key of their own, which is blended when it is magnified.
     */
    static void add(SampleFrame frame, KeyViews keys) {
        Samples samples = frame.held();
        int step = 1;
        while (KeyView.sizePicked(frame.size, step).pixels() > keys.maxCopiedPixels(samples.measures())) {
            step++;
        }
        int widest = frame.widestStandIn(Region.of(frame.size));
        boolean hasBlocks = widest >= 2 * step;
        if (hasBlocks) {
            keys.add(picked(frame, Integer.highestOneBit(widest), keys));
        }
        KeyView fine = picked(frame, step, keys);
        if (hasBlocks) {
            for (int index = 0; index < fine.samples.counts.length; index++) {
                if (frame.standInWidth(step * (index / fine.width * frame.size.width() + index % fine.width)) > step) {
                    fine.samples.forget(index, index + 1);
                }
            }
            fine.findWholeTiles();
        }
        keys.add(fine);
    }

    private static KeyView picked(SampleFrame frame, int step, KeyViews keys) {
        keys.expect(KeyView.sizePicked(frame.size, step), frame.held().measures());
        return KeyView.picked(frame.scene(), frame.size, frame.held(), step);
    }
}
