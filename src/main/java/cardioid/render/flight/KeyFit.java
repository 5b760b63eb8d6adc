package cardioid.render.flight;

import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.render.survey.Lattice;
import cardioid.render.survey.Survey;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The limit and the colour profile that a key's own samples ask for. In flight this takes the place of a
 * {@link Survey}, and costs no iteration.
 *
 * @param profile null if nothing in the key escaped
 */
public record KeyFit(int limit, @Nullable ValueProfile profile) {
    /** About this many of a key's samples are looked at, which is of the order of a survey's lattice. */
    private static final int POINTS = 3000;
    /**
     * A key in which nothing escapes raises the limit only this far, since it may lie inside the set. The survey at the
     * end of the flight tries higher ones.
     */
    private static final int MAX_BLIND_LIMIT = 1 << 18;
    /** Undecided pixels below this share of the picture do not show in motion. */
    private static final double UNNOTICED = 0.002;

    public static KeyFit of(KeyView key) {
        Samples samples = key.samples;
        // The stride is odd so that it seldom divides the width, which would pick the same columns in each row.
        int stride = samples.counts.length / POINTS | 1;
        int[] known = IntStream.iterate(0, index -> index < samples.counts.length, index -> index + stride)
                .filter(index -> !Double.isNaN(samples.counts[index]))
                .toArray();
        double[] counts = Lattice.sortedEscaped(samples.counts, samples.counts, stride);
        double[] values = samples.measures().layer(0).source() == ColorSource.COUNT
                ? counts
                : Lattice.sortedEscaped(samples.counts, samples.row(0, Channel.VALUE), stride);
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
        // The next key lies deeper and has higher counts, so the limit stays at 3 times the median or more. It also
        // rises while many pixels are undecided and many escape late. In chaos that is always so, hence the stop at 48
        // times the median. The factors are tuned: higher ones show fewer false inside pixels, and slow the keys.
        if (limit < 3 * median
                || (undecided > UNNOTICED * points && late > UNNOTICED * points && limit < 48 * median)) {
            return limit < 2 * median ? 4 * limit : 2 * limit;
        }
        return limit > Math.max(2 * Survey.MIN_LIMIT, Survey.WASTEFUL_HEADROOM * escaped[escaped.length - 1])
                ? limit / 2
                : limit;
    }
}
