package cardioid.format.text;

import cardioid.math.Decimals;
import cardioid.model.InvalidInputException;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type and paste them, the same in every locale. */
public final class Numbers {
    /** Twice what the narrowest view can use. Arithmetic on more would take minutes. */
    private static final int MAX_DIGITS = 200_000;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u200B\\uFEFF]+");
    private static final Pattern DASHES = Pattern.compile("[\\u2212\\u2010-\\u2015\\uFE63\\uFF0D]");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE]([+-]?\\d++))?");
    /** Such as 1,250 or 1.250, which is a fraction in some countries and a whole number in others. */
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[,.]\\d{3}");
    /** A whole number in groups of three digits. With full stops it takes two of them to rule out a fraction. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:(?:,\\d{3}){1,6}|(?:\\.\\d{3}){2,6}|(?:['_]\\d{3}){1,6})");

    /** The place before a sign that starts a second term. The sign of an exponent follows an e, and does not match. */
    private static final Pattern BETWEEN_TERMS = Pattern.compile("(?<=[\\d.,ij])(?=[+-])");

    /** Zeros alone after the comma mean the same either way. */
    private static final Pattern DECIMAL_OR_PAIR = Pattern.compile("[+-]?\\d++,(?!0++$)\\d++(?:[eE][+-]?\\d++)?");

    private Numbers() {}

    private static String tidy(String text) {
        return DASHES.matcher(SPACES.matcher(text).replaceAll("")).replaceAll("-");
    }

    public static BigDecimal decimal(String text) {
        String number = tidy(text);
        if (number.contains(",") && COULD_BE_THOUSANDS.matcher(number).matches()) {
            throw fault(text, "is ambiguous; write " + number.replace(',', '.') + " or " + number.replace(",", ""));
        }
        Matcher matcher = DECIMAL.matcher(number.replace(',', '.'));
        if (!matcher.matches()) {
            throw fault(text, "is not a number");
        }
        if (number.length() > MAX_DIGITS) {
            throw fault(text, "has more than 200,000 digits");
        }
        if (matcher.group(1) != null && Math.abs(Double.parseDouble(matcher.group(1))) > MAX_DIGITS) {
            throw fault(text, "has an exponent beyond 200,000");
        }
        return new BigDecimal(matcher.group());
    }

    public static double real(String text) {
        double value = decimal(text).round(MathContext.DECIMAL128).doubleValue();
        if (Double.isInfinite(value)) {
            throw fault(text, "is too large");
        }
        return value;
    }

    /** Thousands may be grouped. A value beyond an int's range becomes the nearest int, for the caller to refuse. */
    public static int whole(String text) {
        String number = tidy(text);
        if (number.contains(".") && COULD_BE_THOUSANDS.matcher(number).matches()) {
            throw fault(text, "is ambiguous; write the number without a point");
        }
        BigDecimal value =
                Decimals.canonical(decimal(GROUPED.matcher(number).matches() ? number.replaceAll("[,.'_]", "") : text));
        if (value.scale() > 0) {
            throw fault(text, "is not a whole number");
        }
        return value.max(BigDecimal.valueOf(Integer.MIN_VALUE))
                .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                .intValue();
    }

    /** Whether the text is meant as a complex number in the form a + bi. */
    public static boolean hasImaginaryUnit(String text) {
        return tidy(text).matches("(?i)[-+\\d.,e*()]*+[ij][-+\\d.,e*()]*+");
    }

    /** Reads "a + bi", "a, b", "a; b", "a b" or a real number alone. */
    public static PlanePoint complex(String text) {
        String bare = text.strip().replaceAll("^\\(|\\)$", "").strip();
        if (hasImaginaryUnit(bare)) {
            return sum(tidy(bare).toLowerCase(Locale.ROOT).replace("*", ""), text);
        }
        // The bare comma is tried last, since it can also be a decimal comma.
        for (String separator : List.of(";", ",[\\s\\p{Z}]", "[\\s\\p{Z}]++", ",")) {
            String[] parts = bare.split(separator, 3);
            if (parts.length == 2 && !parts[1].startsWith(",")) {
                return new PlanePoint(decimal(parts[0]), decimal(parts[1]));
            }
        }
        if (DECIMAL.matcher(tidy(bare)).matches()) {
            return new PlanePoint(decimal(bare), BigDecimal.ZERO);
        }
        throw fault(text, "is not a point; write it as RE,IM or as a + bi");
    }

    /** For a value that is as often real as complex. It refuses "0,5", which could be one number or two. */
    public static PlanePoint realOrComplex(String text) {
        commaDoubt(text).ifPresent(doubt -> {
            throw new InvalidInputException(doubt);
        });
        return complex(text);
    }

    /** What to write instead, if the text is a decimal with a comma as well as another point. */
    public static Optional<String> commaDoubt(String text) {
        String number = DASHES.matcher(text.strip()).replaceAll("-");
        return DECIMAL_OR_PAIR.matcher(number).matches()
                ? Optional.of(InvalidInputException.quote(text) + " is ambiguous; write " + number.replace(',', '.')
                        + " or " + number.replace(",", "+") + "i")
                : Optional.empty();
    }

    /** Whether more than one digit follows a comma, which makes a decimal the likelier reading. */
    public static boolean hasLongDecimals(String text) {
        return text.matches("(?s).*,\\d\\d.*");
    }

    private static PlanePoint sum(String tidy, String text) {
        String[] terms = BETWEEN_TERMS.split(tidy, 3);
        // "1 2i" and "1,2i" could each be one number or two.
        boolean loneAndBroken = terms.length == 1
                && Pattern.compile("[\\d.][\\s\\p{Z},;]++[\\d.]").matcher(text).find();
        if (terms.length > 2 || loneAndBroken) {
            throw fault(text, "is not a point; write it as a + bi");
        }
        BigDecimal re = BigDecimal.ZERO;
        BigDecimal im = BigDecimal.ZERO;
        for (String term : terms) {
            String factor = term.replaceFirst("^([+-]?)[ij]|[ij]$", "$1");
            if (factor.length() == term.length()) {
                re = decimal(term);
            } else {
                im = decimal(factor.matches("[+-]?") ? factor + "1" : factor);
            }
        }
        return new PlanePoint(re, im);
    }

    /** Reads #rrggbb, with or without the #. */
    public static int color(String text) {
        String digits = tidy(text).replaceFirst("^#", "");
        if (!digits.matches("\\p{XDigit}{6}")) {
            throw fault(text, "is not a colour; write it as #rrggbb");
        }
        return Integer.parseInt(digits, 16);
    }

    public static String colorText(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    private static InvalidInputException fault(String text, String cause) {
        return new InvalidInputException(InvalidInputException.quote(text) + " " + cause);
    }
}
