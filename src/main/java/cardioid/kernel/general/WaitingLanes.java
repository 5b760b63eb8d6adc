package cardioid.kernel.general;

import cardioid.kernel.batch.PixelBatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lanes that have left their group, each with the place from which it goes on. One thread uses it at a time. */
final class WaitingLanes {
    /** Those in doubles, and the wide ones. */
    private final List<DeepLanes> pools;

    // By the index in the batch.
    private final Place[] places = new Place[PixelBatch.CAPACITY];
    private final boolean[] widens = new boolean[PixelBatch.CAPACITY];

    /** The lanes of the group in hand that are about to leave it. */
    private final int[] leaving = new int[PixelBatch.CAPACITY];

    private int leavers;

    WaitingLanes(DeepLayout layout) {
        pools = List.of(DeepLanes.storing(PixelBatch.CAPACITY, layout), DeepLanes.storing(PixelBatch.CAPACITY, layout));
    }

    void clear() {
        pools.forEach(pool -> pool.reset(0));
        leavers = 0;
    }

    /** @param widen whether it must go on in wide numbers */
    void mark(DeepLanes lanes, int lane, Place place, boolean widen) {
        places[(int) lanes.pixel[lane]] = place;
        widens[(int) lanes.pixel[lane]] = widen;
        leaving[leavers++] = lane;
    }

    /** Takes copies of the lanes that have been marked. */
    void admit(DeepLanes lanes) {
        if (leavers > 0) {
            pools.get(lanes.isWide() ? 1 : 0).addCopies(lanes, leaving, leavers);
            leavers = 0;
        }
    }

    /**
     * Moves all that wait at one place into the empty lanes, and gives that place, or null if none wait. Those at an
     * orbit's entry go last, since others will join them.
     */
    @Nullable
    Place release(DeepLanes lanes) {
        DeepLanes pool = pools.get(pools.get(1).count() > 0 ? 1 : 0);
        if (pool.count() == 0) {
            return null;
        }
        int chosen = (int) pool.pixel[0];
        for (int lane = 1; lane < pool.count() && places[chosen].isEntry(); lane++) {
            chosen = places[(int) pool.pixel[lane]].isEntry() ? chosen : (int) pool.pixel[lane];
        }
        int found = 0;
        for (int lane = 0; lane < pool.count(); lane++) {
            int pixel = (int) pool.pixel[lane];
            if (places[pixel].equals(places[chosen]) && widens[pixel] == widens[chosen]) {
                pool.mantissas.found[found++] = lane;
            }
        }
        lanes.addCopies(pool, pool.mantissas.found, found);
        pool.removeFound(found);
        if (widens[chosen]) {
            lanes.widen();
        }
        return places[chosen];
    }
}
