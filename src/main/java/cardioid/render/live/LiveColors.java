package cardioid.render.live;

import cardioid.color.shade.Shader;
import cardioid.formula.fused.Fuser;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the stage's colours those of the latest scene, with profiles that glide. The painter thread owns it. */
final class LiveColors {
    private static final long FRAME_MILLIS = 16;

    /** What the colours are made from. While it stays the same, so do the pixels on show. */
    private record Look(List<Layer> layers, Values values, int limit, double revealed) {}

    private final ProfileEasing easing;
    private final Painter painter;
    private final Stage stage;
    private final Fuser fuser;
    private final Runnable onGlide;
    private @Nullable Look look;
    private boolean isStepScheduled;

    /** @param onGlide is called at each step of a glide, and must {@link #update} */
    LiveColors(ProfileEasing easing, Painter painter, Stage stage, Fuser fuser, Runnable onGlide) {
        this.easing = easing;
        this.painter = painter;
        this.stage = stage;
        this.fuser = fuser;
        this.onGlide = onGlide;
    }

    /** The request's layers must be those that the easing was last given. */
    void update(LiveRenderer.Request request) {
        assert Painter.isCurrent();
        Scene scene = request.scene().withProfiles(easing.current());
        boolean showsLimit =
                scene.layers().stream().anyMatch(layer -> layer.colors().get(Paint.MAPPING) == Mapping.LIMIT);
        Look next = new Look(
                scene.layers(), scene.values(), showsLimit ? scene.iterations().limit() : 0, request.revealed());
        if (!next.equals(look)) {
            look = next;
            stage.setColors(new Shader(scene, request.revealed(), fuser));
        }
        if (easing.isMoving() && !isStepScheduled) {
            isStepScheduled = true;
            painter.postAfter(FRAME_MILLIS, () -> {
                isStepScheduled = false;
                easing.advance();
                onGlide.run();
            });
        }
    }
}
