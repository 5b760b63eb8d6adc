package cardioid.format.foreign;

import cardioid.format.text.Numbers;
import cardioid.math.Decimals;
import cardioid.model.Catalogue;
import cardioid.model.Formula;
import cardioid.model.InvalidInputException;
import cardioid.model.PlanePoint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Works out which of our formulas a Fractint entry's type and parameters mean. */
final class FractintFormula {
    private static final MathContext ROOT_DIGITS = new MathContext(60);
    private static final int MAX_PARAMETERS = 10;

    private FractintFormula() {}

    static Formula read(Settings settings) {
        settings.ifPresent("invert", text -> {
            if (!text.matches("(?i)(?:no?|[0.]++)(?:/.*)?")) {
                throw Import.unsupported("the inverted plane");
            }
        });
        List<BigDecimal> parameters = settings.read("params", numbers(""), FractintFormula::numbers);
        String named = settings.text("formulaname", "");
        Formula formula = settings.read(
                "type", Formula.MANDELBROT, type -> ofType(type.toLowerCase(Locale.ROOT), named, parameters));
        PlanePoint first = new PlanePoint(parameters.get(0), parameters.get(1));
        if (formula.isJulia()) {
            return settings.read("params", formula, text -> formula.withJulia(first));
        }
        if (!settings.text("initorbit", "pixel").matches("(?i)p.*")) {
            return settings.read("initorbit", formula, text -> {
                List<BigDecimal> start = numbers(text);
                requireQuadratic(formula);
                return formula.withStart(new PlanePoint(
                        start.get(0).add(first.re()), start.get(1).add(first.im())));
            });
        }
        return first.equals(PlanePoint.ORIGIN)
                ? formula
                : settings.read("params", formula, text -> {
                    requireQuadratic(formula);
                    return formula.withStart(squareRoot(first));
                });
    }

    private static void requireQuadratic(Formula formula) {
        if (!formula.isQuadratic()) {
            throw Import.unsupported("this formula with a moved start");
        }
    }

    /** The numbers between slashes, filled up with zeros. */
    static List<BigDecimal> numbers(String text) {
        String[] parts = text.split("/", MAX_PARAMETERS + 1);
        return IntStream.range(0, MAX_PARAMETERS)
                .mapToObj(i -> i < parts.length && !parts[i].isEmpty() ? Numbers.decimal(parts[i]) : BigDecimal.ZERO)
                .toList();
    }

    private static Formula ofType(String type, String formulaName, List<BigDecimal> parameters) {
        Formula formula = switch (type) {
            case "mandel", "mandelfp", "julia", "juliafp" -> Formula.MANDELBROT;
            case "mandel4", "julia4" -> Import.formula(Catalogue.MANDELBROT, 4);
            case "manzpower", "julzpower" -> Import.formula(Catalogue.MANDELBROT, power(parameters));
            case "burning-ship" -> Import.formula(Catalogue.BURNING_SHIP, power(parameters));
            default ->
                throw Import.unsupported(
                        "the formula " + InvalidInputException.quote(formulaName.isEmpty() ? type : formulaName));
        };
        return type.startsWith("jul") ? formula.withJulia(PlanePoint.of("0.3", "0.6")) : formula;
    }

    private static int power(List<BigDecimal> parameters) {
        BigDecimal power = Decimals.canonical(parameters.get(2));
        if (power.scale() > 0 || parameters.get(3).signum() != 0) {
            throw Import.unsupported("a formula whose power is not a whole number");
        }
        return power.signum() == 0 ? 2 : Numbers.whole(power.toString());
    }

    /** Fractint starts at c + params, which is where the first step from this root leads. */
    private static PlanePoint squareRoot(PlanePoint z) {
        BigDecimal re = z.re().round(ROOT_DIGITS);
        BigDecimal im = z.im().round(ROOT_DIGITS);
        BigDecimal size = re.pow(2).add(im.pow(2), ROOT_DIGITS).sqrt(ROOT_DIGITS);
        BigDecimal two = BigDecimal.valueOf(2);
        BigDecimal larger =
                size.add(re.abs(), ROOT_DIGITS).divide(two, ROOT_DIGITS).sqrt(ROOT_DIGITS);
        BigDecimal smaller = im.divide(larger.multiply(two), ROOT_DIGITS);
        return re.signum() >= 0 ? new PlanePoint(larger, smaller) : new PlanePoint(smaller, larger);
    }
}
