package cardioid.export.page;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Instruction;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Primitive;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Program;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PlanePoint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** A formula's first steps as CSS: one property for each instruction of its routines. */
final class CssSteps {
    /** Keeps an escaped variable finite through a step. Its shade is 0 long before. */
    private static final int CLAMP = 1000;

    /** The most for all the steps together. A browser computes each of them for every cell. */
    private static final int MAX_PROPERTIES = 1000;

    private final BinaryOperator<String> definer;
    private final Routine start;
    private final Routine step;

    /** What each row holds, as CSS. The variables come first, and then the pixel. */
    private final Map<Integer, String> rows = new HashMap<>();

    private final int variableRows;
    private int properties;

    /** @param definer defines a property from its name and its expression, and gives the way to read it */
    CssSteps(Formula formula, BinaryOperator<String> definer) {
        this.definer = definer;
        Dynamics dynamics = formula.dynamics();
        Program program = dynamics.program();
        Code code = new Code();
        Map<String, Complex> inputs = new HashMap<>();
        Map<Value, Integer> stored = new HashMap<>();
        dynamics.inputs().forEach((name, number) -> inputs.put(name, code.uniform(number)));
        program.variableNames().forEach(name -> inputs.put(name, addRows(code, stored)));
        variableRows = stored.size();
        Complex pixel = addRows(code, stored);
        PlanePoint fixed = formula.isJulia() ? formula.julia() : formula.start();
        Lowering lowering = new Lowering(code, inputs);
        inputs.put(Inputs.C, fixed != null && formula.isJulia() ? code.uniform(fixed.rough()) : pixel);
        inputs.put(
                Inputs.FIRST_Z,
                formula.isJulia()
                        ? pixel
                        : fixed != null ? code.uniform(fixed.rough()) : lowering.of(dynamics.firstZ()));
        start = routine(
                code,
                stored,
                program.variables().stream()
                        .map(Program.Variable::start)
                        .map(lowering::of)
                        .toList());
        step = routine(code, stored, program.step().stream().map(lowering::of).toList());
    }

    private static Complex addRows(Code code, Map<Value, Integer> stored) {
        Complex input = new Complex(code.perLane(Value.Rate.STEP), code.perLane(Value.Rate.STEP));
        stored.put(input.re(), stored.size());
        stored.put(input.im(), stored.size());
        return input;
    }

    private static Routine routine(Code code, Map<Value, Integer> stored, List<Complex> variables) {
        Map<Integer, Value> results = new HashMap<>();
        for (Complex variable : variables) {
            results.put(results.size(), variable.re());
            results.put(results.size(), variable.im());
        }
        return new Routine(code, stored.size(), stored, results);
    }

    /** Defines the steps for the cell at (--re, --im), and gives z's two parts. */
    List<String> after(int steps) {
        if (start.body.size() + (long) steps * step.body.size() > MAX_PROPERTIES) {
            throw new InvalidInputException("this formula is too long for a CSS page of " + steps + " steps");
        }
        rows.put(variableRows, "var(--re)");
        rows.put(variableRows + 1, "var(--im)");
        write(start);
        IntStream.range(0, steps).forEach(taken -> write(step));
        return List.of(Objects.requireNonNull(rows.get(0)), Objects.requireNonNull(rows.get(1)));
    }

    private void write(Routine routine) {
        double[] uniforms = routine.prologue.newSlots();
        routine.prologue.run(uniforms);
        for (Instruction instruction : routine.body) {
            List<String> operands = Arrays.stream(instruction.operands())
                    .mapToObj(slot -> slot < 0 ? number(uniforms[~slot]) : Objects.requireNonNull(rows.get(slot)))
                    .toList();
            String value = expression(instruction.op, operands);
            String whole = instruction.target < variableRows
                    ? "clamp(-" + CLAMP + "," + value + "," + CLAMP + ")"
                    : "calc(" + value + ")";
            rows.put(instruction.target, definer.apply("v" + properties++, whole));
        }
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("a CSS page cannot hold this formula's constants, which overflow");
        }
        return CssPage.number(value);
    }

    private static String expression(Primitive op, List<String> operands) {
        String a = operands.get(0);
        String b = operands.get(Math.min(1, operands.size() - 1));
        String c = operands.get(operands.size() - 1);
        return switch (op) {
            case COPY -> a;
            case ADD -> a + " + " + b;
            case SUBTRACT -> a + " - " + b;
            case MULTIPLY -> a + "*" + b;
            case DIVIDE -> a + "/" + b;
            case ADD_PRODUCT -> c + " + " + a + "*" + b;
            case SUBTRACT_PRODUCT -> c + " - " + a + "*" + b;
            case NEGATE -> "-1*" + a;
            case ABS -> "max(" + a + ",-1*" + a + ")";
            case SQRT -> "sqrt(" + a + ")";
            default ->
                throw new InvalidInputException(
                        "a CSS page can do arithmetic and folds, but not this formula's branches or functions");
        };
    }
}
