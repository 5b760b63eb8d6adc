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
 * A binary tree of BLAs over an orbit: entry j of level k covers the BLOCK·2^k steps from position 1 + j·BLOCK·2^k.
 * It only grows, so a snapshot shares its entries and may be read on any thread.
 */
public final class BlaTable<S extends Stretch> {
    public static final int BLOCK = 16;
    private static final int LEVELS = 28;

    private final BinaryOperator<S> join;
    private final List<S[]> levels;
    private int blocks;
    private @Nullable S unfinishedBlock;

    /** @param none an empty array of the stretches' class */
    public BlaTable(BinaryOperator<S> join, S[] none) {
        this(join, new ArrayList<>(Collections.nCopies(LEVELS, none)), 0);
    }

    private BlaTable(BinaryOperator<S> join, List<S[]> levels, int blocks) {
        this.join = join;
        this.levels = levels;
        this.blocks = blocks;
    }

    /** Adds the next single step. The first is the one that leaves position 1. */
    public void append(S step) {
        S bla = unfinishedBlock == null ? step : join.apply(unfinishedBlock, step);
        unfinishedBlock = bla.length() < BLOCK ? bla : null;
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
        return new BlaTable<>(join, new ArrayList<>(levels), Math.max(0, position - 1) / BLOCK);
    }

    /** The longest entry that starts at the position and stays within the tolerance. */
    public @Nullable S longest(int position, FloatExp delta, FloatExp deltaC, double tolerance) {
        return longest(position, delta, deltaC, tolerance, any -> true);
    }

    /** The same, among those that pass a test. No entry may pass it that starts with one which fails it. */
    public @Nullable S longest(int position, FloatExp delta, FloatExp deltaC, double tolerance, Predicate<S> test) {
        if (position % BLOCK != 1) {
            return null;
        }
        S best = null;
        int index = position / BLOCK;
        for (int level = 0; index < blocks >> level; level++, index /= 2) {
            S candidate = levels.get(level)[index];
            if (!(candidate.error(delta, deltaC) <= tolerance) || !test.test(candidate)) {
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
