package cardioid.support;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Region;
import cardioid.render.flight.KeyView;
import cardioid.work.CancelToken;

/** Keys of a flight, for tests. */
public final class Keys {
    private Keys() {}

    public static KeyView rendered(Scene scene, ImageSize size) {
        KeyView key = new KeyView(scene, size, true);
        Kernel kernel = Scenes.kernel(scene, size);
        for (Region tile : key.tiles()) {
            PixelBatch batch =
                    Scenes.tile(scene.measures(), tile.left(), tile.top(), tile.width(), tile.bottom() - tile.top());
            kernel.compute(batch, new CancelToken());
            key.accept(tile, batch.samples());
        }
        return key;
    }
}
