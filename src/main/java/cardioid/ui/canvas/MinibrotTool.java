package cardioid.ui.canvas;

import cardioid.kernel.point.Approach;
import cardioid.kernel.point.Approach.Stop;
import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.math.Decimals;
import cardioid.model.edit.Gesture;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.scene.Scene;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Task;
import cardioid.ui.kit.Texts;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the minibrot near the pointer in the background, and flies there or to a stop on the way. */
public final class MinibrotTool {
    private static final int MIN_SEARCH = 100_000;
    private static final int MAX_REMEMBERED = 100;
    private static final String FIND = "Find Minibrot";

    private record Find(Fractal fractal, Approach approach) {}

    public final Command find = new Command(FIND, () -> find(Stop.WHOLE)).key("M");
    public final Command findHalf = new Command(FIND + ", Stop Halfway", () -> find(Stop.HALF)).key("shift M");
    public final Command findThreeQuarters =
            new Command(FIND + ", Stop at Three Quarters", () -> find(Stop.THREE_QUARTERS)).key("menu shift M");
    public final Command toNextStop = new Command("Go On to Next Stop", this::goToNextStop).key("N");
    public final Command toWhole = new Command("Go to Whole Minibrot", this::goToWhole).key("shift N");

    private final Context context;
    private final PictureView view;
    private final Pointer pointer;
    private final Navigator navigator;
    /** Newest first. The earlier ones are there for Undo and Back to return to. */
    private final Deque<Find> finds = new ArrayDeque<>();

    private final List<Consumer<Optional<Approach>>> listeners = new ArrayList<>();
    private @Nullable Task<?> search;

    public MinibrotTool(Context context, PictureView view, Pointer pointer, Navigator navigator) {
        this.context = context;
        this.view = view;
        this.pointer = pointer;
        this.navigator = navigator;
        navigator.observeCalmly(moved -> refresh());
        context.model().observe(Scene::fractals, changed -> refresh());
        Controls.onResize(view, this::refresh);
    }

    /** Tells the listener which approach the view is on, if any: now, and whenever the view has changed. */
    public void observe(Consumer<Optional<Approach>> listener) {
        listeners.add(listener);
        refresh();
    }

    private void refresh() {
        Optional<Approach> approach = inView().map(Find::approach);
        toWhole.setEnabled(approach.isPresent());
        toNextStop.setEnabled(
                approach.filter(way -> way.hasStopBelow(context.model().viewport()))
                        .isPresent());
        listeners.forEach(listener -> listener.accept(approach));
    }

    /** One search starts where another stopped. That view belongs to the earlier one, which it is centred on. */
    private Optional<Find> inView() {
        Scene scene = context.scene();
        List<Find> passing = finds.stream()
                .filter(each -> scene.fractals().contains(each.fractal) && each.approach.passesThrough(picture()))
                .toList();
        return passing.stream()
                .filter(each -> each.approach
                        .minibrot()
                        .nucleus()
                        .equals(scene.viewport().centre()))
                .findFirst()
                .or(() -> passing.stream().findFirst());
    }

    private PixelGrid picture() {
        return new PixelGrid(context.model().viewport(), view.pixelSize());
    }

    private void find(Stop stop) {
        cancel();
        Scene from = context.model().selection().alone();
        Optional<String> obstacle = MinibrotFinder.obstacleIn(from.fractal());
        if (obstacle.isPresent()) {
            context.banner().notice(obstacle.get());
            return;
        }
        PlanePoint point = pointer.point();
        // A deep search can take minutes, so it is not repeated.
        Optional<Minibrot> known = inView().filter(each -> each.fractal.equals(from.fractal()))
                .map(each -> each.approach.minibrot())
                .filter(minibrot -> MinibrotFinder.isPointedAt(minibrot, point, from.viewport()));
        if (known.isPresent()) {
            arrive(known.get(), from, stop);
            return;
        }
        int maxPeriod = Math.max(MIN_SEARCH, from.iterations().limit());
        search = context.runTask(
                "Find minibrot",
                (cancel, progress) -> new MinibrotFinder((Formula) from.fractal(), cancel, progress)
                        .findNear(point, from.viewport(), maxPeriod),
                found -> found.ifPresentOrElse(
                        minibrot -> arrive(minibrot, from, stop),
                        () -> context.banner()
                                .notice("There is no smaller minibrot near the pointer. "
                                        + "Point at some detail and press M.")));
    }

    private void arrive(Minibrot minibrot, Scene from, Stop stop) {
        Find found = new Find(from.fractal(), new Approach(minibrot, from.viewport()));
        finds.addFirst(found);
        if (finds.size() > MAX_REMEMBERED) {
            finds.removeLast();
        }
        String news = "Found " + (minibrot.bulb() ? "a bulb" : "a minibrot") + " of period "
                + Texts.grouped(minibrot.period()) + " and size "
                + Decimals.text(minibrot.size().toBigDecimal().round(new MathContext(2))) + ".";
        Scene now = context.scene();
        if (now.viewport().equals(from.viewport()) && now.fractals().contains(from.fractal())) {
            context.banner().notice(news + remarkOn(stop, minibrot));
            flyTo(found.approach, stop, FIND);
        } else {
            // The user has moved on meanwhile, and is not pulled away.
            context.banner().offer(news, new Command("Go There", () -> jumpTo(found, stop, from.viewport())));
        }
        refresh();
    }

    private static String remarkOn(Stop stop, Minibrot minibrot) {
        if (stop == Stop.WHOLE) {
            return "";
        }
        return minibrot.bulb() ? " No shapes double on the way to a bulb." : " N goes on from this stop.";
    }

    private void goToNextStop() {
        inView().map(Find::approach)
                .ifPresent(way -> flyTo(way, way.nextStop(context.model().viewport()), toNextStop.name()));
    }

    private void goToWhole() {
        inView().ifPresent(found -> flyTo(found.approach, Stop.WHOLE, toWhole.name()));
    }

    private void flyTo(Approach approach, Stop stop, String stepName) {
        Scene now = context.scene();
        navigator.flyTo(
                approach.viewAt(stop, now.viewport()), approach.raised(now.iterations()), new Gesture(stepName));
    }

    /** The bottom layer gets the fractal back only if no layer draws it any more. */
    private void jumpTo(Find found, Stop stop, Viewport from) {
        Scene now = context.scene();
        Scene there = now.at(
                now.fractals().contains(found.fractal) ? now.fractal() : found.fractal,
                found.approach.viewAt(stop, from),
                found.approach.raised(now.iterations()));
        context.model().go(there, new Gesture(FIND));
    }

    public void cancel() {
        if (search != null) {
            search.cancel();
        }
    }
}
