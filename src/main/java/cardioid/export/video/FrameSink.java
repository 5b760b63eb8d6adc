package cardioid.export.video;

import cardioid.model.scene.Scene;
import java.io.Closeable;
import java.io.IOException;

/** Where a video's frames go. Closing it before it is finished leaves nothing broken behind. */
interface FrameSink extends Closeable {
    /** Whether an earlier run of the same job has made this frame. */
    boolean has(int frame);

    void write(int frame, int[] pixels, Scene scene) throws IOException;

    void finish() throws IOException;
}
