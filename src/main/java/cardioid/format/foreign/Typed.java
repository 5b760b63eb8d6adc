package cardioid.format.foreign;

import cardioid.formula.graph.FormulaException;
import cardioid.math.Decimals;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Helps the readers to say in Cardioid's own languages what a file means. */
public final class Typed {
    private static final Pattern CLASSIC = Pattern.compile("(z|fold\\(z\\)|conj\\(z\\))\\^([2-8]) \\+ c");

    private Typed() {}

    /** The number as text. A negative one gets brackets, so that it can stand anywhere in an expression. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("a number is out of range");
        }
        return value < 0 ? "(" + Decimals.text(value) + ")" : Decimals.text(value);
    }

    public static String number(PlanePoint point) {
        String re = Decimals.text(point.re());
        return point.im().signum() == 0
                ? point.re().signum() < 0 ? "(" + re + ")" : re
                : "(" + re + (point.im().signum() < 0 ? " - " : " + ")
                        + Decimals.text(point.im().abs()) + "i)";
    }

    /** A term to append, which is empty for 0. */
    public static String plus(double value) {
        return value == 0 ? "" : (value < 0 ? " - " : " + ") + number(Math.abs(value));
    }

    /** The text with another in the place of a whole word. */
    public static String replacing(String text, String word, String replacement) {
        return text.replaceAll("\\b" + word + "\\b", Matcher.quoteReplacement(replacement));
    }

    public static Formula formula(String name, String text) {
        try {
            return Formula.of(FormulaText.read(FormulaText.Language.CARDIOID, name, text));
        } catch (FormulaException fault) {
            throw new InvalidInputException(String.valueOf(fault.getMessage()));
        }
    }

    /** The formula of the catalogue that takes this very step, if there is one. */
    public static Optional<Formula> classic(String step) {
        Matcher classic = CLASSIC.matcher(step);
        if (!classic.matches()) {
            return Optional.empty();
        }
        FormulaText text = step.startsWith("z")
                ? Catalogue.MANDELBROT
                : step.startsWith("fold") ? Catalogue.BURNING_SHIP : Catalogue.TRICORN;
        return Optional.of(Formula.of(text).withPower(Integer.parseInt(classic.group(2))));
    }

    /** A formula with this step whose orbits start at 0. It is the catalogue's if that has one. */
    public static Formula fromZero(String name, String step) {
        return classic(step).orElseGet(() -> formula(name, "start z = 0\n" + step));
    }

    /**
     * A square root of the offset. From that start, the first step of z² + c comes to c + offset, where some programs
     * begin.
     */
    public static PlanePoint startBefore(PlanePoint offset) {
        if (offset.equals(PlanePoint.ORIGIN)) {
            return offset;
        }
        MathContext digits = new MathContext(60);
        BigDecimal re = offset.re().round(digits);
        BigDecimal im = offset.im().round(digits);
        BigDecimal size = re.pow(2).add(im.pow(2), digits).sqrt(digits);
        BigDecimal two = BigDecimal.valueOf(2);
        // Take the larger part of the root first and divide for the other, so that nothing cancels.
        BigDecimal larger = size.add(re.abs(), digits).divide(two, digits).sqrt(digits);
        BigDecimal smaller = im.divide(larger.multiply(two), digits);
        return re.signum() >= 0 ? new PlanePoint(larger, smaller) : new PlanePoint(smaller, larger);
    }
}
