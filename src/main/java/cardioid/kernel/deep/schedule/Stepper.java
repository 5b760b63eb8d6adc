package cardioid.kernel.deep.schedule;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.skip.Fold;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import cardioid.model.sample.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Takes groups through the steps that are not skipped, and deals with the lanes that stop or lose their digits on the
 * way. One thread uses it at a time.
 */
public interface Stepper {
    /**
     * What the lanes of a batch have in common.
     *
     * @param deltaC a bound on their |δc|
     */
    record Job(Orbits orbits, FloatExp deltaC, Samples samples, Care care) {}

    enum Care {
        /** Lanes enter direct maps as soon as they can. */
        QUICK,
        /** They have glitched before, and enter none. */
        CAREFUL,
        /** The one lane lies on the reference itself, and so cannot glitch. */
        TRUSTING
    }

    /** Forgets the lanes of the last job. */
    void begin(Job job);

    /** Sets the other rows of lanes that have their offsets, and gives the place where they start. */
    Place load(DeltaLanes lanes);

    /**
     * How many of the next steps, up to so many, it can take at once and cheaply. That may be none.
     *
     * @param smallestNorm no lane's |δ|² is smaller
     */
    int plainSteps(Group group, int most, double smallestNorm);

    /**
     * Takes so many plain steps, or one careful step in place of none. Gives the work for each lane, as {@link Kernel}
     * counts it.
     */
    int step(DeltaLanes lanes, Group group, int plainSteps, FloatExp largestDelta);

    /** Whether a branch or an exit of the last step may run between the lanes, though they all took the same side. */
    default boolean mayStraddleBranch(DeltaLanes lanes) {
        return false;
    }

    /** The last position that the group may skip to. */
    int lastSkippable(Group group);

    /** A bound on the lanes' |δ| over their footprints. It turns a relative error of δ into a displacement. */
    double sizeInSpacings(DeltaLanes lanes);

    /** How clear of the fold the lanes are, as {@link Fold#clearance} counts it. Null if some lane is across it. */
    @Nullable
    FloatExp clearance(DeltaLanes lanes, Group group, Fold fold);

    /** The lanes have just skipped to the group's position. */
    default void afterSkip(DeltaLanes lanes, Group group) {}

    /** The way into the formula's own direct map, if the group's lanes could take it from where they are. */
    default @Nullable Door directDoor(Group group) {
        return null;
    }

    /**
     * At the end of their orbit, removes the lanes that are not to be rebased.
     *
     * @param canGoOn whether there is an orbit for them
     */
    void beforeEnd(DeltaLanes lanes, Group group, boolean canGoOn);

    /** The lanes have just been rebased to the place. It may remove those that this shows to be inside. */
    default void afterRebase(DeltaLanes lanes, Place place) {}

    /** The same for lanes that have just left a direct map. */
    default void afterDirectMap(DeltaLanes lanes, Place place) {}

    /** Records a lane as {@link SmoothCount#INSIDE} or {@link SmoothCount#UNESCAPED}. */
    void stays(DeltaLanes lanes, int lane, double verdict);

    /** Writes the job's samples, and gives the pixels that glitched instead, in rising order. */
    int[] finish(PixelBatch batch);
}
