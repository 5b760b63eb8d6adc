package cardioid.export.video;

import cardioid.model.scene.Scene;

/** Makes a video's frames. A frame depends on its number alone. One thread uses it at a time. */
interface FrameSource {
    /** Writes the frame as 0xAARRGGBB, or as 0xRRGGBB if the video has no alpha. Frames cost least in rising order. */
    void render(int frame, int[] pixels);

    /** The scene that the frame shows, with its limit and colours. */
    Scene sceneOf(int frame);
}
