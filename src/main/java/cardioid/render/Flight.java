package cardioid.render;

import cardioid.color.Colorizer;
import cardioid.model.Scene;
import cardioid.model.ValueProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows a view that keeps moving. Each frame is put together from the layers that are there, so none waits for a
 * pixel, and is coloured with one profile that glides after the keys'. The painter thread owns it.
 */
final class Flight {
    /** While the view hovers, new tiles and colours show this often. */
    private static final long HOVER_MILLIS = 50;
    /** Each of the two stages of the profile's glide closes this many e-folds a second, or more at a brisk pace. */
    private static final double MIN_GLIDE_RATE = 3;

    private final RenderJob.Context context;
    private final Lookahead lookahead;
    private LiveRenderer.Request request;
    private Colorizer colorizer;
    /** The shown profile follows this one, which follows the keys'. So the colours' speed has no jumps either. */
    private @Nullable ValueProfile leading;

    private @Nullable ValueProfile profile;
    private long lastFrameNanos = System.nanoTime();
    private boolean ended;

    /** @param limit with the profile, what the picture on show has */
    Flight(RenderJob.Context context, LiveRenderer.Request request, int limit, @Nullable ValueProfile profile) {
        this.context = context;
        this.request = request;
        this.profile = profile;
        leading = profile;
        colorizer = context.stage().takeOff();
        lookahead = new Lookahead(context, request, limit);
        lookahead.start();
        context.listener().statusChanged(new RenderStatus(RenderStatus.Phase.FLYING, "", 0, 0, 0));
        context.painter().postAfter(HOVER_MILLIS, this::hover);
    }

    /** Whether the request goes on with this flight. */
    boolean continuesWith(LiveRenderer.Request next) {
        return !ended && next.course() != null && next.scene().samplesLike(request.scene());
    }

    void show(LiveRenderer.Request next) {
        request = next;
        lookahead.steer(next);
        long now = System.nanoTime();
        glide((now - lastFrameNanos) / 1e9);
        lastFrameNanos = now;
        Scene scene = next.scene();
        colorizer = colorizer.inMotion(scene.withColors(scene.colors().withProfile(profile)), next.revealed());
        lookahead.withRightOfWay(() -> context.stage().compose(scene, next.size(), colorizer));
    }

    private void glide(double seconds) {
        ValueProfile aim = lookahead.fit().profile();
        if (aim != null) {
            double rate = Math.max(
                    MIN_GLIDE_RATE, Objects.requireNonNull(request.course()).pace());
            double share = -Math.expm1(-rate * seconds);
            leading = leading == null ? aim : leading.toward(aim, share);
            profile = profile == null ? aim : profile.toward(leading, share);
        }
    }

    private void hover() {
        if (!ended) {
            if (System.nanoTime() - lastFrameNanos > HOVER_MILLIS * 1_000_000) {
                show(request);
            }
            context.painter().postAfter(HOVER_MILLIS, this::hover);
        }
    }

    /** Any thread may call this, to stop the work. */
    void cancel() {
        lookahead.cancel();
    }

    void end() {
        ended = true;
        cancel();
    }

    /**
     * The model learns of a limit and a profile only from a survey. Until then its scenes still have those from before
     * the flight, and this puts the flight's in their place.
     */
    Scene carryOver(Scene next) {
        Scene last = request.scene();
        if (next.tuned()
                || !next.samplesLike(last)
                || !Objects.equals(next.colors().profile(), last.colors().profile())) {
            return next;
        }
        Scene colored = next.withColors(next.colors().withProfile(profile));
        return next.iterations().auto() && next.iterations().equals(last.iterations())
                ? colored.withIterations(
                        next.iterations().withLimit(lookahead.fit().limit()))
                : colored;
    }
}
