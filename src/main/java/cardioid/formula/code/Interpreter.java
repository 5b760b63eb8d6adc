package cardioid.formula.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs each instruction or idiom as one ready loop over the lanes, so it starts at once. One thread uses it at a time.
 */
public final class Interpreter implements LaneLoop {
    /**
     * Lanes that go through the whole routine together. A row of them is 4 KB, so the few rows that are live at a time
     * fit the first-level cache.
     */
    private static final int BLOCK = 512;

    /** A short remainder joins the last block, and does not pay for loops of its own. */
    private static final int LONGEST_BLOCK = BLOCK + BLOCK / 2;

    /**
     * One loop, bound to its slots, over the rows r and the uniforms u. Its call sees many classes, so the JIT compiles
     * each loop alone and does not inline them all into one huge method.
     */
    private interface Pass {
        void run(double[][] r, double[] u, int from, int to);
    }

    private final Pass[] passes;
    private final int rowCount;

    /** The uniforms that some loop needs as a row of equal numbers. Those rows follow the routine's, in this order. */
    private final List<Integer> spread = new ArrayList<>();

    private final Map<Integer, Integer> spreadRows = new HashMap<>();
    private final double[][] rows;

    /** How many lanes of each of those rows hold the uniform's present value. */
    private final int[] spreadLanes;

    private @Nullable SharedChoice sharedChoice;

    /** The capacity is the length of every row. */
    public Interpreter(Routine routine, int capacity) {
        rowCount = routine.rowCount;
        List<Pass> list = new ArrayList<>();
        List<Instruction> body = routine.body;
        Iterator<Lookup> tables = routine.tables.iterator();
        for (int place = 0; place < body.size(); ) {
            Code.pollAt(list.size());
            int choices = SharedChoice.lengthAt(body, place);
            if (choices >= SharedChoice.FEWEST) {
                addChoices(body.subList(place, place + choices), list);
                place += choices;
                continue;
            }
            Idiom idiom = Idiom.at(routine, place);
            list.add(
                    switch (idiom) {
                        case SINGLE -> single(body.get(place), tables);
                        case TWO_PRODUCTS -> twoProducts(body.get(place), body.get(place + 1));
                        case FADING_MINIMUM -> fadingMinimum(body.get(place), body.get(place + 1), body.get(place + 2));
                        case SCALED_PRODUCT -> scaledProduct(body.subList(place, place + idiom.length));
                        case SQUARE_AND_ADD -> squareAndAdd(body.get(place), body.get(place + 3), body.get(place + 4));
                    });
            place += idiom.length;
        }
        passes = list.toArray(new Pass[0]);
        spreadLanes = new int[spread.size()];
        rows = new double[rowCount + spread.size()][];
        for (int row = rowCount; row < rows.length; row++) {
            Code.pollAt(row);
            rows[row] = new double[capacity];
        }
    }

    @Override
    public void run(double[][] given, double[] uniforms, int from, int to, int times) {
        System.arraycopy(given, 0, rows, 0, rowCount);
        for (int i = 0; i < spreadLanes.length; i++) {
            Code.pollAt(i);
            double[] row = rows[rowCount + i];
            double number = uniforms[spread.get(i)];
            int filled = Double.doubleToRawLongBits(row[0]) == Double.doubleToRawLongBits(number) ? spreadLanes[i] : 0;
            spreadLanes[i] = Math.max(filled, to);
            Arrays.fill(row, filled, spreadLanes[i], number);
        }
        for (int first = from; first < to; ) {
            int end = to - first < LONGEST_BLOCK ? to : first + BLOCK;
            for (int time = 0; time < times; time++) {
                for (int pass = 0; pass < passes.length; pass++) {
                    passes[pass].run(rows, uniforms, first, end);
                    Code.pollAt(pass);
                }
            }
            first = end;
        }
    }

    private int row(int slot) {
        if (slot >= 0) {
            return slot;
        }
        return spreadRows.computeIfAbsent(~slot, uniform -> {
            spread.add(uniform);
            return rowCount + spread.size() - 1;
        });
    }

    private void addChoices(List<Instruction> choices, List<Pass> list) {
        SharedChoice shared = sharedChoice != null ? sharedChoice : new SharedChoice(LONGEST_BLOCK);
        sharedChoice = shared;
        Instruction first = choices.get(0);
        int a = row(first.a);
        int b = row(first.b);
        list.add((r, u, from, to) -> shared.compare(first.op, r[a], r[b], from, to));
        for (Instruction choice : choices) {
            int c = row(choice.c);
            int d = row(choice.d);
            list.add((r, u, from, to) -> shared.choose(r[choice.target], r[c], r[d], from, to));
        }
    }

    private Pass single(Instruction next, Iterator<Lookup> tables) {
        Pass withUniform = next.b < 0 || next.c < 0 || next.a < 0 ? withUniform(next) : null;
        if (withUniform != null) {
            return withUniform;
        }
        int t = next.target;
        int a = row(next.a);
        int b = row(next.b);
        int c = row(next.c);
        int d = row(next.d);
        return switch (next.op) {
            case COPY -> (r, u, from, to) -> System.arraycopy(r[a], from, r[t], from, to - from);
            case ADD -> (r, u, from, to) -> RowLoops.add(r[t], r[a], r[b], from, to);
            case SUBTRACT -> (r, u, from, to) -> RowLoops.subtract(r[t], r[a], r[b], from, to);
            case MULTIPLY -> (r, u, from, to) -> RowLoops.multiply(r[t], r[a], r[b], from, to);
            case DIVIDE -> (r, u, from, to) -> RowLoops.divide(r[t], r[a], r[b], from, to);
            case ADD_PRODUCT -> (r, u, from, to) -> RowLoops.addProduct(r[t], r[a], r[b], r[c], from, to);
            case SUBTRACT_PRODUCT -> (r, u, from, to) -> RowLoops.subtractProduct(r[t], r[a], r[b], r[c], from, to);
            case NEGATE -> (r, u, from, to) -> RowLoops.negate(r[t], r[a], from, to);
            case ABS -> (r, u, from, to) -> RowLoops.abs(r[t], r[a], from, to);
            case SQRT -> (r, u, from, to) -> RowLoops.sqrt(r[t], r[a], from, to);
            case MIN -> (r, u, from, to) -> RowLoops.min(r[t], r[a], r[b], from, to);
            case MAX -> (r, u, from, to) -> RowLoops.max(r[t], r[a], r[b], from, to);
            case IF_LESS -> (r, u, from, to) -> RowLoops.ifLess(r[t], r[a], r[b], r[c], r[d], from, to);
            case IF_AT_MOST -> (r, u, from, to) -> RowLoops.ifAtMost(r[t], r[a], r[b], r[c], r[d], from, to);
            case IF_EQUAL -> (r, u, from, to) -> RowLoops.ifEqual(r[t], r[a], r[b], r[c], r[d], from, to);
            case TWO_TO_THE -> (r, u, from, to) -> RowLoops.twoToThe(r[t], r[a], from, to);
            case EXPONENT -> (r, u, from, to) -> RowLoops.exponent(r[t], r[a], from, to);
            case CLAMP, SATURATE -> (r, u, from, to) -> RowLoops.clamp(r[t], r[a], u[~next.b], u[~next.c], from, to);
            case LOOKUP -> {
                Lookup table = tables.next();
                yield (r, u, from, to) -> table.read(r[a], r[t], from, to);
            }
        };
    }

    /** Null if no loop takes the uniform as it is. */
    private static @Nullable Pass withUniform(Instruction next) {
        int t = next.target;
        int a = next.a;
        int b = next.b;
        int c = next.c;
        if (a < 0) {
            boolean fromUniform = next.op == Primitive.SUBTRACT && b >= 0;
            return fromUniform ? (r, u, from, to) -> RowLoops.addProduct(r[t], r[b], -1, u[~a], from, to) : null;
        }
        return switch (next.op) {
            case ADD -> (r, u, from, to) -> RowLoops.add(r[t], r[a], u[~b], from, to);
            case MULTIPLY -> (r, u, from, to) -> RowLoops.multiply(r[t], r[a], u[~b], from, to);
            case ADD_PRODUCT -> {
                if (b >= 0) {
                    yield (r, u, from, to) -> RowLoops.addProduct(r[t], r[a], r[b], u[~c], from, to);
                }
                yield c >= 0
                        ? (r, u, from, to) -> RowLoops.addProduct(r[t], r[a], u[~b], r[c], from, to)
                        : (r, u, from, to) -> RowLoops.addProduct(r[t], r[a], u[~b], u[~c], from, to);
            }
            case IF_LESS ->
                b < 0 && c >= 0 && next.d < 0
                        ? (r, u, from, to) -> RowLoops.ifLess(r[t], r[a], u[~b], r[c], u[~next.d], from, to)
                        : null;
            default -> null;
        };
    }

    private Pass twoProducts(Instruction first, Instruction second) {
        int t = second.target;
        double sign = second.op == Primitive.ADD_PRODUCT ? 1 : -1;
        int a = row(second.a);
        int b = row(second.b);
        int c = row(first.a);
        int d = row(first.b);
        int e = first.c;
        if (first.op == Primitive.MULTIPLY) {
            // Adding −0 changes no product, not even the sign of a zero.
            return (r, u, from, to) -> RowLoops.twoProducts(r[t], sign, r[a], r[b], r[c], r[d], -0.0, from, to);
        }
        return e < 0
                ? (r, u, from, to) -> RowLoops.twoProducts(r[t], sign, r[a], r[b], r[c], r[d], u[~e], from, to)
                : (r, u, from, to) -> RowLoops.twoProducts(r[t], sign, r[a], r[b], r[c], r[d], r[e], from, to);
    }

    private static Pass fadingMinimum(Instruction faded, Instruction raised, Instruction least) {
        return (r, u, from, to) ->
                RowLoops.fadingMinimum(r[least.target], r[faded.a], u[~faded.b], r[raised.a], u[~raised.b], from, to);
    }

    private static Pass scaledProduct(List<Instruction> six) {
        int x = six.get(0).a;
        int y = six.get(1).a;
        int k = six.get(0).b;
        int p = six.get(2).a;
        int q = six.get(3).a;
        int realPart = Idiom.realPartIn(six);
        int re = six.get(realPart + 1).target;
        int im = six.get(realPart == 2 ? 5 : 3).target;
        Instruction straight = six.get(realPart);
        return (r, u, from, to) -> {
            double e = straight.op == Primitive.MULTIPLY ? -0.0 : u[~straight.c];
            RowLoops.scaledProduct(r[re], r[im], u[~k], r[x], r[y], r[p], r[q], e, from, to);
        };
    }

    private Pass squareAndAdd(Instruction sum, Instruction re, Instruction im) {
        int x = row(sum.a);
        int y = row(sum.b);
        int cx = row(re.c);
        int cy = row(im.c);
        if (re.target == x && im.target == y) {
            return (r, u, from, to) -> RowLoops.squareAndAdd(r[x], r[y], r[cx], r[cy], from, to);
        }
        return (r, u, from, to) ->
                RowLoops.squareAndAdd(r[re.target], r[im.target], r[x], r[y], r[cx], r[cy], from, to);
    }
}
