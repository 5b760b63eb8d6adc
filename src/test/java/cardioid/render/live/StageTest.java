package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.shade.Shader;
import cardioid.model.layer.Blend;
import cardioid.model.layer.Layer;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.flight.KeyViews;
import cardioid.support.LayeredScenes;
import cardioid.support.Scenes;
import cardioid.work.Memory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class StageTest {
    private static final ImageSize SIZE = new ImageSize(512, 256);
    private static final Scene TWO = LayeredScenes.edited(
            Scenes.still(Scenes.HOME, new ImageSize(8, 8)).scene(),
            layers -> layers.add(layers.get(0).with(Layer.BLEND, Blend.SCREEN)));

    @Test
    void aFrameIsNotPolishedWithTheColorsOfLayersThatItLacks() {
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        CompletableFuture<Boolean> rested = new CompletableFuture<>();
        Scene three = LayeredScenes.edited(
                TWO,
                layers -> layers.add(LayeredScenes.stack(2, 9).layers().get(1).withProfile(ValueProfile.even(0, 1))));
        Memory memory = new Memory(1 << 30);
        try (Painter painter = new Painter(() -> {}, failures::add)) {
            Stage stage = new Stage(
                    new Display(), new FrameStore(memory, 0, () -> {}), new KeyViews(0, memory), painter, () -> {});
            painter.post(() -> {
                try {
                    startPolishing(stage);
                    stage.setColors(new Shader(three));
                    stage.frameFor(three, SIZE);
                } finally {
                    // The painter takes tasks as they fall due, so this comes after the first band.
                    painter.postAfter(Polisher.REST_MILLIS, () -> rested.complete(true));
                }
            });
            rested.join();
        }
        assertThat(failures).isEmpty();
    }

    /** The antialiasing is turned off before the first band is due. */
    private static void startPolishing(Stage stage) {
        stage.setColors(new Shader(TWO));
        SampleFrame frame = stage.frameFor(TWO, SIZE);
        stage.show(frame);
        stage.store.setSampleCount(frame, 16);
        stage.setColors(new Shader(TWO));
        stage.refreshColors();
        stage.store.setSampleCount(frame, 1);
    }
}
