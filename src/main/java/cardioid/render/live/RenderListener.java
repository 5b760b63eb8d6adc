package cardioid.render.live;

import cardioid.model.scene.Tuning;

/** Hears from a {@link LiveRenderer}, on its painter thread. */
public interface RenderListener {
    void pictureChanged();

    /** A scene that was not tuned is being drawn with this limit and these profiles. */
    default void tuned(Tuning tuning) {}

    default void statusChanged(RenderStatus status) {}

    /** In flight: the doublings a second at which the picture would just stay sharp here. */
    default void sharpPaceChanged(double pace) {}

    /** Memory is short, so the picture has only this share of the pixels across that were asked for. 1 ends that. */
    default void resolutionChanged(double share) {}

    /** The job has stopped. The last picture stays. */
    void failed(Throwable cause);
}
