package cardioid.export.page;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.support.Chromium;
import cardioid.support.Scenes;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CssPageTest {
    private static final ImageSize GRID = new ImageSize(CssPage.COLUMNS, 48);
    private static final int CELL = 8;

    @TempDir
    Path folder;

    private static Scene magnitude(Scene scene, int steps) {
        return Scenes.shaded(
                scene,
                colors -> colors.with(Paint.SOURCE, ColorSource.MAGNITUDE).with(Paint.MAGNITUDE_STEPS, steps));
    }

    @Test
    void itHasNoScriptOrImageAndGrowsLinearly() {
        // The properties' numbers grow by a digit now and then.
        IntUnaryOperator length = steps -> CssPage.write(magnitude(Scenes.HOME, steps), GRID)
                .replaceAll("--v\\d+", "--v")
                .length();

        assertThat(CssPage.write(Scenes.HOME, GRID))
                .doesNotContain("<script", "<img", "url(")
                .hasSizeLessThan(40_000);
        assertThat(length.applyAsInt(30) - length.applyAsInt(20))
                .isPositive()
                .isEqualTo(length.applyAsInt(20) - length.applyAsInt(10));
    }

    static List<Scene> scenes() {
        Formula ship = Formula.of(Catalogue.BURNING_SHIP);
        Scene julia = Scenes.HOME.atHomeOf(
                Formula.of(Catalogue.TRICORN).withPower(3).withJulia(PlanePoint.of("-0.2", "-0.6")));
        return List.of(
                magnitude(Scenes.mandelbrot("-0.16", "1.03", "0.05", 9), 12),
                magnitude(Scenes.HOME.atHomeOf(ship), 6),
                magnitude(julia.withViewport(julia.viewport().withRotation(30)), 4));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void chromiumComputesOurValues(Scene scene) throws Exception {
        assertThat(Scenes.shareDiffering(inChromium(CssPage.write(scene, GRID)), Scenes.pixels(scene, GRID)))
                .isLessThan(0.01);
    }

    /** A screenshot has no pointer, so the rules for hovering are made to match a marked cell instead. */
    @Test
    void hoveringZoomsAboutThePointer() throws Exception {
        Scene scene = magnitude(Scenes.HOME, 6);
        String hovered = CssPage.write(scene, GRID)
                .replace("main:hover", "main")
                .replace("i:nth-child(21):hover", "i")
                .replace("p:nth-child(31):hover", "p");
        Scene zoomed = scene.withViewport(new PixelGrid(scene.viewport(), GRID).zoomedAbout(20.5, 30.5, 3));

        assertThat(Scenes.shareDiffering(inChromium(hovered), Scenes.pixels(zoomed, GRID)))
                .isLessThan(0.01);
    }

    /** The colour in the middle of each cell. */
    private int[] inChromium(String html) throws Exception {
        BufferedImage image =
                Chromium.screenshot(html + "<style>body{place-items:start}main{--cell:" + CELL + "px}</style>", folder);
        return IntStream.range(0, (int) GRID.pixels())
                .map(i ->
                        image.getRGB(i % GRID.width() * CELL + CELL / 2, i / GRID.width() * CELL + CELL / 2) & 0xFFFFFF)
                .toArray();
    }
}
