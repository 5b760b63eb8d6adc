package cardioid.formula.fused;

import cardioid.formula.code.Instruction;
import cardioid.formula.code.Routine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A stretch of a routine that becomes one method. C2 stops inlining in a longer one, and its vectors then live on the
 * heap.
 *
 * @param loaded the rows that it reads before it writes them
 * @param stored the rows that it writes and that are needed after it
 * @param copies how many vectors go through it side by side, so that one's latency hides behind the others' work
 * @param repeats whether it is the whole routine, and keeps its rows in registers from one time to the next
 */
record Segment(List<Instruction> body, Set<Integer> loaded, Set<Integer> stored, int copies, boolean repeats) {
    /** Calls of the Vector API for the instructions of one method. */
    private static final int MAX_CALLS = Integer.getInteger("calls", 100);

    private static final int MAX_COPIES = Integer.getInteger("copies", 4);

    /** With fewer copies than this, the processor overlaps more work if each step is a pass over the lanes. */
    private static final int FEWEST_COPIES = Integer.getInteger("fewest", 2);

    static List<Segment> of(Routine routine) {
        int calls = routine.body.stream().mapToInt(Segment::callsOf).sum();
        int copies = Math.min(MAX_COPIES, MAX_CALLS / Math.max(1, calls));
        if (copies >= FEWEST_COPIES) {
            return List.of(of(routine, 0, routine.body.size(), copies, true));
        }
        int share = calls / (calls * FEWEST_COPIES / MAX_CALLS + 1) + 1;
        List<Segment> segments = new ArrayList<>();
        for (int start = 0, end = 0; start < routine.body.size(); start = end) {
            for (int taken = 0; taken < share && end < routine.body.size(); end++) {
                taken += callsOf(routine.body.get(end));
            }
            segments.add(of(routine, start, end, FEWEST_COPIES, false));
        }
        return segments;
    }

    private static int callsOf(Instruction instruction) {
        return switch (instruction.op) {
            case COPY -> 0;
            case SUBTRACT_PRODUCT, IF_LESS, IF_AT_MOST, IF_EQUAL -> 2;
            case TWO_TO_THE -> 4;
            case EXPONENT -> 6;
            default -> 1;
        };
    }

    private static Segment of(Routine routine, int start, int end, int copies, boolean repeats) {
        List<Instruction> body = routine.body.subList(start, end);
        Set<Integer> loaded = readFirst(body);
        Set<Integer> neededLater = readFirst(routine.body.subList(end, routine.body.size()));
        Set<Integer> stored = new TreeSet<>();
        for (Instruction instruction : body) {
            if (instruction.target < routine.laneRows || neededLater.contains(instruction.target)) {
                stored.add(instruction.target);
            }
        }
        if (repeats) {
            // They must hold something even if the routine is run no times.
            loaded.addAll(stored);
        }
        return new Segment(body, loaded, stored, copies, repeats);
    }

    private static Set<Integer> readFirst(List<Instruction> body) {
        Set<Integer> read = new TreeSet<>();
        Set<Integer> written = new HashSet<>();
        for (Instruction instruction : body) {
            for (int operand : instruction.operands()) {
                if (operand >= 0 && !written.contains(operand)) {
                    read.add(operand);
                }
            }
            written.add(instruction.target);
        }
        return read;
    }

    /** The slots of the uniforms that it reads. */
    Set<Integer> uniforms() {
        Set<Integer> uniforms = new TreeSet<>();
        body.forEach(instruction ->
                Arrays.stream(instruction.operands()).filter(slot -> slot < 0).forEach(uniforms::add));
        return uniforms;
    }
}
