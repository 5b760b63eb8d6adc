package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Interpreter;
import cardioid.formula.code.LaneLoop;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.code.Wide;
import cardioid.formula.code.WideInterpreter;
import cardioid.formula.exact.ExactGraph;
import cardioid.formula.fused.FusedRoutine;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.formula.text.FormulaParser;
import cardioid.math.Fma;
import cardioid.math.big.BigComplex;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Random programs: each tier against a plain evaluator, and the tiers against each other to the bit. */
class TiersTest {
    private static final int LANES = 41;
    private static final List<String> NAMES = List.of("z", "w", "c");

    /** A step that replaces z and w, so that each must be read before the other is written. */
    private static final class Drawn {
        final RandomExpression nextZ;
        final RandomExpression nextW;
        final Program program;
        final Routine routine;
        final double[][] first;

        Drawn(long seed, int depth) {
            Random random = new Random(seed);
            nextZ = RandomExpression.draw(random, depth);
            nextW = RandomExpression.draw(random, random.nextInt(3));
            program = FormulaParser.parse("new = " + nextZ.text() + " + z/4 + w/8; w = " + nextW.text() + "; z = new")
                    .program();
            Code code = new Code();
            Map<String, Complex> inputs = new HashMap<>();
            Map<Value, Integer> stored = new HashMap<>();
            for (String name : List.of("z", "w", Inputs.C)) {
                Complex input = new Complex(code.perLane(Value.Rate.STEP), code.perLane(Value.Rate.STEP));
                inputs.put(name, input);
                stored.put(input.re(), stored.size());
                stored.put(input.im(), stored.size());
            }
            Map<Integer, Value> results = new HashMap<>();
            for (Node next : program.step()) {
                Complex value = new Lowering(code, inputs).of(next);
                results.put(results.size(), value.re());
                results.put(results.size(), value.im());
            }
            routine = new Routine(code, stored.size(), stored, results);
            first = new double[routine.rowCount][];
            Arrays.setAll(
                    first,
                    row -> random.doubles(LANES + LaneLoop.OVERRUN, -2, 2).toArray());
        }

        /** Where w is never changed, the program starts it at 0 and does not carry it. */
        boolean carriesW() {
            return program.variables().size() == 2;
        }

        double[][] after(LaneLoop loop, int times) {
            double[][] rows = Arrays.stream(first).map(double[]::clone).toArray(double[][]::new);
            double[] uniforms = routine.prologue.newSlots();
            routine.prologue.run(uniforms);
            loop.run(rows, uniforms, 0, LANES, times);
            return Arrays.stream(rows)
                    .limit(4)
                    .map(row -> Arrays.copyOf(row, LANES))
                    .toArray(double[][]::new);
        }

        Interpreter interpreter() {
            return new Interpreter(routine, LANES + LaneLoop.OVERRUN);
        }

        Plain plainZ(int lane, Plain shiftOfZ, double stretch) {
            Map<String, Plain> at = new HashMap<>();
            NAMES.forEach(name ->
                    at.put(name, new Plain(first[2 * at.size()][lane], first[2 * at.size() + 1][lane]).times(stretch)));
            at.put("z", at.get("z").plus(shiftOfZ));
            at.put("w", at.get("w").times(carriesW() ? 1 : 0));
            return nextZ.value()
                    .apply(at)
                    .plus(at.get("z").times(0.25))
                    .plus(at.get("w").times(0.125));
        }

        Point[] pointsOf(int lane) {
            return IntStream.range(0, 3)
                    .mapToObj(i -> new Point(first[2 * i][lane], first[2 * i + 1][lane]))
                    .toArray(Point[]::new);
        }
    }

    /** Ill-conditioned lanes are left out. At a branch point, such as asin(w/w), rounding costs half the digits. */
    @Test
    void theInterpreterAgreesWithAPlainEvaluator() {
        List<String> differing = new ArrayList<>();
        int checked = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Drawn drawn = new Drawn(seed, 1 + seed % 4);
            double[][] rows = drawn.after(drawn.interpreter(), 1);
            for (int lane = 0; lane < LANES && drawn.carriesW(); lane++) {
                Plain exact = drawn.plainZ(lane, Plain.real(0), 1);
                double condition = exact.minus(drawn.plainZ(lane, new Plain(1e-11, 1e-11), 1 + 1e-11))
                                .abs()
                        + exact.minus(drawn.plainZ(lane, new Plain(-1e-11, -1e-11), 1 - 1e-11))
                                .abs();
                if (exact.abs() < 1e6 && condition < 1e-6) {
                    checked++;
                    if (!(exact.minus(new Plain(rows[0][lane], rows[1][lane])).abs()
                            < condition + 1e-7 * (1 + exact.abs()))) {
                        differing.add(drawn.nextZ.text());
                    }
                }
            }
        }

        assertThat(checked).isGreaterThan(45_000);
        assertThat(differing.stream().distinct()).isEmpty();
    }

    /** Every NaN counts as the same. */
    private static long[] bits(double[][] rows) {
        return Arrays.stream(rows)
                .flatMapToDouble(Arrays::stream)
                .mapToLong(Double::doubleToLongBits)
                .toArray();
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyTierGivesTheSameBits(@ForAll long seed) throws ReflectiveOperationException {
        assumeTrue(Fma.IN_HARDWARE, "needs fused multiply-add");
        Drawn drawn = new Drawn(seed, 1 + Math.floorMod(seed, 5));

        assertThat(bits(drawn.after(FusedRoutine.cold(drawn.routine), 3)))
                .isEqualTo(bits(drawn.after(drawn.interpreter(), 3)));
    }

    @Property(tries = 6, seed = "2", shrinking = ShrinkingMode.OFF)
    void theBitsStayTheSameOnceTheJitHasCompiledTheVectors(@ForAll long seed) throws ReflectiveOperationException {
        assumeTrue(Fma.IN_HARDWARE, "needs fused multiply-add");
        Drawn drawn = new Drawn(seed, 3);
        FusedRoutine fused = FusedRoutine.warm(drawn.routine, () -> true);

        assertThat(fused).isNotNull();

        assertThat(bits(drawn.after(fused, 5))).isEqualTo(bits(drawn.after(drawn.interpreter(), 5)));
    }

    @Test
    void fullPrecisionAgreesWithAPlainEvaluator() {
        int checked = 0;
        for (int seed = 0; seed < 600; seed++) {
            Drawn drawn = new Drawn(seed, 1 + seed % 4);
            ExactGraph exact = new ExactGraph(List.of("z", "w", Inputs.C), Map.of(), drawn.program.step(), 100);
            for (int lane = 0; lane < 5 && drawn.carriesW(); lane++) {
                Plain plain = drawn.plainZ(lane, Plain.real(0), 1);
                double condition = plain.minus(drawn.plainZ(lane, new Plain(1e-11, 1e-11), 1 + 1e-11))
                                .abs()
                        + plain.minus(drawn.plainZ(lane, new Plain(-1e-11, -1e-11), 1 - 1e-11))
                                .abs();
                exact.evaluate(Arrays.stream(drawn.pointsOf(lane))
                        .map(point -> BigComplex.of(point.re(), point.im()))
                        .toList());
                BigComplex ours = exact.valueOf(drawn.program.nextZ());
                if (plain.abs() < 1e6 && condition < 1e-6 && !ours.isNaN()) {
                    checked++;
                    assertThat(plain.minus(new Plain(
                                            ours.re().rounded().toDouble(),
                                            ours.im().rounded().toDouble()))
                                    .abs())
                            .as(drawn.nextZ.text())
                            .isLessThan(condition + 1e-7 * (1 + plain.abs()));
                }
            }
        }

        assertThat(checked).isGreaterThan(2200);
    }

    @Test
    void wideNumbersRoundAsDoublesDo() {
        int same = 0;
        int compared = 0;
        for (int seed = 0; seed < 600; seed++) {
            Drawn drawn = new Drawn(seed, 1 + seed % 3);
            double[] plain = drawn.after(drawn.interpreter(), 1)[0];
            double[][] mantissas =
                    Arrays.stream(drawn.first).map(double[]::clone).toArray(double[][]::new);
            double[][] tiers = new double[mantissas.length][LANES];
            new WideInterpreter(drawn.routine, LANES).run(mantissas, tiers, LANES);
            for (int lane = 0; lane < LANES; lane++) {
                compared += Math.abs(plain[lane]) < 1e100 ? 1 : 0;
                same += Math.abs(plain[lane]) < 1e100
                                && plain[lane] == Wide.narrowed(mantissas[0][lane], tiers[0][lane])
                        ? 1
                        : 0;
            }
        }

        // They part only where a double on the way overflows or underflows.
        assertThat(compared).isGreaterThan(23_000);
        assertThat(same).isGreaterThan(compared * 995 / 1000);
    }

    @Test
    void aFusedRoutinesClassesAreUnloadedWithIt() throws ReflectiveOperationException {
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        long unloaded = classes.getUnloadedClassCount();
        for (int seed = 0; seed < 200; seed++) {
            FusedRoutine.cold(new Drawn(seed, 1).routine);
        }

        System.gc();

        assertThat(classes.getUnloadedClassCount() - unloaded).isGreaterThanOrEqualTo(200);
    }

    @Test
    void derivativesAgreeWithDifferences() {
        int checked = 0;
        for (int seed = 0; seed < 600; seed++) {
            Drawn drawn = new Drawn(seed, 1 + seed % 3);
            Plain direction = new Plain(0.6, -0.8);
            Node slope = new Derivative(Map.of("z", new Point(0.6, -0.8).toConstant())).of(drawn.program.nextZ());
            PointFunction function = new PointFunction(List.of("z", "w", Inputs.C), Map.of(), List.of(slope));
            for (int lane = 0; lane < 10 && drawn.carriesW(); lane++) {
                Plain here = drawn.plainZ(lane, Plain.real(0), 1);
                Plain ahead =
                        drawn.plainZ(lane, direction.times(1e-7), 1).minus(here).times(1e7);
                Plain behind = here.minus(drawn.plainZ(lane, direction.times(-1e-7), 1))
                        .times(1e7);
                Point ours = function.at(drawn.pointsOf(lane));
                if (here.abs() < 100 && ahead.minus(behind).abs() < 1e-4 && !Double.isNaN(ours.abs())) {
                    checked++;
                    assertThat(ahead.minus(new Plain(ours.re(), ours.im())).abs())
                            .as(drawn.nextZ.text())
                            .isLessThan(1e-3);
                }
            }
        }

        assertThat(checked).isGreaterThan(4500);
    }
}
