package cardioid.format.foreign.xaos;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.ViewMatrix;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads XaoS's .xpf files: commands in parentheses, of which a later one overrides an earlier. */
public final class Xaos implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)\\(\\s*+(?:initstate\\s*+\\)|formula\\s++'|view\\s++[-+\\u2212.\\d])");

    /**
     * Unread commands that need no notice: those that choose how XaoS saves time or smooths its pixels, those that
     * matter only in a mode which gets its own notice, and any that is off (#f).
     */
    private static final Pattern HARMLESS = Pattern.compile("(?s)(?:initstate|periodicity|range|fastmode|fastrotate|"
            + "fixedstep|cyclingspeed|usrform|usrforminit|(?:in|out)tcoloring|filter (?:anti|truecolor))=.*|.*=#f");

    /** The maxiter that (initstate) sets. */
    private static final int DEFAULT_LIMIT = 170;

    private final SourceText source;
    private final Settings commands;

    public Xaos(SourceText source) {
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

    public static boolean recognises(SourceText source) {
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

    /** Records a command. Some also reset earlier ones, as they do in XaoS. */
    private void run(String[] command, int offset) {
        if (command[0].equals("initstate")) {
            commands.remove("formula", "maxiter", "plane", "usrform", "usrforminit", "bailout");
            commands.remove("incoloring", "outcoloring");
        }
        if (command[0].equals("initstate") || command[0].equals("formula")) {
            commands.remove("view", "angle", "julia", "juliaseed", "perturbation");
        }
        if (command[0].matches("defaultpalette|palette|palettecolors")) {
            commands.remove("defaultpalette", "palette", "palettecolors", "shiftpalette");
        }
        String value = command.length > 1 ? command[1] : "";
        String[] filter = value.split("\\s+", 2);
        if (command[0].equals("filter") && filter.length > 1) {
            commands.put("filter " + filter[0].replace("'", ""), filter[1], offset);
        } else {
            commands.put(command[0], value, offset);
        }
    }

    @Override
    public String name() {
        return source.title();
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        Import scene = new Import(current, size);
        XaosFormula formula = new XaosFormula(commands);
        scene.formula = formula.formula;
        frame(scene, formula.view);
        commands.ifPresent("view", text -> frame(scene, text));
        scene.setMatrix(ViewMatrix.rotation(-commands.real("angle", 0)).times(ViewMatrix.FLIP));
        scene.iterations = commands.has("initstate") ? Iterations.fixed(DEFAULT_LIMIT) : Iterations.AUTO;
        commands.ifPresent("maxiter", text -> scene.setLimit(Numbers.whole(text)));
        XaosColoring.read(commands, formula, table(), scene, name());
        return scene.finish(commands.unread(HARMLESS));
    }

    private XaosPalette table() {
        XaosPalette table = commands.read("palette", XaosPalette.usual(commands.whole("defaultpalette", 0)), text -> {
            int[] numbers = numbers(text, 3).stream()
                    .mapToInt(number -> Numbers.whole(number.toString()))
                    .toArray();
            return numbers[0] == 0
                    ? XaosPalette.usual(numbers[2])
                    : XaosPalette.random(numbers[0], numbers[1], numbers[2]);
        });
        return palette()
                .map(listed -> XaosPalette.listed(
                        listed.stops().stream().map(Palette.Stop::rgb).toList()))
                .orElse(table)
                .shifted(commands.whole("shiftpalette", 0));
    }

    /** The picture is the smallest of its shape that holds the view's width and height. */
    private static void frame(Import scene, String text) {
        List<BigDecimal> numbers = numbers(text, 4);
        scene.setCentre(numbers.get(0), numbers.get(1));
        scene.view = scene.view.withWidth(scene.widthForHeight(numbers.get(3)).max(numbers.get(2)));
    }

    static PlanePoint point(String text) {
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
