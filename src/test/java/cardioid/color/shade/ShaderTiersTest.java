package cardioid.color.shade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.color.Palettes;
import cardioid.formula.code.Interpreter;
import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.fused.FusedRoutine;
import cardioid.math.Fma;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.support.Scenes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShaderTiersTest {
    /** All its settings go by the number, but none is at a value that would leave out a stage. */
    private static Scene scene(int number) {
        double share = number / 10.0;
        ColorSettings lit = ColorSettings.of(Palettes.ALL.get(number))
                .with(Paint.DENSITY, number)
                .with(Paint.OFFSET, share)
                .with(Paint.INSIDE, number)
                .with(Paint.INSIDE_OPACITY, share)
                .with(Light.RELIEF, share)
                .with(Light.ANGLE, 90.0 * number)
                .with(Light.ELEVATION, 10.0 * number)
                .with(Light.GLOSS, share)
                .with(Light.COLOR, 0xFF00FF + number)
                .withProfile(ValueProfile.even(number, 50 * number));
        Layer above = Layer.of(null, lit.with(Light.RELIEF, 0))
                .with(Layer.BLEND, Blend.HUE)
                .with(Layer.OPACITY, share);
        return Scenes.HOME
                .withLayers(List.of(Layer.of(Formula.MANDELBROT, lit), above))
                .with(Finish.EXPOSURE, share)
                .with(Finish.SATURATION, share);
    }

    private static Routine routineOf(Scene scene) {
        Stages stages = new Stages(scene, SmoothCount.UNESCAPED, Purpose.SCREEN, List.of());
        Map<Value, Integer> stored = new HashMap<>();
        stages.channels.inputs.forEach(input -> stored.put(input, stored.size()));
        Map<Integer, Value> results = new HashMap<>();
        stages.picture.parts().forEach(part -> results.put(results.size(), part));
        return new Routine(stages.channels.code, Math.max(stored.size(), results.size()), stored, results);
    }

    /** Red, green, blue and opacity, for inputs of every size and some that are no numbers. */
    private static double[][] results(Routine routine, LaneLoop loop) {
        Random random = new Random(1);
        double[][] rows = new double[routine.rowCount][];
        Arrays.setAll(
                rows,
                row -> random.doubles(300 + LaneLoop.OVERRUN, -1, 1)
                        .map(x -> x > 0.9 ? Double.NaN : x < -0.9 ? Double.POSITIVE_INFINITY : Math.sinh(8 * x))
                        .toArray());
        double[] uniforms = routine.prologue.newSlots();
        routine.prologue.run(uniforms);
        loop.run(rows, uniforms, 0, 300, 1);
        return Arrays.stream(rows).limit(4).map(row -> Arrays.copyOf(row, 300)).toArray(double[][]::new);
    }

    @Test
    void slidersChangeNoCodeAndBothTiersGiveTheSameBits() throws ReflectiveOperationException {
        assumeTrue(Fma.IN_HARDWARE, "needs fused multiply-add");
        Routine first = routineOf(scene(1));
        Routine second = routineOf(scene(2));
        double[][] interpreted = results(second, new Interpreter(second, 300));

        assertThat(second.listing()).isEqualTo(first.listing());
        assertThat(results(second, FusedRoutine.cold(first).withTablesOf(second)))
                .isDeepEqualTo(interpreted);
        assertThat(Arrays.stream(interpreted).flatMapToDouble(Arrays::stream))
                .allMatch(part -> part > -1e-6 && part < 1 + 1e-6);
    }
}
