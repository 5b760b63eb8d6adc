package cardioid.benchmark;

import cardioid.format.Document;
import cardioid.format.SceneReader;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.render.Workers;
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
 * Renders each scene file that is named on a line of its input, and answers with a line. It also runs against release
 * 2's jar, which has four of the classes in other packages, so it reaches those by reflection.
 */
public final class WarmRenderer {
    private static final Class<?> SCENE = either("model.scene.Scene", "model.Scene");
    private static final Class<?> SIZE = either("model.view.ImageSize", "model.ImageSize");
    private static final Class<?> RENDERER = either("render.still.StripRenderer", "render.StripRenderer");

    private WarmRenderer() {}

    private static Class<?> either(String name, String inRelease2) {
        try {
            boolean hasIt = WarmRenderer.class.getResource("/cardioid/" + name.replace('.', '/') + ".class") != null;
            return Class.forName("cardioid." + (hasIt ? name : inRelease2));
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("this is not a jar of release 2 or later", missing);
        }
    }

    public static void main(String[] args) throws Exception {
        LaneMathSelector selector = LaneMathSelector.fastest();
        Arrays.stream(LoopFamily.values()).forEach(selector::awaitVectors);
        Workers workers = new Workers(2, selector);
        Object size = SIZE.getConstructor(int.class, int.class).newInstance(1920, 1080);
        int[] rgb = new int[1920 * 1080];
        Map<String, Object> scenes = new HashMap<>();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (!scenes.containsKey(line)) {
                scenes.put(line, sceneIn(Path.of(line)));
            }
            Object renderer = RENDERER.getConstructor(SCENE, SIZE, Workers.class, CancelToken.class, Progress.class)
                    .newInstance(scenes.get(line), size, workers, new CancelToken(), Progress.IGNORED);
            RENDERER.getMethod("renderInto", int[].class, Progress.class).invoke(renderer, rgb, Progress.IGNORED);
            Object fuser = LaneMathSelector.class.getMethod("fuser").invoke(selector);
            fuser.getClass().getMethod("fuseNow", long.class).invoke(fuser, 20_000_000L);
            System.out.println("done");
        }
    }

    private static Object sceneIn(Path file) throws ReflectiveOperationException {
        return SceneReader.class.getMethod("scene").invoke(Document.read(file).entry(null));
    }
}
