package cardioid.render.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Route;
import cardioid.model.view.Viewport;
import cardioid.render.survey.Probe;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import java.math.BigDecimal;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutopilotTest {
    private static final ImageSize SIZE = new ImageSize(1000, 700);
    /** Doublings. The camera is looked at this often: each second, at a usual pace. */
    private static final double SECOND = 1.5;

    private int minibrots;
    private int retreats;

    /** Follows the plan as the window does, and gives the view where it ends. */
    private Viewport dive(Scene start, long seed, String width, int maxLegs) {
        Autopilot pilot = new Autopilot(start, SIZE, Scenes.WORKERS, new CancelToken(), seed);
        Probe.Taker eye = new Probe.Taker(SIZE, Scenes.WORKERS, new CancelToken());
        Viewport camera = start.viewport();
        Viewport aim = camera;
        for (int legs = 0; legs < maxLegs && camera.width().compareTo(new BigDecimal(width)) > 0; legs++) {
            Autopilot.Leg leg = pilot.next().orElseThrow();
            boolean retreat = leg.view().doublingsBelow(aim) < 0;
            retreats += retreat ? 1 : 0;
            minibrots += leg.lingers() && !retreat ? 1 : 0;
            aim = leg.view();
            for (Route route = Route.arch(camera, aim);
                    route.length() > (leg.lingers() ? 1e-3 : Autopilot.LEAD);
                    route = Route.arch(camera, aim)) {
                camera = route.at(SECOND / route.length());
                Scene seen = start.at(start.fractal(), camera, Iterations.fixed(leg.limit()));
                assertThat(eye.probe(seen, leg.limit()).spots())
                        .as("detail at %s", camera)
                        .hasSizeGreaterThan(5);
            }
        }
        return camera;
    }

    /** Each takes some seconds, so more are run only on request, with -Dcardioid.seeds=10. */
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("cardioid.seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSeededDiveGoesDeepPastMinibrotsAndNeverShowsAnEmptyView(long seed) {
        assertThat(dive(Scenes.HOME, seed, "1e-100", 400).width()).isLessThan(new BigDecimal("1e-100"));
        assertThat(minibrots).isPositive();
    }

    @Test
    void seedsGoDifferentWays() {
        assertThat(dive(Scenes.HOME, 1, "1e-3", 40).centre())
                .isNotEqualTo(dive(Scenes.HOME, 2, "1e-3", 40).centre());
    }

    @ParameterizedTest
    @ValueSource(strings = {"burning-ship", "newton", "phoenix"})
    void itDivesInOtherFormulas(String name) {
        assertThat(dive(Scenes.HOME.atHomeOf(Fractal.named(name)), 1, "1e-9", 150)
                        .width())
                .isLessThan(new BigDecimal("1e-9"));
    }

    @Test
    void itBacksOutWhereTheDetailEnds() {
        Fractal figure = Figure.of(Figure.Shape.values()[0]).withLevel(4);

        assertThat(dive(Scenes.HOME.atHomeOf(figure), 1, "1e-9", 60).width()).isGreaterThan(new BigDecimal("1e-9"));
        assertThat(retreats).isPositive();
    }
}
