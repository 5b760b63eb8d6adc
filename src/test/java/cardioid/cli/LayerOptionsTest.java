package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Blend;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.support.CommandRun;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayerOptionsTest {
    @TempDir
    Path folder;

    private Scene rendered(String options) {
        CommandRun.in(folder, "render -W 8 -H 6 -o @out.png " + options).succeeded();
        return CommandRun.sceneIn(folder.resolve("out.png"));
    }

    @Test
    void optionsAreForTheChosenLayerWhichMayBeNew() {
        rendered("--layer 2 --blend overlay --opacity 0.5 --color-by stripes --exposure 1");
        rendered("@out.png --layer 3 --formula burning-ship --mask");
        Scene scene = rendered("@out.png --inside none --power 3");

        assertThat(scene.layers())
                .extracting(layer -> layer.get(Layer.BLEND))
                .containsExactly(Blend.NORMAL, Blend.OVERLAY, Blend.NORMAL);
        assertThat(scene.layers())
                .extracting(layer -> layer.colors().get(Paint.INSIDE_OPACITY))
                .containsExactly(0.0, 1.0, 1.0);
        assertThat(scene.fractalOf(1)).isEqualTo(Formula.MANDELBROT.withPower(3));
        assertThat(scene.fractalOf(2)).isEqualTo(Fractal.named("burning-ship"));
        assertThat(scene.get(Finish.EXPOSURE)).isEqualTo(1);
    }

    @Test
    void aColouringsParameterIsStoredWithItsLayer() {
        String out = folder.resolve("out.png").toString();
        CommandRun.of(
                        folder,
                        "render",
                        "-W",
                        "8",
                        "-H",
                        "6",
                        "-o",
                        out,
                        "--layer",
                        "2",
                        "--color-by",
                        "param k = 2\nk count",
                        "--color-param",
                        "k=0.25")
                .succeeded();

        Coloring coloring = rendered("@out.png").layers().get(1).colors().coloring();

        assertThat(coloring.parameters())
                .extracting(Coloring.Parameter::value)
                .containsExactly(PlanePoint.of("0.25", "0"));
        assertThat(CommandRun.in(folder, "render @out.png --layer 2 --color-param j=1")
                        .err())
                .contains("--color-param", "it has k");
        assertThat(CommandRun.in(folder, "render @out.png --layer 2 --color-by count+j")
                        .err())
                .contains("layer 2", "'j'");
    }

    @Test
    void anInsideColourMakesTheInsideOpaqueAgain() {
        rendered("--inside none");

        assertThat(rendered("@out.png --inside 102030").colors().get(Paint.INSIDE_OPACITY))
                .isEqualTo(1);
    }

    @Test
    void aLayerThatWouldLeaveAGapIsRefused() {
        assertThat(CommandRun.in(folder, "render --layer 3 -o @out.png").err()).contains("--layer", "from 1 to 2");
    }

    @Test
    void twoLayersInOneCommandAreRefusedSinceOneWouldGetTheOptionsOfBoth() {
        CommandRun run = CommandRun.in(folder, "render --layer 1 --relief 1 --layer 2 --blend screen -o @out.png");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--layer", "one layer");
    }

    @Test
    void aGuessAboutAnUpperLayersFormulaIsTold() {
        assertThat(CommandRun.in(folder, "render -W 8 -H 6 --layer 2 --formula w^3+c -o @out.png")
                        .err())
                .contains("'w' is read as the variable z");
    }
}
