package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.format.text.Numbers;
import cardioid.formula.code.Point;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a Fractint entry's colouring methods as a typed colouring. In its text, k is the index of the colour and w is
 * the orbit's last point as Fractint sees it. The numbers in the methods, such as the 7 of outside=real and the 75 of
 * bof60, are Fractint's own.
 */
final class FractintColoring {
    /** The names of the methods that old files give as numbers. */
    private static final Map<String, String> INSIDE_CODES = Map.ofEntries(
            Map.entry("-1", "maxiter"),
            Map.entry("-59", "zmag"),
            Map.entry("-60", "bof60"),
            Map.entry("-61", "bof61"),
            Map.entry("-100", "epsiloncross"),
            Map.entry("-101", "startrail"),
            Map.entry("-102", "period"),
            Map.entry("-103", "fmod"),
            Map.entry("-104", "atan"));

    /** The outside methods that old files give as −1 to −8. */
    private static final List<String> OUTSIDE_CODES =
            List.of("iter", "real", "imag", "mult", "summ", "atan", "fmod", "tdis");

    /** From this release on, an index that is out of range becomes 1 and not 0. */
    private static final int FIRST_RELEASE_SPARING_COLOR_0 = 1961;

    private final Settings settings;
    private final FractintFormula formula;
    private final Import scene;
    private final int maxiter;
    private final String inside;
    private final boolean byPeriod;
    private final String outside;
    private final int biomorph;
    private final int sectors;
    private final List<BigDecimal> potential;
    private final String proximity;
    private final List<String> lines = new ArrayList<>();

    /** The attractors at which the formula has been made to stop. */
    private List<Point> attractors = List.of();

    /** The step at which it has been made to stop with the index of a star trail, or 0. */
    private int trailEnd;

    private boolean hasEdge;

    FractintColoring(Settings settings, FractintFormula formula, Import scene, int maxiter) {
        this.settings = settings;
        this.formula = formula;
        this.scene = scene;
        this.maxiter = maxiter;
        String givenInside = settings.text("inside", "1").toLowerCase(Locale.ROOT);
        String namedInside = INSIDE_CODES.getOrDefault(givenInside, givenInside);
        byPeriod = namedInside.equals("period");
        inside = byPeriod ? "0" : namedInside;
        biomorph = formula.biomorph;
        String givenOutside = settings.text("outside", "iter").toLowerCase(Locale.ROOT);
        outside = givenOutside.matches("-[1-8]") ? OUTSIDE_CODES.get(givenOutside.charAt(1) - '1') : givenOutside;
        sectors = settings.read("decomp", 0, text -> Numbers.whole(text.replaceFirst("/.*", "")));
        potential = settings.read("potential", FractintFormula.numbers(""), FractintFormula::potential);
        proximity = Typed.number(Math.abs(settings.real("proximity", 0.01)));
    }

    private static boolean isIndex(String method) {
        return method.matches("\\d{1,9}");
    }

    private boolean hasPotential() {
        return potential.get(0).signum() != 0;
    }

    /** Plain entries of the first two types have a loop of their own in Fractint, which colours differently. */
    private boolean takesFastLoop() {
        return List.of("mandel", "julia").contains(formula.type.name())
                && formula.test.equals("mod")
                && sectors == 0
                && (isIndex(inside) || inside.equals("maxiter"))
                && biomorph < 0
                && !formula.estimator.isOn()
                && !outside.matches("fmod|tdis");
    }

    /** The scene's colours, with this colouring of the table. */
    ColorSettings over(FractintColors colors) {
        if (formula.classicPower() > 0) {
            lines.add("radius = " + Typed.number(Math.sqrt(formula.bailout)));
        }
        extendFormula();
        String isOutside = outsideTest();
        addOutsideIndex();
        boolean plainInside = isIndex(inside) && !(hasPotential() && !takesFastLoop());
        if (!plainInside) {
            lines.add("k = if " + isOutside + " then k else " + insideIndex());
        }
        lines.addAll(settings.read(
                "ranges", FractintLogMap.lines(settings, maxiter, formula.release), FractintRanges::lines));
        if (isIndex(outside) && !hasPotential()) {
            lines.add("k = if " + isOutside + FractintAttractors.notCaughtBy(attractors) + " then " + outside
                    + " else k");
        }
        addEstimatorLines(isOutside);
        int insideIndex = finishLines(plainInside, isOutside);
        scene.setColoring(
                String.join("\n", linesInUse()),
                FractintColors.COUNT - 1,
                colors.entries().get(insideIndex));
        scene.passOverIf(byPeriod, "the colour of each period");
        return scene.colors.with(Paint.INSIDE_BY_PERIOD, byPeriod);
    }

    /** Some methods need more than a colouring can gather, and so add statements to the formula. */
    private void extendFormula() {
        hasEdge = formula.estimator.isOn() && formula.classicPower() > 0;
        if (formula.seeksAttractors) {
            extend("finattract", loop -> attractors = FractintAttractors.addTo(scene, loop, formula.seeds(), maxiter));
        }
        if (formula.estimator.isOn() && !hasEdge) {
            boolean pixelIsC =
                    !formula.type.isOfKind("julia") || formula.type.name().matches("quat|hypercomplex");
            extend("the distance estimator", loop -> {
                formula.estimator.addTo(scene, loop, pixelIsC);
                hasEdge = true;
            });
        } else if (formula.hasStarTrail) {
            extend("'inside=startrail'", loop -> trailEnd = FractintStarTrail.addTo(scene, loop, formula, maxiter));
        }
    }

    private void extend(String method, Consumer<FractintLoop> extension) {
        FractintLoop.of(scene.formula).ifPresentOrElse(extension, () -> scene.passOver(method));
    }

    /** Neither a logmap nor an outside colour changes these indices. */
    private void addEstimatorLines(String isOutside) {
        int mode = hasEdge ? formula.estimator.mode() : 0;
        boolean isOurs = formula.classicPower() > 0;
        if (mode > 1) {
            lines.add("k = if " + isOutside + " then " + formula.estimator.index(scene, isOurs) + " else k");
        } else if (mode < 0) {
            lines.add("k = if escaped and not (" + formula.estimator.offEdge(scene, isOurs) + ") then " + -mode
                    + " else k");
        }
    }

    /**
     * Adds the lines that turn k into a value, and returns the index to use as the inside colour. The palette's cycle
     * leaves out colour 0, so wherever k can be 0, the inside colour has to stand for it.
     */
    private int finishLines(boolean plainInside, String isOutside) {
        int insideIndex = plainInside ? wrapped(Integer.parseInt(inside)) : 0;
        boolean typesInside = !plainInside || (mayEscapeTo0() && insideIndex != 0);
        boolean allEscapesAreOutside = isOutside.equals("escaped");
        if (plainInside && (typesInside || !allEscapesAreOutside)) {
            lines.add("k = if " + isOutside + " then k else " + (typesInside ? insideIndex : 0));
        }
        boolean mayBe0 = typesInside || mayEscapeTo0() || !allEscapesAreOutside;
        lines.add(mayBe0 ? "outside = if k > 0 then k - 1 else none" : "outside = k - 1");
        if (typesInside) {
            lines.add("inside = outside");
        }
        return typesInside ? 0 : insideIndex;
    }

    private boolean mayEscapeTo0() {
        return !outside.equals("iter")
                || sectors > 0
                || biomorph >= 0
                || Stream.of("logmap", "ranges").anyMatch(settings::has)
                || formula.type.facts().containsKey("count");
    }

    /** The lines, without the one that defines w if no other reads it. */
    private List<String> linesInUse() {
        boolean readsLast =
                lines.stream().filter(Pattern.compile("\\bw\\b").asPredicate()).count() > 1;
        return lines.stream()
                .filter(line -> readsLast || !line.startsWith("w = "))
                .toList();
    }

    /** An index past 255 wraps round to 1, not to 0. */
    private static int wrapped(int index) {
        return index == 0 ? 0 : (index - 1) % (FractintColors.COUNT - 1) + 1;
    }

    /**
     * The term for a function such as min or last, which gathers over the orbit. Where our orbit starts a step early,
     * Fractint never sees the first point, so that point gives the neutral value {@code otherwise}.
     */
    private String seen(String term, String otherwise) {
        return formula.startsEarly() ? "if n > 1 then " + term + " else " + otherwise : term;
    }

    /**
     * The condition on which a pixel gets an outside colour. An orbit that touches the epsilon cross does not, nor does
     * a pixel that the distance estimator puts on the set's edge. It may add a line that the condition reads.
     */
    private String outsideTest() {
        String test = trailEnd > 0 ? "n < " + trailEnd : "escaped";
        if (inside.equals("epsiloncross")) {
            String cross = "if |re z| < " + proximity + " then 2 else if |im z| < " + proximity + " then 6 else 0";
            lines.add("hit = first(" + seen("(" + cross + ")", "0") + ")");
            test += " and hit < 1";
        }
        return hasEdge && formula.estimator.mode() > 0
                ? test + " and " + formula.estimator.offEdge(scene, formula.classicPower() > 0)
                : test;
    }

    private void addOutsideIndex() {
        // Fractint does not test its start, nor in the fast loop a Julia set's first point, and so takes a second step.
        boolean takesSecond = formula.startsEarly() || (takesFastLoop() && formula.classicPower() > 0);
        String second = formula.isShip() ? "fold(z)" : "z";
        lines.add("w = "
                + (takesSecond
                        ? "if n > 1 then z else " + second + "^" + formula.classicPower() + " + c"
                        : formula.fact("last", "z")));
        lines.add("k = " + formula.fact("count", formula.lag() == 0 ? "n" : "if n > 1 then n - 1 else 1"));
        if (hasPotential()) {
            addPotentialIndex();
            return;
        }
        if (!outside.equals("iter") && !isIndex(outside)) {
            addOutsideMethod();
        }
        if (sectors > 0) {
            int whole = sectors == 2 || sectors == 256
                    ? sectors
                    : Math.max(4, Math.min(128, Integer.highestOneBit(sectors)));
            lines.add("k = floor(" + whole + " (arg(w) / (2 pi) mod 1))"
                    + (sectors < FractintColors.COUNT ? " + 1" : ""));
        } else if (biomorph >= 0) {
            String radius = Typed.number(Math.sqrt(formula.bailout));
            lines.add("k = if |re w| < " + radius + " or |im w| < " + radius + " then " + biomorph + " else k");
        }
    }

    private void addPotentialIndex() {
        double highest = potential.get(0).doubleValue() - 1;
        // Fractint rounds to a float, so a very low potential takes nothing off. Half a float's step does the same.
        String level = Typed.number(highest + Math.ulp(Math.nextDown((float) highest)) / 2.0);
        lines.add("potential = if |w| > 1 then sqrt(2 log(|w|)) 2^(-k/2 - 1) else 0");
        lines.add("k = floor(" + level + " - " + Typed.number(potential.get(1).doubleValue()) + " re(potential))");
        lines.add("k = if k > 255 then 255 else if k > 1 then k else 1");
    }

    private void addOutsideMethod() {
        String index = switch (outside) {
            case "real" -> "k + trunc(re w) + 7";
            case "imag" -> "k + trunc(im w) + 7";
            case "summ" -> "k + trunc(re w + im w)";
            case "mult" -> "if |im w| > 0 then trunc(k re(w) / im(w)) else k";
            case "atan" -> angle("w");
            case "fmod" -> fmodIndex();
            case "tdis" ->
                "floor(sum(if n > 1 then |z - previous| else 0)"
                        + (formula.startsEarly() ? ")" : " + (n > 1) |first(re z) + i first(im z) - z0|)");
            default -> {
                scene.passOver(InvalidInputException.quote("outside=" + outside));
                yield "k";
            }
        };
        lines.add("k = " + index);
        if (!outside.equals("fmod")) {
            int stray = formula.release < FIRST_RELEASE_SPARING_COLOR_0 && !takesFastLoop() ? 0 : 1;
            lines.add("k = if 0 < k <= " + maxiterText() + " then k else " + stray);
        }
    }

    /** Fractint's maxiter in terms of our limit, so that the colouring follows when the user raises the limit. */
    private String maxiterText() {
        return "limit" + Typed.plus(1 + formula.lag());
    }

    /** The index for the atan methods. Up to release 20.02, Fractint spread the angles over 180 colours. */
    private String angle(String point) {
        return "floor(" + (formula.release > 2002 ? 256 : 180) + " |arg(" + point + ")| / pi)";
    }

    /** The index for the fmod methods, from the last point that came within the proximity of 0. */
    private String fmodIndex() {
        return "floor(256 last(" + seen("(if |z|^2 < " + proximity + " then |z|^2 else 0)", "0") + ") / " + proximity
                + ")";
    }

    private String insideIndex() {
        String unhit = isIndex(inside)
                ? inside
                : hasPotential()
                        ? String.valueOf(Math.min(255, Math.abs(potential.get(0).intValue())))
                        : insideMethod();
        return inside.equals("epsiloncross") ? "if hit > 0 then hit else " + unhit : unhit;
    }

    private String insideMethod() {
        if (trailEnd > 0) {
            return "re z";
        }
        String size = seen("|z|", "1000");
        String last = hasEdge && formula.classicPower() == 0 ? FractintEstimator.unmarkedZ() : "z";
        return switch (inside) {
            case "maxiter", "epsiloncross" -> maxiterText();
            case "bof60" -> "floor(75 min(" + size + "))";
            case "bof61" -> "argmin(" + size + ")" + Typed.plus(1 + formula.lag());
            case "zmag" -> "floor(|" + last + "|^2 floor((" + maxiterText() + ") / 2) + 1)";
            case "atan" -> angle(last);
            case "fmod" -> fmodIndex();
            default -> {
                scene.passOver(InvalidInputException.quote("inside=" + inside));
                yield maxiterText();
            }
        };
    }
}
