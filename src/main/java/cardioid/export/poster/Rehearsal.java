package cardioid.export.poster;

import cardioid.color.Gradient;
import cardioid.color.Palettes;
import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;
import cardioid.color.shade.Shader;
import cardioid.format.png.PngEncoder;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.still.StripRenderer;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Progress;
import java.util.List;

/** Does tiny jobs on a spare core, so that their classes are loaded and linked when they are needed. */
public final class Rehearsal {
    private static final ImageSize SIZE = new ImageSize(256, 16);

    private Rehearsal() {}

    /** What a command comes to last. Anything earlier would only be done twice at the same time. */
    public static void startColors() {
        start(Rehearsal::colors);
    }

    /** A whole picture, for while the window's toolkit loads. */
    public static void startPicture() {
        start(Rehearsal::picture);
    }

    private static void start(Runnable rehearsal) {
        // The switch is for the benchmark, which measures what this gains.
        if (!Boolean.getBoolean("cardioid.withoutRehearsal")) {
            Daemons.dispensable("rehearsal").newThread(rehearsal).start();
        }
    }

    private static void colors() {
        Gradient.of(Palettes.DEFAULT);
        Scene scene = Scene.home(Palettes.DEFAULT);
        Shader shader = new Shader(scene);
        PngEncoder.assemble(
                new ImageSize(1, 1),
                new PixelFormat(Depth.EIGHT, shader.hasAlpha()),
                PngExport.textsFor(scene),
                List.of(PngEncoder.strip(new int[1], shader.hasAlpha(), 0, 1, 1)));
    }

    private static void picture() {
        try (Workers workers = new Workers(1, LaneMathSelector.arraysOnly())) {
            StripRenderer renderer =
                    new StripRenderer(Scene.home(Palettes.DEFAULT), SIZE, workers, new CancelToken(), Progress.IGNORED);
            renderer.strip(0);
        }
    }
}
