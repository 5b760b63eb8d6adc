package cardioid.render.live;

import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Samples of a whole picture that are no longer needed, kept for the next view. Allocating such large arrays afresh
 * sets off the collector's longest pauses. The painter thread owns it.
 */
final class SpareSamples {
    private final Deque<Samples> spare = new ArrayDeque<>();

    /** Its content is undefined. Spares of any other shape are dropped, so they never add to what is in use. */
    Samples take(int length, Measures measures) {
        spare.removeIf(samples ->
                samples.counts.length != length || !samples.measures().equals(measures));
        return spare.isEmpty() ? new Samples(length, measures) : spare.pop();
    }

    /** Nothing else may use them from now on. */
    void give(Samples samples) {
        spare.push(samples);
    }

    void clear() {
        spare.clear();
    }
}
