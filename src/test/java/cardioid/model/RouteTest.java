package cardioid.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Route;
import cardioid.model.view.Shear;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTest {
    private static final ImageSize SIZE = new ImageSize(1000, 1000);
    private static final int STEPS = 400;

    private static Viewport view(String re, String im, String width) {
        return new Viewport(PlanePoint.of(re, im), new BigDecimal(width));
    }

    @ParameterizedTest
    @CsvSource({
        "-0.65, 0, 4.4, 0, 1, 1e-30",
        "0, 1, 1e-1000, -2, 0, 1e-400",
        "0, 1, 1e-900, 1e-890, 1, 1e-900",
        "0.25, 0, 1e-50, 0.25, 0, 3",
        "0, 0, 1, 0.001, 0, 1"
    })
    void anArchMovesAtOnePaceAndNeverJumps(
            String re, String im, String width, String toRe, String toIm, String toWidth) {
        Viewport from = view(re, im, width);
        Viewport to = view(toRe, toIm, toWidth);
        Route route = Route.arch(from, to);

        assertThat(route.at(0)).isEqualTo(from);
        assertThat(route.at(1)).isEqualTo(to);
        for (int step = 0; step < STEPS; step++) {
            Route piece = Route.arch(route.at((double) step / STEPS), route.at((step + 1.0) / STEPS));
            assertThat(piece.length()).as("step %d", step).isCloseTo(route.length() / STEPS, withinPercentage(0.1));
        }
    }

    @Test
    void betweenTwoDeepPlacesItRisesUntilBothAreNear() {
        Viewport top =
                Route.arch(view("0", "1", "1e-500"), view("-1", "1", "1e-500")).at(0.5);

        assertThat(top.centre().roughRe()).isCloseTo(-0.5, within(1e-9));
        assertThat(top.width().doubleValue()).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 0.125})
    void aStraightRouteKeepsThePointUnderThePointer(double factor) {
        PixelGrid start = new PixelGrid(view("0", "1", "1e-400"), SIZE);
        Route route = Route.straight(start.viewport(), start.zoomedAbout(100, 800, factor));

        PixelMap map = start.mapTo(new PixelGrid(route.at(1 / 3.0), SIZE));

        assertThat(map.scale()).isCloseTo(Math.cbrt(factor), within(1e-9));
        assertThat(Math.hypot(map.x(100, 800) - 100, map.y(100, 800) - 800)).isLessThan(1e-4);
    }

    @Test
    void itTurnsTheShortWayAndShearsEvenly() {
        Viewport from = Viewport.HOME.withRotation(170);
        Viewport half = Route.arch(from, from.withRotation(-150).withShear(new Shear(4, 0)))
                .at(0.5);

        assertThat(half.rotation()).isCloseTo(-170, within(1e-9));
        assertThat(half.shear().stretch()).isCloseTo(2, within(1e-9));
    }
}
