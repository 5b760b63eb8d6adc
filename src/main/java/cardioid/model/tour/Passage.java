package cardioid.model.tour;

import cardioid.model.fractal.Fractal;
import cardioid.model.scene.Scene;
import cardioid.model.view.Route;
import cardioid.model.view.Viewport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The way from one scene's fractal and view to another's. Within one formula the view follows a {@link Route} while
 * the settings glide. Between two formulas it rises to the first one's home view, cuts, and dives from the second's.
 */
public final class Passage {
    /** In doublings. It is added to each side of a cut, so that a side takes time even if its view is the home view. */
    private static final double MIN_SIDE = 1;

    private final Morph bottom;
    private final boolean morphs;
    private final Route first;
    /** Null unless there is a cut. */
    private final @Nullable Route second;

    public Passage(Scene start, Scene end) {
        bottom = new Morph(start.fractal(), end.fractal());
        morphs = IntStream.range(0, Math.min(start.layers().size(), end.layers().size()))
                .anyMatch(layer -> new Morph(start.fractalOf(layer), end.fractalOf(layer)).keepsChanging()
                        || new ColoringMorph(
                                        start.layers().get(layer).colors(),
                                        end.layers().get(layer).colors())
                                .keepsChanging());
        boolean glides = bottom.glides();
        first = Route.arch(start.viewport(), glides ? end.viewport() : homeOf(start));
        second = glides ? null : Route.arch(homeOf(end), end.viewport());
    }

    private static Viewport homeOf(Scene scene) {
        return scene.fractal().home().withMirrored(scene.viewport().mirrored());
    }

    /** In doublings, as {@link Route#length} has it. */
    public double length() {
        return second == null ? first.length() : first.length() + second.length() + 2 * MIN_SIDE;
    }

    /** Whether a layer's fractal or colouring changes all the way, so that no frame can use another's samples. */
    public boolean morphs() {
        return morphs;
    }

    /** The share of the way at which settings that cannot glide, such as the formula, switch over. */
    public double cut() {
        return second == null ? 0.5 : (first.length() + MIN_SIDE) / length();
    }

    public Viewport viewAt(double share) {
        if (second == null) {
            return first.at(share);
        }
        return share < cut() ? first.at(share / cut()) : second.at((share - cut()) / (1 - cut()));
    }

    public Fractal fractalAt(double share) {
        return bottom.at(share, cut());
    }
}
