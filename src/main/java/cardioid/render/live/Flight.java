package cardioid.render.live;

import cardioid.color.shade.Shader;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows a view that keeps moving. Each frame is put together from the keys that are there, so none waits for a
 * pixel, and is coloured with one profile that glides after the keys'. The painter thread owns it.
 */
final class Flight {
    /** While the view hovers, new tiles and colours show this often. */
    private static final long HOVER_MILLIS = 50;
    /**
     * Per second. The gap between a profile and the one it follows shrinks by a factor of e in 1/rate seconds. In a
     * faster flight the rate is the pace, so that the colours keep up with the counts.
     */
    private static final double MIN_GLIDE_RATE = 3;

    private final RenderJob.Context context;
    private final Lookahead lookahead;
    private LiveRenderer.Request request;
    private Shader shader;
    /**
     * This follows the latest key's profile, and the one on show follows this. With two stages, a new key changes
     * neither the colours nor their speed abruptly.
     */
    private @Nullable ValueProfile leading;

    private @Nullable ValueProfile profile;
    private long lastFrameNanos = System.nanoTime();
    private boolean ended;

    /**
     * @param limit that of the picture on show
     * @param profile that of the picture on show, if it has one
     */
    Flight(RenderJob.Context context, LiveRenderer.Request request, int limit, @Nullable ValueProfile profile) {
        this.context = context;
        this.request = request;
        this.profile = profile;
        leading = profile;
        shader = context.stage().takeOff();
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
        assert Painter.isCurrent();
        request = next;
        lookahead.steer(next);
        long now = System.nanoTime();
        glide((now - lastFrameNanos) / 1e9);
        lastFrameNanos = now;
        Scene scene = next.scene();
        shader = shader.inMotion(scene.withColors(scene.colors().withProfile(profile)), next.revealed());
        lookahead.withRightOfWay(() -> context.stage().compose(scene, next.size(), shader));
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

    /** Paints a frame if no request has come lately, so that new tiles show while the view is still. */
    private void hover() {
        if (!ended) {
            if (System.nanoTime() - lastFrameNanos > HOVER_MILLIS * 1_000_000) {
                show(request);
            }
            context.painter().postAfter(HOVER_MILLIS, this::hover);
        }
    }

    void end() {
        assert Painter.isCurrent();
        ended = true;
        lookahead.cancel();
    }

    /**
     * Gives the scene with the limit and the profile that this flight has reached. The model learns of those only from
     * a survey, so its scenes still have the ones from before the flight. What the user has changed is kept.
     */
    Scene carryOver(Scene next) {
        assert Painter.isCurrent();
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
