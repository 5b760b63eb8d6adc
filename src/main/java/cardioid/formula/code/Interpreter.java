package cardioid.formula.code;

import java.util.Arrays;

/** Runs each instruction as one ready loop over the lanes, so it starts at once. One thread uses it at a time. */
public final class Interpreter implements LaneLoop {
    /** So many lanes of the few rows that are live at a time fit the first-level cache. */
    private static final int BLOCK = 512;

    private final Instruction[] body;
    private final int capacity;

    /** Uniforms as rows, for the loops that take only rows. Each is made when it is first needed. */
    private final double[][] spread;

    /** How many lanes of each of those hold the uniform's present value. */
    private final int[] spreadLanes;

    private double[][] rows = {};
    private double[] uniforms = {};

    /** The capacity is the length of every row. */
    public Interpreter(Routine routine, int capacity) {
        body = routine.body.toArray(new Instruction[0]);
        this.capacity = capacity;
        spreadLanes = new int[routine.prologue.newSlots().length];
        spread = new double[spreadLanes.length][0];
    }

    @Override
    public void run(double[][] newRows, double[] newUniforms, int from, int to, int times) {
        rows = newRows;
        uniforms = newUniforms;
        for (int first = from; first < to; ) {
            int end = to - first < BLOCK + BLOCK / 2 ? to : first + BLOCK;
            for (int time = 0; time < times; time++) {
                for (Instruction next : body) {
                    execute(next, first, end);
                }
            }
            first = end;
        }
    }

    private double[] row(int slot, int to) {
        if (slot >= 0) {
            return rows[slot];
        }
        int uniform = ~slot;
        if (spread[uniform].length == 0) {
            spread[uniform] = new double[capacity];
        }
        double[] row = spread[uniform];
        if (Double.doubleToRawLongBits(row[0]) != Double.doubleToRawLongBits(uniforms[uniform])) {
            spreadLanes[uniform] = 0;
        }
        if (spreadLanes[uniform] < to) {
            Arrays.fill(row, spreadLanes[uniform], to, uniforms[uniform]);
            spreadLanes[uniform] = to;
        }
        return row;
    }

    private void execute(Instruction next, int from, int to) {
        double[] t = rows[next.target];
        double[] a = row(next.a, to);
        switch (next.op) {
            case COPY -> System.arraycopy(a, from, t, from, to - from);
            case ADD -> {
                if (next.b < 0) {
                    RowLoops.add(t, a, uniforms[~next.b], from, to);
                } else {
                    RowLoops.add(t, a, rows[next.b], from, to);
                }
            }
            case SUBTRACT -> RowLoops.subtract(t, a, row(next.b, to), from, to);
            case MULTIPLY -> {
                if (next.b < 0) {
                    RowLoops.multiply(t, a, uniforms[~next.b], from, to);
                } else {
                    RowLoops.multiply(t, a, rows[next.b], from, to);
                }
            }
            case DIVIDE -> RowLoops.divide(t, a, row(next.b, to), from, to);
            case ADD_PRODUCT -> addProduct(next, t, a, from, to);
            case SUBTRACT_PRODUCT -> RowLoops.subtractProduct(t, a, row(next.b, to), row(next.c, to), from, to);
            case NEGATE -> RowLoops.negate(t, a, from, to);
            case ABS -> RowLoops.abs(t, a, from, to);
            case SQRT -> RowLoops.sqrt(t, a, from, to);
            case MIN -> RowLoops.min(t, a, row(next.b, to), from, to);
            case MAX -> RowLoops.max(t, a, row(next.b, to), from, to);
            case CLAMP -> RowLoops.clamp(t, a, uniforms[~next.b], uniforms[~next.c], from, to);
            case IF_LESS -> RowLoops.ifLess(t, a, row(next.b, to), row(next.c, to), row(next.d, to), from, to);
            case IF_AT_MOST -> RowLoops.ifAtMost(t, a, row(next.b, to), row(next.c, to), row(next.d, to), from, to);
            case IF_EQUAL -> RowLoops.ifEqual(t, a, row(next.b, to), row(next.c, to), row(next.d, to), from, to);
            case TWO_TO_THE -> RowLoops.twoToThe(t, a, from, to);
            case EXPONENT -> RowLoops.exponent(t, a, from, to);
        }
    }

    private void addProduct(Instruction next, double[] t, double[] a, int from, int to) {
        if (next.b < 0 && next.c < 0) {
            RowLoops.addProduct(t, a, uniforms[~next.b], uniforms[~next.c], from, to);
        } else if (next.b < 0) {
            RowLoops.addProduct(t, a, uniforms[~next.b], rows[next.c], from, to);
        } else if (next.c < 0) {
            RowLoops.addProduct(t, a, rows[next.b], uniforms[~next.c], from, to);
        } else {
            RowLoops.addProduct(t, a, rows[next.b], rows[next.c], from, to);
        }
    }
}
