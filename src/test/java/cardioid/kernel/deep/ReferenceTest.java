package cardioid.kernel.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.bla.SegmentCache;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest {
    private static final ImageSize SIZE = new ImageSize(40, 30);

    private static Segment.Caches roomFor(int segments) {
        return new Segment.Caches(new SegmentCache(segments), new SegmentCache(segments));
    }

    private static ReferenceOrbit orbitOf(Formula formula, BigComplex c, int bits, int steps) {
        return new OrbitSource(formula.dynamics().powerMap(), BigComplex.ZERO, c, false, bits, roomFor(1))
                .orbitFor(
                        new OrbitEnds.Goal(steps, new FloatExp(1, 112 - bits), FloatExp.ZERO),
                        NoStatistic.INSTANCE,
                        new CancelToken(),
                        Progress.IGNORED);
    }

    /** The plain orbit has a thousand more bits, and keeps them all. */
    @ParameterizedTest
    @CsvSource({
        "mandelbrot, 2, -0.75, 0.0003, 200, 10000",
        "mandelbrot, 2, -1.7, 1e-700, 4000, 3000",
        "mandelbrot, 2, -1.40115518909205, 0, 2000, 20000",
        "mandelbrot, 3, 0.38490018, 0, 300, 9000",
        "tricorn, 2, -1.9, 1e-400, 3000, 1200",
        "burning-ship, 2, -1.9, 1e-700, 4000, 1500",
        "burning-ship, 4, -1.2, -1e-500, 3000, 800"
    })
    void aPackedOrbitInShrinkingPrecisionHasThePointsOfThePlainOne(
            String name, int power, String re, String im, int bits, int steps) {
        Formula formula = ((Formula) Fractal.named(name)).withPower(power);
        BigComplex c = PlanePoint.of(re, im).toBig(bits + 1000);
        ReferenceOrbit orbit = orbitOf(formula, c, bits, steps);
        boolean folds = name.equals("burning-ship");
        BigComplex z = BigComplex.ZERO;

        assertThat(orbit.length).isGreaterThan(steps / 2);
        for (int position = 1; position <= Math.min(steps, orbit.length); position++) {
            z = folds ? new BigComplex(z.re().abs(), z.im().abs()) : name.equals("tricorn") ? z.conjugate() : z;
            z = z.toThe(power, bits + 1000).plus(c, bits + 1000);
            OrbitPoint point = orbit.point(position);
            assertThat(point.re().minus(z.re().rounded()).exponent()).isLessThan(z.magnitude() - 50);
            assertThat(point.im().minus(z.im().rounded()).exponent())
                    .isLessThan((folds ? z.im().magnitude() : z.magnitude()) - 50);
        }
    }

    @Test
    void aLingeringOrbitPacksIntoAFewWaypoints() {
        OrbitBuilder builder = new OrbitBuilder(
                Formula.MANDELBROT.dynamics().powerMap(), BigComplex.ZERO, BigComplex.of(-0.75, 1e-5), false, 200);

        builder.extend(new OrbitEnds.Goal(300_000, FloatExp.of(1e-30), FloatExp.ZERO), Integer.MAX_VALUE);

        assertThat(builder.length()).isEqualTo(300_001);
        assertThat(builder.packer.bytes()).isLessThan(300_000 / 20);
    }

    private static double[] counts(Reference reference, Scene scene, ImageSize size) {
        KernelView view = new KernelView(
                (Formula) scene.fractal(),
                new PixelGrid(scene.viewport(), size),
                scene.iterations().limit(),
                Tracking.NOTHING);
        PerturbedView deep =
                reference.viewOf(view, NoStatistic.INSTANCE, Scenes.SELECTOR, new CancelToken(), Progress.IGNORED);
        PixelBatch batch = Scenes.tile(Measures.COUNTS, 0, 0, size.width(), size.height());
        new PerturbedKernel(
                        deep,
                        new Loops(Scenes.SELECTOR.family(LoopFamily.PERTURBED)),
                        PotentialFinisher.of(
                                new DirectCode(view, Scenes.SELECTOR),
                                new Loops(Scenes.SELECTOR.family(LoopFamily.DIRECT))))
                .compute(batch, new CancelToken());
        return batch.samples().counts;
    }

    @Test
    void segmentsThatWereClosedComeBackTheSame() {
        Scene scene = TruthView.named("deep-1e50");
        Reference cramped = new Reference(Formula.MANDELBROT, new PixelGrid(scene.viewport(), SIZE), roomFor(2));

        assertThat(counts(cramped, scene, SIZE)).isEqualTo(Scenes.samples(scene, SIZE).counts);
        assertThat(cramped.stepsComputed()).isGreaterThan(2 * PackedSegment.LENGTH);
    }

    @Test
    void aViewGetsTheSamePixelsAfterADeeperOneHasLengthenedTheOrbit() {
        Scene scene = TruthView.named("deep-flora");
        Viewport view = scene.viewport();
        Reference reference = new Reference(Formula.MANDELBROT, new PixelGrid(view, SIZE));
        double[] first = counts(reference, scene, SIZE);
        long steps = reference.stepsComputed();

        counts(
                reference,
                scene.withViewport(new Viewport(view.centre(), view.width().movePointLeft(15))),
                SIZE);

        assertThat(reference.stepsComputed()).isGreaterThan(steps);
        assertThat(counts(reference, scene, SIZE)).isEqualTo(first);
    }

    @Test
    void theEndOfAnOrbitWhosePeriodKeepsDoublingIsForeseen() {
        OrbitEnds ends = new OrbitEnds();
        for (int doublings = 0; doublings < 8; doublings++) {
            ends.note(1000 << doublings, Math.round(-100 * Math.pow(1.5, doublings)), 0, false);
        }
        OrbitEnds.Goal twoMore =
                new OrbitEnds.Goal(Iterations.MAX, new FloatExp(1, Math.round(-100 * Math.pow(1.5, 9))), FloatExp.ZERO);

        assertThat(ends.shareOfWayTo(twoMore, 128_000)).isCloseTo(0.25, withinPercentage(5));
    }
}
