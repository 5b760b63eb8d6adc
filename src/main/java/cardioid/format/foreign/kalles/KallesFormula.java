package cardioid.format.foreign.kalles;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.Resources;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out the formula of a Kalles Fraktaler location. */
final class KallesFormula {
    private static final Map<String, String> SECTIONS = Resources.sections(KallesFormula.class, "kalles-types.txt");
    /** A line of kalles-types.txt: the type, its lowest and perhaps its highest power, its name and its step. */
    private static final Pattern TYPE = Pattern.compile("(?m)^(\\d+) (\\d+)(?:-(\\d+))? ([^:]+): (.*)$");
    /** Whether a step reads x, y, a or b, which the section of its power defines. */
    private static final Pattern READS_PARTS = Pattern.compile("(?<![a-z])[xyab](?![a-z])");

    private static final int MAX_PARTS = 100;

    private KallesFormula() {}

    static Formula read(Settings settings) {
        int power = settings.whole("Power", 2);
        int type = settings.whole("FractalType", 0);
        PlanePoint factor = point(settings, "FactorAR", "FactorAI", BigDecimal.ONE);
        boolean isHybrid = settings.flag("UseHybridFormula") && settings.has("HybridFormula");
        settings.ignore("HybridFormula");
        Formula formula;
        if (isHybrid) {
            formula = settings.read("HybridFormula", Formula.MANDELBROT, KallesFormula::hybrid);
        } else {
            formula = settings.read(
                    settings.has("FractalType") ? "FractalType" : "Power",
                    Formula.MANDELBROT,
                    text -> ofType(type, power, factor));
        }
        PlanePoint seed = point(settings, "SeedR", "SeedI", BigDecimal.ZERO);
        return seed.equals(PlanePoint.ORIGIN)
                ? formula
                : settings.read(settings.has("SeedR") ? "SeedR" : "SeedI", formula, text -> formula.withStart(seed));
    }

    private static PlanePoint point(Settings settings, String re, String im, BigDecimal usualRe) {
        return new PlanePoint(
                settings.read(re, usualRe, Numbers::decimal), settings.read(im, BigDecimal.ZERO, Numbers::decimal));
    }

    /** A type that has only one power takes that, whatever the file says. */
    private static Formula ofType(int type, int power, PlanePoint factor) {
        List<MatchResult> lines = TYPE.matcher(Objects.requireNonNull(SECTIONS.get("types")))
                .results()
                .filter(line -> Integer.parseInt(line.group(1)) == type)
                .toList();
        for (MatchResult line : lines) {
            int lowest = Integer.parseInt(line.group(2));
            int highest = line.group(3) == null ? lowest : Integer.parseInt(line.group(3));
            if ((power >= lowest && power <= highest) || (lines.size() == 1 && lowest == highest)) {
                return ofLine(line, lowest == highest ? lowest : power, factor);
            }
        }
        throw Import.unsupported(
                lines.isEmpty() ? "the formula of type " + type : lines.get(0).group(4) + " of power " + power);
    }

    private static Formula ofLine(MatchResult line, int power, PlanePoint factor) {
        String step = Typed.replacing(line.group(5), "n", String.valueOf(power));
        String parts = READS_PARTS.matcher(step).find() ? SECTIONS.get(String.valueOf(power)) + "\n" : "";
        Formula formula = Typed.fromZero(line.group(4), (parts + step).replace("; ", "\n"));
        return formula.allParameters().containsKey("k") ? formula.withParameter("k", factor) : formula;
    }

    /** "loop start/stanza/stanza", where a stanza is "repeats|line|line". */
    private static Formula hybrid(String text) {
        String[] parts = text.split("/", MAX_PARTS);
        List<Hybrid.Stanza> stanzas = new ArrayList<>();
        for (int i = 1; i < parts.length; i++) {
            String[] lines = parts[i].split("\\|", MAX_PARTS);
            String step = Arrays.stream(lines).skip(1).map(KallesFormula::line).collect(Collectors.joining("\n"));
            stanzas.add(new Hybrid.Stanza(step + " + c", Numbers.whole(lines[0])));
        }
        return Hybrid.of(stanzas, Numbers.whole(parts[0]));
    }

    /** "term;term;operation", which makes a new z. The oldest have no operation. */
    private static String line(String text) {
        String[] parts = text.split(";", 3);
        int operation = parts.length < 3 ? 0 : Numbers.whole(parts[2]);
        if (parts.length < 2 || operation < 0 || operation > 3) {
            throw new InvalidInputException(InvalidInputException.quote(text) + " is not a line of a hybrid");
        }
        return operation < 2 && parts[1].matches("[0,]*")
                ? term(parts[0])
                : term(parts[0]) + " " + "+-*/".charAt(operation) + " (" + term(parts[1]) + ")";
    }

    /** Seven numbers: the flags absx, absy, negx and negy, the power, and the two parts of a complex factor. */
    private static String term(String text) {
        String[] numbers = text.split(",", 8);
        if (numbers.length != 7) {
            throw new InvalidInputException(InvalidInputException.quote(text) + " is not a term of a hybrid");
        }
        FoldedPower term = new FoldedPower();
        List<String> opcodes = List.of("absx", "absy", "negx", "negy");
        IntStream.range(0, 4)
                .filter(flag -> Numbers.whole(numbers[flag]) != 0)
                .mapToObj(opcodes::get)
                .forEach(term::apply);
        term.raise(Numbers.whole(numbers[4]));
        term.scale(new PlanePoint(Numbers.decimal(numbers[5]), Numbers.decimal(numbers[6])));
        return term.expression();
    }
}
