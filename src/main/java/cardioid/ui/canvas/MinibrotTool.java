package cardioid.ui.canvas;

import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.math.Decimals;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Task;
import cardioid.ui.kit.Texts;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the minibrot near the pointer in the background, and flies there. */
public final class MinibrotTool {
    /** A minibrot's outline needs about this many of its periods. */
    private static final long PERIODS_TO_DRAW = 200;

    private static final int MIN_SEARCH = 100_000;

    private final Context context;
    private final Pointer pointer;
    private final Navigator navigator;
    private @Nullable Task<?> search;

    public MinibrotTool(Context context, Pointer pointer, Navigator navigator) {
        this.context = context;
        this.pointer = pointer;
        this.navigator = navigator;
    }

    public void find() {
        cancel();
        Scene from = context.model().selection().alone();
        Optional<String> obstacle = MinibrotFinder.obstacleIn(from.fractal());
        if (obstacle.isPresent()) {
            context.banner().notice(obstacle.get());
            return;
        }
        PlanePoint point = pointer.point();
        int maxPeriod = Math.max(MIN_SEARCH, from.iterations().limit());
        search = context.runTask(
                "Find minibrot",
                (cancel, progress) -> new MinibrotFinder((Formula) from.fractal(), cancel, progress)
                        .findNear(point, from.viewport(), maxPeriod),
                found -> found.ifPresentOrElse(
                        minibrot -> arrive(minibrot, from),
                        () -> context.banner()
                                .notice("There is no smaller minibrot near the pointer. "
                                        + "Point at some detail and press M.")));
    }

    private void arrive(Minibrot minibrot, Scene from) {
        Scene now = context.scene();
        Viewport target = minibrot.view(from.viewport());
        int limit =
                (int) Math.min(Iterations.MAX, Math.max(now.iterations().limit(), PERIODS_TO_DRAW * minibrot.period()));
        String found = (minibrot.bulb() ? "a bulb" : "a minibrot") + " of period " + Texts.grouped(minibrot.period())
                + " and size " + Decimals.text(minibrot.size().toBigDecimal().round(new MathContext(2))) + ".";
        if (now.viewport().equals(from.viewport()) && now.fractals().contains(from.fractal())) {
            context.banner().notice("Found " + found);
            navigator.flyTo(target, now.iterations().withLimit(limit));
        } else {
            // The user has moved on meanwhile, and is not pulled away.
            context.banner()
                    .offer(
                            "Found " + found,
                            new Command(
                                    "Go There",
                                    () -> go(
                                            from.fractal(),
                                            target,
                                            now.iterations().withLimit(limit))));
        }
    }

    /** The bottom layer gets the fractal back only if no layer draws it any more. */
    private void go(Fractal searched, Viewport target, Iterations iterations) {
        Scene now = context.scene();
        context.model().go(now.at(now.fractals().contains(searched) ? now.fractal() : searched, target, iterations));
    }

    public void cancel() {
        if (search != null) {
            search.cancel();
        }
    }
}
