package cardioid.color.shade;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Srgb;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.support.Chromium;
import cardioid.support.Scenes;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlendTest {
    private static final int CELL = 4;
    private static final int PAIRS = 190;

    /** Colours at the edges of the formulas' cases. Every pair of them is tried. */
    private static final int[] EDGES = {0x000000, 0xFFFFFF, 0x828282, 0xFF0000, 0x00FF41, 0x7D3CFA};

    /** The opacities below and above, in 255ths. */
    private static final int[][] OPACITIES = {{255, 255}, {255, 102}, {153, 255}, {153, 204}, {0, 204}};

    @TempDir
    Path folder;

    /**
     * Chromium rounds a layer once it has multiplied it by its opacity, and dodge and burn magnify that error. Fifths
     * of multiples of five need no rounding.
     */
    private static int randomColor(Random random) {
        return 5 * (random.nextInt(52) << 16 | random.nextInt(52) << 8 | random.nextInt(52));
    }

    private static int[][] pairs() {
        Random random = new Random(1);
        int[][] pairs = new int[PAIRS][];
        Arrays.setAll(
                pairs,
                i -> i < EDGES.length * EDGES.length
                        ? new int[] {EDGES[i / EDGES.length], EDGES[i % EDGES.length]}
                        : new int[] {randomColor(random), randomColor(random)});
        return pairs;
    }

    /** Each pair has a place of its own in two palettes of hard bands. */
    private static Layer banded(int[][] pairs, int side, int opacity) {
        List<Palette.Stop> stops = new ArrayList<>();
        for (int i = 0; i < 2 * PAIRS; i++) {
            stops.add(new Palette.Stop((i + 1) / 2 / (PAIRS + 1.0), pairs[i / 2][side], opacity / 255.0));
        }
        return Layer.of(
                Formula.MANDELBROT, ColorSettings.of(new Palette("", stops)).with(Paint.SPACING, PAIRS + 1.0));
    }

    private static int[] ours(int[][] pairs, Blend mode, int[] opacities) {
        Layer above = banded(pairs, 1, 255).with(Layer.BLEND, mode).with(Layer.OPACITY, opacities[1] / 255.0);
        Scene scene = Scenes.HOME.withLayers(List.of(banded(pairs, 0, opacities[0]), above));
        Samples samples = new Samples(PAIRS, scene.measures());
        Arrays.setAll(samples.counts, i -> i + 0.5);
        Shader shader = new Shader(scene);
        return Arrays.stream(Scenes.colors(shader, samples))
                .map(argb -> shader.hasAlpha() ? argb : argb | 0xFF000000)
                .toArray();
    }

    private static String page(int[][] pairs) {
        StringBuilder page = new StringBuilder("<style>body{margin:0}p{margin:0;display:grid;isolation:isolate}"
                + "i{grid-area:1/1;display:flex;position:relative}b{width:" + CELL + "px;height:" + CELL
                + "px}</style>");
        for (Blend mode : Blend.values()) {
            String name = mode == Blend.ADD
                    ? "plus-lighter"
                    : mode.name().toLowerCase(Locale.ROOT).replace('_', '-');
            for (int[] opacities : OPACITIES) {
                page.append("<p>");
                for (int side = 0; side < 2; side++) {
                    page.append("<i style='mix-blend-mode:" + (side == 0 ? "normal" : name) + ";opacity:"
                            + opacities[side] / 255.0 + "'>");
                    for (int[] pair : pairs) {
                        page.append(String.format("<b style='background:#%06x'></b>", pair[side]));
                    }
                    page.append("</i>");
                }
            }
        }
        return page.toString();
    }

    /** Chromium keeps 8 bits of premultiplied colour, so the colours are compared in that form. */
    private static int distance(int argb, int other) {
        return Math.max(
                Math.abs((argb >>> 24) - (other >>> 24)),
                Scenes.distance(Srgb.mix(0, argb, (argb >>> 24) / 255.0), Srgb.mix(0, other, (other >>> 24) / 255.0)));
    }

    @Test
    void everyModeAgreesWithChromium() throws Exception {
        int[][] pairs = pairs();
        BufferedImage theirs = Chromium.screenshot(page(pairs), folder);
        List<String> differing = new ArrayList<>();
        int row = 0;
        for (Blend mode : Blend.values()) {
            for (int[] opacities : OPACITIES) {
                int[] ours = ours(pairs, mode, opacities);
                for (int i = 0; i < PAIRS; i++) {
                    int argb = theirs.getRGB(i * CELL + 1, row * CELL + 1);
                    if (distance(ours[i], argb) > 2) {
                        differing.add(String.format(
                                "%s: %02x%06x under %02x%06x is %08x, not %08x",
                                mode, opacities[0], pairs[i][0], opacities[1], pairs[i][1], ours[i], argb));
                    }
                }
                row++;
            }
        }

        assertThat(differing).isEmpty();
    }
}
