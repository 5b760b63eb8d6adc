package cardioid.render.live;

import cardioid.model.layer.Profiles;
import cardioid.model.scene.LayerMatch;
import cardioid.model.scene.Scene;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lets the colours on screen glide to new profiles, so that a refit never flashes. The painter thread owns it. */
final class ProfileEasing {
    /** Long enough not to look like a flash. The whole picture is recoloured for each frame of it. */
    private static final double DURATION_NANOS = 400e6;

    /** The scene whose layers the profiles are for. */
    private @Nullable Scene scene;

    private Profiles start = new Profiles(List.of());
    private Profiles target = start;
    private Profiles current = start;
    private long startNanos;

    /** A layer that has no profile keeps its last one. */
    void aimAt(Scene next, boolean gradually) {
        follow(next);
        Profiles aim = filled(next.profiles(), target);
        if (!gradually || !aim.equals(target)) {
            start = gradually ? filled(current, aim) : aim;
            current = start;
            target = aim;
            startNanos = System.nanoTime();
        }
    }

    /** Stays at the profiles on show. A layer that has none takes the scene's. */
    void halt(Scene next) {
        follow(next);
        start = filled(current, next.profiles());
        current = start;
        target = start;
    }

    /** Each profile goes where its layer has gone. A layer that has changed in its place keeps the one there. */
    private void follow(Scene next) {
        LayerMatch match = new LayerMatch(scene != null ? scene : next, next);
        boolean keepsPlaces = match.earlier().layers().size() == next.layers().size();
        UnaryOperator<Profiles> carry =
                profiles -> keepsPlaces ? filled(match.carry(profiles), profiles) : match.carry(profiles);
        start = carry.apply(start);
        target = carry.apply(target);
        current = carry.apply(current);
        scene = next;
    }

    /** The first profiles, with a spare wherever one is missing. */
    static Profiles filled(Profiles first, Profiles spares) {
        return new Profiles(IntStream.range(0, first.ofLayers().size())
                .mapToObj(layer -> Optional.ofNullable(first.get(layer) != null ? first.get(layer) : spares.get(layer)))
                .toList());
    }

    boolean isMoving() {
        return !current.equals(target);
    }

    void advance() {
        double time = (System.nanoTime() - startNanos) / DURATION_NANOS;
        current = time >= 1 ? target : start.toward(target, time * (2 - time));
    }

    /** For the layers of the scene that was last given. */
    Profiles current() {
        return current;
    }
}
