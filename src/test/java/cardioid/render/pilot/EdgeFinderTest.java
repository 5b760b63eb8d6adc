package cardioid.render.pilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.render.survey.Probe;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeFinderTest {
    private final EdgeFinder finder =
            new EdgeFinder(new Probe.Taker(new ImageSize(800, 500), Scenes.WORKERS, new CancelToken()));

    @ParameterizedTest
    @CsvSource({
        // Inside the period 2 bulb, whose edge is 0.25 away.
        "-1, 0, 1e-200, 0.25",
        "-2.001, 0, 1e-9, 0.001",
        "-2.00000000000000000001, 0, 1e-60, 1e-20",
        "300, 0, 1, 299.5"
    })
    void theEdgeIsAboutAsNearAsAnyIs(String re, String im, String width, double distance) {
        Scene lost = Scenes.mandelbrot(re, im, width, 1000).withIterations(Iterations.AUTO);

        Probe edge = finder.nearest(lost).orElseThrow();

        assertThat(edge.spots()).isNotEmpty();
        PlanePoint centre = edge.scene().viewport().centre();
        assertThat(Math.hypot(
                        centre.re().subtract(lost.viewport().centre().re()).doubleValue(), centre.roughIm()))
                .isCloseTo(distance, withinPercentage(35));
    }
}
