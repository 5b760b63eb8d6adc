package cardioid.formula.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The interpreter's merged loops, against one instruction at a time. */
class IdiomTest {
    private static final int ROWS = 6;
    private static final int LANES = 150;
    private static final double[] EDGES = {
        0.0,
        -0.0,
        1,
        -1,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        -Double.MAX_VALUE
    };

    /** Operands and results fall on any rows, so that they overlap in every way, and some terms are kept. */
    private static Routine draw(Random random) {
        Code code = new Code();
        Map<Value, Integer> stored = new HashMap<>();
        Value[] rows = new Value[ROWS];
        for (int row = 0; row < ROWS; row++) {
            rows[row] = code.perLane(Value.Rate.STEP);
            stored.put(rows[row], row);
        }
        Value[] any = random.ints(6, 0, ROWS).mapToObj(row -> rows[row]).toArray(Value[]::new);
        Value faded = any[4].times(1.5);
        Value least = faded.min((random.nextInt(4) == 0 ? faded : any[5]).plus(0.25));
        Complex scaled = new Complex(any[0], any[1]).times(code.constant(3));
        Complex slope = scaled.times(new Complex(any[2], random.nextInt(4) == 0 ? scaled.re() : any[3]));
        Value re = slope.re().plus(random.nextBoolean() ? 0 : 0.5);
        Map<Integer, Value> results = new HashMap<>();
        for (Value result : new Value[] {random.nextBoolean() ? faded : scaled.im(), least, re, slope.im()}) {
            if (!results.isEmpty() || random.nextBoolean() || result == least) {
                results.put(random.nextInt(ROWS), result);
            }
        }
        return new Routine(code, ROWS, stored, results);
    }

    private static void runPlainly(Routine routine, double[][] rows, double[] uniforms) {
        for (Instruction next : routine.body) {
            for (int lane = 0; lane < LANES; lane++) {
                double[] read = new double[4];
                int[] slots = next.operands();
                for (int i = 0; i < slots.length; i++) {
                    read[i] = slots[i] < 0 ? uniforms[~slots[i]] : rows[slots[i]][lane];
                }
                rows[next.target][lane] = next.op.apply(read[0], read[1], read[2], read[3]);
            }
        }
    }

    /** Half are edge cases, which also make lanes where two rows are equal. */
    private static double[] drawRow(Random random) {
        return random.doubles(LANES, -2, 2)
                .map(number -> random.nextBoolean() ? number : EDGES[random.nextInt(EDGES.length)])
                .toArray();
    }

    private static void check(Routine routine, Random random) {
        double[][] rows = new double[routine.rowCount][];
        Arrays.setAll(rows, row -> drawRow(random));
        double[][] expected = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        double[] uniforms = routine.prologue.newSlots();
        routine.prologue.run(uniforms);

        runPlainly(routine, expected, uniforms);
        new Interpreter(routine, LANES).run(rows, uniforms, 0, LANES, 1);

        assertThat(Arrays.deepEquals(Arrays.copyOf(rows, ROWS), Arrays.copyOf(expected, ROWS)))
                .as(routine.listing())
                .isTrue();
    }

    @Test
    void choicesThatShareAComparisonKeepTheirBits() {
        Random random = new Random(2);
        int shared = 0;
        for (int round = 0; round < 1500; round++) {
            Code code = new Code();
            Map<Value, Integer> stored = new HashMap<>();
            Value[] terms = new Value[ROWS + 1];
            for (int row = 0; row < ROWS; row++) {
                terms[row] = code.perLane(Value.Rate.STEP);
                stored.put(terms[row], row);
            }
            terms[ROWS] = code.constant(random.nextInt(5) - 2);
            Value left = random.nextBoolean() ? terms[0] : Elementary.floor(terms[0]);
            Value right = terms[random.nextBoolean() ? ROWS : 1];
            Primitive choice = List.of(Primitive.IF_LESS, Primitive.IF_AT_MOST, Primitive.IF_EQUAL)
                    .get(round % 3);
            Map<Integer, Value> results = new HashMap<>();
            for (int row = 0; row < ROWS; row++) {
                Value then = terms[random.nextInt(terms.length)];
                results.put(
                        random.nextInt(ROWS),
                        code.apply(choice, left, right, then, terms[random.nextInt(terms.length)]));
            }
            Routine routine = new Routine(code, ROWS, stored, results);
            shared += SharedChoice.lengthAt(routine.body, 0) >= SharedChoice.FEWEST ? 1 : 0;
            check(routine, random);
        }
        assertThat(shared).isGreaterThan(300);
    }

    @Test
    void slopesAndTrapsKeepTheirBits() {
        Random random = new Random(1);
        Set<Idiom> met = EnumSet.noneOf(Idiom.class);
        for (int round = 0; round < 1500; round++) {
            Routine routine = draw(random);
            for (int place = 0; place < routine.body.size(); place++) {
                met.add(Idiom.at(routine, place));
            }
            check(routine, random);
        }
        assertThat(met).contains(Idiom.FADING_MINIMUM, Idiom.SCALED_PRODUCT);
    }
}
