package cardioid.model.fractal;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An escape-time formula, with the user's settings for it.
 *
 * @param parameters those that differ from the text's defaults
 * @param julia the fixed c of a Julia set, whose pixels are z₀; null where the pixels are c
 * @param start z₀ where the pixels are c; null to leave that to the formula
 * @param plane null where each pixel stands for itself
 */
public record Formula(
        FormulaText text,
        Map<String, PlanePoint> parameters,
        @Nullable PlanePoint julia,
        @Nullable PlanePoint start,
        @Nullable Plane plane)
        implements Fractal {
    /**
     * The parameter that is the power of the classic formulas. The constants below give the powers of scene format 1.
     */
    public static final String POWER = "n";

    public static final int MIN_POWER = 2;
    public static final int MAX_POWER = 8;
    public static final List<Integer> POWERS =
            IntStream.rangeClosed(MIN_POWER, MAX_POWER).boxed().toList();
    /** The farthest from the origin that a Julia constant or a start value may be. */
    public static final double MAX_CONSTANT = 100;

    public static final Formula MANDELBROT = of(Catalogue.MANDELBROT);
    public static final String NO_C = "this formula has no c in its step, so its picture is a Julia set already";

    /** As for a number in a formula's text. Fractint's entries have bailouts of 1e250. */
    private static final double MAX_PARAMETER = 1e300;

    public Formula {
        for (PlanePoint constant : new PlanePoint[] {julia, start}) {
            if (constant != null && constant.distanceFromOrigin() > MAX_CONSTANT) {
                throw new InvalidInputException(
                        "the Julia constant and the start value must lie within 100 of the origin");
            }
            if (constant != null && !text.definition().program().usesC()) {
                throw new InvalidInputException(NO_C);
            }
        }
        parameters = parameters.isEmpty() ? Map.of() : withoutDefaults(text, parameters);
        // Format 1 and other programs write 0 where they mean the usual start.
        start = Catalogue.CLASSICS.contains(text) && PlanePoint.ORIGIN.equals(start) ? null : start;
    }

    private static Map<String, PlanePoint> withoutDefaults(FormulaText text, Map<String, PlanePoint> given) {
        Map<String, Node> defaults = text.definition().parameters();
        Map<String, PlanePoint> differing = new HashMap<>();
        given.forEach((name, value) -> {
            Node usual = defaults.get(name);
            if (usual == null) {
                throw new InvalidInputException("this formula has no parameter " + InvalidInputException.quote(name)
                        + (defaults.isEmpty() ? "" : "; it has " + String.join(", ", defaults.keySet())));
            }
            if (!(value.distanceFromOrigin() <= MAX_PARAMETER)) {
                throw new InvalidInputException("a parameter must lie within 1e300 of the origin");
            }
            if (!value.equals(PlanePoint.of(usual))) {
                differing.put(name, value);
            }
        });
        return Map.copyOf(differing);
    }

    public static Formula of(FormulaText text) {
        return new Formula(text, Map.of(), null, null, null);
    }

    /** Keeps the settings that the other text has a use for. */
    public Formula withText(FormulaText other) {
        Map<String, PlanePoint> kept = new HashMap<>(parameters);
        // Drop a value if the other text lacks the parameter, or gives it another default: that edit is the more recent
        // wish.
        kept.keySet()
                .removeIf(name -> !of(other).allParameters().containsKey(name)
                        || !of(other).parameter(name).equals(of(text).parameter(name)));
        boolean usesC = other.definition().program().usesC();
        return new Formula(other, kept, usesC ? julia : null, usesC ? start : null, plane);
    }

    public Formula withParameter(String name, PlanePoint value) {
        Map<String, PlanePoint> changed = new HashMap<>(parameters);
        changed.put(name, value);
        return new Formula(text, changed, julia, start, plane);
    }

    public Formula withPower(int power) {
        if (power < MIN_POWER || power > MAX_POWER) {
            throw new InvalidInputException("the power must be from 2 to 8");
        }
        return withParameter(POWER, new PlanePoint(BigDecimal.valueOf(power), BigDecimal.ZERO));
    }

    public Formula withJulia(@Nullable PlanePoint c) {
        return new Formula(text, parameters, c, start, plane);
    }

    public Formula withStart(@Nullable PlanePoint z0) {
        return new Formula(text, parameters, julia, z0, plane);
    }

    public Formula withPlane(@Nullable Plane newPlane) {
        return new Formula(text, parameters, julia, start, newPlane);
    }

    /**
     * The same orbits with their test spelt out, so that a kernel follows each to its very last point. They escape at
     * the colouring's radius, or at the usual one, unless the text has a test of its own.
     */
    public Formula stoppingFor(ColorRule rule) {
        double radius = rule.radius();
        Program program = text.definition().program();
        Dynamics plain = text.dynamics(parameters);
        boolean isPowerMap = plain.powerMap() != null;
        if (spellsOutItsTest() || (radius == 0 && !isPowerMap)) {
            return this;
        }
        // A text of scene format 2 stops every orbit that could converge, even one that the formula counts as inside.
        boolean converges = text.mayConverge()
                && (!rule.extended()
                        || plain.program().exits().stream().anyMatch(exit -> exit.kind() == Exit.Kind.CONVERGENCE));
        String lines = (isPowerMap && program.firstZ() == null ? "start z = 0\n" : "") + "stop when "
                + (radius == 0 ? "escaping" : "|z| >= " + radius)
                + (!isPowerMap && converges ? " or converging" : "");
        return new Formula(text.followedBy(lines), parameters, julia, start, plane);
    }

    /** Whether its text says when orbits stop, so that a colouring has no say in that. */
    public boolean spellsOutItsTest() {
        return !text.definition().program().exits().isEmpty();
    }

    /** The point that the formula gets for a pixel. Through a plane it is only as exact as doubles. */
    public PlanePoint pointOf(PlanePoint pixel) {
        return plane == null ? pixel : plane.of(pixel);
    }

    /** Every parameter with its value, in the text's order. */
    public Map<String, PlanePoint> allParameters() {
        Map<String, PlanePoint> all = new LinkedHashMap<>();
        text.definition()
                .parameters()
                .forEach((name, usual) -> all.put(name, parameters.getOrDefault(name, PlanePoint.of(usual))));
        return all;
    }

    public PlanePoint parameter(String name) {
        return Objects.requireNonNull(allParameters().get(name));
    }

    /** The power, if this is one of {@link Catalogue#CLASSICS} with one of {@link #POWERS} and no plane, or else 0. */
    public int classicPower() {
        if (plane != null || !Catalogue.CLASSICS.contains(text)) {
            return 0;
        }
        PlanePoint given = parameters.get(POWER);
        if (given == null) {
            return MIN_POWER;
        }
        int power = (int) given.roughRe();
        return POWERS.contains(power) && given.equals(new PlanePoint(BigDecimal.valueOf(power), BigDecimal.ZERO))
                ? power
                : 0;
    }

    /** The first call for these parameters analyses the formula, which takes some milliseconds. */
    public Dynamics dynamics() {
        return plane == null ? text.dynamics(parameters) : text.dynamics(parameters, plane, isJulia());
    }

    public boolean isJulia() {
        return julia != null;
    }

    /** Whether it has a c to fix, and so Julia sets and a start to choose. */
    public boolean usesC() {
        return text.definition().program().usesC();
    }

    /** Whether a step is z² + c, whatever the pixels stand for. */
    public boolean isQuadratic() {
        PowerMap map = dynamics().powerMap();
        return map != null && map.isQuadratic();
    }

    /** Whether every pixel's orbit starts at 0. */
    public boolean startsAtZero() {
        return julia == null && (start == null ? dynamics().firstZ().isZero() : start.equals(PlanePoint.ORIGIN));
    }

    /**
     * The z₀ of a pixel's orbit. One that the formula works out is only as exact as doubles, unless it is a constant or
     * c itself.
     */
    public PlanePoint startFor(PlanePoint pixel) {
        if (julia != null || start != null) {
            return julia != null ? pixel : Objects.requireNonNull(start);
        }
        Node own = dynamics().firstZ();
        if (own.op() == Op.CONSTANT || own.isInput(Inputs.C)) {
            return own.op() == Op.CONSTANT ? PlanePoint.of(own) : pixel;
        }
        PointOrbit orbit = dynamics().newOrbit();
        orbit.begin(pixel.rough(), null);
        return Double.isFinite(orbit.z().abs()) ? PlanePoint.of(orbit.z().toConstant()) : PlanePoint.ORIGIN;
    }

    public PlanePoint constantFor(PlanePoint pixel) {
        return julia == null ? pixel : julia;
    }

    @Override
    public boolean hasLimit() {
        return true;
    }

    @Override
    public boolean countsSteps() {
        return true;
    }

    @Override
    public boolean settlesOrEscapes() {
        PowerMap map = dynamics().powerMap();
        return map != null && !map.hasFolds();
    }

    /** Only a power map has loops of its own. */
    @Override
    public boolean isSlowForFewPixels() {
        return dynamics().powerMap() == null;
    }

    @Override
    public boolean stopsAnywhere() {
        return dynamics().stopsAnywhere(julia == null ? null : julia.rough());
    }

    @Override
    public List<Double> roots() {
        return Roots.of(this);
    }

    @Override
    public Optional<Formula> iterated() {
        return Optional.of(this);
    }

    @Override
    public boolean lendsFitTo(Fractal other) {
        return other instanceof Formula that && text.equals(that.text) && isJulia() == that.isJulia();
    }

    @Override
    public Named kind() {
        return text;
    }

    @Override
    public Viewport home() {
        Definition.Frame frame = text.frame(this);
        return new Viewport(
                new PlanePoint(frame.re(), frame.im()),
                frame.width(),
                0,
                text.definition().mirrored());
    }

    /**
     * The home view without the settings that can be dragged. Searching anew for each value would take a moment, and
     * would make the magnification jitter.
     */
    @Override
    public Viewport steadyHome() {
        Formula plain = classicPower() > 0 ? new Formula(text, parameters, null, null, null) : of(text);
        return (julia == null ? plain : plain.withJulia(plain.typicalC())).home();
    }

    /** A c whose Julia set is of the usual size: a little above and to the right of the middle of the home view. */
    public PlanePoint typicalC() {
        PlanePoint near = of(text).home().moved(0.02, 0.07).centre();
        return near.distanceFromOrigin() < MAX_CONSTANT ? near : PlanePoint.ORIGIN;
    }

    /** Written out, like {@link #hashCode}, because every command calls them and a record's own are slow to link. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Formula that
                        && text.equals(that.text)
                        && parameters.equals(that.parameters)
                        && Objects.equals(julia, that.julia)
                        && Objects.equals(start, that.start)
                        && Objects.equals(plane, that.plane));
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, parameters, julia, start, plane);
    }
}
