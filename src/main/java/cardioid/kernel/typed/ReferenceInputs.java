package cardioid.kernel.typed;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Gathering;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.kernel.lanes.ColoringInputs;
import java.util.List;
import java.util.Map;

/** What a colouring's terms read besides the orbit, as constants, for the pixel in the middle of the view. */
final class ReferenceInputs {
    private ReferenceInputs() {}

    private static Map<String, Complex> of(TypedTallies tallies, Code code) {
        Map<String, Complex> inputs = ColoringInputs.constantsOf(tallies.part(), tallies.formula(), code);
        Point centre = tallies.pixels().centre();
        ColoringInputs.addStart(
                tallies.formula(), new Complex(code.constant(centre.re()), code.constant(centre.im())), inputs);
        inputs.put(Inputs.LIMIT, Complex.of(code.constant(tallies.limit())));
        return inputs;
    }

    /** For the terms at one point. */
    static Lowering loweringAt(Complex z, Complex previous, Value n, TypedTallies tallies) {
        Map<String, Complex> inputs = of(tallies, n.code());
        inputs.put(Program.Z, z);
        inputs.put(Gathering.LATEST_RE, Complex.of(previous.re()));
        inputs.put(Gathering.LATEST_IM, Complex.of(previous.im()));
        inputs.put(Gathering.POINTS, Complex.of(n.plus(-1)));
        return new Lowering(n.code(), inputs);
    }

    /** The value of a node that reads only those inputs and the given real ones. */
    static Point valueOf(Node node, TypedTallies tallies, Map<String, Double> others) {
        Code code = new Code();
        Map<String, Complex> inputs = of(tallies, code);
        others.forEach((name, number) -> inputs.put(name, Complex.of(code.constant(number))));
        Complex value = new Lowering(code, inputs).of(node);
        List<Value> parts = List.of(value.re(), value.im());
        Calculation calculation = new Calculation(code, parts);
        double[] slots = calculation.newSlots();
        calculation.run(slots);
        return new Point(slots[calculation.slotOf(value.re())], slots[calculation.slotOf(value.im())]);
    }
}
