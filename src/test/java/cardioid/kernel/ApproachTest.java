package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.point.Approach;
import cardioid.kernel.point.Approach.Stop;
import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import cardioid.support.FormulaView;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApproachTest {
    private static final int RING_POINTS = 1440;
    private static final ImageSize SIZE = new ImageSize(300, 200);
    private static final Viewport START = new Viewport(PlanePoint.of("0", "1"), new BigDecimal("1e-20"));

    private final Approach approach = approachFrom(Formula.MANDELBROT, START);

    private static Approach approachFrom(Formula formula, Viewport start) {
        return new Approach(
                new MinibrotFinder(formula, new CancelToken(), Progress.IGNORED)
                        .findNear(start.centre(), start, 5000)
                        .orElseThrow(),
                start);
    }

    /**
     * A ring around the nucleus in the first view comes back at each stop, a period later and wound round more often.
     * One doubling off, its counts would differ by more than the tolerance.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "z^2 + c; 2; 0; 1; 1e-20",
                "z^2 + c; 2; -1.7685736563152709932; 0.00096429685135828; 1e-9",
                "z^2 + c; 2; -2; 0; 1e-400",
                "z^3 + c; 3; 0.34062501931660664019; 1.27122987841870623914; 1e-18",
                "z^4 + c; 4; -1.25; 0; 1e-40",
                "c z (1 - z); 2; 3.9; 0; 1e-25"
            })
    void theShapesOfTheFirstViewRepeatAtEachStop(String text, int degree, String re, String im, BigDecimal width) {
        Formula formula = Formula.of(FormulaText.typed(text));
        Viewport start = new Viewport(PlanePoint.of(re, im), width);
        Approach way = approachFrom(formula, start);
        double radius = 0.3;
        double[] first = ring(formula, way, start.withCentre(way.minibrot().nucleus()), radius);
        int copies = 1;
        int delay = 0;

        for (Stop stop : new Stop[] {Stop.HALF, Stop.THREE_QUARTERS}) {
            // A minibrot is framed by 9 of its sizes.
            radius = Math.pow(9 * radius, 1.0 / degree) / 9;
            copies *= degree;
            delay += way.minibrot().period();
            double[] ring = ring(formula, way, way.viewAt(stop, start), radius);

            assertThat(median(ring) - delay).isCloseTo(median(first), within(0.1));
            assertThat(changeOnTurning(ring, copies)).isLessThan(changeOnTurning(ring, copies * degree) / 10);
        }
    }

    /** The counts on a circle about the centre, whose radius is in widths. */
    private static double[] ring(Formula formula, Approach way, Viewport view, double radius) {
        Scene scene = Scenes.HOME.at(formula, view, way.raised(Iterations.fixed(1)));
        PixelBatch batch = new PixelBatch(RING_POINTS, scene.measures());
        for (int i = 0; i < RING_POINTS; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / RING_POINTS;
            batch.add(150 + 300 * radius * Math.cos(angle), 100 + 300 * radius * Math.sin(angle));
        }
        Scenes.kernel(scene, SIZE).compute(batch, new CancelToken());
        return Arrays.copyOf(batch.samples().counts, RING_POINTS);
    }

    private static double changeOnTurning(double[] ring, int partsOfTurn) {
        double[] changes = new double[RING_POINTS];
        Arrays.setAll(changes, i -> Math.abs(ring[(i + RING_POINTS / partsOfTurn) % RING_POINTS] - ring[i]));
        return median(changes);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    @Test
    void stopsAtHalfAndThreeQuartersOfTheDoublings() {
        double all = approach.minibrot().view(START).doublingsBelow(START);

        assertThat(approach.viewAt(Stop.HALF, START).doublingsBelow(START)).isCloseTo(all / 2, within(0.01));
        assertThat(approach.viewAt(Stop.THREE_QUARTERS, START).doublingsBelow(START))
                .isCloseTo(all * 3 / 4, within(0.01));
        assertThat(approach.viewAt(Stop.WHOLE, START))
                .isEqualTo(approach.minibrot().view(START));
    }

    @Test
    void goesOnFromWhereverTheViewIs() {
        Viewport half = approach.viewAt(Stop.HALF, START);

        assertThat(approach.nextStop(START)).isEqualTo(Stop.HALF);
        assertThat(approach.nextStop(half.zoomed(0.5, 0, 0))).isEqualTo(Stop.HALF);
        assertThat(approach.nextStop(half)).isEqualTo(Stop.THREE_QUARTERS);
        assertThat(approach.nextStop(approach.viewAt(Stop.THREE_QUARTERS, START)))
                .isEqualTo(Stop.WHOLE);
        assertThat(approach.hasStopBelow(half)).isTrue();
        assertThat(approach.hasStopBelow(approach.end())).isFalse();
    }

    /** Stretched by 16, a view shows as much as one that is 4 times as wide. */
    @Test
    void aStopLeavesNothingOfTheFirstViewsShear() {
        Viewport sheared = START.withWidth(new BigDecimal("2.5e-21")).withShear(new Shear(16, 30));

        assertThat(new Approach(approach.minibrot(), sheared).viewAt(Stop.HALF, sheared))
                .isEqualTo(approach.viewAt(Stop.HALF, START));
    }

    @Test
    void aStopUndoesTheSkewOfAFoldedMinibrot() {
        Scene scene = FormulaView.atEdges("celtic-1e40").get(0).scene();
        Viewport start = scene.viewport();
        Approach way = approachFrom((Formula) scene.fractal(), start);
        Viewport half = way.viewAt(Stop.HALF, start);

        assertThat(half.shear()).isEqualTo(way.end().shear()).isNotEqualTo(Shear.NONE);
        assertThat(way.doublingsLeft(half)).isCloseTo(way.doublingsLeft(start) / 2, within(0.01));
    }

    @Test
    void aBulbHasNoStopsOnTheWay() {
        Minibrot found = approach.minibrot();
        Approach toBulb = new Approach(new Minibrot(found.period(), found.nucleus(), found.toCopy(), 2, true), START);

        assertThat(toBulb.viewAt(Stop.HALF, START)).isEqualTo(approach.end());
    }

    @Test
    void raisesALimitAndNeverLowersOne() {
        assertThat(approach.raised(Iterations.fixed(10)))
                .isEqualTo(Iterations.fixed(200 * approach.minibrot().period()));
        assertThat(approach.raised(new Iterations(9_000_000, true))).isEqualTo(new Iterations(9_000_000, true));
    }

    @Test
    void passesThroughTheViewsThatShowTheMinibrotOrItsPlace() {
        Viewport half = approach.viewAt(Stop.HALF, START);
        Viewport valley = approach.end().moved(0.08, 0).zoomed(100, 0, 0);

        assertThat(new Viewport[] {START, half, half.moved(0.45, 0.3), approach.end(), valley})
                .allMatch(view -> approach.passesThrough(new PixelGrid(view, SIZE)));
        assertThat(new Viewport[] {
                    Viewport.HOME,
                    START.zoomed(0.25, 0, 0),
                    START.withCentre(PlanePoint.ORIGIN),
                    half.moved(0.55, 0),
                    half.moved(0, 0.4),
                    approach.end().moved(0.8, 0),
                    valley.zoomed(100, 0, 0)
                })
                .noneMatch(view -> approach.passesThrough(new PixelGrid(view, SIZE)));
    }

    @Test
    void aKnownMinibrotIsPointedAtOnlyFromCloseByAndFromAbove() {
        Minibrot known = approach.minibrot();
        Viewport half = approach.viewAt(Stop.HALF, START);

        assertThat(MinibrotFinder.isPointedAt(known, half.moved(0.01, 0).centre(), half))
                .isTrue();
        assertThat(MinibrotFinder.isPointedAt(known, half.moved(0, 0.02).centre(), half))
                .isFalse();
        assertThat(MinibrotFinder.isPointedAt(known, known.nucleus(), approach.end()))
                .isFalse();
    }
}
