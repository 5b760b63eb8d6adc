package cardioid.formula.code;

import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Straight-line code on doubles, while it is being put together. One thread uses it. */
public final class Code {
    private static final int VALUES_PER_POLL = 256;

    final List<Value> values = new ArrayList<>();

    /** The uniform inputs, each with the number that it holds until it is given another. */
    final Map<Value, Double> uniforms = new LinkedHashMap<>();

    /** The table that each {@link Primitive#LOOKUP} reads. */
    final Map<Value, Lookup> tables = new HashMap<>();

    private final Map<Long, Value> constants = new HashMap<>();
    private final Map<List<Object>, Value> computed = new HashMap<>();

    private Value add(Value.Rate rate, @Nullable Primitive op, List<Value> operands, double constant) {
        Value value = new Value(this, values.size(), rate, op, operands, constant);
        values.add(value);
        pollAt(values.size());
        return value;
    }

    /** For a loop over code or its rows, which may be very many. Short code never polls. */
    public static void pollAt(int place) {
        if (place % VALUES_PER_POLL == VALUES_PER_POLL - 1) {
            CancelToken.poll();
        }
    }

    public Value constant(double number) {
        Value value = constants.get(Double.doubleToLongBits(number));
        if (value == null) {
            value = add(Value.Rate.CONSTANT, null, List.of(), number);
            constants.put(Double.doubleToLongBits(number), value);
        }
        return value;
    }

    /** A new input that is the same in every lane. Unlike a constant, its number has no effect on the code. */
    public Value uniform(double initial) {
        Value value = add(Value.Rate.UNIFORM, null, List.of(), Double.NaN);
        uniforms.put(value, initial);
        return value;
    }

    public Complex uniform(Point initial) {
        return new Complex(uniform(initial.re()), uniform(initial.im()));
    }

    /** A new input that has a row in the lanes. */
    public Value perLane(Value.Rate rate) {
        return add(rate, null, List.of(), Double.NaN);
    }

    /** The operation as it stands, or its result if the operands are constants. */
    Value apply(Primitive op, Value... operands) {
        Value.Rate rate = Value.Rate.CONSTANT;
        double[] numbers = new double[4];
        for (int i = 0; i < operands.length; i++) {
            rate = operands[i].rate.compareTo(rate) > 0 ? operands[i].rate : rate;
            numbers[i] = operands[i].constant;
        }
        if (rate == Value.Rate.CONSTANT) {
            return constant(op.apply(numbers[0], numbers[1], numbers[2], numbers[3]));
        }
        List<Value> operandList = List.of(operands);
        List<Object> key = List.of(op, operandList);
        Value value = computed.get(key);
        if (value == null) {
            value = add(rate, op, operandList, Double.NaN);
            computed.put(key, value);
        }
        return value;
    }

    Value lookUp(Lookup table, Value key) {
        if (!key.isPerLane()) {
            throw new IllegalArgumentException("a table's key must have a row in the lanes");
        }
        Value value = add(key.rate, Primitive.LOOKUP, List.of(key), Double.NaN);
        tables.put(value, table);
        return value;
    }

    /** Whether one value settles the results, so that they read no row but by way of it. */
    public boolean followFrom(Collection<Value> results, Value given) {
        BitSet needed = neededFor(results, Set.of(given));
        for (int id = needed.nextSetBit(0); id >= 0; id = needed.nextSetBit(id + 1)) {
            Value value = values.get(id);
            if (value.isPerLane() && value.op == null && value != given) {
                return false;
            }
        }
        return true;
    }

    /** Marks what the results need, without looking behind the values that are given. */
    BitSet neededFor(Collection<Value> results, Set<Value> given) {
        BitSet needed = new BitSet();
        for (Value result : results) {
            needed.set(result.id);
        }
        for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
            pollAt(id);
            if (!given.contains(values.get(id))) {
                for (Value operand : values.get(id).operands) {
                    needed.set(operand.id);
                }
            }
        }
        return needed;
    }

    /** The values that a pixel can compute once, and that its steps toward the results then only have to read. */
    public Set<Value> hoistedFrom(Collection<Value> results) {
        Set<Value> hoisted = new LinkedHashSet<>();
        List<Value> read = new ArrayList<>(results);
        BitSet needed = neededFor(results, Set.of());
        for (int id = needed.nextSetBit(0); id >= 0; id = needed.nextSetBit(id + 1)) {
            pollAt(id);
            if (values.get(id).rate == Value.Rate.STEP) {
                read.addAll(values.get(id).operands);
            }
        }
        for (Value value : read) {
            if (value.rate == Value.Rate.PIXEL && value.op != null) {
                hoisted.add(value);
            }
        }
        return hoisted;
    }
}
