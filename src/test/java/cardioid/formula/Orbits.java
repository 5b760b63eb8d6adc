package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Inputs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Short ways from a text to its numbers. */
public final class Orbits {
    private Orbits() {}

    public static Dynamics dynamicsOf(Definition definition) {
        return new Dynamics(definition, definition.parameters());
    }

    /** z after so many steps, whatever the exits say. With no z₀, the program's own is used. */
    public static Point after(int steps, Definition definition, Point c, Point z) {
        Map<String, Point> inputs = new HashMap<>();
        definition.parameters().forEach((name, value) -> inputs.put(Inputs.parameter(name), Point.of(value)));
        inputs.put(Inputs.POSITION, new Point(3, 4));
        PointOrbit orbit = new PointOrbit(definition.program(), inputs);
        orbit.begin(c, z);
        IntStream.range(0, steps).forEach(step -> orbit.step());
        return orbit.z();
    }

    /** The step after which it stops, or 0 if it goes on for 100. */
    public static int stepsOf(Definition definition, Point c) {
        PointOrbit orbit = dynamicsOf(definition).newOrbit();
        orbit.begin(c, null);
        return IntStream.rangeClosed(1, 100)
                .filter(step -> orbit.step() != null)
                .findFirst()
                .orElse(0);
    }

    public static void assertNear(Point point, double re, double im) {
        assertThat(point.distanceTo(new Point(re, im))).as("%s", point).isLessThan(1e-9);
    }

    /**
     * Splices pieces of the samples together at random. Each text must either be refused at a place within it, or run.
     * Gives the number that ran.
     */
    public static int fuzz(Function<String, Definition> parser, List<String> samples) {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 6000; round++) {
            StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                String donor = samples.get(random.nextInt(samples.size()));
                int from = random.nextInt(donor.length());
                int at = random.nextInt(text.length() + 1);
                String piece = random.nextInt(8) == 0
                        ? String.valueOf((char) random.nextInt(random.nextBoolean() ? 128 : 65536))
                        : donor.substring(from, Math.min(donor.length(), from + random.nextInt(8)));
                text.replace(at, Math.min(text.length(), at + random.nextInt(4)), piece);
            }
            try {
                stepsOf(parser.apply(text.toString()), new Point(0.3, 0.2));
                accepted++;
            } catch (FormulaException refused) {
                assertThat(refused.start()).as("%s", text).isBetween(0, text.length());
                assertThat(refused.end()).as("%s", text).isGreaterThanOrEqualTo(refused.start());
                assertThat(refused.getMessage()).hasLineCount(1);
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        return accepted;
    }
}
