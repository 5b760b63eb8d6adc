package cardioid.export.video;

import cardioid.color.shade.Shader;
import cardioid.model.scene.Scene;
import cardioid.model.scene.ShownLayers;
import cardioid.model.tour.Tour;

/** What a video shows. */
public sealed interface Film {
    /** Whether any of its scenes can be transparent anywhere. */
    boolean hasAlpha();

    private static boolean hasAlpha(Scene scene) {
        return new Shader(ShownLayers.of(scene)).hasAlpha();
    }

    /** A steady zoom from the home view. */
    record DiveTo(Scene target) implements Film {
        @Override
        public boolean hasAlpha() {
            return Film.hasAlpha(target);
        }
    }

    record Along(Tour tour) implements Film {
        @Override
        public boolean hasAlpha() {
            return tour.stops().stream().anyMatch(stop -> Film.hasAlpha(stop.scene()));
        }
    }
}
