package cardioid.benchmark;

import cardioid.color.Palettes;
import cardioid.format.SceneWriter;
import cardioid.model.Named;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.still.StripRenderer;
import cardioid.support.Jar;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What layers cost beside one alone. */
final class LayerBenchmark {
    private static final List<String> STACKS = List.of(
            "count stripes trap-point",
            "count stripes+relief distance",
            "count+relief stripes trap-point",
            "curvature triangle-inequality exponential-smoothing",
            "count stripes curvature",
            "count stalks inner-glow");

    private LayerBenchmark() {}

    /** The layers are named as --color-by has them, and "+relief" lights one. */
    private static Scene stacked(Scene place, String names) {
        List<Layer> layers = new ArrayList<>();
        for (String name : names.split(" ")) {
            ColorSettings colors = ColorSettings.of(Palettes.ALL.get(layers.size()))
                    .withChoice(Named.find(
                            ColorSettings.choices().toArray(new Named[0]), name.replace("+relief", ""), "colouring"))
                    .with(Light.RELIEF, name.endsWith("+relief") ? 0.7 : 0);
            layers.add(
                    layers.isEmpty()
                            ? Layer.of(place.fractal(), colors)
                            : Layer.of(null, colors)
                                    .with(Layer.BLEND, Blend.values()[2 + layers.size()])
                                    .with(Layer.OPACITY, 0.7));
        }
        return place.withLayers(layers);
    }

    static void run(String pattern) throws Exception {
        Map<String, Scene> places = new LinkedHashMap<>(Map.of("home", Scenes.HOME));
        TruthView.matching("gallery-(01|09)|deep-flora|ship-deep")
                .forEach(view -> places.put(view.name(), view.scene()));
        places.keySet().removeIf(name -> !name.matches(pattern));
        Report.table("view, warm, 1280×800", "layers", "the costliest alone, s", "all three, s", "ratio");
        List<Double> ratios = new ArrayList<>();
        for (Map.Entry<String, Scene> place : places.entrySet()) {
            for (String names : STACKS) {
                Scene all = stacked(place.getValue(), names);
                double[] best = Report.takingTurns(
                        7, rendering(all), rendering(all.only(0)), rendering(all.only(1)), rendering(all.only(2)));
                double costliest = Math.max(best[1], Math.max(best[2], best[3]));
                ratios.add(best[0] / costliest);
                Report.line(
                        "| %s | %s | %.3f | %.3f | %.2f |",
                        place.getKey(), names, costliest, best[0], best[0] / costliest);
            }
        }
        Report.line(
                "| geometric mean (worst) | | | | %.2f (%.2f) |",
                Report.geometricMean(ratios), Collections.max(ratios));
    }

    private static Report.Work rendering(Scene scene) {
        ImageSize size = new ImageSize(1280, 800);
        int[] rgb = new int[(int) size.pixels()];
        return () -> {
            new StripRenderer(scene, size, Scenes.WORKERS, new CancelToken(), Progress.IGNORED)
                    .renderInto(rgb, Progress.IGNORED);
            Scenes.SELECTOR.fuser().fuseNow(20_000_000);
        };
    }

    static void poster() throws Exception {
        Scene eight = stacked(
                Scenes.mandelbrot("-0.75", "0", "3", 100),
                "count+relief stripes trap-point trap-cross curvature distance stalks field-lines");
        Files.writeString(Report.scratch().resolve("eight.toml"), SceneWriter.write(eight));
        double seconds = Report.seconds(() -> Report.run(
                Jar.command(Report.scratch(), "-Xmx512m", "render eight.toml -W 40000 -H 25000 -o eight.png")));
        Report.line("%nEight layers at 40,000 × 25,000 in a 512 MB heap: %.0f s.", seconds);
    }
}
