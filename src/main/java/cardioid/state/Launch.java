package cardioid.state;

import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the window is asked to start with, in place of the last run's view.
 *
 * @param pictureSize in Swing's units, which may be larger than the screen's pixels; null if none was asked for
 * @param view gives the scene from the defaults and the picture's size, on which other programs' framing depends; null
 *     if none was asked for
 * @param choice a tour, or a file with several entries for the user to pick from; otherwise null
 */
public record Launch(
        int threads,
        @Nullable ImageSize pictureSize,
        @Nullable BiFunction<Scene, ImageSize, Entry.Opened> view,
        @Nullable Document choice) {
    public static Launch plain(int threads) {
        return new Launch(threads, null, null, null);
    }
}
