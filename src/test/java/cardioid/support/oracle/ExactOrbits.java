package cardioid.support.oracle;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.model.fractal.Formula;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;

/**
 * Plain iteration of a formula's text in full precision. The parser and the arithmetic are this package's own. It takes
 * from the product only what a text leaves open: the start, the tests that stop orbits, and whether it is a power map.
 * Any thread may use it.
 */
public final class ExactOrbits {
    /** {@link #period} tells cycles of up to this many turns. */
    private static final int MOST_TURNS = 6;

    private final Scene scene;
    private final ImageSize size;
    private final Formula formula;
    private final int largest;
    private final int bits;
    private final Script script;
    private final List<Script.Stop> stops;

    /**
     * How an orbit ends. The steps and the smooth count are infinite if it does not stop.
     *
     * @param count NaN if the orbit stops without a value
     * @param level log |log| of the measure that stops it. Its gradient is the slope.
     */
    public record Ending(double steps, double count, double level) {
        static final Ending NEVER = new Ending(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
        static final Ending OUT_OF_RANGE = new Ending(Double.NaN, Double.NaN, Double.NaN);
    }

    /** @param largest log₂ of the size beyond which an orbit is not followed */
    public ExactOrbits(Scene scene, ImageSize size, int largest) {
        this.scene = scene;
        this.size = size;
        this.largest = largest;
        formula = (Formula) scene.fractal();
        if (formula.plane() != null) {
            throw new IllegalArgumentException("the oracle knows no planes");
        }
        long depth = -Real.of(scene.viewport().width(), 64)
                .times(Real.of(Math.min(1, scene.viewport().shear().stretch()) / size.width(), 64))
                .magnitude();
        bits = 160 + (int) Math.max(0, depth) * (formula.isJulia() || !formula.usesC() ? 4 : 1);
        script = new Script(formula.text().written(), bits);
        stops = script.stops.isEmpty() ? chosenStops(formula.dynamics()) : script.stops;
    }

    private List<Script.Stop> chosenStops(Dynamics dynamics) {
        return dynamics.program().exits().stream()
                .map(exit -> exit.kind() == Exit.Kind.ESCAPE
                        ? script.escaping(exit.threshold().constantRe())
                        : script.converging(factorOf(exit)))
                .toList();
    }

    /** The measure is |move|², or |move · factor|² where the roots have a scale of their own. */
    private static BigDecimal factorOf(Exit convergence) {
        Node move = convergence.measure().operand(0);
        return move.op() == Op.MULTIPLY ? move.operand(1).constantRe() : BigDecimal.ONE;
    }

    /** Of a position in pixels. Its steps are NaN if the orbit grows beyond the largest size. */
    public Ending ending(double x, double y) {
        int n = 1;
        try {
            Map<String, Complex> names = start(x, y);
            Complex[] measures =
                    stops.stream().map(stop -> stop.measure().at(names)).toArray(Complex[]::new);
            for (; n <= scene.iterations().limit(); n++) {
                step(names, n);
                for (int i = 0; i < measures.length; i++) {
                    Complex before = measures[i];
                    measures[i] = stops.get(i).measure().at(names);
                    if (stops.get(i).isPassedBy(measures[i], names)) {
                        return endingAt(n, stops.get(i), before, names);
                    }
                }
                for (Complex value : names.values()) {
                    if (value.magnitude() > largest) {
                        return Ending.OUT_OF_RANGE;
                    }
                }
            }
            return Ending.NEVER;
        } catch (Undefined noValue) {
            return new Ending(n, Double.NaN, Double.NaN);
        } catch (Complex.OutOfRange tooLarge) {
            return Ending.OUT_OF_RANGE;
        }
    }

    /**
     * The length of the cycle that an orbit in a minibrot has clearly settled on within the limit, if it has.
     *
     * @param turn the minibrot's period
     */
    public OptionalInt period(double x, double y, int turn) {
        Map<String, Complex> names = start(x, y);
        List<Complex> returns = new ArrayList<>(List.of(names.get("z")));
        for (int n = 1; n <= scene.iterations().limit(); n++) {
            step(names, n);
            if (n % turn == 0) {
                returns.add(names.get("z"));
            }
        }
        long firstMove = returns.get(1).minus(returns.get(0)).magnitude();
        int last = returns.size() - 1;
        for (int turns = 1; turns <= MOST_TURNS; turns++) {
            long miss = returns.get(last).minus(returns.get(last - turns)).magnitude() - firstMove;
            if (miss < -6) {
                return miss < -14 ? OptionalInt.of(turns * turn) : OptionalInt.empty();
            }
        }
        return OptionalInt.empty();
    }

    private Map<String, Complex> start(double x, double y) {
        Map<String, Complex> names = new HashMap<>();
        script.phases.forEach(phase -> phase.forEach(line -> names.put(line.name(), Complex.of(0, 0, bits))));
        script.parameters.forEach(line -> names.put(line.name(), line.value().at(names)));
        formula.parameters().forEach((name, value) -> names.put(name, exact(value)));
        Complex pixel = pixel(x, y);
        names.put("c", formula.isJulia() ? exact(formula.julia()) : pixel);
        Complex given = formula.isJulia() ? pixel : formula.start() == null ? null : exact(formula.start());
        if (given != null) {
            names.put("z", given);
        } else if (script.starts.stream().noneMatch(line -> line.name().equals("z"))) {
            Dynamics dynamics = formula.dynamics();
            names.put("z", new ChosenStart(dynamics.parameters(), pixel).valueOf(dynamics.exactFirstZ(bits)));
        }
        for (Script.Assignment line : script.starts) {
            if (given == null || !line.name().equals("z")) {
                names.put(line.name(), line.value().at(names));
            }
        }
        names.put(Script.Z_BEFORE, names.get("z"));
        return names;
    }

    private void step(Map<String, Complex> names, int n) {
        names.put(Script.Z_BEFORE, names.get("z"));
        for (Script.Assignment line : script.phases.get((n - 1) % script.phases.size())) {
            names.put(line.name(), line.value().at(names));
        }
    }

    /** By the definitions in docs/numerics.md. */
    private Ending endingAt(int n, Script.Stop stop, Complex before, Map<String, Complex> after) {
        double measure = stop.measure().at(after).re().toDouble();
        double level = Math.log(Math.abs(Math.log(measure)));
        PowerMap map = formula.dynamics().powerMap();
        if (map != null) {
            return new Ending(n, n + 1 - Math.log(Math.log(measure) / Math.log(4)) / Math.log(map.degree()), level);
        }
        DoubleUnaryOperator logLog = value -> Math.log(Math.log(2 + Math.min(1e300, stop.falls() ? 1 / value : value)));
        double from = logLog.applyAsDouble(before.re().toDouble());
        double threshold = logLog.applyAsDouble(stop.threshold().at(after).re().toDouble());
        return new Ending(n, n - 1 + (threshold - from) / (logLog.applyAsDouble(measure) - from), level);
    }

    /** By docs/formats.md: the shear, the mirror, and then the rotation. */
    private Complex pixel(double x, double y) {
        Viewport view = scene.viewport();
        double up = (size.height() / 2.0 - y) * view.shear().stretch();
        double right = x
                - size.width() / 2.0
                + up * Math.tan(Math.toRadians(view.shear().skew()));
        double angle = Math.toRadians(view.rotation());
        Complex turn = view.rotation() % 90 == 0
                ? Complex.of(Math.rint(Math.cos(angle)), Math.rint(Math.sin(angle)), bits)
                : Complex.of(Math.cos(angle), Math.sin(angle), bits);
        return exact(view.centre())
                .plus(Complex.of(right, view.mirrored() ? -up : up, bits)
                        .times(turn)
                        .times(Complex.of(view.width(), BigDecimal.ZERO, bits))
                        .over(turn.number(size.width())));
    }

    private Complex exact(PlanePoint point) {
        return Complex.of(point.re(), point.im(), bits);
    }
}
