package cardioid.export.video;

import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;

/** What a video shows. */
public sealed interface Film {
    /** A steady zoom from the home view. */
    record DiveTo(Scene target) implements Film {}

    record Along(Tour tour) implements Film {}
}
