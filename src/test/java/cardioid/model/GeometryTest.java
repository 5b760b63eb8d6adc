package cardioid.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    private static final ImageSize SIZE = new ImageSize(800, 600);

    private static PixelGrid grid(String width, double rotation, boolean mirrored) {
        return new PixelGrid(
                new Viewport(PlanePoint.of("-0.75", "0.1"), new BigDecimal(width), rotation, mirrored), SIZE);
    }

    @ParameterizedTest
    @CsvSource({"0, false, 3.25, 3.1", "0, true, 3.25, -2.9", "90, false, -3.75, 4.1", "90, true, 2.25, 4.1"})
    void theTopRightCornerLiesWhereTheOrientationSays(double rotation, boolean mirrored, String re, String im) {
        assertThat(grid("8", rotation, mirrored).pointAt(800, 0)).isEqualTo(PlanePoint.of(re, im));
    }

    @ParameterizedTest
    @CsvSource({"3, 0, false", "1e-14, 33, false", "7e-1000, -120, true"})
    void thePointUnderThePointerStaysPutThroughALongZoom(String width, double rotation, boolean mirrored) {
        PixelGrid start = grid(width, rotation, mirrored);
        PixelGrid zoomed = start;
        for (int step = 0; step < 20; step++) {
            zoomed = new PixelGrid(zoomed.zoomedAbout(123, 456, 1.37), SIZE);
        }
        PixelMap map = start.mapTo(zoomed);

        assertThat(map.scale()).isCloseTo(Math.pow(1.37, 20), withinPercentage(1e-5));
        assertThat(map.x(123, 456)).isCloseTo(123, within(0.01));
        assertThat(map.y(123, 456)).isCloseTo(456, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"4.4, 0", "9.87e-500, 71"})
    void aDragMovesByWholePixels(String width, double rotation) {
        PixelGrid start = grid(width, rotation, true);
        PixelMap map = start.mapTo(new PixelGrid(start.draggedBy(17, -5), SIZE));

        assertThat(map.isWholePixelShift()).isTrue();
        assertThat(List.of(Math.round(map.x0()), Math.round(map.y0()))).containsExactly(17L, -5L);
    }

    @Test
    void zoomingOutNeverRoundsTheCentre() {
        Viewport deep = TruthView.named("deep-1e1000").viewport();

        assertThat(deep.zoomed(1e-300, 0, 0).centre()).isEqualTo(deep.centre());
    }

    @Test
    void movesStopAtTheLimits() {
        Viewport edge = new Viewport(PlanePoint.of("99999", "0"), Viewport.MAX_WIDTH);

        assertThat(edge.zoomed(0.5, 0, 0).moved(0.5, 0)).isEqualTo(edge);
        assertThat(edge.withWidth(Viewport.MIN_WIDTH).zoomed(2, 0, 0).width()).isEqualByComparingTo(Viewport.MIN_WIDTH);
    }

    @ParameterizedTest
    @CsvSource({"300, 600, false, 1.65", "300, 600, true, 4.4", "1600, 600, false, 4.4", "1600, 600, true, 8.8"})
    void reframingCropsOrExtends(int width, int height, boolean whole, BigDecimal expected) {
        Scene tuned = Scenes.HOME.tunedTo(1000, Profiles.of(ValueProfile.even(0, 9)));
        Scene reframed = tuned.reframed(SIZE, new ImageSize(width, height), whole);

        assertThat(reframed.viewport().width()).isEqualByComparingTo(expected);
        assertThat(reframed.tuned()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, false", "3, 0, false", "0.01, 40, true", "2e-4, -89.9, false"})
    void aShearedPictureFindsItsOwnPointsAgain(double stretch, double skew, boolean mirrored) {
        Viewport view = Viewport.HOME.withRotation(25).withMirrored(mirrored).withShear(new Shear(stretch, skew));
        PixelGrid grid = new PixelGrid(view, new ImageSize(800, 600));

        PixelMap around = grid.positionsAround(grid.pointAt(100, 450));
        PixelMap dragged = grid.mapTo(new PixelGrid(grid.draggedBy(30, -20), grid.size()));

        assertThat(around.x0()).isCloseTo(100, within(0.1));
        assertThat(around.y0()).isCloseTo(450, within(0.1));
        assertThat(dragged.isWholePixelShift()).isTrue();
        assertThat(dragged.x(0, 0)).isCloseTo(30, within(1e-4));
        assertThat(view.axes().longest() * view.axes().shortest()).isCloseTo(stretch, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-1, 0", "1, 90", "1e9, 0", "1e-9, 0", "1, 89.9999", "NaN, 0"})
    void aShearThatLeavesNoPictureIsRefused(double stretch, double skew) {
        assertThatThrownBy(() -> new Shear(stretch, skew)).isInstanceOf(InvalidInputException.class);
    }
}
