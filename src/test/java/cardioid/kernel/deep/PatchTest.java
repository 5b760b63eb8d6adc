package cardioid.kernel.deep;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.model.sample.Measures;
import cardioid.support.Scenes;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The patch on made-up maps from a pixel to δ, which move δ by about 1 for each pixel. */
class PatchTest {
    private static final DeltaLanes.Layout LAYOUT = new DeltaLanes.Layout(new DeltaLanes.Shape(2, 0, 0, 0, false));
    private static final PixelBatch TILE = Scenes.tile(Measures.COUNTS, 0, 0, 64, 32);

    private final Patch patch = new Patch(false);

    /** They are in the reverse of their order, as after a rebasing. */
    private DeltaLanes probes(PixelBatch positions, UnaryOperator<Point> map) {
        patch.cover(positions);
        DeltaLanes probes = new DeltaLanes(LAYOUT);
        probes.count = Patch.PROBES;
        for (int lane = 0; lane < Patch.PROBES; lane++) {
            int probe = Patch.PROBES - 1 - lane;
            Point delta = map.apply(new Point(patch.probes.x[probe], patch.probes.y[probe]));
            probes.pixel[lane] = probe;
            probes.x[lane] = delta.re();
            probes.y[lane] = delta.im();
        }
        probes.fill(probes.footprint, 1);
        return probes;
    }

    private double worstError(DeltaLanes probes, PixelBatch positions, UnaryOperator<Point> map) {
        DeltaLanes lanes = new DeltaLanes(LAYOUT);
        lanes.count = positions.count();
        patch.expand(probes, positions, lanes);
        return IntStream.range(0, lanes.count)
                .mapToDouble(i -> map.apply(new Point(positions.x[i], positions.y[i]))
                        .distanceTo(new Point(lanes.x[i], lanes.y[i])))
                .max()
                .orElseThrow();
    }

    /** It is no power series. */
    private static Point bent(Point pixel) {
        return new Point(pixel.re() + 3 * Math.sin(pixel.im() / 40), pixel.im() + pixel.re() * pixel.re() / 500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32, 1000})
    void aSmoothMapIsGivenForPixelsInAnyOrder(int rows) {
        Random random = new Random(rows);
        PixelBatch scattered = new PixelBatch(500, Measures.COUNTS);
        for (int pixel = 0; pixel < 500; pixel++) {
            scattered.add(random.nextDouble(-20, 44), 32.0 * random.nextInt(rows) / rows);
        }
        DeltaLanes probes = probes(scattered, PatchTest::bent);

        assertThat(patch.fits(probes)).isTrue();
        assertThat(worstError(probes, scattered, PatchTest::bent)).isLessThan(0x1p-14);
    }

    /** The fold comes from outside the tile, and cuts ever more off a corner or a side. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.3, 1, 5, 200})
    void aFoldIsRefusedBeforeItDisplacesAPixel(double slant) {
        for (double depth = 1e-7; depth < 30; depth *= 1.3) {
            for (double side : new double[] {-1, 1}) {
                double cut = side * depth;
                UnaryOperator<Point> folded = pixel -> {
                    double across = (pixel.re() - 0.5 + slant * (pixel.im() - 0.5)) / Math.hypot(1, slant) - cut;
                    return bent(pixel).plus(new Point(Math.abs(across) - across, 0));
                };
                DeltaLanes probes = probes(TILE, folded);

                if (patch.fits(probes)) {
                    assertThat(worstError(probes, TILE, folded)).isLessThan(0.005);
                } else {
                    assertThat(cut).isPositive();
                }
            }
        }
    }

    @Test
    void probesWithUnlikeCountsOrFootprintsAreNoPatch() {
        DeltaLanes rebased = probes(TILE, PatchTest::bent);
        rebased.start[17] = 100;
        DeltaLanes squeezed = probes(TILE, PatchTest::bent);
        squeezed.footprint[17] = 0.01;

        assertThat(patch.fits(rebased)).isFalse();
        assertThat(patch.fits(squeezed)).isFalse();
    }
}
