package cardioid.render.flight;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Keys;
import cardioid.support.Scenes;
import cardioid.work.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyPlannerTest {
    private static final ImageSize SIZE = new ImageSize(128, 64);
    private static final Scene START = KeyViewsTest.below(0);
    private static final double CHEAP = 1e-9;

    private final KeyViews keys = new KeyViews(1 << 24, Memory.HEAP);

    private KeyPlanner plannerAt(double pace) {
        keys.add(Keys.rendered(START, SIZE));
        Course course = new Course(
                Math.abs(pace), nanos -> KeyViewsTest.below(pace * nanos / 1e9).viewport(), null);
        return new KeyPlanner(keys, START, SIZE, course);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, -2})
    void keysLieAheadUntilThereAreEnough(double pace) {
        KeyPlanner planner = plannerAt(pace);
        List<Double> leads = new ArrayList<>();

        for (Optional<KeyPlanner.Key> key; leads.size() < 9 && (key = planner.next(0, CHEAP)).isPresent(); ) {
            leads.add(key.get().view().doublingsBelow(START.viewport()) * Math.signum(pace));
            keys.add(Keys.rendered(
                    START.withViewport(key.get().view()), key.get().size()));
        }

        assertThat(leads).hasSizeBetween(2, 4).isSorted().allMatch(lead -> lead > 0.6 && lead < 2.8);
    }

    @Test
    void aSlowViewGetsFewerPixelsAndAFartherLead() {
        KeyPlanner.Key key = plannerAt(2).next(0, 8.0 / SIZE.pixels()).orElseThrow();

        assertThat(key.size().width()).isBetween(SIZE.width() / 5, SIZE.width() / 3);
        assertThat(key.view().doublingsBelow(START.viewport())).isGreaterThan(1.5);
    }

    @Test
    void theLimitRisesBeforeThePictureTurnsBlackAndAFixedOneStays() {
        Scene deep = Scenes.mandelbrot("-0.743643887037158", "0.131825904205311", "1e-9", 1500);

        assertThat(KeyFit.of(Keys.rendered(deep, SIZE)).limit()).isEqualTo(1500);
        assertThat(KeyFit.of(Keys.rendered(deep.withIterations(new Iterations(1500, true)), SIZE))
                        .limit())
                .isGreaterThanOrEqualTo(3000);
    }
}
