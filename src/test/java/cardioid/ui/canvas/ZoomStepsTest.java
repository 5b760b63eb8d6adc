package cardioid.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import cardioid.support.Scenes;
import org.junit.jupiter.api.Test;

class ZoomStepsTest {
    private static final long SECOND = 1_000_000_000;

    private final ZoomSteps steps = new ZoomSteps();

    private static Course courseOf(Glide glide, long nanos) {
        return glide.next(Scenes.HOME, nanos).orElseThrow().course();
    }

    @Test
    void aSingleStepEndsOnItsTarget() {
        Glide glide = steps.step(Viewport.HOME, Viewport.HOME, 2, 0.1, 0, SECOND);

        assertThat(courseOf(glide, SECOND).destination()).isEqualTo(Viewport.HOME.zoomed(2, 0.1, 0));
        assertThat(glide.next(Scenes.HOME, 2 * SECOND).orElseThrow().scene().viewport())
                .isEqualTo(glide.destination());
        assertThat(glide.next(Scenes.HOME, 2 * SECOND)).isEmpty();
    }

    @Test
    void aRhythmForeseesTheVeryViewsThatItLeadsTo() {
        Viewport first =
                steps.step(Viewport.HOME, Viewport.HOME, 2, 0.1, 0, SECOND).destination();
        Glide second = steps.step(first, first, 2, 0.1, 0, 3 * SECOND / 2);

        assertThat(courseOf(second, 3 * SECOND / 2).pace()).isCloseTo(2, within(1e-9));
        assertThat(courseOf(second, 3 * SECOND / 2).viewAt().apply(9 * SECOND / 4))
                .isEqualTo(second.destination().zoomed(2, 0.1, 0));
    }
}
