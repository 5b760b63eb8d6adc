package cardioid.format.foreign.xaos;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import java.util.ArrayList;
import java.util.List;

/** Writes XaoS's colouring modes as a typed colouring, whose numbers are entries of its table. */
final class XaosColoring {
    /** XaoS's colour decomposition. One turn is 20000/256 entries of the table. */
    private static final String ANGLE = "78.125 (arg(im(w) + i re(w)) / (2 pi) + 0.75)";

    /** By outcoloring, of the count k and the last point w. */
    private static final List<String> OUTSIDE = List.of(
            "k",
            "k + re w",
            "k + im w",
            "k + re(w) / im(w)",
            "k + re(w) + im(w) + re(w) / im(w)",
            "if im w > 0 then maxiter - k else k",
            "if |re w| < 2 or |im w| < 2 then maxiter - k else k",
            "16 sqrt(2 log(|w|) / k)",
            ANGLE,
            "k + count - n + 1");

    /** By incoloring, from 1. The last stands in for true colours, which are made from the same point. */
    private static final List<String> INSIDE = List.of(
            "|w|^2 floor(maxiter / 2) + 1",
            ANGLE,
            "100/256 + 10 re(w) / im(w)",
            "maxiter/256 + 64 abs(|im c| - |re w|) + 64 abs(im(c) - |im w|)",
            "256 cos(re(w) im(w) re(c) im(c) - pi/2 (1 - floor(10 |w|^2) mod 2))",
            "256 |w|^2 cos(re(w)^2)",
            "256 sin(re(w^2))",
            "64 atan(re(w) im(w) re(c) im(c))",
            "if (trunc(40 re w) + trunc(40 im w)) mod 2 > 0 then " + ANGLE + " else 78.125 (arg(w) / (2 pi) + 0.75)",
            ANGLE + " + 60 |w|");

    /** The modes reach about this many entries beyond the counts, on either side. */
    private static final int MARGIN = 300;

    private static final int MAX_ENTRIES = 4096;

    private XaosColoring() {}

    static void read(Settings commands, XaosFormula formula, XaosPalette palette, Import scene, String name) {
        int outside = commands.whole("outcoloring", 0);
        int inside = commands.whole("incoloring", 0);
        if (outside < 0 || outside >= OUTSIDE.size()) {
            scene.passOver("the true colours outside");
            outside = OUTSIDE.indexOf(ANGLE);
        }
        if (inside < 0 || inside >= INSIDE.size()) {
            scene.passOver("the true colours inside");
            inside = INSIDE.size();
        }
        int maxiter = scene.iterations.limit();
        int below = outside == 0 && inside == 0 ? 0 : MARGIN;
        // 248 entries are one round of the default palette, which has 31 keys of 8. Inside mode 1 can reach twice the
        // limit.
        int entries = (int) Math.min(MAX_ENTRIES, (inside == 1 ? 2L : 1L) * Math.max(maxiter, 248) + 2L * below);
        scene.setPalette(palette.cycle(name, entries, below));
        scene.setColoring(
                Typed.replacing(String.join("\n", lines(formula, outside, inside)), "maxiter", "limit"),
                entries,
                palette.insideRgb());
    }

    private static List<String> lines(XaosFormula formula, int outside, int inside) {
        List<String> lines = new ArrayList<>();
        if (formula.isClassic()) {
            lines.add("radius = " + Typed.number(formula.radius));
        }
        lines.add(formula.startsEarly() ? "k = n - 1" : "k = n");
        // Having started a step early, our orbit is a step behind at the limit.
        String text = formula.formula.text().text();
        lines.add(
                formula.startsEarly() && inside > 0
                        ? "w = if escaped then z else "
                                + Typed.replacing(
                                        text.substring(text.indexOf('\n') + 1),
                                        "n",
                                        Typed.number(formula.formula.parameter("n")))
                        : "w = z");
        lines.addAll(formula.coloring);
        boolean testsStart = lines.stream().anyMatch(line -> line.startsWith("unmoved"));
        if (testsStart) {
            lines.add("k = if unmoved then 0 else k");
            lines.add("w = if unmoved then z0 else w");
        }
        lines.add("outside = " + OUTSIDE.get(outside));
        String insideValue = inside > 0 ? INSIDE.get(inside - 1) : "none";
        if (inside > 0 || (testsStart && !formula.isClassic())) {
            lines.add("inside = "
                    + (testsStart && !formula.isClassic()
                            ? "if unmoved then outside else (" + insideValue + ")"
                            : insideValue));
        }
        return lines;
    }
}
