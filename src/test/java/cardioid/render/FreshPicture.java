package cardioid.render;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightAverage;
import cardioid.color.shade.Shader;
import cardioid.export.Still;
import cardioid.format.SceneWriter;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A fresh render, to hold a live picture against. Reused samples were computed up to a thousandth of a pixel from where
 * fresh ones are, so a pixel may differ by as much as its colour varies over that distance, and by no more.
 */
public final class FreshPicture {
    private static final double DISPLACEMENT = 1e-3;

    /** Levels. An average of rounded colours is rounded again. */
    private static final int ROUNDING = 1;

    private final Scene scene;
    private final ImageSize size;
    private final int[] fresh;
    private final Kernel kernel;
    private final Shader shader;
    private final Map<List<Integer>, Integer> allowances = new HashMap<>();

    public FreshPicture(Scene scene, ImageSize size) {
        Still still = Scenes.still(scene, size);
        this.scene = still.scene();
        this.size = size;
        fresh = Scenes.rgb(still.image());
        kernel = Scenes.kernel(this.scene, size);
        shader = new Shader(this.scene);
    }

    /** At most the share may differ at all. That comes first, as an unfinished picture takes long to explain. */
    public boolean matches(int[] pixels, double chaoticShare) {
        return pixels.length == fresh.length
                && Scenes.shareDiffering(pixels, fresh) <= chaoticShare
                && IntStream.range(0, fresh.length)
                        .allMatch(index -> explains(index, Scenes.distance(pixels[index], fresh[index])));
    }

    /** For the message of a test that has failed. */
    public String describe(int[] pixels) {
        List<String> wrong = IntStream.range(0, fresh.length)
                .filter(index -> !explains(index, Scenes.distance(pixels[index], fresh[index])))
                .limit(8)
                .mapToObj(index -> String.format(
                        "(%d, %d) is %06x, not %06x",
                        index % size.width(), index / size.width(), pixels[index], fresh[index]))
                .toList();
        return Scenes.shareDiffering(pixels, fresh) + " of the pixels differ. At " + size + ", " + wrong + " in\n"
                + SceneWriter.write(scene);
    }

    private boolean explains(int index, int distance) {
        return distance <= ROUNDING
                || IntStream.of(16, PixelBatch.CAPACITY)
                        .anyMatch(probes -> distance <= ROUNDING + allowance(index, probes));
    }

    private int allowance(int index, int probes) {
        return allowances.computeIfAbsent(List.of(index, probes), key -> spread(index, probes));
    }

    /** From the pixel with every sample at its darkest to the pixel with every sample at its brightest. */
    private int spread(int index, int probes) {
        LightAverage average = new LightAverage(2, false);
        ColorRow extremes = new ColorRow(2);
        for (int sample = 0; sample < scene.samples(); sample++) {
            int[] colors = colorsAround(index, sample, probes);
            extremes.setRgb(0, inEachChannel(colors, Math::min));
            extremes.setRgb(1, inEachChannel(colors, Math::max));
            average.add(extremes, 2);
        }
        average.take(extremes, 2);
        int[] rounded = new int[2];
        Encoder.PLAIN.round(extremes, 0, 2, 0, 0, rounded, 0);
        return Scenes.distance(rounded[0], rounded[1]);
    }

    private static int inEachChannel(int[] colors, IntBinaryOperator choice) {
        return IntStream.of(0xFF0000, 0xFF00, 0xFF)
                .map(channel -> Arrays.stream(colors)
                        .map(rgb -> rgb & channel)
                        .reduce(choice)
                        .orElseThrow())
                .sum();
    }

    private int[] colorsAround(int index, int sample, int probes) {
        Random random = new Random(index);
        double x = index % size.width() + Jitter.x(sample);
        double y = index / size.width() + Jitter.y(sample);
        PixelBatch batch = new PixelBatch(probes, scene.measures());
        while (batch.count() < probes) {
            // Every smaller scale is tried too, since chaos can be confined to a sliver such as the real axis.
            double reach = DISPLACEMENT * Math.pow(1e-6, random.nextDouble()) * Integer.signum(batch.count());
            batch.add(x + reach * (2 * random.nextDouble() - 1), y + reach * (2 * random.nextDouble() - 1));
        }
        kernel.compute(batch, new CancelToken());
        return Scenes.colors(shader, batch.samples());
    }
}
