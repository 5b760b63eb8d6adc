package cardioid.format.foreign.xaos;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.Resources;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Plane;
import cardioid.model.view.PlanePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Works out the formula and the plane that an XaoS file means, from xaos-types.txt. */
final class XaosFormula {
    private static final Map<String, String> TYPES = Resources.sections(XaosFormula.class, "xaos-types.txt");
    /**
     * By XaoS's number: μ, 1/μ, 1/(μ + 0.25), λ, 1/λ, 1/(λ − 1), and the inversion about the end of the period
     * doublings at −1.40115.
     */
    private static final List<String> PLANES =
            List.of("p", "1/p", "1/p + 0.25", "p/2 - p^2/4", "1/(2p) - 1/(4p^2)", "(1 - 1/p^2)/4", "1/p - 1.40115");

    /** The formula's default view, as the four numbers of a view command. */
    final String view;

    final double radius;
    final Formula formula;

    /** Lines for a colouring. They change k and w, and may set "unmoved" for a z₀ that takes no step. */
    final List<String> coloring = new ArrayList<>();

    private final Settings commands;
    private final String name;
    /** The words on the first line of the formula's section, which the head of xaos-types.txt explains. */
    private final List<String> facts;

    /** Whether our orbit has one more step at its start: we begin at 0 where XaoS begins at c. */
    private boolean startsEarly;

    XaosFormula(Settings commands) {
        this.commands = commands;
        name = commands.text("formula", "mandel").replace("'", "");
        String type = TYPES.get(name);
        if (type == null) {
            throw commands.fault("formula", Import.unsupportedText("the formula " + InvalidInputException.quote(name)));
        }
        facts = List.of(type.lines().findFirst().orElseThrow().split(" ", -1));
        view = String.join(" ", facts.subList(0, 4));
        radius = Math.sqrt(Math.max(1e-9, Math.min(1e30, commands.real("bailout", 4))));
        String[] parts = Typed.replacing(type.substring(type.indexOf('\n') + 1), "radius", Typed.number(radius))
                .split("\ncolouring\n", 2);
        Arrays.stream(parts).skip(1).flatMap(String::lines).forEach(coloring::add);
        boolean isUser = name.equals("user");
        String step = isUser ? commands.read("usrform", parts[0], XaosFormula::userStep) : parts[0];
        String start = isUser ? commands.read("usrforminit", "", XaosExpression::translate) : "";
        Plane plane = commands.read("plane", Optional.<Plane>empty(), XaosFormula::plane)
                .orElse(null);
        PlanePoint seed = commands.read("juliaseed", usualSeed(), Xaos::point);
        PlanePoint moved = commands.read("perturbation", PlanePoint.ORIGIN, Xaos::point);
        try {
            formula = formulaOf(step, start, seed, moved).withPlane(plane);
        } catch (InvalidInputException invalid) {
            throw commands.fault(isUser ? "usrform" : "formula", String.valueOf(invalid.getMessage()));
        }
    }

    boolean isClassic() {
        return Catalogue.CLASSICS.contains(formula.text());
    }

    boolean startsEarly() {
        return startsEarly;
    }

    private PlanePoint usualSeed() {
        return facts.stream()
                .filter(fact -> fact.startsWith("seed="))
                .map(fact -> Numbers.complex(fact.substring("seed=".length())))
                .findFirst()
                .orElse(PlanePoint.ORIGIN);
    }

    private static Optional<Plane> plane(String text) {
        int number = Numbers.whole(text);
        if (number < 0 || number >= PLANES.size()) {
            throw Import.unsupported("the plane " + InvalidInputException.quote(text));
        }
        return Optional.ofNullable(Plane.read(PLANES.get(number)));
    }

    /** In a user formula, p is the z before and n the number of the step. */
    private static String userStep(String given) {
        String step = XaosExpression.translate(given);
        Set<String> letters = Typed.formula("", step).allParameters().keySet();
        if (!Set.of("p", "n").containsAll(letters)) {
            throw Import.unsupported("the formula " + InvalidInputException.quote(given));
        }
        return (letters.contains("n") ? "n = n + 1\n" : "")
                + (letters.contains("p") ? "w = " + step + "\np = z\nz = w" : step);
    }

    private Formula formulaOf(String step, String start, PlanePoint seed, PlanePoint moved) {
        boolean isJulia =
                commands.text("julia", facts.contains("julia") ? "#t" : "#f").equals("#t") || facts.contains("fixed");
        Optional<Formula> classic = Typed.classic(step).filter(found -> start.isEmpty());
        if (classic.isPresent() && isJulia) {
            testStart("stop when |z| >= " + Typed.number(radius));
            return classic.get().withJulia(seed);
        }
        if (classic.isPresent()
                && (moved.equals(PlanePoint.ORIGIN) || classic.get().isQuadratic())) {
            startsEarly = true;
            return classic.get().withStart(Typed.startBefore(moved));
        }
        String text = step.contains("stop when") ? step : step + "\nstop when |z| >= " + Typed.number(radius);
        if (!start.isEmpty()) {
            return Typed.formula(
                    name, "start z = " + start + (isJulia ? ", c = " + Typed.number(seed) : "") + "\n" + text);
        }
        testStart(text);
        return inPlane(text, isJulia, seed, moved);
    }

    private Formula inPlane(String text, boolean isJulia, PlanePoint seed, PlanePoint moved) {
        boolean swapped = facts.contains("swapped");
        if (isJulia == swapped) {
            String first = isJulia ? Typed.number(seed) : (facts.contains("zero") ? "" : "c + ") + Typed.number(moved);
            return Typed.formula(name, "start z = " + first.replaceFirst(" \\+ 0$", "") + "\n" + text);
        }
        if (swapped && !facts.contains("zero")) {
            return Typed.formula(name, "start z = c, c = c + " + Typed.number(moved) + "\n" + text);
        }
        PlanePoint constant = isJulia ? seed : moved;
        Formula plain = Typed.formula(name, "start z = c\n" + text);
        return plain.usesC()
                ? plain.withJulia(constant)
                : Typed.formula(name, "start z = c, c = " + Typed.number(constant) + "\n" + text);
    }

    /**
     * XaoS tests z₀ before any step, and we do not. The colouring makes up for that by repeating the test on z₀, which
     * it can only if the test reads no variable but z.
     */
    private void testStart(String text) {
        String test = text.substring(text.indexOf("stop when ") + "stop when ".length());
        if (!Pattern.compile("\\b[wy]\\b|\\|c\\|").matcher(test).find()
                && coloring.stream().noneMatch(line -> line.startsWith("unmoved"))) {
            coloring.add("unmoved = " + Typed.replacing(test, "z", "z0"));
        }
    }
}
