package cardioid.model.fractal;

import cardioid.model.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
        List<FormulaText> entries = new ArrayList<>();
        for (Map.Entry<String, String> entry :
                Resources.sections(Catalogue.class, "catalogue.txt").entrySet()) {
            String[] lines = entry.getValue().split("\n", 2);
            int view = lines[1].indexOf("\nview ");
            entries.add(new FormulaText(
                    FormulaText.Language.CARDIOID,
                    entry.getKey(),
                    view < 0 ? lines[1] : lines[1].substring(0, view),
                    lines[0].substring(1).strip(),
                    view < 0 ? "" : lines[1].substring(view)));
        }
        return List.copyOf(entries);
    }
}
