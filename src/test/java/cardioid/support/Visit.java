package cardioid.support;

import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Light;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Viewport;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A minibrot, and the views in and around it that a deep zoomer visits.
 *
 * @param place the view in which it was found
 * @param periods the iteration limit of those views, in its periods
 */
public record Visit(Scene place, Minibrot minibrot, int periods) {
    private static final ImageSize SCOUT = new ImageSize(32, 18);

    /** A pixel's neighbours are those within this many rows and columns. */
    private static final int REACH = 2;

    /** A pixel with more nearness is likely in the dust of a folded formula, where no count can be checked. */
    private static final double CHAOTIC = 1000;

    private static final int SEARCHES = 6;

    public static Optional<Visit> near(Scene place, int maxPeriod, int periods) {
        return new MinibrotFinder((Formula) place.fractal(), new CancelToken(), Progress.IGNORED)
                .findNear(place.viewport().centre(), place.viewport(), maxPeriod)
                .filter(found -> !found.bulb())
                .map(found -> new Visit(place, found, periods));
    }

    public int period() {
        return minibrot.period();
    }

    /** With its skew undone. */
    public Scene whole() {
        return place.withViewport(minibrot.view(place.viewport())).withIterations(Iterations.fixed(periods * period()));
    }

    /** At this share of the doublings from the place to the minibrot. Half way there is an embedded Julia set. */
    public Scene onTheWay(double share) {
        Viewport end = whole().viewport();
        double doublings = FloatExp.of(place.viewport().width()).log2()
                - FloatExp.of(end.width()).log2();
        return whole().withViewport(end.zoomed(Math.pow(2, (share - 1) * doublings), 0, 0));
    }

    /** Each round zooms 4 times toward a pixel that escapes among many that stay, as between two bulbs. */
    public Scene valley(int rounds, Random random) {
        Scene scene = whole();
        for (int round = 0; round < rounds; round++) {
            Samples samples = scout(scene);
            int pixel = oneOfTheBest(
                    i -> samples.counts[i] < 0.5 * periods * period() && nearness(samples, i) < CHAOTIC,
                    i -> stayingAround(samples.counts, i),
                    3,
                    random);
            scene = zoomed(scene, pixel, 4);
        }
        return scene;
    }

    /** Toward a pixel that stays, anywhere in the cardioid or a bulb. */
    public Scene inside(double zoom, Random random) {
        double[] counts = Scenes.samples(whole(), SCOUT).counts;
        return zoomed(whole(), oneOfTheBest(i -> !SmoothCount.escaped(counts[i]), i -> 0, counts.length, random), zoom);
    }

    /**
     * A minibrot beside this one, whose orbit passes the critical point several times at this one's period.
     *
     * @param inTheCopy whether it must belong to this copy of the set, and not to the filaments that cling to that
     */
    public Optional<Visit> deeper(boolean inTheCopy, int maxPeriod, Random random) {
        Samples samples = scout(whole());
        for (int search = 0; search < SEARCHES; search++) {
            int pixel = oneOfTheBest(i -> samples.counts[i] < 12.0 * period(), i -> nearness(samples, i), 16, random);
            Optional<Visit> found = near(zoomed(whole(), pixel, 1 + random.nextInt(4)), maxPeriod, periods)
                    .filter(next -> next.period() > 2 * period() && (!inTheCopy || next.period() % period() == 0));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Samples scout(Scene scene) {
        return Scenes.samples(Scenes.shaded(scene, colors -> colors.with(Light.RELIEF, 1)), SCOUT);
    }

    /** 1 over the distance from the set, in pixels. */
    private static double nearness(Samples samples, int pixel) {
        return Math.hypot(samples.row(0, Channel.SLOPE_RIGHT)[pixel], samples.row(0, Channel.SLOPE_UP)[pixel]);
    }

    private static long stayingAround(double[] counts, int pixel) {
        return IntStream.range(0, counts.length)
                .filter(i -> !SmoothCount.escaped(counts[i])
                        && Math.abs(i / SCOUT.width() - pixel / SCOUT.width()) <= REACH
                        && Math.abs(i % SCOUT.width() - pixel % SCOUT.width()) <= REACH)
                .count();
    }

    /** The middle pixel if there is no candidate. */
    private static int oneOfTheBest(IntPredicate isCandidate, IntToDoubleFunction score, int best, Random random) {
        double[] scores =
                IntStream.range(0, (int) SCOUT.pixels()).mapToDouble(score).toArray();
        List<Integer> ranked = IntStream.range(0, scores.length)
                .filter(isCandidate)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .limit(best)
                .toList();
        return ranked.isEmpty() ? (scores.length + SCOUT.width()) / 2 : ranked.get(random.nextInt(ranked.size()));
    }

    private static Scene zoomed(Scene scene, int pixel, double factor) {
        int row = pixel / SCOUT.width();
        return scene.withViewport(new PixelGrid(scene.viewport(), SCOUT)
                .centredOn(pixel % SCOUT.width() + 0.5, row + 0.5)
                .zoomed(factor, 0, 0));
    }
}
