package cardioid.formula.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The part of some code that is the same in every lane, ready to be run one number at a time. It never changes. */
public final class Calculation {
    private final double[] initial;
    final Instruction[] instructions;
    private final Map<Value, Integer> slots = new HashMap<>();

    /** The results must be uniform or constant. The code's uniform inputs take the first slots, in their order. */
    public Calculation(Code code, Collection<Value> results) {
        BitSet needed = code.neededFor(results, Set.of());
        double[] numbers = new double[code.uniforms.size() + needed.cardinality()];
        for (Map.Entry<Value, Double> input : code.uniforms.entrySet()) {
            numbers[slots.size()] = input.getValue();
            slots.put(input.getKey(), slots.size());
        }
        List<Instruction> list = new ArrayList<>();
        for (int id = needed.nextSetBit(0); id >= 0; id = needed.nextSetBit(id + 1)) {
            Code.pollAt(id);
            Value value = code.values.get(id);
            if (slots.putIfAbsent(value, slots.size()) == null) {
                numbers[slotOf(value)] = value.constant;
            }
            if (value.op != null) {
                int[] operands = new int[value.operands.size()];
                for (int i = 0; i < operands.length; i++) {
                    operands[i] = slotOf(value.operand(i));
                }
                list.add(new Instruction(value.op, slotOf(value), operands));
            }
        }
        initial = Arrays.copyOf(numbers, slots.size());
        instructions = list.toArray(new Instruction[0]);
    }

    public int slotOf(Value value) {
        return Objects.requireNonNull(slots.get(value));
    }

    /** Working space, with the constants and the inputs' first numbers in place. */
    public double[] newSlots() {
        return initial.clone();
    }

    /** Computes the results from the inputs in the slots. */
    public void run(double[] numbers) {
        for (Instruction next : instructions) {
            numbers[next.target] = next.op.apply(numbers[next.a], numbers[next.b], numbers[next.c], numbers[next.d]);
        }
    }

    /** The operations in one run. */
    public int cost() {
        return instructions.length;
    }
}
