package cardioid.render.live;

import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Profiles;
import cardioid.model.sample.RowMap;
import cardioid.model.scene.LayerMatch;
import cardioid.model.scene.Scene;
import cardioid.render.survey.Survey;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Remembers how the view in hand was tuned, so that a change to its layers needs no new survey, and a change to one
 * layer leaves the others' colours alone. The painter thread owns it.
 */
final class TuningKeeper {
    /** The last tuned scene, while the view and the limit are still its own. */
    private @Nullable Scene settled;

    /** The scene that the job in hand was started for. */
    private @Nullable Scene asked;

    void jobStarted(Scene scene) {
        asked = scene;
        if (settled != null
                && !(settled.viewport().equals(scene.viewport())
                        && settled.iterations().equals(scene.iterations()))) {
            settled = null;
        }
        note(scene);
    }

    void note(Scene scene) {
        settled = scene.tuned() ? scene : settled;
    }

    void forget() {
        settled = null;
    }

    /**
     * Whether the limit that the job has, or is looking for, is the one that the next scene would get.
     *
     * @param rows from the job's layers to the next scene's
     */
    boolean keepsLimit(Scene last, Scene next, RowMap rows) {
        boolean isSame = next.iterations().equals(last.iterations());
        if (next.tuned()) {
            return last.tuned() && isSame;
        }
        Scene first = Objects.requireNonNull(asked);
        // A job whose scene came tuned has looked for no limit, so if the same layers ask for one, it must be found.
        boolean asksForSurvey = (first.tuned() && rows.changesNothing())
                || (next.iterations().auto() && !surveyedIn(first).containsAll(surveyedIn(next)));
        // The model hears of a tuning a moment later, and its scenes have the old limit until then.
        return !asksForSurvey && (isSame || next.iterations().equals(first.iterations()));
    }

    /** The fractals that an automatic limit is found for. One that shows only its magnitude is not among them. */
    private static List<Fractal> surveyedIn(Scene scene) {
        return Survey.orbitsOf(scene).stream().map(scene::fractalOf).toList();
    }

    /** The fitted scene, but a layer that was tuned to this very view keeps its profile, unless it has dropped that. */
    Scene settle(Scene untuned, Scene fitted) {
        Scene tuned = fitted;
        Profiles kept =
                settled != null ? new LayerMatch(settled, untuned).carry(settled.profiles()) : fitted.profiles();
        for (int layer = 0; layer < untuned.layers().size(); layer++) {
            if (untuned.layers().get(layer).colors().profile() != null && kept.get(layer) != null) {
                tuned = tuned.withLayer(layer, tuned.layers().get(layer).withProfile(kept.get(layer)));
            }
        }
        settled = tuned;
        return tuned;
    }
}
