package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Wide;
import cardioid.formula.code.WideInterpreter;
import cardioid.formula.exact.ExactGraph;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Perturbation;
import cardioid.formula.text.FormulaParser;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The change of a random expression, in wide numbers, against the difference of its two values in full precision. */
class PerturbationTest {
    private static final int BITS = 1800;
    private static final List<String> NAMES = List.of("z", "w", Inputs.C);

    /** The error as a share of the true change. NaN where there is no value, or the change has cancelled. */
    private static double error(Node f, List<BigComplex> point, List<BigComplex> deltas) {
        Map<String, Node> references = new LinkedHashMap<>();
        Node change = new Perturbation(
                        NAMES.stream().collect(Collectors.toMap(name -> name, name -> Node.input("d" + name))),
                        node -> {
                            references.put("r" + references.size(), node);
                            Node input = Node.input("r" + (references.size() - 1));
                            return node.isReal() ? input.re() : input;
                        },
                        true)
                .of(f);
        List<Node> roots = new ArrayList<>(references.values());
        roots.add(f);
        ExactGraph exact = new ExactGraph(NAMES, Map.of(), roots, BITS);
        exact.evaluate(IntStream.range(0, 3)
                .mapToObj(i -> point.get(i).plus(deltas.get(i), BITS))
                .toList());
        BigComplex moved = exact.valueOf(f);
        exact.evaluate(point);
        Map<String, BigComplex> inputs = new HashMap<>();
        Graphs.inputsOf(List.of(change))
                .forEach(name -> inputs.put(
                        name,
                        references.containsKey(name)
                                ? exact.valueOf(references.get(name))
                                : deltas.get(NAMES.indexOf(name.substring(1)))));
        BigComplex truth = moved.minus(exact.valueOf(f), BITS);
        if (truth.isNaN()
                || truth.magnitude() < deltas.get(0).magnitude() - 20
                || exact.valueOf(f).magnitude() > 20) {
            return Double.NaN;
        }
        BigComplex wrong = inWideNumbers(change, inputs).minus(truth, BITS);
        return wrong.isNaN()
                ? 1
                : wrong.rounded().abs().dividedBy(truth.rounded().abs()).toDouble();
    }

    private static BigComplex inWideNumbers(Node node, Map<String, BigComplex> numbers) {
        Code code = new Code();
        Map<String, Complex> inputs = new HashMap<>();
        numbers.keySet().forEach(name -> inputs.put(name, code.uniform(Point.ZERO)));
        Complex result = new Lowering(code, inputs).of(node);
        Routine routine = new Routine(code, 2, Map.of(), Map.of(0, result.re(), 1, result.im()));
        WideInterpreter wide = new WideInterpreter(routine, 1);
        inputs.forEach((name, input) -> {
            wide.set(routine.prologue.slotOf(input.re()), numbers.get(name).re().rounded());
            wide.set(routine.prologue.slotOf(input.im()), numbers.get(name).im().rounded());
        });
        double[][] mantissas = new double[2][1];
        double[][] tiers = new double[2][1];
        wide.run(mantissas, tiers, 1);
        return new BigComplex(
                BigFloat.of(Wide.get(mantissas[0][0], tiers[0][0])),
                BigFloat.of(Wide.get(mantissas[1][0], tiers[1][0])));
    }

    private static List<BigComplex> draw(Random random, int exponent) {
        return NAMES.stream()
                .map(name -> new BigComplex(
                        BigFloat.of(random.nextDouble(-2, 2)).timesTwoToThe(exponent),
                        BigFloat.of(random.nextDouble(-2, 2)).timesTwoToThe(exponent)))
                .toList();
    }

    private static Node parse(String text) {
        return FormulaParser.parse("new = " + text + " + z/4 + w/8; w = z; z = new")
                .program()
                .nextZ();
    }

    /** The largest changes cross folds, cuts and branches. */
    @ParameterizedTest
    @ValueSource(ints = {0, -3, -30, -200, -1500})
    void aChangeOfAnySizeKeepsItsDigits(int exponent) {
        int checked = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 7919L + exponent);
            String text = RandomExpression.draw(random, 1 + seed % 3).text();
            double error = error(parse(text), draw(random, 0), draw(random, exponent));
            if (!Double.isNaN(error)) {
                checked++;
                assertThat(error).as(text).isLessThan(1e-7);
            }
        }

        assertThat(checked).isGreaterThan(350);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "log z; -2",
                "sqrt z; -2",
                "z^2.5; -2",
                "arg z; -1",
                "fold z; 0",
                "|z|; 0",
                "z^0.5; 0",
                "floor z; 3",
                "(if re z < 1 then z else 2); 1"
            })
    void aReferenceOnACutOrATieServesEverySide(String text, double re) {
        List<BigComplex> point = List.of(BigComplex.of(re, 0), BigComplex.ONE, BigComplex.ONE);
        Random random = new Random(1);
        for (int i = 0; i < 12; i++) {
            assertThat(error(parse(text), point, draw(random, -1200))).isLessThan(1e-10);
        }
    }

    @Test
    void aPowerWhoseReferenceUnderflowsServesAPixelWhoseDoesNot() {
        List<BigComplex> point = List.of(BigComplex.of(-3000, 0), BigComplex.ONE, BigComplex.of(2, 1));
        Node power = Node.input(Inputs.C).toThe(Node.input("z"));
        Map<String, Point> references = new HashMap<>(Map.of("dz", new Point(3001, 0.5)));
        Node change = new Perturbation(
                        Map.of("z", Node.input("dz")),
                        node -> {
                            ExactGraph exact = new ExactGraph(NAMES, Map.of(), List.of(node), 100);
                            exact.evaluate(point);
                            BigComplex value = exact.valueOf(node);
                            references.put(
                                    "r" + references.size(),
                                    new Point(
                                            value.re().rounded().toDouble(),
                                            value.im().rounded().toDouble()));
                            return Node.input("r" + (references.size() - 1));
                        },
                        false)
                .of(power);

        Point exact = Point.of(new Point(2, 1).toConstant().toThe(new Point(1, 0.5).toConstant()));
        assertThat(new PointFunction(List.of(), references, List.of(change))
                        .at()
                        .distanceTo(exact))
                .isLessThan(1e-11);
    }
}
