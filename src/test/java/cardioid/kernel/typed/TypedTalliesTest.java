package cardioid.kernel.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.ColorRule;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.PointTally;
import cardioid.kernel.lanes.StretchJoiner;
import cardioid.kernel.lanes.Tracking;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.support.Scenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds a stretch's tally against observing its points one by one. The points need be no orbit for that. */
class TypedTalliesTest {
    private static final int LIMIT = 1000;

    private final Random random = new Random(24);

    private static KernelView view(String width, int limit) {
        PixelGrid grid =
                new PixelGrid(Scenes.mandelbrot("0.25", "0.5", width, limit).viewport(), new ImageSize(8, 6));
        return new KernelView(Formula.MANDELBROT, grid, limit, Tracking.NOTHING);
    }

    private static TypedTallies outside(String text) {
        return new TypedTallies(Coloring.typed(text).rule().outside(), view("1e-40", LIMIT));
    }

    private List<Point> somePoints(int count) {
        return Stream.generate(() -> new Point(random.nextGaussian(), random.nextGaussian()))
                .limit(count)
                .toList();
    }

    private static double[] observed(TypedTallies statistic, List<Point> points) {
        Code code = new Code();
        Complex z = code.uniform(Point.ZERO);
        List<Value> before = Stream.generate(() -> code.uniform(0))
                .limit(statistic.tallyCount())
                .toList();
        List<Value> after =
                statistic.observe(before, OrbitStatistic.Sighting.of(z, code.uniform(new Point(0.25, 0.5))));
        Calculation step = new Calculation(code, after);
        double[] slots = step.newSlots();
        double[] tallies = new double[before.size()];
        for (Point point : points) {
            slots[0] = point.re();
            slots[1] = point.im();
            System.arraycopy(tallies, 0, slots, 2, tallies.length);
            step.run(slots);
            Arrays.setAll(tallies, tally -> slots[step.slotOf(after.get(tally))]);
        }
        return tallies;
    }

    private static ComplexExp wide(Point point) {
        return ComplexExp.of(FloatExp.of(point.re()), FloatExp.of(point.im()));
    }

    /** Of the positions from one up to another, joined in a random order. */
    private double[] stretch(TypedTallies statistic, PointTally steps, List<Point> orbit, int from, int to) {
        if (to - from == 1) {
            return steps.of(from, wide(orbit.get(from - 1)), wide(orbit.get(from)), wide(orbit.get(to)))
                    .tally();
        }
        int middle = from + 1 + random.nextInt(to - from - 1);
        return statistic.join(
                stretch(statistic, steps, orbit, from, middle),
                stretch(statistic, steps, orbit, middle, to),
                to - middle);
    }

    /** Lanes 1 and up, which have had these points. */
    private static double[][] rowsAfter(TypedTallies statistic, List<List<Point>> pasts, Lanes lanes) {
        double[][] rows = new double[statistic.tallyCount()][Lanes.CAPACITY];
        lanes.from = 1;
        lanes.count = 1 + pasts.size();
        for (int lane = 1; lane < lanes.count; lane++) {
            double[] tallies = observed(statistic, pasts.get(lane - 1));
            for (int tally = 0; tally < rows.length; tally++) {
                rows[tally][lane] = tallies[tally];
            }
        }
        return rows;
    }

    private void checkSkips(String text, int position, int... pointsBefore) {
        TypedTallies statistic = outside(text);
        StretchJoiner joiner = statistic.newJoiner(Scenes.SELECTOR);
        PointTally steps = statistic.newPointTally();
        List<Point> orbit = somePoints(position + 101);
        List<List<Point>> pasts =
                Arrays.stream(pointsBefore).mapToObj(this::somePoints).toList();
        for (int length : new int[] {1, 2, 3, 4, 5, 6, 100}) {
            Lanes lanes = new Lanes(new LaneLayout());
            double[][] rows = rowsAfter(statistic, pasts, lanes);
            assertThat(joiner.longestSkip(lanes, rows, position)).isGreaterThanOrEqualTo(length);

            joiner.join(lanes, rows, stretch(statistic, steps, orbit, position, position + length), length);

            for (int lane = 1; lane < lanes.count; lane++) {
                List<Point> all = new ArrayList<>(pasts.get(lane - 1));
                all.addAll(orbit.subList(position, position + length));
                double[] expected = observed(statistic, all);
                for (int tally = 0; tally < rows.length; tally++) {
                    assertThat(rows[tally][lane])
                            .as("tally %d of lane %d after %d steps", tally, lane, length)
                            .isCloseTo(expected[tally], within(1e-9));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min(|z|) + max(re z) + sum(z) + mean(|z - c|) + first(re z > 1) + last(im z (re z > 1))",
                "min(if re z > 0 then |z| else none) + max(if re z > 0 then |z| else none)",
                "smooth(smooth(mean(arg(z conj previous)) + min(|z - previous|) + |previous|))",
                "smooth(mean(|z|, 0)) + mean(if n > 1 then |z / previous| else 0)",
                "param fade = 0.02; smooth(min(log |z| - fade n)) + max(|z| + n / 50) + sum(2 (n - im z))",
                "sum(0.9^n re z) + min(|z| / exp(n / 80)) + max(|z 1.01^n|^2) + sum(if re z > 0 then 0.5^n else 0)",
            })
    void aLaneTakesOverAStretchWhateverItsPast(String text) {
        checkSkips(text, 1, 0, 1, 2, 7, 7, 60);
        checkSkips(text, 33, 0, 5, 32);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smooth(mean(|z| + n / 9, 0.05))",
                "sum(if n > 20 and re z > 0 then |z| else 1) + sum(if 2 n <= 30 then n else im z) + sum(n = 12)",
                "sum(|z| min(n, 20)) + last(if n < 21 then re z else 0)",
            })
    void beforeItsLastTestOfNALaneSkipsOnlyInStepWithTheReference(String text) {
        checkSkips(text, 3, 20, 21, 70);
        checkSkips(text, 3, 2, 2);
        assertThat(longestSkip(outside(text), 3, 2, 70)).isZero();
        assertThat(longestSkip(outside(text), 3, 5)).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smooth(sum(|z| / n))",
                "min(n |z|)",
                "sum(sin n)",
                "mean(re z, |z| / 9)",
                "sum(|z| > n / 9)",
                "first(n - |z|)"
            })
    void aTermWithNoTrendSkipsOnlyInStepWithTheReference(String text) {
        checkSkips(text, 8, 7, 7);
        assertThat(longestSkip(outside(text), 8, 500)).isZero();
    }

    private int longestSkip(TypedTallies statistic, int position, int... pointsBefore) {
        Lanes lanes = new Lanes(new LaneLayout());
        double[][] rows = rowsAfter(
                statistic,
                Arrays.stream(pointsBefore).mapToObj(this::somePoints).toList(),
                lanes);
        return statistic.newJoiner(Scenes.SELECTOR).longestSkip(lanes, rows, position);
    }

    @Test
    void theInsideSkipsNoFartherThanTheLimit() {
        TypedTallies inside =
                new TypedTallies(Coloring.typed("inside = sum(|z|)").rule().inside(), view("1e-40", LIMIT));

        assertThat(longestSkip(inside, 1, 10, 900)).isEqualTo(100);
    }

    /** Moves the point in eight directions, as far as its risk allows. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sum(re z > 0.3); 0.3000001; 1",
                "sum(floor(10 im z)); 1; 0.19999999",
                "sum(arg z); -1; 1e-9",
                "sum(sin(2.5 arg z)); -1; 0",
                "sum(1 / |z - 1|); 1.000001; 1e-7",
                "sum(log |z - 1|); 1.000001; 1e-7",
                "sum(sin(1e6 re z)); 0.7; 0.2",
                "sum(re(z^40) + |exp(9 z)| + re tan z); 1.57; 0.001",
                "sum(im sqrt z + |z|^0.3); -1e-4; 1e-12",
                "sum(sqrt |im z|); 1; 0",
                "sum(arg(z conj previous)); 0.5; 1e-10",
                "sum(1 / |z - previous|); -1.0000001; 1e-8",
                "min(|z - 1|); 1.000000001; 1e-10",
                "max(if |z| < 1 then |z| else 0); 0.6; 0.79999999",
            })
    void aLaneWithinTheRiskHasTheTermWithinTheTolerance(String text, double re, double im) {
        TypedTallies statistic = outside(text);
        Point z = new Point(re, im);
        Point before = new Point(0.3, 0.9);
        Point after = new Point(-1, 0);
        boolean isSum = text.startsWith("sum");
        double risk = statistic
                .newPointTally()
                .of(2, wide(before), wide(z), wide(after))
                .risk();
        double[] expected = observed(statistic, isSum ? List.of(before, z, after) : List.of(z));
        double allowed = isSum
                ? 2 * TypedSteps.SUMMED_TOLERANCE * Math.max(1, Math.abs(expected[0]))
                : 2 * TypedSteps.PICKED_TOLERANCE * expected[0];

        for (int eighth = 0; eighth < 8; eighth++) {
            double reach = Math.min(1e-3, 1 / risk);
            Point moved =
                    z.plus(new Point(reach * Math.cos(eighth * Math.PI / 4), reach * Math.sin(eighth * Math.PI / 4)));
            assertThat(observed(statistic, isSum ? List.of(before, moved, after) : List.of(moved))[0])
                    .isCloseTo(expected[0], within(allowed));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean(sin(5 arg z))",
                "mean(arg(z)^2)",
                "mean(|arg(z conj previous)|^1.5)",
                "min(max(re z, im z, 0.1))"
            })
    void aTermWithNoSeamCanBeSkippedAlongTheRealAxis(String text) {
        ComplexExp point = wide(new Point(-1.5, 0));

        assertThat(outside(text).newPointTally().of(5, point, point, point).risk())
                .isBetween(1.0, 1e8);
    }

    @Test
    void aWholeMultipleOfAnAngleGivesWhatItsSineWould() {
        TypedTallies statistic = outside("param k = 4.5; t = arg(z - 1) - 0.3; "
                + "sum(sin(floor(k) t + t) + 2 cos(1 - 6 t / 2) + 4 sin(k t) + 8 sin(-t) + 16 cos(arg z + t))");
        List<Point> points = new ArrayList<>(somePoints(20));
        points.addAll(List.of(Point.ONE, Point.ZERO));

        for (Point z : points) {
            double t = Math.atan2(z.im(), z.re() - 1) - 0.3;
            double expected = Math.sin(5 * t)
                    + 2 * Math.cos(1 - 3 * t)
                    + 4 * Math.sin(4.5 * t)
                    - 8 * Math.sin(t)
                    + 16 * Math.cos(Math.atan2(z.im(), z.re()) + t);
            assertThat(observed(statistic, List.of(z))[0]).isCloseTo(expected, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "min(|z|) + max(re z^2) + mean(sin(5 arg z)) + sum(|z - c|) + mean(arg(z / previous), 0.1); false",
                "min(log(|z| + 1e-5) - n / 60); false",
                "sum(|z| < 0.001) + min(|z| 0.9^n) + sum(exp(-|z| - n)) + mean(|z|^1.5) + sum(log |z| < 0); false",
                "mean(log |z|); true",
                "sum(|z| < 1e-100); true",
                "sum(log |previous| < -300); true",
                "sum(|z|^0.01 < 0.05); true",
                "sum(|z| < exp(-n / 10)); true",
                "min(|z| + 1e-120); true",
                "mean(arg(z + 1e-120)); true",
                "sum(exp(-1e100 |z|)); true",
                "mean(re z, |z| < 1e-100); true",
                "sum(1 / |z|); true",
                "min(|previous|); true",
                "first(if n > 100 then |z| else 0); true",
            })
    void onlyATermThatTellsTinyPointsApartNeedsWideNumbers(String text, boolean expected) {
        ColorRule.Part part = Coloring.typed(text).rule().outside();

        assertThat(new TypedTallies(part, view("1e-400", LIMIT)).needsWideNumbers())
                .isEqualTo(expected);
        assertThat(new TypedTallies(part, view("1e-100", LIMIT)).needsWideNumbers())
                .isFalse();
    }

    @Test
    void whatTheTermsDoNotReadMakesNoNewTables() {
        Coloring plain = Coloring.typed("limit mean(|z|)");
        Coloring ofPixel = Coloring.typed("mean(|z - c|)");

        assertThat(new TypedTallies(plain.rule().outside(), view("1e-9", 50)))
                .isEqualTo(new TypedTallies(plain.rule().outside(), view("1e-40", 70)));
        assertThat(new TypedTallies(ofPixel.rule().outside(), view("1e-30", 50)))
                .isEqualTo(new TypedTallies(ofPixel.rule().outside(), view("1e-40", 70)))
                .isNotEqualTo(new TypedTallies(ofPixel.rule().outside(), view("1e-12", 50)));
    }
}
