package cardioid.render;

import cardioid.model.ColorSource;
import cardioid.model.Iterations;
import cardioid.model.Samples;
import cardioid.model.SmoothCount;
import cardioid.model.ValueProfile;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The limit and the colour profile that a key's own samples ask for. In flight this takes the place of a
 * {@link Survey}, and costs no iteration.
 *
 * @param profile null if nothing in the key escaped
 */
record KeyFit(int limit, @Nullable ValueProfile profile) {
    private static final int POINTS = 3000;
    /** A black key raises the limit only this far. Beyond it, the survey at the flight's end looks on. */
    private static final int MAX_BLIND_LIMIT = 1 << 18;
    /** Undecided pixels below this share of the picture do not show in motion. */
    private static final double UNNOTICED = 0.002;

    static KeyFit of(Layer key) {
        Samples samples = key.samples;
        // Odd, so that it seldom falls in step with the rows.
        int stride = samples.counts.length / POINTS | 1;
        int[] known = IntStream.iterate(0, index -> index < samples.counts.length, index -> index + stride)
                .filter(index -> !Double.isNaN(samples.counts[index]))
                .toArray();
        double[] counts = Lattice.sortedEscaped(samples.counts, samples.counts, stride);
        double[] values = samples.measures().source() == ColorSource.COUNT
                ? counts
                : Lattice.sortedEscaped(samples.counts, samples.values, stride);
        long undecided = Arrays.stream(known)
                .filter(index -> samples.counts[index] == SmoothCount.UNESCAPED)
                .count();
        int limit = key.scene.iterations().limit();
        if (key.scene.iterations().auto() && key.scene.showsEscapes() && known.length > 0) {
            limit = (int) Math.min(Iterations.MAX, limitFor(limit, counts, known.length, undecided));
        }
        return new KeyFit(limit, values.length > 0 ? ValueProfile.of(values) : null);
    }

    private static long limitFor(long limit, double[] escaped, int points, long undecided) {
        if (escaped.length == 0) {
            return undecided > points / 2 && limit < MAX_BLIND_LIMIT ? 4 * limit : limit;
        }
        double median = escaped[escaped.length / 2];
        long late = Arrays.stream(escaped).filter(count -> 2 * count > limit).count();
        // The next key lies deeper, so the limit keeps well ahead. The last bound stops chaos from raising it forever.
        if (limit < 3 * median
                || (undecided > UNNOTICED * points && late > UNNOTICED * points && limit < 48 * median)) {
            return limit < 2 * median ? 4 * limit : 2 * limit;
        }
        return limit > Math.max(2 * Survey.MIN_LIMIT, Survey.WASTEFUL_HEADROOM * escaped[escaped.length - 1])
                ? limit / 2
                : limit;
    }
}
