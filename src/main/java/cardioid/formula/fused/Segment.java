package cardioid.formula.fused;

import cardioid.formula.code.Instruction;
import cardioid.formula.code.Primitive;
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
    /**
     * About the most calls of the Vector API in one segment. Java 17's C2 has been seen to leave the bit operations
     * uninlined from 43 calls on, so this keeps a margin.
     */
    private static final int MAX_CALLS = 32;

    /**
     * A routine of up to so many calls for each double in a vector keeps its rows in registers from step to step. A
     * longer one spills, and a pass over the lanes for each step is then faster. The limit goes by the width because
     * wider vectors come with more registers. It is tuned, and affects only speed.
     */
    private static final double CALLS_IN_REGISTERS = 2.75;

    /** @param halvings how many times to halve the usual length, after a JIT has failed on it */
    static List<Segment> of(Routine routine, int width, int halvings) {
        int calls = routine.body.stream().mapToInt(Segment::callsOf).sum();
        if (halvings == 0 && routine.tables.isEmpty() && calls <= CALLS_IN_REGISTERS * width) {
            // More copies hide more latency but need more registers, so the shorter routines get the fourth.
            return List.of(of(routine, 0, routine.body.size(), calls <= 2 * width - 1 ? 4 : 3, true));
        }
        // The fewest segments that keep near the limit, all of about the same length.
        int share = calls / (calls / (MAX_CALLS >> halvings) + 1) + 1;
        List<Segment> segments = new ArrayList<>();
        for (int start = 0, end = 0; start < routine.body.size(); start = end) {
            int taken = 0;
            do {
                taken += callsOf(routine.body.get(end++));
            } while (taken < share
                    && end < routine.body.size()
                    && !isLookup(routine, start)
                    && !isLookup(routine, end));
            segments.add(of(routine, start, end, 1, false));
        }
        return segments;
    }

    private static boolean isLookup(Routine routine, int place) {
        return routine.body.get(place).op == Primitive.LOOKUP;
    }

    /** A lookup is a segment by itself, for which no bytecode is written. */
    boolean isLookup() {
        return body.size() == 1 && body.get(0).op == Primitive.LOOKUP;
    }

    /** How many calls {@link Emitter} writes for the instruction. */
    private static int callsOf(Instruction instruction) {
        return switch (instruction.op) {
            case COPY, LOOKUP -> 0;
            case SUBTRACT_PRODUCT, IF_LESS, IF_AT_MOST, IF_EQUAL -> 2;
            case TWO_TO_THE, CLAMP, SATURATE -> 4;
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
