package cardioid.kernel.deep.skip;

import cardioid.kernel.lanes.OrbitStatistic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree of BLAs over an orbit: entry j of level k covers the block·2^k steps from position 1 + j·block·2^k.
 * It only grows, so a snapshot shares its entries and may be read on any thread.
 */
public final class BlaTable {
    /**
     * The shortest entry of a table built from single steps. A smaller one would skip more often and take more room.
     */
    public static final int BLOCK = 16;

    /** An orbit has under 2³¹ steps, and so at most 2²⁷ blocks. */
    private static final int LEVELS = 28;

    private final int block;
    private final OrbitStatistic statistic;
    private final List<Bla[]> levels;
    private int blocks;
    private @Nullable Bla unfinishedBlock;

    /**
     * @param block a power of 2
     */
    public BlaTable(int block, OrbitStatistic statistic) {
        this(block, statistic, new ArrayList<>(Collections.nCopies(LEVELS, new Bla[0])), 0);
    }

    private BlaTable(int block, OrbitStatistic statistic, List<Bla[]> levels, int blocks) {
        this.block = block;
        this.statistic = statistic;
        this.levels = levels;
        this.blocks = blocks;
    }

    /** Adds the next stretch, which must not pass the end of a block. The first leaves position 1. */
    public void append(Bla step) {
        Bla bla = unfinishedBlock == null ? step : unfinishedBlock.then(step, statistic);
        unfinishedBlock = bla.length() < block ? bla : null;
        if (unfinishedBlock != null) {
            return;
        }
        int index = blocks++;
        for (int level = 0; ; level++, index /= 2) {
            if (index == levels.get(level).length) {
                levels.set(level, Arrays.copyOf(levels.get(level), 2 * index + 2));
            }
            levels.get(level)[index] = bla;
            if (index % 2 == 0) {
                return;
            }
            bla = levels.get(level)[index - 1].then(bla, statistic);
        }
    }

    /** The entries that end at or before the position. */
    public BlaTable upTo(int position) {
        return new BlaTable(
                block, statistic, new ArrayList<>(levels), Math.min(blocks, Math.max(0, position - 1) / block));
    }

    public int blocks() {
        return blocks;
    }

    /** The one entry of a table whose blocks number a power of 2. */
    public Bla whole() {
        return levels.get(Integer.numberOfTrailingZeros(blocks))[0];
    }

    /**
     * The longest entry that starts at the position, goes no farther than the end, and passes a test.
     */
    public @Nullable Bla longest(int position, int end, Predicate<Bla> test) {
        if ((position & (block - 1)) != 1) {
            return null;
        }
        int shift = Integer.numberOfTrailingZeros(block);
        int index = position >> shift;
        int usable = Math.min(blocks, (end - 1) >> shift);
        // From the top, since a chain's entries mostly grow or shrink by a level at a time.
        for (int level = Math.min(LEVELS - 1, Integer.numberOfTrailingZeros(index)); level >= 0; level--) {
            if (index >> level < usable >> level) {
                Bla candidate = levels.get(level)[index >> level];
                if (test.test(candidate)) {
                    return candidate;
                }
            }
        }
        return null;
    }
}
