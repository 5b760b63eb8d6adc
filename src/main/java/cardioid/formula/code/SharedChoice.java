package cardioid.formula.code;

import java.util.List;

/**
 * Consecutive choices that make the same comparison, as when a step is taken only by the lanes that go on. Java 17
 * makes choices a lane at a time. So this compares once, copies each row as most lanes want it, and mends the other
 * lanes. One thread uses it at a time.
 */
final class SharedChoice {
    /** Fewer choices than this are quicker one by one. */
    static final int FEWEST = 3;

    /** The lanes where the comparison holds, from the start, and those where it fails, from the end. */
    private final int[] lanes;

    private final double[] kept;
    private int holding;
    private int failing;

    SharedChoice(int capacity) {
        lanes = new int[capacity];
        kept = new double[capacity / 2];
    }

    /** How many instructions from the place on are choices by the first one's comparison. */
    static int lengthAt(List<Instruction> body, int place) {
        Instruction first = body.get(place);
        int end = place;
        while (first.op.arity() == 4 && end < body.size()) {
            Instruction next = body.get(end);
            if (next.op != first.op || next.a != first.a || next.b != first.b) {
                break;
            }
            end++;
            if (next.target == first.a || next.target == first.b) {
                break;
            }
        }
        return end - place;
    }

    void compare(Primitive choice, double[] a, double[] b, int from, int to) {
        int front = 0;
        int back = lanes.length;
        for (int i = from; i < to; i++) {
            boolean holds = choice == Primitive.IF_LESS
                    ? a[i] < b[i]
                    : choice == Primitive.IF_EQUAL ? a[i] == b[i] : a[i] <= b[i];
            if (holds) {
                lanes[front++] = i;
            } else {
                lanes[--back] = i;
            }
        }
        holding = front;
        failing = lanes.length - back;
    }

    /** For the lanes that were last compared. The target may be either of the other rows. */
    void choose(double[] target, double[] then, double[] otherwise, int from, int to) {
        boolean mostHold = holding > failing;
        double[] rare = mostHold ? otherwise : then;
        int first = mostHold ? lanes.length - failing : 0;
        int count = Math.min(holding, failing);
        for (int i = 0; i < count; i++) {
            kept[i] = rare[lanes[first + i]];
        }
        System.arraycopy(mostHold ? then : otherwise, from, target, from, to - from);
        for (int i = 0; i < count; i++) {
            target[lanes[first + i]] = kept[i];
        }
    }
}
