package cardioid.render.flight;

import cardioid.model.fractal.Iterations;
import cardioid.model.sample.Channel;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Tuning;
import cardioid.render.survey.Lattice;
import cardioid.render.survey.ProfileFit;
import cardioid.render.survey.Survey;
import java.util.Arrays;

/**
 * Finds the limit and the colour profiles that a key's own samples ask for. In flight this takes the place of a
 * {@link Survey}, and costs no iteration.
 */
public final class KeyFit {
    /** About this many of a key's samples are looked at, which is of the order of a survey's lattice. */
    private static final int POINTS = 3000;
    /**
     * A key in which nothing escapes raises the limit only this far, since it may lie inside the set. The survey at the
     * end of the flight tries higher ones.
     */
    private static final int MAX_BLIND_LIMIT = 1 << 18;
    /** Undecided pixels below this share of the picture do not show in motion. */
    private static final double UNNOTICED = 0.002;

    private KeyFit() {}

    /** A layer in which nothing escaped gets no profile. The limit is the highest that any fractal asks for. */
    public static Tuning of(KeyView key) {
        // The stride is odd so that it seldom divides the width, which would pick the same columns in each row.
        int stride = key.samples.counts.length / POINTS | 1;
        Iterations iterations = key.scene.iterations();
        long limit = Survey.orbitsOf(key.scene).stream()
                .filter(layer -> iterations.auto())
                .mapToLong(layer -> limitFor(iterations.limit(), key.samples.row(layer, Channel.COUNT), stride))
                .max()
                .orElse(iterations.limit());
        return new Tuning(key.scene, (int) Math.min(Iterations.MAX, limit), ProfileFit.fresh(key.samples, stride));
    }

    private static long limitFor(long limit, double[] counts, int stride) {
        int known = 0;
        int undecided = 0;
        for (int index = 0; index < counts.length; index += stride) {
            known += Double.isNaN(counts[index]) ? 0 : 1;
            undecided += counts[index] == SmoothCount.UNESCAPED ? 1 : 0;
        }
        return limitFor(limit, Lattice.sortedEscaped(counts, counts, stride), known, undecided);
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
