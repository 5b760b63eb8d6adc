package cardioid.formula.code;

import java.util.Collections;
import java.util.List;

/**
 * Consecutive instructions that the interpreter runs as one loop, with the same bits. A loop's time goes mostly into
 * loading and storing rows, so fewer loops are faster.
 */
enum Idiom {
    SINGLE(1),
    /** e + c·d ± a·b, which is half a complex product. */
    TWO_PRODUCTS(2),
    /** (x + iy)² + c. */
    SQUARE_AND_ADD(5);

    /** How many instructions it stands for. */
    final int length;

    Idiom(int length) {
        this.length = length;
    }

    /** The longest that starts at the place. */
    static Idiom at(Routine routine, int place) {
        List<Instruction> rest = routine.body.subList(place, routine.body.size());
        if (rest.size() >= SQUARE_AND_ADD.length
                && isSquareAndAdd(rest)
                && SQUARE_AND_ADD.dropsOnlyDeadRows(rest, 2, routine)) {
            return SQUARE_AND_ADD;
        }
        return rest.size() >= TWO_PRODUCTS.length
                        && isTwoProducts(rest.get(0), rest.get(1))
                        && TWO_PRODUCTS.dropsOnlyDeadRows(rest, 1, routine)
                ? TWO_PRODUCTS
                : SINGLE;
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
        // No operand may have been replaced by the time that it is read.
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

    /** The loop writes only the results of its last so many instructions, so nothing later may need the others. */
    private boolean dropsOnlyDeadRows(List<Instruction> rest, int written, Routine routine) {
        for (Instruction dropped : rest.subList(0, length - written)) {
            if (isNeeded(dropped.target, rest, length - written, routine)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNeeded(int row, List<Instruction> rest, int firstWritten, Routine routine) {
        for (int place = firstWritten; place < rest.size(); place++) {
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
