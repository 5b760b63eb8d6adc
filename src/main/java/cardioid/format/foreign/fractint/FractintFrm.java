package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Block;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.formula.graph.FormulaException;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One formula of a Fractint .frm file. */
public record FractintFrm(Block block) implements Entry {
    /** What only a formula has between braces: a test of a size, or the pixel. */
    private static final Pattern SIGNATURE = Pattern.compile("(?i)\\bpixel\\b|\\|\\h*+[<>]");

    private static final Pattern SYMMETRY = Pattern.compile("\\(\\h*+(\\w++)\\h*+\\)");

    /** Its comments can look like any other format, so the file's name counts before the content. */
    public static boolean isNamedSo(SourceText source) {
        return source.name().toLowerCase(Locale.ROOT).endsWith(".frm")
                && source.text().contains("{");
    }

    public static boolean recognises(SourceText source) {
        return source.text().contains("{") && source.contains(SIGNATURE);
    }

    public static List<Entry> read(SourceText source) {
        return Block.findAll(source).stream()
                .map(FractintFrm::new)
                .filter(entry -> !entry.name().isEmpty() && !entry.name().equalsIgnoreCase("comment"))
                .<Entry>map(entry -> entry)
                .toList();
    }

    /** The name without the symmetry that may follow it in brackets. */
    @Override
    public String name() {
        return block.name().replaceFirst("(?is)^frm:", "").replaceFirst("(?s)[(\\[=;\\s\\h].*", "");
    }

    /** The symmetry that the formula claims, such as XAXIS, or nothing. */
    String symmetry() {
        Matcher hint = SYMMETRY.matcher(block.name());
        return hint.find() ? hint.group(1) : "";
    }

    /** The first block of each name, in lower case. */
    static Map<String, Block> byName(List<Block> blocks) {
        Map<String, Block> named = new HashMap<>();
        blocks.forEach(block -> named.putIfAbsent(new FractintFrm(block).name().toLowerCase(Locale.ROOT), block));
        return named;
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        return Opened.ofFormula(current, Formula.of(text(UnaryOperator.identity())));
    }

    /** @param change makes the text that an entry means. A fault is still told where it lies in the file. */
    FormulaText text(UnaryOperator<String> change) {
        SourceText source = block.source();
        if (block.end() < 0) {
            throw source.fault(
                    block.start(), "the formula " + InvalidInputException.quote(name()) + " has no closing brace");
        }
        String body = change.apply(source.text().substring(block.start(), block.end()));
        try {
            return FormulaText.read(FormulaText.Language.FRACTINT, name(), body);
        } catch (FormulaException fault) {
            // The change keeps the number of lines, so a line of the body is still that line of the file.
            long linesIn =
                    body.chars().limit(fault.start()).filter(c -> c == '\n').count();
            throw source.faultAtLine(source.lineAt(block.start()) + linesIn, String.valueOf(fault.getMessage()));
        }
    }

    /** Only parses the text. Opening it would also search for a home view, which takes far longer. */
    @Override
    public Optional<String> fault() {
        try {
            text(UnaryOperator.identity());
            return Optional.empty();
        } catch (InvalidInputException invalid) {
            return Optional.of(String.valueOf(invalid.getMessage()));
        }
    }

    @Override
    public boolean hasView() {
        return false;
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.empty();
    }
}
