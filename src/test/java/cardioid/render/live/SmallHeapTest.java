package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import cardioid.support.Jar;
import cardioid.support.LayeredScenes;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import cardioid.work.Memory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A real heap, in a process of its own. It and the picture are a quarter of 512 MB and of 1920×1080. */
class SmallHeapTest {
    private static final ImageSize SIZE = new ImageSize(960, 540);

    @Test
    void eightLayersRestFlyAndLand() throws Exception {
        assertThat(run("fly")).isEqualTo(new Jar.Outcome(0, ""));
    }

    @Test
    void sixteenGetAPictureEvenIfTheHeapHoldsLessThanItShould() throws Exception {
        assertThat(run("overrate")).isEqualTo(new Jar.Outcome(0, ""));
    }

    private static Jar.Outcome run(String part) throws Exception {
        List<String> command = new ArrayList<>(List.of(Jar.JAVA, "-Xmx128m", "-XX:+UseG1GC", "-ea"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), SmallHeapTest.class.getName(), part));
        return Jar.run(new ProcessBuilder(command));
    }

    public static void main(String[] args) throws InterruptedException {
        boolean flies = args[0].equals("fly");
        Memory memory = flies ? Memory.HEAP : new Memory(2 * Memory.HEAP.size());
        try (LiveProbe probe = new LiveProbe(Scenes.WORKERS, memory, memory.ceiling(Memory.Use.CACHE))) {
            probe.finish(LayeredScenes.stack(flies ? 8 : 16, 3).withSamples(4), SIZE);
            if (flies) {
                probe.finish(fly(probe), SIZE);
            }
            assertThat(probe.resolution()).isGreaterThanOrEqualTo(flies ? 0.75 : 0.5);
            assertThat(probe.failures).isEmpty();
        }
    }

    private static Scene fly(LiveProbe probe) throws InterruptedException {
        Scene scene = probe.drawn();
        for (int step = 0; step < 3; step++) {
            Viewport ahead = scene.viewport().zoomed(2, 0, 0);
            probe.renderer.show(new LiveRenderer.Request(
                    scene, SIZE, 0, 0, SmoothCount.UNESCAPED, new Course(1, nanos -> ahead, null)));
            probe.awaitKey();
            scene = scene.withViewport(ahead);
        }
        return scene;
    }
}
