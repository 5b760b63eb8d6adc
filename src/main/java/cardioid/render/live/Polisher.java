package cardioid.render.live;

import cardioid.render.Region;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Lets new colours show quickly on an antialiased picture of several layers. It is painted from one sample of each
 * pixel first, and from all of them once the colours rest, a band at a time so that the next change need not wait. The
 * painter thread owns it.
 */
final class Polisher {
    /** Samples times layers. With fewer, the whole picture is painted in about the time of a frame or two. */
    private static final long SLOW_PICTURE = 4_000_000;

    static final long REST_MILLIS = 150;
    private static final int BAND_ROWS = 32;

    private final Painter painter;
    private final Deque<Region> bands = new ArrayDeque<>();

    /** Counts the times that it started afresh, so that the tasks from before can tell. */
    private int round;

    Polisher(Painter painter) {
        this.painter = painter;
    }

    static boolean isNeededFor(SampleFrame frame) {
        int layers = frame.centres.measures().layerCount();
        return layers > 1
                && frame.sampleCount() > 1
                && frame.size.pixels() * frame.sampleCount() * layers > SLOW_PICTURE;
    }

    /** Makes the frame show one sample of each pixel, and later has each band painted again with all. */
    void start(SampleFrame frame, Consumer<Region> paint) {
        stop();
        frame.setSmooth(false);
        bands.addAll(Region.of(frame.size).tiles(frame.size.width(), BAND_ROWS));
        paintNext(REST_MILLIS, frame, paint, round);
    }

    private void paintNext(long delayMillis, SampleFrame frame, Consumer<Region> paint, int itsRound) {
        painter.postAfter(delayMillis, () -> {
            if (itsRound == round && !bands.isEmpty()) {
                frame.setSmooth(true);
                paint.accept(bands.remove());
                paintNext(0, frame, paint, itsRound);
            }
        });
    }

    boolean isAtWork() {
        return !bands.isEmpty();
    }

    void stop() {
        round++;
        bands.clear();
    }
}
