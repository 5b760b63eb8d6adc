package cardioid.formula.code;

import java.util.Collections;
import java.util.List;

/**
 * Consecutive instructions that the interpreter runs as one loop, with the same bits. A loop's time goes mostly into
 * loading and storing rows, so fewer loops are faster. The loop reads all its operands first, so none of them may have
 * been replaced by the time that its instruction would read it.
 */
enum Idiom {
    SINGLE(1, 0b1),
    /** e + c·d ± a·b, which is half a complex product. */
    TWO_PRODUCTS(2, 0b10),
    /** min(a·u, b + v), which is a trap's tally. */
    FADING_MINIMUM(3, 0b100),
    /** (x + iy)² + c. */
    SQUARE_AND_ADD(5, 0b11000),
    /** k·(x + iy)·(p + iq) + e, with uniforms k and e. For k = 2 it is the slope of z² + c. */
    SCALED_PRODUCT(6, 0b101000);

    /** The place of the instruction that wrote an operand, if none of the idiom's did. */
    private static final int NONE = -1;

    /** How many instructions it stands for. */
    final int length;

    /** A bit for each instruction whose result the loop writes. The lowest is the first's. */
    private final int written;

    Idiom(int length, int written) {
        this.length = length;
        this.written = written;
    }

    /** The longest that starts at the place. */
    static Idiom at(Routine routine, int place) {
        List<Instruction> rest = routine.body.subList(place, routine.body.size());
        Idiom longest = SINGLE;
        for (Idiom idiom : values()) {
            if (rest.size() >= idiom.length && idiom.starts(rest) && idiom.dropsOnlyDeadRows(rest, routine)) {
                longest = idiom;
            }
        }
        return longest;
    }

    private boolean starts(List<Instruction> rest) {
        return (this == TWO_PRODUCTS && isTwoProducts(rest.get(0), rest.get(1)))
                || (this == FADING_MINIMUM && isFadingMinimum(rest))
                || (this == SQUARE_AND_ADD && isSquareAndAdd(rest))
                || (this == SCALED_PRODUCT && isScaledProduct(rest));
    }

    private static boolean isFadingMinimum(List<Instruction> three) {
        return isWithUniform(three.get(0), Primitive.MULTIPLY)
                && isWithUniform(three.get(1), Primitive.ADD)
                && three.get(2).op == Primitive.MIN
                && readsResultsOf(three, 1, NONE, NONE)
                && readsResultsOf(three, 2, 0, 1);
    }

    /** It scales x and y, and then has two instructions for each part of the product. Either part may come first. */
    private static boolean isScaledProduct(List<Instruction> six) {
        int re = realPartIn(six);
        int im = 6 - re;
        Instruction straight = six.get(re);
        int p = straight.a;
        int q = six.get(re + 1).a;
        return isWithUniform(six.get(0), Primitive.MULTIPLY)
                && is(six.get(1), Primitive.MULTIPLY, six.get(1).a, six.get(0).b)
                && Math.min(six.get(1).a, Math.min(p, q)) >= 0
                && (straight.op == Primitive.MULTIPLY || (straight.op == Primitive.ADD_PRODUCT && straight.c < 0))
                && six.get(re + 1).op == Primitive.SUBTRACT_PRODUCT
                && is(six.get(im), Primitive.MULTIPLY, p, six.get(1).target)
                && is(six.get(im + 1), Primitive.ADD_PRODUCT, q, six.get(0).target)
                && readsResultsOf(six, 1, NONE)
                && readsResultsOf(six, re, NONE, 0)
                && readsResultsOf(six, re + 1, NONE, 1, re)
                && readsResultsOf(six, im, NONE, 1)
                && readsResultsOf(six, im + 1, NONE, 0, im);
    }

    /** Where the two instructions for the real part of a {@link #SCALED_PRODUCT} start: at 2 or at 4. */
    static int realPartIn(List<Instruction> six) {
        return six.get(3).op == Primitive.SUBTRACT_PRODUCT ? 2 : 4;
    }

    /** Whether the first operands of the instruction at the place were last written by those at the given places. */
    private static boolean readsResultsOf(List<Instruction> rest, int place, int... writers) {
        int[] operands = rest.get(place).operands();
        for (int operand = 0; operand < writers.length; operand++) {
            int writer = place - 1;
            while (writer > NONE && rest.get(writer).target != operands[operand]) {
                writer--;
            }
            if (writer != writers[operand]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWithUniform(Instruction instruction, Primitive op) {
        return instruction.op == op && instruction.a >= 0 && instruction.b < 0;
    }

    private static boolean isTwoProducts(Instruction first, Instruction second) {
        return (first.op == Primitive.MULTIPLY || first.op == Primitive.ADD_PRODUCT)
                && (second.op == Primitive.ADD_PRODUCT || second.op == Primitive.SUBTRACT_PRODUCT)
                // With a uniform factor, two loops that take it as a number beat one that needs it as a row.
                && first.b >= 0
                && second.b >= 0
                && second.c == first.target
                && second.a != first.target
                && second.b != first.target;
    }

    private static boolean isSquareAndAdd(List<Instruction> five) {
        int x = five.get(0).a;
        int y = five.get(0).b;
        int sum = five.get(0).target;
        int difference = five.get(1).target;
        int twice = five.get(2).target;
        Instruction re = five.get(3);
        Instruction im = five.get(4);
        return is(five.get(0), Primitive.ADD, x, y)
                && is(five.get(1), Primitive.SUBTRACT, x, y)
                && is(five.get(2), Primitive.ADD, x, x)
                && is(re, Primitive.ADD_PRODUCT, sum, difference)
                && is(im, Primitive.ADD_PRODUCT, y, twice)
                && Collections.disjoint(List.of(sum, difference), List.of(x, y, twice, re.c, im.c))
                && Collections.disjoint(List.of(twice), List.of(y, re.c, im.c, re.target))
                && Collections.disjoint(List.of(re.target), List.of(y, im.c, im.target))
                && sum != difference;
    }

    private static boolean is(Instruction instruction, Primitive op, int a, int b) {
        return instruction.op == op && instruction.a == a && instruction.b == b;
    }

    /** Nothing later may need a result that the loop does not write. */
    private boolean dropsOnlyDeadRows(List<Instruction> rest, Routine routine) {
        for (int place = 0; place < length; place++) {
            if ((written >> place & 1) == 0 && isNeeded(rest.get(place).target, rest, place + 1, routine)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNeeded(int row, List<Instruction> rest, int first, Routine routine) {
        for (int place = first; place < rest.size(); place++) {
            Instruction next = rest.get(place);
            if (place >= length && (next.a == row || next.b == row || next.c == row || next.d == row)) {
                return true;
            }
            if (next.target == row) {
                return false;
            }
        }
        return row < routine.laneRows;
    }
}
