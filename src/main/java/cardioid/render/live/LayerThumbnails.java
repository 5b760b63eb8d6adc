package cardioid.render.live;

import cardioid.model.scene.Scene;
import java.awt.image.BufferedImage;
import java.util.List;

/** A small picture of each of a scene's layers by itself, from the bottom up. Hidden layers and masks have one too. */
public record LayerThumbnails(Scene scene, List<BufferedImage> images) {}
