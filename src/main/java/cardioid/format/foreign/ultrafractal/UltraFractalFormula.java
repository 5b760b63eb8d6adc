package cardioid.format.foreign.ultrafractal;

import cardioid.format.foreign.Block;
import cardioid.format.foreign.fractint.FractintFrm;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A formula, colouring or transformation in Ultra Fractal's language. It stands between braces as Fractint's formulas
 * and locations do, so it has to be recognised in order to be refused for the right reason.
 */
public record UltraFractalFormula(Block block) implements Entry {
    /** The label of a section of code. After an operator, the word is a variable that ends Fractint's first part. */
    private static final Pattern SECTION =
            Pattern.compile("(?i)(?:^|[^-+*/^=<>,\\s\\h])[\\s\\h]*+\\b(?:init|loop|final|transform|builtin|default):");

    private static final Pattern REMARK = Pattern.compile(";[^\\n]*+|\"[^\"\\n]*+\"");

    public static boolean isWrittenIn(Block block) {
        if (block.name().equalsIgnoreCase("comment") || !block.contains(SECTION)) {
            return false;
        }
        String text = block.source().text();
        String body = text.substring(block.start(), block.end() < 0 ? text.length() : block.end());
        return SECTION.matcher(REMARK.matcher(body).replaceAll("")).find();
    }

    /** None unless the text has such a formula. Those beside it may be in Fractint's language, which it also runs. */
    public static List<Entry> read(SourceText source) {
        if (!source.contains(SECTION)) {
            return List.of();
        }
        List<Entry> entries = FractintFrm.read(source).stream()
                .map(entry -> entry instanceof FractintFrm formula && isWrittenIn(formula.block())
                        ? new UltraFractalFormula(formula.block())
                        : entry)
                .toList();
        return entries.stream().anyMatch(UltraFractalFormula.class::isInstance) ? entries : List.of();
    }

    @Override
    public String name() {
        return block.name().replaceFirst("(?s)(?<=.)\\h*+\\(.*", "");
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        throw block.source()
                .fault(
                        block.start(),
                        InvalidInputException.quote(name())
                                + " is in Ultra Fractal's formula language, which Cardioid does not read;"
                                + " the step of its loop can be typed as a formula");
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
