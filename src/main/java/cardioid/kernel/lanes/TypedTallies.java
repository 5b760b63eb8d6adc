package cardioid.kernel.lanes;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Value;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Program;
import cardioid.model.fractal.Formula;
import java.util.List;
import java.util.Map;

/** The tallies of a typed colouring. Nothing tells how to join two stretches of them, so no step is skipped. */
public record TypedTallies(ColorRule.Part part, Formula formula, int limit) implements OrbitStatistic {
    // The places in Samples.readings.
    public static final int STEPS = 0;
    public static final int Z = 1;
    public static final int FIRST_TALLY = 3;

    @Override
    public int tallyCount() {
        return part.tallies().size();
    }

    @Override
    public List<Value> observe(List<Value> before, Sighting point) {
        Code code = point.scale().code();
        List<Program.Variable> tallies = part.tallies();
        Map<String, Complex> inputs = ColoringInputs.of(part, formula, code);
        ColoringInputs.addStart(formula, point.pixel(), inputs);
        inputs.put(Program.Z, point.z().times(point.scale()));
        inputs.put(Inputs.LIMIT, Complex.of(code.uniform(limit)));
        for (int tally = 0; tally < tallies.size(); tally++) {
            inputs.put(tallies.get(tally).name(), Complex.of(before.get(tally)));
        }
        Lowering lowering = new Lowering(code, inputs);
        return part.steps().stream().map(step -> lowering.of(step).re()).toList();
    }

    @Override
    public boolean allowsBla() {
        return false;
    }
}
