package cardioid.kernel.plan;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Inputs;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.ColoringInputs;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Runner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Each pixel's z₀, which a host's kernel does not observe. One thread uses it at a time. */
final class FirstPoint {
    private final List<OrbitStatistic> parts;
    private final PixelPlacer placer;
    private final Lanes lanes;
    private final Runner runner;
    private final double[][] pixels;
    private final double[] norms;
    private final double[][] firstTallies;

    /** @param parts the statistics that have to take it in */
    FirstPoint(KernelView view, List<OrbitStatistic> parts, LaneMathSelector selector) {
        this.parts = parts;
        placer = new PixelPlacer(view.grid());
        LaneLayout layout = new LaneLayout();
        Code code = layout.code;
        Complex pixel = layout.addComplex(LaneLayout.Life.PASSING, Value.Rate.STEP);
        Map<String, Complex> inputs = new HashMap<>();
        view.formula().dynamics().inputs().forEach((name, number) -> inputs.put(name, code.uniform(number)));
        ColoringInputs.addStart(view.formula(), pixel, inputs);
        Complex z = Objects.requireNonNull(inputs.get(Inputs.FIRST_Z));
        int normRow = layout.add(LaneLayout.Life.PASSING);
        Map<Integer, Value> results = new TreeMap<>(Map.of(normRow, z.norm()));
        int[] rows = new int[parts.size()];
        for (int index = 0; index < rows.length; index++) {
            OrbitStatistic part = parts.get(index);
            rows[index] = layout.add(LaneLayout.Life.PASSING);
            results.put(
                    rows[index],
                    part.observe(part.initialTallies(code), OrbitStatistic.Sighting.of(z, pixel))
                            .get(0));
        }
        runner = new Runner(new Runner.Shared(layout.routine(results, Map.of()), selector));
        lanes = new Lanes(layout);
        pixels = lanes.rows(layout.rowsOf(List.of(pixel.re(), pixel.im())));
        norms = lanes.row(normRow);
        firstTallies = lanes.rows(rows);
    }

    void observe(PixelBatch batch) {
        lanes.clear();
        lanes.count = batch.count();
        placer.place(batch, pixels[0], pixels[1]);
        runner.run(lanes, 1);
    }

    /** |z₀|². */
    double norm(int pixel) {
        return norms[pixel];
    }

    /** Joins z₀, as a stretch of one point, to a pixel's tallies of so many later points. */
    void putBefore(double[][] tallies, int pixel, int points) {
        for (int part = 0, first = 0;
                part < firstTallies.length;
                first += parts.get(part++).tallyCount()) {
            tallies[first][pixel] = parts.get(part).join(firstTallies[part][pixel], tallies[first][pixel], points);
        }
    }
}
