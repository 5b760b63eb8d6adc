package cardioid.ui.canvas;

import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.Route;
import cardioid.render.flight.Course;
import cardioid.render.pilot.Autopilot;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import cardioid.work.CancelToken;
import java.awt.Frame;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** The camera that follows the autopilot's plan, at the pace that keeps the picture sharp. */
final class PilotedFlight implements Motion {
    /** Doublings a second. */
    private static final double MIN_PACE = 0.3;

    private static final double MAX_PACE = 1.8;

    /** Backing out shows views that are rendered already, so it can be quicker. */
    private static final double OUTWARD_PACE = 4;
    /** Seconds in which the pace closes all but 1/e of the gap to what is wanted. */
    private static final double INERTIA = 0.6;

    private static final long LINGER_NANOS = 1_500_000_000;

    private final Context context;
    private final PictureView view;
    private final Runnable onEnd;
    private final CancelToken cancel = new CancelToken();
    private final Autopilot pilot;
    private Autopilot.Leg leg;
    private boolean planning;
    private boolean stranded;
    private double pace;
    private long lastNanos = System.nanoTime();
    private long movedNanos = lastNanos;

    PilotedFlight(Context context, PictureView view, Runnable onEnd) {
        this.context = context;
        this.view = view;
        this.onEnd = onEnd;
        Scene scene = context.scene();
        pilot = new Autopilot(
                scene,
                view.pixelSize(),
                context.exportWorkers(),
                cancel,
                ThreadLocalRandom.current().nextLong());
        leg = new Autopilot.Leg(scene.viewport(), scene.iterations().limit(), false);
    }

    @Override
    public Optional<Frame> next(Scene now, long nanos) {
        if (stranded) {
            return Optional.empty();
        }
        Route route = Route.arch(now.viewport(), leg.view());
        double length = Math.max(1e-9, route.length());
        movedNanos = length > 1e-3 ? nanos : movedNanos;
        if (!planning && (leg.lingers() ? nanos - movedNanos > LINGER_NANOS : length < Autopilot.LEAD)) {
            plan();
        }
        double seconds = Math.min(INERTIA, (nanos - lastNanos) / 1e9);
        lastNanos = nanos;
        double wanted = leg.view().doublingsBelow(now.viewport()) < -Autopilot.LEAD
                ? OUTWARD_PACE
                : Math.max(MIN_PACE, Math.min(MAX_PACE, view.sharpPace()));
        // It can always stop at the end of the plan by braking at 1 doubling/s². The 0.05 keeps it from only creeping.
        pace = Math.min(pace + (wanted - pace) * seconds / INERTIA, 0.05 + Math.sqrt(2 * length));
        double cruise = Math.max(MIN_PACE, pace);
        Course course = new Course(cruise, time -> route.at(cruise * (time - nanos) / 1e9 / length), null);
        Scene next = now.withViewport(route.at(pace * seconds / length));
        return Optional.of(new Frame(next.withIterations(new Iterations(leg.limit(), true)), course));
    }

    private void plan() {
        planning = true;
        new Task<>((unused, progress) -> pilot.next(), this::follow, failure -> {
                    stranded = true;
                    context.report(failure);
                })
                .start();
    }

    private void follow(Optional<Autopilot.Leg> planned) {
        planning = false;
        stranded = planned.isEmpty();
        leg = planned.orElse(leg);
        if (stranded && !cancel.isCancelled()) {
            context.banner().notice("The autopilot finds no detail to dive into.");
        }
    }

    @Override
    public void ended() {
        cancel.cancel();
        onEnd.run();
    }
}
