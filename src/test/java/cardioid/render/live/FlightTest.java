package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Paint;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.FreshPicture;
import cardioid.render.Workers;
import cardioid.render.flight.Course;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class FlightTest {
    private static final ImageSize SIZE = new ImageSize(200, 120);
    private static final Scene START = Scenes.mandelbrot("-0.7453", "0.1127", "0.01", 600);

    private static Scene below(double doublings) {
        return START.withViewport(START.viewport().zoomed(Math.pow(2, doublings), 0, 0));
    }

    /** Hovers with the destination ahead, until the picture has some of that. */
    private static void flyToward(LiveProbe live, Scene now, Scene destination) throws InterruptedException {
        Course course = new Course(1, nanos -> destination.viewport(), destination.viewport());
        live.renderer.show(new LiveRenderer.Request(now, SIZE, 0, 0, SmoothCount.UNESCAPED, course));
        live.await(RenderStatus.Phase.FLYING);
        live.awaitKey();
    }

    @Test
    void whatWasRenderedAheadIsNotComputedAgainAndIsExact() throws InterruptedException {
        try (LiveProbe live = new LiveProbe(Scenes.WORKERS, 1 << 24)) {
            live.finish(START, SIZE);
            flyToward(live, START, below(1.5));

            assertThat(live.finish(below(1.5), SIZE).computed()).isZero();

            FreshPicture fresh = new FreshPicture(live.drawn(), SIZE);
            while (!fresh.matches(live.pixels(), 0)) {
                live.awaitPicture();
            }
        }
    }

    @Test
    void anotherFormulaEndsTheFlightAndTakesNothingFromIt() throws InterruptedException {
        try (LiveProbe live = new LiveProbe(Scenes.WORKERS, 1 << 24)) {
            flyToward(live, START, below(1));

            RenderStatus done = live.finish(below(1).withFractal(Formula.MANDELBROT.withPower(3)), SIZE);

            assertThat(done.computed()).isEqualTo(SIZE.pixels());
        }
    }

    @Test
    void newColoursAfterAFlightDoNotStartTheSurveyAgain() throws InterruptedException {
        Scene landing = below(1).withIterations(new Iterations(20, true));
        CountDownLatch held = new CountDownLatch(1);
        try (Workers workers = new Workers(1, Scenes.SELECTOR);
                LiveProbe live = new LiveProbe(workers, 1 << 24)) {
            flyToward(live, landing, landing.withViewport(below(3).viewport()));
            // With its only worker held, the survey cannot end before the colours change.
            workers.executor().execute(() -> assertThatCode(held::await).doesNotThrowAnyException());
            live.show(landing.withViewport(below(0.3).viewport()), SIZE);
            live.await(RenderStatus.Phase.PREPARING);

            live.show(
                    landing.withViewport(below(0.3).viewport())
                            .withColors(landing.colors().with(Paint.OFFSET, 0.5)),
                    SIZE);
            live.awaitPicture();

            assertThat(live.hasReportedWork()).isFalse();
        } finally {
            held.countDown();
        }
    }
}
