package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.format.text.Numbers;
import cardioid.formula.code.Point;
import cardioid.formula.fractint.FractintParser;
import cardioid.math.Decimals;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out the formula that a Fractint entry's type and parameters mean, and how Fractint counts its steps. */
public final class FractintFormula {
    static final int MAX_PARAMETERS = 10;
    private static final Pattern FUNCTION = Pattern.compile("(?i)\\bfn([1-4])(?=\\s*+\\()");
    /** Fractint's defaults for fn1 to fn4. */
    private static final String USUAL_FUNCTIONS = "sin/sqr/sinh/cosh";

    /** The release taken for an entry with no reset, or with one that cannot be read: Fractint 20.04. */
    private static final int DEFAULT_RELEASE = 2004;

    /** A bare "reset" is from before entries named their release, and Fractint takes it as 17.30. */
    private static final int UNNAMED_RELEASE = 1730;

    /** Fractint's default for an entry with biomorph, in place of its type's. */
    private static final int BIOMORPH_BAILOUT = 100;

    /** A formula in integers has 16 bits before the point. Many have no test, and leave it to a square's overflow. */
    private static final String FITS_FIXED_POINT = "|z| < 32768";

    /** The condition on which an orbit goes on, for each bailoutest. */
    private static final Map<String, String> TESTS = Map.of(
            "mod", "|z| < bailout",
            "real", "sqr(real(z)) < bailout",
            "imag", "sqr(imag(z)) < bailout",
            "or", "sqr(real(z)) < bailout && sqr(imag(z)) < bailout",
            "and", "(sqr(real(z)) < bailout || sqr(imag(z)) < bailout)",
            "manh", "sqr(abs(real(z)) + abs(imag(z))) < bailout",
            "manr", "sqr(real(z) + imag(z)) < bailout");

    final FractintType type;
    /** The version of Fractint that wrote the entry, times 100. Some of its rules depend on that. */
    final int release;

    /** The square of the escape radius. */
    final double bailout;

    /** The name of the bailoutest. */
    final String test;

    /** The colour index of a biomorph's limbs, or negative if it is off. */
    final int biomorph;

    final FractintEstimator estimator;

    /** Whether the entry asks for finattract, and Fractint heeds that for its type. */
    final boolean seeksAttractors;

    final boolean hasStarTrail;

    private final Settings settings;
    private final List<BigDecimal> parameters;
    private final List<String> functions;
    private final String initialOrbit;

    /** Whether orbits start as in The Beauty of Fractals, one uncounted step earlier than Fractint's usually do. */
    private final boolean byTheBook;

    FractintFormula(Settings settings) {
        this.settings = settings;
        type = settings.read("type", FractintType.named("mandel"), FractintType::named);
        release = settings.read(
                "reset",
                DEFAULT_RELEASE,
                text -> text.matches("\\d{1,4}")
                        ? Integer.parseInt(text)
                        : text.isEmpty() ? UNNAMED_RELEASE : DEFAULT_RELEASE);
        parameters =
                new ArrayList<>(settings.read("params", numbers(type.fact("params", "")), FractintFormula::numbers));
        if (type.facts().containsKey("whole")) {
            int index = 2 * Integer.parseInt(type.fact("whole", "").substring(1)) - 2;
            parameters.set(index, BigDecimal.valueOf(parameters.get(index).intValue()));
        }
        functions = functions(settings.text("function", type.fact("function", "")));
        test = settings.read("bailoutest", "mod", FractintFormula::testNamed);
        initialOrbit = settings.text("initorbit", "");
        byTheBook = type.isOfKind("book")
                && settings.text("inside", "").matches("(?i)bof6[01]|-6[01]")
                && !settings.text("nobof", "n").matches("(?i)y.*");
        biomorph = settings.whole("biomorph", -1);
        double given = settings.real("bailout", 0);
        List<BigDecimal> potential = settings.read("potential", numbers(""), FractintFormula::potential);
        boolean hasPotential = potential.get(0).signum() != 0;
        estimator = FractintEstimator.of(settings, release, hasPotential);
        double usual = biomorph >= 0 ? BIOMORPH_BAILOUT : Double.parseDouble(type.fact("bailout", "4"));
        bailout = estimator.raise(
                hasPotential && potential.get(2).signum() > 0
                        ? potential.get(2).doubleValue()
                        : given > 0 ? given : usual);
        seeksAttractors = settings.text("finattract", "n").matches("(?i)y.*") && !seeds().isEmpty();
        hasStarTrail = settings.text("inside", "").matches("(?i)startrail|-101");
    }

    /** The points from which Fractint looks for attractors. */
    List<Point> seeds() {
        return Arrays.stream(type.fact("seeds", type.isOfKind("julia") ? "0" : "none")
                        .split("/", -1))
                .filter(seed -> !seed.equals("none"))
                .map(seed -> seed.equals("P1") ? parameter(1).rough() : new Point(Double.parseDouble(seed), 0))
                .toList();
    }

    /** The numbers between slashes. There are always ten, with 0 for each that is missing. */
    public static List<BigDecimal> numbers(String text) {
        String[] parts = text.split("/", MAX_PARAMETERS + 1);
        return IntStream.range(0, MAX_PARAMETERS)
                .mapToObj(i -> i < parts.length && !parts[i].isEmpty() ? Numbers.decimal(parts[i]) : BigDecimal.ZERO)
                .toList();
    }

    /** The highest colour, the slope and the bailout. */
    static List<BigDecimal> potential(String text) {
        return numbers(text.replaceFirst("(?i)/16bit$", ""));
    }

    private static List<String> functions(String given) {
        List<String> functions = Arrays.asList(USUAL_FUNCTIONS.split("/", -1));
        String[] names = given.toLowerCase(Locale.ROOT).split("/", functions.size() + 1);
        for (int i = 0; i < Math.min(names.length, functions.size()); i++) {
            functions.set(i, names[i].isEmpty() ? functions.get(i) : names[i]);
        }
        return functions;
    }

    private static String testNamed(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        if (!TESTS.containsKey(key)) {
            throw Import.unsupported("the test " + InvalidInputException.quote(name));
        }
        return key;
    }

    /** Fractint's p1, p2 and so on, each of which is two numbers of params=. */
    PlanePoint parameter(int number) {
        return new PlanePoint(parameters.get(2 * number - 2), parameters.get(2 * number - 1));
    }

    /** A fact of the type, with the entry's parameters put in. */
    String fact(String key, String usual) {
        return type.fact(key, usual).replace("P1", "(" + Typed.number(parameter(1)) + ")");
    }

    /**
     * The power if a formula of the catalogue takes the same steps as this entry, and otherwise 0. The colouring then
     * has to set the escape radius.
     */
    int classicPower() {
        String given = type.fact("power", "0").replace("P2", Typed.number(parameter(2)));
        int power = given.matches("[2-8]") && test.equals("mod") ? Integer.parseInt(given) : 0;
        boolean plainStart = parameter(1).equals(PlanePoint.ORIGIN) && !hasInitialOrbit();
        boolean fits = type.isOfKind("julia")
                ? parameter(1).distanceFromOrigin() <= Formula.MAX_CONSTANT
                : plainStart
                        || (power == 2
                                && !isShip()
                                && !hasInitialOrbit()
                                && parameter(1).distanceFromOrigin() <= Formula.MAX_CONSTANT);
        return fits && !needsOwnText(power) ? power : 0;
    }

    private boolean needsOwnText(int power) {
        return (isShip() && settings.has("invert"))
                || seeksAttractors
                || hasStarTrail
                || (estimator.isOn() && (isShip() || !estimator.isExactFor(power, type.isOfKind("julia"))));
    }

    private boolean hasInitialOrbit() {
        return !initialOrbit.matches("(?i)(?:p.*)?");
    }

    /** Iterated Dynamics draws the mirror image of our ship. */
    boolean isShip() {
        return type.name().equals("burning-ship");
    }

    /** Whether our orbit has one more step at its start: we begin at 0 where Fractint begins at c. */
    boolean startsEarly() {
        return classicPower() > 0 && !type.isOfKind("julia") && !byTheBook;
    }

    /** Added to our steps, it gives Fractint's count. */
    int lag() {
        return startsEarly() || byTheBook ? -1 : Integer.parseInt(type.fact("lag", "0"));
    }

    Formula builtIn() {
        if (classicPower() == 0) {
            return withParameters(
                    FormulaText.read(FormulaText.Language.FRACTINT, type.name(), withFunctions(typeText())));
        }
        Formula classic = Formula.of(isShip() ? Catalogue.BURNING_SHIP : Catalogue.MANDELBROT)
                .withPower(classicPower());
        return type.isOfKind("julia")
                ? classic.withJulia(parameter(1))
                : classic.withStart(byTheBook ? parameter(1) : Typed.startBefore(parameter(1)));
    }

    private String typeText() {
        String body = Typed.replacing(type.body(functions.get(0)), "bounded", Objects.requireNonNull(TESTS.get(test)));
        body = Typed.replacing(Typed.replacing(body, "bailout", Typed.number(bailout)), "release", "" + release);
        String start = type.isOfKind("julia") ? "c = p1, z = pixel" : "c = pixel, z = " + firstZ();
        return start + (body.startsWith(":") ? "" : "\n") + body;
    }

    private String firstZ() {
        if (byTheBook) {
            return "p1";
        }
        if (!hasInitialOrbit()) {
            return (initialOrbit.isEmpty() ? type.fact("z0", "pixel") : "pixel") + " + p1";
        }
        List<BigDecimal> start = settings.read("initorbit", numbers(""), FractintFormula::numbers);
        return "(" + Decimals.text(start.get(0)) + ", " + Decimals.text(start.get(1)) + ") + p1";
    }

    Formula from(FractintFrm formula) {
        boolean isJulia = settings.text("ismand", "y").matches("(?i)n.*");
        Formula written = withParameters(formula.text(body -> {
            // A colon ends the start section. Comments are dropped for this test, since they may hold one too.
            String start = body.replaceAll(";.*", "").contains(":") ? "ismand = 0," : "ismand = 0:";
            return (isJulia ? start : "") + withFunctions(body);
        }));
        return FractintLoop.of(written)
                .filter(loop -> isInIntegers() && !loop.compares())
                .map(loop -> loop.extending(written, "", "", "(" + loop.test() + ") && " + FITS_FIXED_POINT))
                .orElse(written);
    }

    /** Whether Fractint worked in fixed point, where an orbit that overflows stops. */
    boolean isInIntegers() {
        return !settings.text("float", "n").matches("(?i)y.*") && !estimator.isOn();
    }

    private String withFunctions(String text) {
        return FUNCTION.matcher(text).replaceAll(call -> {
            String name = functions.get(Integer.parseInt(call.group(1)) - 1);
            if (!FractintParser.isFunction(name)) {
                throw settings.fault("function", "Fractint has no function named " + InvalidInputException.quote(name));
            }
            return name;
        });
    }

    private Formula withParameters(FormulaText text) {
        Map<String, PlanePoint> values = new HashMap<>();
        text.definition().parameters().keySet().forEach(name -> values.put(name, parameter(name.charAt(1) - '0')));
        try {
            return new Formula(text, values, null, null, null);
        } catch (InvalidInputException tooLarge) {
            throw settings.fault("params", String.valueOf(tooLarge.getMessage()));
        }
    }
}
