package cardioid.formula.exact;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.graph.Node;
import java.util.List;
import java.util.stream.Collectors;

/** Tells which nodes are real wherever all the inputs are. One thread uses it at a time. */
public final class RealAxis {
    private final Lowering lowering;

    public RealAxis(List<String> inputs) {
        Code code = new Code();
        lowering = new Lowering(
                code, inputs.stream().collect(Collectors.toMap(name -> name, name -> Complex.of(code.uniform(0)))));
    }

    /** Whether a part of the node is 0 for all real inputs: part 0 is re, and 1 is im. It errs on the side of no. */
    public boolean vanishesOnIt(Node node, int part) {
        return (part == 0 ? lowering.of(node).re() : lowering.of(node).im()).is(0);
    }
}
