package cardioid.color;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tint for each number that a root can have. It is the palette's hue there, unless that gives two of the formula's
 * roots nearly one colour: then their hues are pushed apart. Lightness is not free, since it shows the count.
 */
public final class RootTints {
    public static final int SLOTS = 512;

    /** Every hue is brought to this lightness in Oklab, so that no basin is lost in a dark part of the palette. */
    private static final double LIGHTNESS = 0.74;

    /** Every hue's chroma in Oklab is scaled to this, but by no more than MAX_BOOST, so greys get no chance hue. */
    private static final double CHROMA = 0.15;

    private static final double MAX_BOOST = 4;

    /** A tint with less chroma than this has no hue to start from. */
    private static final double GREY = 0.02;

    /** Puts the roots of z³ = 1 on the three strongest colours of the default palette. */
    private static final double FIRST_HUE = 0.30;

    /** Tints this far apart in Oklab are clearly different. That is about six times the least that can be seen. */
    private static final double CLEAR = 0.12;

    /** Many roots cannot all be that far apart. It is then enough if they share out this much. */
    private static final double CLEAR_IN_ALL = 0.42;

    /** Hues that have to move end up this many turns apart, if there is room. More leaves less of the palette. */
    private static final double HUE_GAP = 0.25;

    /** They move all the way once they fall short by this share, so that a turning palette does not jump there. */
    private static final double FULL_SHORTFALL = 0.15;

    /** More hues than this could not be told apart anyway. */
    private static final int MAX_ROOTS = 24;

    /** A pixel's number is within so many slots of its root's, even where orbits stop early. */
    private static final int SLOTS_PER_ROOT = 8;

    private final int[] tints = new int[SLOTS];

    /** @param roots in turns, the most important first */
    public RootTints(Gradient gradient, double offset, List<Double> roots) {
        for (int slot = 0; slot < SLOTS; slot++) {
            Oklab color = Oklab.of(gradient.atCycle(offset + FIRST_HUE + (double) slot / SLOTS));
            double boost = Math.min(MAX_BOOST, CHROMA / (color.chroma() + 1e-9));
            tints[slot] = new Oklab(LIGHTNESS, color.a() * boost, color.b() * boost).toRgb();
        }
        int[] slots = roots.stream()
                .mapToInt(RootTints::slotOf)
                .distinct()
                .limit(MAX_ROOTS)
                .sorted()
                .toArray();
        if (slots.length > 1) {
            separate(slots);
        }
    }

    private static int slotOf(double turns) {
        return (int) Math.floor(turns * SLOTS) & (SLOTS - 1);
    }

    /** The root is in turns. */
    public int of(double root) {
        return tints[slotOf(root)];
    }

    private void separate(int[] slots) {
        List<Oklab> own =
                Arrays.stream(slots).mapToObj(slot -> Oklab.of(tints[slot])).toList();
        double clear = Math.min(CLEAR, CLEAR_IN_ALL / slots.length);
        double shortfall = 1 - leastDistance(own) / clear;
        if (shortfall <= 0) {
            return;
        }
        double[] hues = pushedApart(IntStream.range(0, slots.length)
                .mapToDouble(root -> own.get(root).chroma() < GREY
                        ? (double) slots[root] / SLOTS
                        : own.get(root).hue())
                .toArray());
        List<Oklab> eased = toward(own, hues, Math.min(1, shortfall / FULL_SHORTFALL));
        List<Oklab> moved = leastDistance(eased) >= clear ? eased : toward(own, hues, 1);
        // From far to near, so that a slot between two roots goes to the nearer.
        for (int away = SLOTS_PER_ROOT; away >= 0; away--) {
            for (int root = 0; root < slots.length; root++) {
                int tint = moved.get(root).toRgb();
                tints[(slots[root] + away) & (SLOTS - 1)] = tint;
                tints[(slots[root] - away) & (SLOTS - 1)] = tint;
            }
        }
    }

    /** The colours a share of the way to those hues, as far as sRGB can show them. */
    private static List<Oklab> toward(List<Oklab> colors, double[] hues, double share) {
        return IntStream.range(0, hues.length)
                .mapToObj(root -> colors.get(root).toward(Oklab.ofHue(LIGHTNESS, CHROMA, hues[root]), share))
                .map(color -> Oklab.of(color.toRgb()))
                .toList();
    }

    private static double leastDistance(List<Oklab> colors) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < colors.size(); i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, colors.get(i).distanceTo(colors.get(j)));
            }
        }
        return least;
    }

    /** Hues from 0 to 1 keep their order round the wheel, and neighbours that are too close each give way by half. */
    private static double[] pushedApart(double[] hues) {
        int count = hues.length;
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(root -> hues[root]))
                .toList();
        double gap = Math.min(HUE_GAP, 1.0 / count);
        double[] moved = hues.clone();
        // A push spreads as heat does, so it takes some count² rounds to get round the wheel.
        for (int round = 0; round < 2 * count * count; round++) {
            for (int place = 0; place < count; place++) {
                int root = order.get(place);
                int next = order.get((place + 1) % count);
                double lack = Math.max(0, gap - (moved[next] + (place == count - 1 ? 1 : 0) - moved[root]));
                moved[root] -= lack / 2;
                moved[next] += lack / 2;
            }
        }
        return moved;
    }
}
