package cardioid.format.foreign.fractint;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import java.util.Optional;

/**
 * A formula's text in Fractint's language, taken apart so that a colouring method can add statements to it.
 *
 * @param steps the loop's statements but the last
 * @param test the last, on which the loop goes on
 */
record FractintLoop(String start, String steps, String test) {
    /** A line that ends in one of these goes on in the next. */
    private static final String OPERATORS = "+-*/^=<>&";

    /** Empty if the loop ends in a branch, and so has no one test. */
    static Optional<FractintLoop> of(Formula formula) {
        String text = formula.text()
                .text()
                .replaceAll(";.*", "")
                .replaceAll("\\\\.*\\R", "")
                .replaceAll("[\\s\\h,]++$", "");
        int loop = text.indexOf(':') + 1;
        int last = text.length();
        for (int depth = 0; last > loop && (depth > 0 || !startsStatement(text, last)); last--) {
            depth += text.charAt(last - 1) == ')' ? 1 : text.charAt(last - 1) == '(' ? -1 : 0;
        }
        String test = text.substring(last).strip();
        return test.isEmpty() || test.replaceAll("\\s", "").equalsIgnoreCase("endif")
                ? Optional.empty()
                : Optional.of(new FractintLoop(
                        text.substring(0, Math.max(0, loop - 1)).strip(),
                        text.substring(loop, last).strip(),
                        test));
    }

    private static boolean startsStatement(String text, int at) {
        if (text.charAt(at - 1) != '\n') {
            return text.charAt(at - 1) == ',';
        }
        String before = text.substring(0, at).stripTrailing();
        return before.isEmpty()
                || !(before.endsWith("||") || OPERATORS.indexOf(before.charAt(before.length() - 1)) >= 0);
    }

    boolean compares() {
        return test.matches("(?s).*(?:[<>]|[=!]=).*");
    }

    /** The formula with more lines: at the end of its start, ahead of its steps, and in the place of its test. */
    Formula extending(Formula formula, String toStart, String ahead, String ending) {
        String text =
                String.join("\n", start, toStart + ":", ahead, steps, ending).replaceAll("\n++", "\n");
        return formula.withText(
                FormulaText.read(FormulaText.Language.FRACTINT, formula.text().name(), text.strip()));
    }
}
