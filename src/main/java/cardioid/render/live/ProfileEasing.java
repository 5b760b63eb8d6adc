package cardioid.render.live;

import cardioid.model.layer.ValueProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the colours on screen glide to a new profile, so that a refit never flashes. The painter thread owns it. */
final class ProfileEasing {
    /** Long enough not to look like a flash. The whole picture is recoloured for each frame of it. */
    private static final double DURATION_NANOS = 400e6;

    private @Nullable ValueProfile start;
    private @Nullable ValueProfile target;
    private @Nullable ValueProfile current;
    private long startNanos;

    /** With no profile given, the last one stays. */
    void aimAt(@Nullable ValueProfile profile, boolean gradually) {
        if (profile == null || (gradually && profile.equals(target))) {
            return;
        }
        start = gradually && current != null ? current : profile;
        current = start;
        target = profile;
        startNanos = System.nanoTime();
    }

    boolean isMoving() {
        return !Objects.equals(current, target);
    }

    void advance() {
        double time = (System.nanoTime() - startNanos) / DURATION_NANOS;
        current = time >= 1 || start == null || target == null ? target : start.toward(target, time * (2 - time));
    }

    @Nullable
    ValueProfile current() {
        return current;
    }
}
