package cardioid.kernel.lanes;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The rows that some code wants in its {@link Lanes}, and the values that they hold. It is filled first, then only
 * read.
 */
public final class LaneLayout {
    /** What happens to a row when lanes are moved or copied. */
    public enum Life {
        /** Good until the next operation. It does not move with its lane. */
        PASSING,
        /** It moves with its lane. */
        CARRIED,
        /** It moves with its lane, and can also be copied as it was at the checkpoint. */
        STEPPED
    }

    public final Code code = new Code();

    final List<Life> lives = new ArrayList<>();
    private final Map<Value, Integer> rows = new HashMap<>();
    private final Map<Integer, Value> inputs = new HashMap<>();

    /** A row that only Java code reads. */
    public int add(Life life) {
        lives.add(life);
        return lives.size() - 1;
    }

    /** A row, as an input of the code. */
    public Value addInput(Life life, Value.Rate rate) {
        Value input = code.perLane(rate);
        rows.put(input, add(life));
        inputs.put(rowOf(input), input);
        return input;
    }

    public Complex addComplex(Life life, Value.Rate rate) {
        return new Complex(addInput(life, rate), addInput(life, rate));
    }

    public int rowCount() {
        return lives.size();
    }

    public int rowOf(Value input) {
        return Objects.requireNonNull(rows.get(input));
    }

    public Value inputAt(int row) {
        return Objects.requireNonNull(inputs.get(row));
    }

    public int[] rowsOf(List<Value> inputs) {
        return inputs.stream().mapToInt(this::rowOf).toArray();
    }

    /** Adds each row's new value to the results. */
    public static void assign(List<Value> inputs, List<Value> values, Map<Value, Value> results) {
        for (int i = 0; i < values.size(); i++) {
            results.put(inputs.get(i), values.get(i));
        }
    }

    /** As {@link #routine}, with the rows given by their inputs. */
    public Routine routineOf(Map<Value, Value> results, Map<Value, Integer> kept) {
        Map<Integer, Value> byRow = new LinkedHashMap<>();
        results.forEach((input, value) -> byRow.put(rowOf(input), value));
        return routine(byRow, kept);
    }

    /**
     * A routine that gives the inputs new values. Call this once all the rows have been added.
     *
     * @param kept the rows of values that have been computed beforehand
     */
    public Routine routine(Map<Integer, Value> results, Map<Value, Integer> kept) {
        Map<Value, Integer> stored = new HashMap<>(rows);
        stored.putAll(kept);
        return new Routine(code, lives.size(), stored, results);
    }
}
