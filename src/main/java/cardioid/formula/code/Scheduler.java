package cardioid.formula.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Gives each value of a routine a row, and reuses a row once its value is dead, so that a step stays in the cache. */
final class Scheduler {
    final Calculation prologue;
    final List<Lookup> tables = new ArrayList<>();
    int rowCount;

    private final int laneRows;
    private final Map<Integer, Value> results;
    private final List<Value> work = new ArrayList<>();
    private final Map<Value, Integer> rows;

    /** The place in the work of each value's last reader. Results are read after the end. */
    private final Map<Value, Integer> lastRead = new HashMap<>();

    /** For each of the lanes' rows, the place of the last instruction that reads what it held at first. */
    private final int[] busyUntil;

    private final Deque<Integer> free = new ArrayDeque<>();
    private final List<Instruction> body = new ArrayList<>();

    Scheduler(Code code, int laneRows, Map<Value, Integer> stored, Map<Integer, Value> results) {
        this.laneRows = laneRows;
        this.results = new TreeMap<>(results);
        rowCount = laneRows;
        rows = new HashMap<>(stored);
        BitSet needed = code.neededFor(results.values(), stored.keySet());
        List<Value> uniforms = new ArrayList<>();
        for (int id = needed.nextSetBit(0); id >= 0; id = needed.nextSetBit(id + 1)) {
            Code.pollAt(id);
            Value value = code.values.get(id);
            if (!value.isPerLane()) {
                uniforms.add(value);
            } else if (!stored.containsKey(value)) {
                for (Value operand : value.operands) {
                    lastRead.put(operand, work.size());
                }
                work.add(value);
                if (value.op == Primitive.LOOKUP) {
                    tables.add(code.tables.get(value));
                }
            }
        }
        for (Value result : results.values()) {
            lastRead.put(result, work.size());
        }
        busyUntil = new int[laneRows];
        for (Map.Entry<Value, Integer> input : stored.entrySet()) {
            busyUntil[input.getValue()] =
                    Math.max(busyUntil[input.getValue()], lastRead.getOrDefault(input.getKey(), 0));
        }
        prologue = new Calculation(code, uniforms);
    }

    List<Instruction> schedule() {
        Map<Value, Integer> homes = new HashMap<>();
        for (Map.Entry<Integer, Value> result : results.entrySet()) {
            homes.putIfAbsent(result.getValue(), result.getKey());
        }
        for (int place = 0; place < work.size(); place++) {
            Code.pollAt(place);
            Value value = work.get(place);
            int[] operands = new int[value.operands.size()];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = slotOf(value.operand(i));
                // An operand that is read twice frees its row once.
                if (operands[i] >= laneRows
                        && Objects.equals(lastRead.get(value.operand(i)), place)
                        && value.operands.indexOf(value.operand(i)) == i) {
                    free.push(operands[i]);
                }
            }
            Integer home = homes.get(value);
            int target = home != null && busyUntil[home] <= place ? home : freeRow();
            rows.put(value, target);
            body.add(new Instruction(Objects.requireNonNull(value.op, "an input has no row"), target, operands));
        }
        copyResultsHome();
        return List.copyOf(body);
    }

    /**
     * Copies the results that were not computed straight into their rows. One that is the old value of a row which is
     * itself replaced goes by way of a spare row.
     */
    private void copyResultsHome() {
        List<Instruction> copies = new ArrayList<>();
        for (Map.Entry<Integer, Value> result : results.entrySet()) {
            int source = slotOf(result.getValue());
            if (source == result.getKey()) {
                continue;
            }
            // The copies run in the order of their targets, so only a lower row has been replaced by then.
            if (source < result.getKey() && results.containsKey(source) && results.get(source) != result.getValue()) {
                int spare = freeRow();
                body.add(new Instruction(Primitive.COPY, spare, source));
                source = spare;
            }
            copies.add(new Instruction(Primitive.COPY, result.getKey(), source));
        }
        body.addAll(copies);
    }

    private int freeRow() {
        return free.isEmpty() ? rowCount++ : free.pop();
    }

    private int slotOf(Value value) {
        return value.isPerLane() ? Objects.requireNonNull(rows.get(value)) : ~prologue.slotOf(value);
    }
}
