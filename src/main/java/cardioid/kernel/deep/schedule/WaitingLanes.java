package cardioid.kernel.deep.schedule;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.DeltaLanes;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lanes that have left their group, each with the place from which it goes on. They leave at different times, but most
 * go to the start of an orbit, so they can go on together. One thread uses it at a time.
 */
public final class WaitingLanes {
    private final DeltaLanes pool;

    /** The places at which some wait, with the number that stands for each. */
    private final Map<Place, Integer> numbers = new LinkedHashMap<>();

    /** The number of each lane's place, by its index in the batch. */
    private final int[] placeOfPixel = new int[PixelBatch.CAPACITY];

    private int nextNumber;

    WaitingLanes(DeltaLanes.Layout layout) {
        pool = DeltaLanes.storing(PixelBatch.CAPACITY, layout);
    }

    void clear() {
        pool.clear();
        numbers.clear();
        nextNumber = 0;
    }

    /** Takes copies of the first so many lanes in the list. */
    public void addCopies(DeltaLanes lanes, int[] list, int number, Place place) {
        int first = pool.count;
        pool.addCopies(lanes, list, number, false);
        send(first, place);
    }

    /** Takes over all the lanes in use. */
    public void takeAll(DeltaLanes lanes, Place place) {
        int first = pool.count;
        pool.addAll(lanes);
        lanes.count = lanes.from;
        send(first, place);
    }

    private void send(int first, Place place) {
        int number = first == pool.count ? 0 : numbers.computeIfAbsent(place, unseen -> nextNumber++);
        for (int lane = first; lane < pool.count; lane++) {
            placeOfPixel[(int) pool.pixel[lane]] = number;
        }
    }

    /** The place whose lanes should go on first, or null if none wait. Entries come last, since they fill up. */
    @Nullable
    Place next() {
        Place chosen = null;
        for (Place place : numbers.keySet()) {
            chosen = chosen == null || (chosen.isEntry() && !place.isEntry()) ? place : chosen;
        }
        return chosen;
    }

    /** Adds those that wait at the place to the lanes in use. */
    void release(Place place, DeltaLanes lanes) {
        Integer number = numbers.remove(place);
        if (number == null) {
            return;
        }
        int found = 0;
        for (int lane = 0; lane < pool.count; lane++) {
            pool.found[found] = lane;
            found += placeOfPixel[(int) pool.pixel[lane]] == number ? 1 : 0;
        }
        lanes.addCopies(pool, pool.found, found, false);
        pool.removeFound(found);
    }
}
