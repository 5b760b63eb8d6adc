package cardioid.kernel.bla;

import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree of BLAs over an orbit: entry j of level k covers the block·2^k steps from position 1 + j·block·2^k.
 * It only grows, so a snapshot shares its entries and may be read on any thread.
 */
public final class BlaTable<S extends Stretch> {
    /**
     * The shortest entry of a table built from single steps. A smaller one would skip more often and take more room.
     */
    public static final int BLOCK = 16;

    /** An orbit has under 2³¹ steps, and so at most 2²⁷ blocks. */
    private static final int LEVELS = 28;

    private final int block;
    private final BinaryOperator<S> join;
    private final List<S[]> levels;
    private int blocks;
    private @Nullable S unfinishedBlock;

    /**
     * @param block a power of 2
     * @param none an empty array of the stretches' class
     */
    public BlaTable(int block, BinaryOperator<S> join, S[] none) {
        this(block, join, new ArrayList<>(Collections.nCopies(LEVELS, none)), 0);
    }

    private BlaTable(int block, BinaryOperator<S> join, List<S[]> levels, int blocks) {
        this.block = block;
        this.join = join;
        this.levels = levels;
        this.blocks = blocks;
    }

    /** Adds the next stretch, which must not pass the end of a block. The first leaves position 1. */
    public void append(S step) {
        S bla = unfinishedBlock == null ? step : join.apply(unfinishedBlock, step);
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
            bla = join.apply(levels.get(level)[index - 1], bla);
        }
    }

    /** The entries that end at or before the position. */
    public BlaTable<S> upTo(int position) {
        return new BlaTable<>(
                block, join, new ArrayList<>(levels), Math.min(blocks, Math.max(0, position - 1) / block));
    }

    public int blocks() {
        return blocks;
    }

    /** The one entry of a table whose blocks number a power of 2. */
    public S whole() {
        return levels.get(Integer.numberOfTrailingZeros(blocks))[0];
    }

    /**
     * The longest entry that starts at the position, goes no farther than the end, stays within the tolerance and
     * passes a test.
     */
    public @Nullable S longest(
            int position, int end, FloatExp delta, FloatExp deltaC, double tolerance, Predicate<S> test) {
        if ((position & (block - 1)) != 1) {
            return null;
        }
        int shift = Integer.numberOfTrailingZeros(block);
        int index = position >> shift;
        int usable = Math.min(blocks, (end - 1) >> shift);
        // From the top, since a chain's entries mostly grow or shrink by a level at a time.
        for (int level = Math.min(LEVELS - 1, Integer.numberOfTrailingZeros(index)); level >= 0; level--) {
            if (index >> level < usable >> level) {
                S candidate = levels.get(level)[index >> level];
                if (candidate.error(delta, deltaC) <= tolerance && test.test(candidate)) {
                    return candidate;
                }
            }
        }
        return null;
    }
}
