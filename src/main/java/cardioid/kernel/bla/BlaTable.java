package cardioid.kernel.deep;

import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree of BLAs over an orbit: entry j of level k covers the BLOCK·2^k steps from position 1 + j·BLOCK·2^k.
 * It only grows, so a snapshot shares its entries and may be read on any thread.
 */
final class BlaTable {
    static final int BLOCK = 16;
    private static final int LEVELS = 28;

    private final OrbitStatistic statistic;
    private final Bla[][] levels;
    private int blocks;
    private @Nullable Bla unfinishedBlock;

    BlaTable(OrbitStatistic statistic) {
        this(statistic, new Bla[LEVELS][0], 0);
    }

    private BlaTable(OrbitStatistic statistic, Bla[][] levels, int blocks) {
        this.statistic = statistic;
        this.levels = levels;
        this.blocks = blocks;
    }

    /** Adds the next single step. The first is the one that leaves position 1. */
    void append(Bla step) {
        Bla bla = unfinishedBlock == null ? step : unfinishedBlock.then(step, statistic);
        unfinishedBlock = bla.length() < BLOCK ? bla : null;
        if (unfinishedBlock != null) {
            return;
        }
        int index = blocks++;
        for (int level = 0; ; level++, index /= 2) {
            if (index == levels[level].length) {
                levels[level] = Arrays.copyOf(levels[level], 2 * index + 2);
            }
            levels[level][index] = bla;
            if (index % 2 == 0) {
                return;
            }
            bla = levels[level][index - 1].then(bla, statistic);
        }
    }

    /** The entries that end at or before the position. */
    BlaTable upTo(int position) {
        return new BlaTable(statistic, levels.clone(), Math.max(0, position - 1) / BLOCK);
    }

    /** The longest entry that starts at the position and stays within the tolerance. */
    @Nullable
    Bla longest(int position, FloatExp delta, FloatExp deltaC, double tolerance) {
        if (position % BLOCK != 1) {
            return null;
        }
        Bla best = null;
        int index = position / BLOCK;
        for (int level = 0; index < blocks >> level; level++, index /= 2) {
            Bla candidate = levels[level][index];
            if (!(candidate.error(delta, deltaC) <= tolerance)) {
                break;
            }
            best = candidate;
            if (index % 2 == 1) {
                break;
            }
        }
        return best;
    }
}
