package cardioid.support;

import cardioid.color.Palettes;
import cardioid.color.encode.Encoder;
import cardioid.color.shade.Raster;
import cardioid.color.shade.Shader;
import cardioid.export.Still;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Scenes, and short ways to their pixels. */
public final class Scenes {
    public static final Scene HOME = Scene.home(Palettes.DEFAULT);
    public static final LaneMathSelector SELECTOR = LaneMathSelector.fastest();
    public static final Workers WORKERS = new Workers(2, SELECTOR);

    /** Inside a parabolic Julia set, where orbits settle too slowly to be told from ones that escape. */
    public static final Scene ENDLESS =
            of(Formula.MANDELBROT.withJulia(PlanePoint.of("0.25", "0")), "0", "0.3", "0.2", 1_000_000_000);

    private Scenes() {}

    public static Scene of(Fractal fractal, String re, String im, String width, int limit) {
        return HOME.at(fractal, new Viewport(PlanePoint.of(re, im), new BigDecimal(width)), Iterations.fixed(limit));
    }

    public static Scene mandelbrot(String re, String im, String width, int limit) {
        return of(Formula.MANDELBROT, re, im, width, limit);
    }

    public static Scene shaded(Scene scene, UnaryOperator<ColorSettings> change) {
        return scene.withColors(change.apply(scene.colors()));
    }

    public static Kernel kernel(Scene scene, ImageSize size) {
        return WORKERS.newKernelFactory().prepare(scene, size, new CancelToken(), Progress.IGNORED);
    }

    /** A rectangle of pixels, row by row. */
    public static PixelBatch tile(Measures measures, int left, int top, int width, int height) {
        PixelBatch batch = new PixelBatch(width * height, measures);
        for (int y = top; y < top + height; y++) {
            batch.addRun(left + 0.5, y + 0.5, width);
        }
        return batch;
    }

    /** All of a picture that fits in one batch. */
    public static Samples samples(Scene scene, ImageSize size) {
        PixelBatch batch = tile(scene.measures(), 0, 0, size.width(), size.height());
        kernel(scene, size).compute(batch, new CancelToken());
        return batch.samples();
    }

    /** The pixel for each of the samples: 0xRRGGBB, or 0xAARRGGBB if the shader has alpha. */
    public static int[] colors(Shader shader, Samples samples) {
        int[] pixels = new int[samples.counts.length];
        Raster raster = new Raster(new Encoder(shader.hasAlpha(), false), pixels, pixels.length, 0);
        shader.paint(samples, 0, raster, 0, 0, pixels.length, 1);
        return pixels;
    }

    public static Still still(Scene scene, ImageSize size) {
        return Still.render(scene, size, WORKERS, new CancelToken(), Progress.IGNORED);
    }

    public static int[] pixels(Scene scene, ImageSize size) {
        return rgb(still(scene, size).image());
    }

    public static int[] rgb(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(argb -> argb & 0xFFFFFF)
                .toArray();
    }

    public static int[] read(Path png) throws IOException {
        return rgb(ImageIO.read(png.toFile()));
    }

    /** The largest difference in any channel. */
    public static int distance(int rgb, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((rgb >> shift & 0xFF) - (other >> shift & 0xFF)))
                .max()
                .orElseThrow();
    }

    /** The share of the pixels that differ by more than a few levels. */
    public static double shareDiffering(int[] pixels, int[] others) {
        return IntStream.range(0, pixels.length)
                        .filter(i -> distance(pixels[i], others[i]) > 3)
                        .count()
                / (double) pixels.length;
    }

    public static double meanDistance(int[] pixels, int[] others) {
        return IntStream.range(0, pixels.length)
                .map(i -> distance(pixels[i], others[i]))
                .average()
                .orElseThrow();
    }
}
