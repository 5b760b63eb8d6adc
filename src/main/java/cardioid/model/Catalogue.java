package cardioid.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The formulas that come with the program. In their file each has its name in square brackets, a comment that describes
 * it, its text, and last a view if it needs one.
 */
public final class Catalogue {
    public static final List<FormulaText> ALL = read();

    public static final FormulaText MANDELBROT = ALL.get(0);
    public static final FormulaText BURNING_SHIP = ALL.get(1);
    public static final FormulaText TRICORN = ALL.get(2);

    /** Those that scene format 1 and other programs' files know by name. Each has the one parameter n. */
    public static final List<FormulaText> CLASSICS = ALL.subList(0, 3);

    private Catalogue() {}

    private static List<FormulaText> read() {
        try (InputStream file = Objects.requireNonNull(Catalogue.class.getResourceAsStream("catalogue.txt"))) {
            String all = new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
            List<FormulaText> entries = new ArrayList<>();
            for (String entry : all.substring(1).split("\n\\[", -1)) {
                String[] lines = entry.strip().split("\n", 3);
                int view = lines[2].indexOf("\nview ");
                entries.add(new FormulaText(
                        FormulaText.Language.CARDIOID,
                        lines[0].replace("]", ""),
                        view < 0 ? lines[2] : lines[2].substring(0, view),
                        lines[1].substring(1).strip(),
                        view < 0 ? "" : lines[2].substring(view)));
            }
            return List.copyOf(entries);
        } catch (IOException brokenJar) {
            throw new UncheckedIOException(brokenJar);
        }
    }
}
