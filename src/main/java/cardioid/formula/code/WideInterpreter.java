package cardioid.formula.code;

import cardioid.math.FloatExp;
import cardioid.math.Fma;
import cardioid.work.CancelToken;

/**
 * Runs a routine on {@link Wide} numbers. It rounds as doubles do, but nothing underflows. One thread uses it at a
 * time.
 */
public final class WideInterpreter {
    /** About how many times as long as the interpreter on doubles it takes. */
    public static final int SLOWNESS = 20;

    /** Takes the place of the bounds of {@link Primitive#SATURATE}. The exponential's range reduction holds to here. */
    private static final double LARGEST_EXPONENT = 0x1p30;

    /** A row of numbers, indexed by lane &amp; mask. The mask is −1, or 0 for a uniform, which has only one number. */
    private static final class Row {
        final double[] mantissas;
        final double[] tiers;
        final int mask;

        Row(double[] mantissas, double[] tiers, int mask) {
            this.mantissas = mantissas;
            this.tiers = tiers;
            this.mask = mask;
        }

        static Row uniform(double number) {
            Row row = new Row(new double[1], new double[1], 0);
            Wide.put(row.mantissas, row.tiers, 0, number, 0);
            return row;
        }

        double narrowed(int lane) {
            return Wide.narrowed(mantissas[lane & mask], tiers[lane & mask]);
        }

        void copyTo(Row target, int lane) {
            target.mantissas[lane] = mantissas[lane & mask];
            target.tiers[lane] = tiers[lane & mask];
        }
    }

    private static final Row ONE = Row.uniform(1);

    /** Adding it changes nothing, not even the sign of a zero. */
    private static final Row NEGATIVE_ZERO = Row.uniform(-0.0);

    /**
     * Code uses {@link Double#MIN_NORMAL} as a number next to 0, for example to keep a divisor from 0. Wide numbers go
     * far below that, so this takes its place.
     */
    private static final FloatExp LEAST = new FloatExp(1, -1L << 30);

    private final Routine routine;
    private final Row[] uniforms;
    private final Row[] rows;

    public WideInterpreter(Routine routine, int capacity) {
        this.routine = routine;
        double[] initial = routine.prologue.newSlots();
        uniforms = new Row[initial.length];
        for (int slot = 0; slot < initial.length; slot++) {
            uniforms[slot] = Row.uniform(initial[slot]);
            if (Math.abs(initial[slot]) == Double.MIN_NORMAL) {
                set(slot, LEAST.times(Math.signum(initial[slot])));
            }
        }
        rows = new Row[routine.rowCount];
        for (int row = routine.laneRows; row < rows.length; row++) {
            rows[row] = new Row(new double[capacity], new double[capacity], -1);
        }
    }

    /** Gives a uniform input its number. */
    public void set(int slot, FloatExp number) {
        Wide.put(uniforms[slot].mantissas, uniforms[slot].tiers, 0, number);
    }

    /** Runs the routine once in each of the first so many lanes. The two arrays hold the lanes' own rows. */
    public void run(double[][] mantissas, double[][] tiers, int lanes) {
        for (Instruction next : routine.prologue.instructions) {
            run(
                    next.op,
                    uniforms[next.target],
                    uniforms[next.a],
                    uniforms[next.b],
                    uniforms[next.c],
                    uniforms[next.d],
                    1);
        }
        for (int row = 0; row < routine.laneRows; row++) {
            rows[row] = new Row(mantissas[row], tiers[row], -1);
        }
        for (Instruction next : routine.body) {
            CancelToken.poll();
            run(next.op, rows[next.target], row(next.a), row(next.b), row(next.c), row(next.d), lanes);
        }
    }

    private Row row(int slot) {
        return slot < 0 ? uniforms[~slot] : rows[slot];
    }

    private static void run(Primitive op, Row target, Row a, Row b, Row c, Row d, int lanes) {
        switch (op) {
            case ADD -> addProduct(target, 1, b, ONE, a, lanes);
            case SUBTRACT -> addProduct(target, -1, b, ONE, a, lanes);
            case MULTIPLY -> addProduct(target, 1, a, b, NEGATIVE_ZERO, lanes);
            case ADD_PRODUCT -> addProduct(target, 1, a, b, c, lanes);
            case SUBTRACT_PRODUCT -> addProduct(target, -1, a, b, c, lanes);
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> choose(op, target, a, b, c, d, lanes);
            case MIN -> choose(Primitive.IF_LESS, target, b, a, b, a, lanes);
            case MAX -> choose(Primitive.IF_LESS, target, a, b, b, a, lanes);
            case CLAMP -> {
                choose(Primitive.IF_LESS, target, a, b, b, a, lanes);
                choose(Primitive.IF_LESS, target, c, target, c, target, lanes);
            }
            case COPY, NEGATE, ABS -> {
                for (int i = 0; i < lanes; i++) {
                    double mantissa = a.mantissas[i & a.mask];
                    target.mantissas[i] =
                            op == Primitive.ABS ? Math.abs(mantissa) : op == Primitive.COPY ? mantissa : -mantissa;
                    target.tiers[i] = a.tiers[i & a.mask];
                }
            }
            default -> {
                for (int i = 0; i < lanes; i++) {
                    runInOneLane(op, target, a, b, i);
                }
            }
        }
    }

    private static void addProduct(Row target, double sign, Row a, Row b, Row c, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double x = sign * a.mantissas[i & a.mask];
            double y = b.mantissas[i & b.mask];
            double added = c.mantissas[i & c.mask];
            double tier = a.tiers[i & a.mask] + b.tiers[i & b.mask];
            double gap = tier - c.tiers[i & c.mask];
            if (gap != 0 && added != 0) {
                if (gap < 0 || x == 0 || y == 0) {
                    x *= Wide.lifting(-gap);
                    tier -= gap;
                } else {
                    added *= Wide.lifting(gap);
                }
            }
            Wide.put(target.mantissas, target.tiers, i, Fma.fma(x, y, added), tier);
        }
    }

    private static void choose(Primitive op, Row target, Row a, Row b, Row then, Row otherwise, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double right = b.mantissas[i & b.mask];
            double left = Wide.comparable(a.mantissas[i & a.mask], a.tiers[i & a.mask], right, b.tiers[i & b.mask]);
            boolean holds =
                    op == Primitive.IF_LESS ? left < right : op == Primitive.IF_AT_MOST ? left <= right : left == right;
            (holds ? then : otherwise).copyTo(target, i);
        }
    }

    private static void runInOneLane(Primitive op, Row target, Row a, Row b, int i) {
        double mantissa = a.mantissas[i & a.mask];
        double tier = a.tiers[i & a.mask];
        switch (op) {
            case DIVIDE ->
                Wide.put(
                        target.mantissas,
                        target.tiers,
                        i,
                        mantissa / b.mantissas[i & b.mask],
                        tier - b.tiers[i & b.mask]);
            case SQRT -> {
                double half = Math.floor(tier / 2);
                Wide.put(target.mantissas, target.tiers, i, Math.sqrt(Wide.narrowed(mantissa, tier - 2 * half)), half);
            }
            case SATURATE ->
                Wide.put(
                        target.mantissas,
                        target.tiers,
                        i,
                        Math.abs(a.narrowed(i)) > LARGEST_EXPONENT
                                ? Math.copySign(LARGEST_EXPONENT, mantissa)
                                : mantissa,
                        Math.min(0, tier));
            case TWO_TO_THE -> Wide.put(target.mantissas, target.tiers, i, new FloatExp(1, (long) a.narrowed(i)));
            case EXPONENT -> Wide.put(target.mantissas, target.tiers, i, Wide.exponent(mantissa, tier), 0);
            default -> throw new IllegalArgumentException(op + " has a loop of its own");
        }
    }
}
