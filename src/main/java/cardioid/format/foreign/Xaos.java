package cardioid.format.foreign;

import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.Catalogue;
import cardioid.model.Formula;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Palette;
import cardioid.model.PlanePoint;
import cardioid.model.Scene;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads XaoS's .xpf files: commands in parentheses, of which a later one overrides an earlier. */
final class Xaos implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)\\(\\s*+(?:initstate\\s*+\\)|formula\\s++'|view\\s++[-+\\u2212.\\d])");
    private static final Pattern MANDELBROT_FAMILY = Pattern.compile("mandel([3-9]?)");
    private static final Pattern BURNING_SHIP = Pattern.compile(
            "\\(r?abs\\(re\\(z\\)\\)\\+(?:i\\*r?abs\\(im\\(z\\)\\)|r?abs\\(im\\(z\\)\\)\\*i)\\)\\^(\\d)\\+c");
    private static final int DEFAULT_LIMIT = 170;

    private final SourceText source;
    private final Settings commands;

    Xaos(SourceText source) {
        this.source = source;
        commands = new Settings(source);
        String text = source.text();
        Matcher first = Pattern.compile("(?m)^\\h*+\\(").matcher(text);
        for (int at = first.find() ? first.start() : 0; at < text.length(); at++) {
            if (text.charAt(at) == ';') {
                at = endOfLine(at);
            } else if (text.charAt(at) == '(') {
                at = readCommand(at);
            }
        }
    }

    static boolean recognises(SourceText source) {
        return source.contains(SIGNATURE);
    }

    private int endOfLine(int from) {
        int end = source.text().indexOf('\n', from);
        return end < 0 ? source.text().length() : end;
    }

    /** Gives the offset of the closing parenthesis. */
    private int readCommand(int open) {
        StringBuilder body = new StringBuilder();
        boolean quoted = false;
        for (int at = open + 1; at < source.text().length(); at++) {
            char c = source.text().charAt(at);
            if (c == ')' && !quoted) {
                run(body.toString().strip().toLowerCase(Locale.ROOT).split("\\s+", 2), open);
                return at;
            }
            if (c == '(' && !quoted) {
                break;
            }
            if (c == ';' && !quoted) {
                at = endOfLine(at) - 1;
            } else if (c == '\\' && quoted) {
                at++;
            } else {
                quoted ^= c == '"';
                body.append(c == '"' || c == '\u00A0' ? ' ' : c);
            }
        }
        throw source.fault(open, "this command is not closed");
    }

    private void run(String[] command, int offset) {
        if (command[0].equals("initstate")) {
            commands.remove("formula", "maxiter", "plane", "usrform");
        }
        if (command[0].equals("initstate") || command[0].equals("formula")) {
            commands.remove("view", "angle", "julia", "perturbation");
        }
        commands.put(command[0], command.length > 1 ? command[1] : "", offset);
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Import scene = new Import(current, size);
        String shipOrOther = commands.text("usrform", "(abs(re(z))+i*abs(im(z)))^2+c");
        scene.formula =
                commands.read("formula", Formula.MANDELBROT, text -> formula(text.replace("'", ""), shipOrOther));
        commands.ifPresent("plane", text -> {
            if (Numbers.whole(text) != 0) {
                throw Import.unsupported(
                        "the plane " + InvalidInputException.quote(text) + ", an inversion or the like,");
            }
        });
        if (commands.text("julia", "#f").equals("#t")) {
            scene.formula = commands.read(
                    "juliaseed",
                    scene.formula.withJulia(PlanePoint.ORIGIN),
                    text -> scene.formula.withJulia(point(text)));
        } else {
            commands.ifPresent("perturbation", text -> scene.formula = scene.formula.withStart(point(text)));
        }
        frame(scene, scene.formula.isQuadratic() ? "-0.75 0 2.5 2.5" : "0 0 2.5 2.5");
        commands.ifPresent("view", text -> frame(scene, text));
        scene.setOrientation(-commands.real("angle", 0), true);
        scene.setLimit(DEFAULT_LIMIT);
        commands.ifPresent("maxiter", text -> scene.setLimit(Numbers.whole(text)));
        palette()
                .ifPresentOrElse(
                        scene::setPalette,
                        () -> scene.passOverIf(
                                commands.has("palette") || commands.has("defaultpalette"), "XaoS's own palette"));
        scene.passOverIf(
                commands.whole("outcoloring", 0) != 0 || commands.whole("incoloring", 0) != 0, "the colouring method");
        scene.passOverIf(commands.text("filter", "").endsWith("#t"), "the filter");
        return scene.finish();
    }

    private static Formula formula(String name, String userFormula) {
        Matcher family = MANDELBROT_FAMILY.matcher(name);
        if (family.matches()) {
            return Import.formula(
                    Catalogue.MANDELBROT, family.group(1).isEmpty() ? 2 : Integer.parseInt(family.group(1)));
        }
        if (name.equals("mbar")) {
            return Import.formula(Catalogue.TRICORN, 2);
        }
        Matcher ship = BURNING_SHIP.matcher(userFormula.replaceAll("\\s", ""));
        if (name.equals("user") && ship.matches()) {
            return Import.formula(Catalogue.BURNING_SHIP, Integer.parseInt(ship.group(1)));
        }
        throw Import.unsupported(
                "the formula " + InvalidInputException.quote(name.equals("user") ? userFormula : name));
    }

    /** The picture is the smallest of its shape that holds the view's width and height. */
    private static void frame(Import scene, String text) {
        List<BigDecimal> numbers = numbers(text, 4);
        scene.setCentre(numbers.get(0), numbers.get(1));
        scene.view = scene.view.withWidth(scene.widthForHeight(numbers.get(3)).max(numbers.get(2)));
    }

    private static PlanePoint point(String text) {
        List<BigDecimal> numbers = numbers(text, 2);
        return new PlanePoint(numbers.get(0), numbers.get(1));
    }

    private static List<BigDecimal> numbers(String text, int count) {
        String[] parts = text.split("\\s+", count + 1);
        if (parts.length != count) {
            throw new InvalidInputException(count + " numbers are expected");
        }
        return Arrays.stream(parts).map(Numbers::decimal).toList();
    }

    @Override
    public Optional<Palette> palette() {
        return commands.read(
                "palettecolors",
                Optional.empty(),
                text -> Optional.of(Palette.cycle(
                        name(),
                        Arrays.stream(text.split("\\s+", Palette.MAX_STOPS))
                                .mapToInt(Numbers::color)
                                .toArray())));
    }
}
