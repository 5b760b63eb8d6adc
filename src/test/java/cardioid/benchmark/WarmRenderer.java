package cardioid.benchmark;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.still.StripRenderer;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Renders each scene file that is named on a line of its input, and answers with a line. It runs against any release's
 * jar.
 */
public final class WarmRenderer {
    private WarmRenderer() {}

    public static void main(String[] args) throws Exception {
        LaneMathSelector selector = LaneMathSelector.fastest();
        Arrays.stream(LoopFamily.values()).forEach(selector::awaitVectors);
        // Release 1 has no compiler.
        boolean fuses = Arrays.stream(LaneMathSelector.class.getMethods())
                .anyMatch(method -> method.getName().equals("fuser"));
        Workers workers = new Workers(2, selector);
        ImageSize size = new ImageSize(1920, 1080);
        int[] rgb = new int[(int) size.pixels()];
        Map<String, Scene> scenes = new HashMap<>();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            Scene scene = scenes.computeIfAbsent(
                    line,
                    file -> Document.read(Path.of(file))
                            .entry(null)
                            .open(Scene.home(Palettes.DEFAULT), size)
                            .scene());
            StripRenderer renderer = new StripRenderer(scene, size, workers, new CancelToken(), Progress.IGNORED);
            renderer.renderInto(rgb, Progress.IGNORED);
            if (fuses) {
                selector.fuser().fuseNow(20_000_000);
            }
            System.out.println("done");
        }
    }
}
