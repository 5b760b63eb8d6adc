package cardioid.kernel.lanes;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.model.fractal.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a typed colouring reads besides its orbit, as uniforms, so that changing a number compiles nothing. */
public final class ColoringInputs {
    private ColoringInputs() {}

    /** By the names of the inputs. A parameter that the formula lacks is not a number. */
    public static Map<String, Complex> of(ColorRule.Part part, Formula formula, Code code) {
        return of(part, formula, code::uniform);
    }

    /** The same as constants, for code that is run for one set of numbers only. */
    public static Map<String, Complex> constantsOf(ColorRule.Part part, Formula formula, Code code) {
        return of(part, formula, number -> new Complex(code.constant(number.re()), code.constant(number.im())));
    }

    private static Map<String, Complex> of(ColorRule.Part part, Formula formula, Function<Point, Complex> input) {
        Map<String, Complex> inputs = new HashMap<>();
        List<Node> roots = part.outputs().all();
        part.tallies().forEach(tally -> roots.add(tally.next()));
        for (String name : Graphs.inputsOf(roots)) {
            if (Inputs.isParameter(name)) {
                inputs.put(name, input.apply(new Point(Double.NaN, Double.NaN)));
            }
        }
        formula.dynamics().inputs().forEach((name, number) -> inputs.put(name, input.apply(number)));
        part.numbers().forEach((name, number) -> inputs.put(name, input.apply(Point.of(number))));
        return inputs;
    }

    /** Adds c and z₀ to the inputs. */
    public static void addStart(Formula formula, Complex pixel, Map<String, Complex> inputs) {
        Code code = pixel.re().code();
        Map<String, Complex> atPixel = new HashMap<>(inputs);
        atPixel.put(Inputs.C, pixel);
        Lowering lowering = new Lowering(code, atPixel);
        Complex point =
                formula.plane() == null ? pixel : lowering.of(formula.plane().of(Node.input(Inputs.C)));
        if (formula.julia() != null) {
            inputs.put(Inputs.C, code.uniform(formula.julia().rough()));
            inputs.put(Inputs.FIRST_Z, point);
        } else {
            inputs.put(Inputs.C, point);
            inputs.put(
                    Inputs.FIRST_Z,
                    formula.start() != null
                            ? code.uniform(formula.start().rough())
                            : lowering.of(formula.dynamics().firstZ()));
        }
    }
}
