package cardioid.render.live;

import cardioid.color.shade.Shader;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Profiles;
import cardioid.model.sample.RowMap;
import cardioid.model.scene.LayerMatch;
import cardioid.model.scene.Scene;
import cardioid.model.view.PixelGrid;
import cardioid.render.Region;
import cardioid.render.flight.KeyViews;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows a view that keeps moving. Each frame is put together from the keys that are there, so none waits for a
 * pixel, and each layer is coloured with one profile that glides after the keys'. The painter thread owns it.
 */
final class Flight {
    /** While the view hovers, new tiles and colours show this often. */
    private static final long HOVER_MILLIS = 50;
    /**
     * Per second. The gap between a profile and the one it follows shrinks by a factor of e in 1/rate seconds. In a
     * faster flight the rate is the pace, so that the colours keep up with the counts.
     */
    private static final double MIN_GLIDE_RATE = 3;

    /** The longest that the last picture stays while the first keys of new layers do not cover the view. */
    private static final long MAX_HOLD_NANOS = 1_500_000_000;

    private final RenderContext context;
    private final Lookahead lookahead;
    private LiveRenderer.Request request;
    private Shader shader;
    /**
     * These follow the latest key's profiles, and those on show follow these. With two stages, a new key changes
     * neither the colours nor their speed abruptly.
     */
    private Profiles leading;

    private Profiles profiles;
    private final long startNanos = System.nanoTime();
    private long lastFrameNanos = startNanos;
    private boolean isWaiting;
    private boolean ended;

    /**
     * @param limit that of the picture on show
     * @param profiles those of the picture on show
     */
    Flight(RenderContext context, LiveRenderer.Request request, int limit, Profiles profiles) {
        this.context = context;
        this.request = request;
        this.profiles = profiles;
        leading = profiles;
        shader = context.stage().takeOff();
        isWaiting = request.scene().layers().size() > 1
                && context.stage().keys.over(request.scene(), request.size()).isEmpty();
        lookahead = new Lookahead(context, request, limit);
        lookahead.start();
        context.listener().statusChanged(new RenderStatus(RenderStatus.Phase.FLYING, "", 0, 0, 0));
        context.painter().postAfter(HOVER_MILLIS, this::hover);
    }

    /** Whether the request goes on with this flight. */
    boolean continuesWith(LiveRenderer.Request next) {
        return !ended
                && next.course() != null
                && RowMap.between(request.scene().layers(), next.scene().layers()) != null;
    }

    void show(LiveRenderer.Request next) {
        assert Painter.isCurrent();
        LayerMatch match = new LayerMatch(request.scene(), next.scene());
        leading = match.carry(leading);
        profiles = ProfileEasing.filled(match.carry(profiles), next.scene().profiles());
        request = next;
        lookahead.steer(next);
        long now = System.nanoTime();
        glide((now - lastFrameNanos) / 1e9);
        lastFrameNanos = now;
        Scene scene = next.scene();
        shader = shader.inMotion(scene.withProfiles(profiles), next.revealed());
        List<KeyViews.Placed> over = keysToShow(now);
        lookahead.withRightOfWay(
                () -> context.stage().compose(new PixelGrid(scene.viewport(), next.size()), over, shader));
    }

    /** A layer that is added in flight has no keys yet, and the first few tiles would flash in an empty picture. */
    private List<KeyViews.Placed> keysToShow(long now) {
        List<KeyViews.Placed> over = context.stage().keys.over(request.scene(), request.size());
        Region middle =
                new Region(1, 1, request.size().width() - 1, request.size().height() - 1);
        isWaiting = isWaiting
                && now - startNanos < MAX_HOLD_NANOS
                && over.stream().noneMatch(placed -> placed.key().covers(middle.through(placed.map())));
        return isWaiting ? List.of() : over;
    }

    /** The request on show, with its profiles. Null once the flight has ended. */
    LiveRenderer.@Nullable Request onShow() {
        return ended ? null : request.withScene(request.scene().withProfiles(profiles));
    }

    private void glide(double seconds) {
        Profiles aim = lookahead.fit().profilesFor(request.scene());
        double rate = Math.max(
                MIN_GLIDE_RATE, Objects.requireNonNull(request.course()).pace());
        double share = -Math.expm1(-rate * seconds);
        leading = leading.toward(aim, share);
        profiles = profiles.toward(leading, share);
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
     * Gives the scene with the limit and the profiles that this flight has reached. The model learns of those only from
     * a survey, so its scenes still have the ones from before the flight. What the user has changed is kept.
     */
    Scene carryOver(Scene next) {
        assert Painter.isCurrent();
        Scene last = request.scene();
        if (next.tuned()) {
            return next;
        }
        LayerMatch match = new LayerMatch(last, next);
        Profiles before = match.carry(last.profiles());
        Profiles reached = match.carry(profiles);
        Scene carried = next;
        boolean goesOn = false;
        for (int index = 0; index < next.layers().size(); index++) {
            Layer layer = next.layers().get(index);
            if (reached.get(index) != null && Objects.equals(layer.colors().profile(), before.get(index))) {
                carried = carried.withLayer(index, layer.withProfile(reached.get(index)));
                goesOn = true;
            }
        }
        goesOn |= next.profiles().equals(before) && RowMap.between(last.layers(), next.layers()) != null;
        return goesOn && next.iterations().auto() && next.iterations().equals(last.iterations())
                ? carried.withIterations(
                        next.iterations().withLimit(lookahead.fit().limit()))
                : carried;
    }
}
