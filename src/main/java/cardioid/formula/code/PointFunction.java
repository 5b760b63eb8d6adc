package cardioid.formula.code;

import cardioid.formula.graph.Node;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Some graphs as a function of a few of their inputs, one point at a time. One thread uses it at a time. */
public final class PointFunction {
    private final Calculation calculation;
    private final double[] slots;

    /** The slot of each argument's and each result's re, and then of its im. */
    private final int[] argumentSlots;

    private final int[] resultSlots;

    /** @param fixed the values of all the other inputs */
    public PointFunction(List<String> arguments, Map<String, Point> fixed, List<Node> results) {
        Code code = new Code();
        Map<String, Complex> inputs = new HashMap<>();
        for (Map.Entry<String, Point> input : fixed.entrySet()) {
            inputs.put(
                    input.getKey(),
                    new Complex(
                            code.constant(input.getValue().re()),
                            code.constant(input.getValue().im())));
        }
        List<Value> given = new ArrayList<>();
        for (String name : arguments) {
            Complex argument = code.uniform(Point.ZERO);
            inputs.put(name, argument);
            Collections.addAll(given, argument.re(), argument.im());
        }
        Lowering lowering = new Lowering(code, inputs);
        List<Value> wanted = new ArrayList<>();
        for (Node result : results) {
            Collections.addAll(
                    wanted, lowering.of(result).re(), lowering.of(result).im());
        }
        calculation = new Calculation(code, wanted);
        slots = calculation.newSlots();
        argumentSlots = given.stream().mapToInt(calculation::slotOf).toArray();
        resultSlots = wanted.stream().mapToInt(calculation::slotOf).toArray();
    }

    /** Gives the first result. The others can be asked for until the next call. */
    public Point at(Point... arguments) {
        for (int i = 0; i < arguments.length; i++) {
            slots[argumentSlots[2 * i]] = arguments[i].re();
            slots[argumentSlots[2 * i + 1]] = arguments[i].im();
        }
        CancelToken.poll();
        calculation.run(slots);
        return result(0);
    }

    public Point result(int index) {
        return new Point(slots[resultSlots[2 * index]], slots[resultSlots[2 * index + 1]]);
    }

    /** The operations in one call. */
    public int cost() {
        return calculation.cost();
    }
}
