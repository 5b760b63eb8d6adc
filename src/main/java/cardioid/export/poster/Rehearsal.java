package cardioid.export.poster;

import cardioid.color.Palettes;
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
import java.util.Map;

/**
 * Renders and encodes a tiny picture on a spare core, so that its classes are loaded and linked when they are needed.
 */
public final class Rehearsal {
    private static final ImageSize SIZE = new ImageSize(256, 16);

    private Rehearsal() {}

    public static void start() {
        // The switch is for the benchmark, which measures what this gains.
        if (!Boolean.getBoolean("cardioid.withoutRehearsal")) {
            Daemons.start("rehearsal", Rehearsal::run);
        }
    }

    private static void run() {
        try (Workers workers = new Workers(1, LaneMathSelector.arraysOnly())) {
            StripRenderer renderer =
                    new StripRenderer(Scene.home(Palettes.DEFAULT), SIZE, workers, new CancelToken(), Progress.IGNORED);
            Map<String, String> texts = PngExport.textsFor(renderer.scene());
            renderer.stream(
                    0,
                    false,
                    PngStream::encode,
                    (index, strip) -> PngEncoder.assemble(SIZE, renderer.format(), texts, List.of(strip)));
        }
    }
}
