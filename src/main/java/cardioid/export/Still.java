package cardioid.export;

import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.live.Display;
import cardioid.render.still.StripRenderer;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.awt.image.BufferedImage;

/**
 * A finished picture in memory. It has an alpha channel if the scene can be transparent anywhere.
 *
 * @param scene as it was drawn: tuned
 * @param seconds how long its pixels took, once the reference orbit was there
 */
public record Still(Scene scene, BufferedImage image, double seconds) {
    /** A rough time for filtering, deflating and writing on one core. Only estimates use it. */
    private static final double ENCODING_SECONDS_PER_PIXEL = 25e-9;

    public static Still render(Scene scene, ImageSize size, Workers workers, CancelToken cancel, Progress progress) {
        StripRenderer renderer = new StripRenderer(scene, size, workers, cancel, progress);
        int type = renderer.format().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        BufferedImage image = new BufferedImage(size.width(), size.height(), type);
        int[] pixels = Display.pixelsOf(image);
        long start = System.nanoTime();
        renderer.renderInto(pixels, progress);
        return new Still(renderer.scene(), image, (System.nanoTime() - start) / 1e9);
    }

    public ImageSize size() {
        return new ImageSize(image.getWidth(), image.getHeight());
    }

    /** About how long the same view would take to export at another size and quality. */
    public double estimateSeconds(ImageSize other, int samples, int threads) {
        double perSample = seconds / size().pixels() / scene.samples();
        return other.pixels() * (perSample * samples + ENCODING_SECONDS_PER_PIXEL / threads);
    }
}
