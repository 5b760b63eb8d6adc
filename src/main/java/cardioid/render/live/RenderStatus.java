package cardioid.render.live;

import cardioid.render.survey.Blank;
import org.jspecify.annotations.Nullable;

/**
 * How the picture on screen is getting on.
 *
 * @param activity what is being done, for the user
 * @param share of that activity, from 0 to 1; NaN where the end cannot be foreseen
 * @param millis from the request until every pixel was exact, once that is so
 * @param computed the samples that were iterated for this view, not reused
 * @param blank null unless the survey has found that the picture shows nothing
 */
public record RenderStatus(
        Phase phase,
        String activity,
        double share,
        long millis,
        long computed,
        @Nullable Blank blank) {
    public RenderStatus(Phase phase, String activity, double share, long millis, long computed) {
        this(phase, activity, share, millis, computed, null);
    }
    /** The stages of a job, in order. */
    public enum Phase {
        /** The view is moving, and no job starts until it rests. */
        FLYING,
        PREPARING,
        RENDERING,
        SMOOTHING,
        DONE,
        STOPPED;

        public boolean isBusy() {
            return this != DONE && this != STOPPED;
        }
    }
}
