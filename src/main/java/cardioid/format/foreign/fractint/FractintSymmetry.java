package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;
import cardioid.format.foreign.Settings;
import cardioid.format.foreign.Typed;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Plane;
import cardioid.model.view.Axes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Fractint computes only the top left part of a picture that it is told is symmetric, and copies that, whether or not
 * the claim is true. Where it is false, a plane that folds the pixels gives the same picture.
 */
final class FractintSymmetry {
    private static final List<String> KINDS = List.of("xaxis", "yaxis", "xyaxis", "origin", "pi");

    /** So many pixels are followed for so many steps, to see if the formula has the symmetry anyway. */
    private static final int PROBES = 48;

    private static final int PROBED_STEPS = 100;

    /** Methods that tell an orbit from its mirror image. With these, Fractint ignores a formula's own claim. */
    private static final String LOPSIDED = "(?i)real|imag|mult|summ|atan|fmod|tdis|-[2-8]";

    private final Span across;
    private final Span down;

    /** One coordinate of the author's picture, from the edge that Fractint starts at to the other. */
    private record Span(double from, double to) {
        boolean holdsAxis() {
            return from * to < 0;
        }

        /** Whether all that lies beyond the axis has its mirror image in the picture, to within a pixel. */
        boolean isAllCopied() {
            return Math.abs(to) <= Math.abs(from) * 1.002;
        }

        String isCopied(String part) {
            String edge = number(-from);
            if (from > 0) {
                return (isAllCopied() ? "" : edge + " < ") + part + " < 0";
            }
            return "0 < " + part + (isAllCopied() ? "" : " < " + edge);
        }

        String folded(String part) {
            if (!holdsAxis()) {
                return part;
            }
            return isAllCopied()
                    ? (from > 0 ? "" : "-") + "abs(" + part + ")"
                    : "(if " + isCopied(part) + " then -" + part + " else " + part + ")";
        }

        double at(double share) {
            return from + (to - from) * share;
        }
    }

    private FractintSymmetry(Import scene) {
        Axes axes = scene.view.axes();
        Point centre = scene.view.centre().rough();
        double right = Math.signum(axes.rightRe()) * scene.height() / Math.abs(axes.upIm()) * 2 / 3;
        double up = Math.signum(axes.upIm()) * scene.height() / 2;
        across = new Span(centre.re() - right, centre.re() + right);
        down = new Span(centre.im() + up, centre.im() - up);
    }

    private static String number(double value) {
        return Typed.number(BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue());
    }

    /** @param hint what stands in brackets after the formula's name, or nothing */
    static void apply(Import scene, Settings settings, FractintFormula formula, String hint) {
        String forced = settings.text("symmetry", "").toLowerCase(Locale.ROOT);
        scene.passOverIf(
                !KINDS.contains(forced) && !forced.matches("(?:none)?"),
                InvalidInputException.quote("symmetry=" + forced));
        List<BigDecimal> inversion =
                FractintFormula.numbers(settings.text("invert", "").replaceFirst("(?i)^[yn].*", ""));
        boolean lopsided = settings.text("outside", "").matches(LOPSIDED) || formula.test.equals("manr");
        String kind = !forced.isEmpty() ? forced : lopsided ? "" : claimed(hint, settings, formula, inversion);
        if (!KINDS.contains(kind) || inversion.get(2).signum() != 0 || isRuledOut(scene, settings)) {
            return;
        }
        FractintSymmetry symmetry = new FractintSymmetry(scene);
        Plane fold = Plane.read(symmetry.fold(kind, formula.parameter(1).im().signum() == 0));
        if (fold != null && (lopsided || symmetry.changesOrbits(scene.formula, fold))) {
            Plane inner = scene.formula.plane();
            scene.formula =
                    scene.formula.withPlane(inner == null ? fold : Plane.read(after(fold.text(), inner.text())));
        }
    }

    private static boolean isRuledOut(Import scene, Settings settings) {
        Axes axes = scene.view.axes();
        return axes.rightIm() != 0
                || axes.upRe() != 0
                || !settings.text("decomp", "0").matches("0*+(?:/.*)?")
                || settings.text("potential", "").matches("(?i).*16bit");
    }

    /** The kind of symmetry that a hint such as XAXIS_NOPARM gives with this entry's parameters. */
    private static String claimed(String hint, Settings settings, FractintFormula formula, List<BigDecimal> inversion) {
        String words = hint.toLowerCase(Locale.ROOT);
        String kind = words.replaceFirst("_.*", "");
        boolean holds = true;
        for (int number = 1; number <= FractintFormula.MAX_PARAMETERS / 2; number++) {
            Point parameter = formula.parameter(number).rough();
            holds &= !(parameter.re() != 0 && words.matches(".*_no(?:parm|real)"));
            holds &= !(parameter.im() != 0 && words.matches(".*_no(?:parm|imag)"));
        }
        if (!holds
                || settings.text("inside", "").matches("(?i)fmod|-103")
                || (inversion.get(1).signum() != 0 && !kind.equals("xaxis"))) {
            return "";
        }
        return kind.equals("pi") && inversion.get(0).signum() != 0 ? "origin" : kind;
    }

    /** The text of the map from a pixel to the one that Fractint copies it from. */
    private String fold(String kind, boolean parameterIsReal) {
        boolean holdsOrigin = across.holdsAxis() && down.holdsAxis();
        return switch (kind) {
            case "xaxis" -> mirrors(false, down.holdsAxis());
            case "yaxis" -> mirrors(across.holdsAxis(), false);
            case "xyaxis" -> mirrors(across.holdsAxis(), down.holdsAxis());
            case "origin" -> holdsOrigin ? halfTurn() : "p";
            default ->
                Math.abs(across.to - across.from) < Math.PI / 4
                        ? "p"
                        : after(!holdsOrigin ? "p" : parameterIsReal ? mirrors(true, true) : halfTurn(), repeating());
        };
    }

    private String mirrors(boolean leftToRight, boolean topToBottom) {
        if (!leftToRight && !topToBottom) {
            return "p";
        }
        return (leftToRight ? across.folded("re(p)") : "re(p)") + " + i * "
                + (topToBottom ? down.folded("im(p)") : "im(p)");
    }

    private String halfTurn() {
        boolean isCentred = across.isAllCopied() && new Span(across.to, across.from).isAllCopied();
        String width = number(Math.min(Math.abs(across.from), Math.abs(across.to)));
        return "if " + down.isCopied("im(p)") + (isCentred ? "" : " and abs(re(p)) < " + width) + " then -p else p";
    }

    /** The first stretch of length π is repeated across the picture. */
    private String repeating() {
        return "p - pi * " + (across.from < across.to ? "floor" : "ceil") + "((re(p) - " + number(across.from)
                + ") / pi)";
    }

    private static String after(String first, String second) {
        return first.equals("p") ? second : Typed.replacing(second, "p", "(" + first + ")");
    }

    /** A plane costs speed, and would outlast a change of the parameters. So a true symmetry gets none. */
    private boolean changesOrbits(Formula formula, Plane fold) {
        PointOrbit orbit = formula.dynamics().newOrbit();
        Random places = new Random(1);
        for (int probe = 0; probe < PROBES; probe++) {
            Point pixel = new Point(across.at(places.nextDouble()), down.at(places.nextDouble()));
            Point source = Point.of(fold.of(pixel.toConstant()));
            if (pixel.distanceTo(source) > 0 && endsDiffer(orbit, formula, pixel, source)) {
                return true;
            }
        }
        return false;
    }

    private static boolean endsDiffer(PointOrbit orbit, Formula formula, Point pixel, Point source) {
        End one = End.of(orbit, formula, pixel);
        End other = End.of(orbit, formula, source);
        return one.steps != other.steps || Math.abs(one.size - other.size) > 1e-12 * one.size;
    }

    /** Where an orbit has got to. */
    private record End(int steps, double size) {
        static End of(PointOrbit orbit, Formula formula, Point pixel) {
            if (formula.julia() != null) {
                orbit.begin(formula.julia().rough(), pixel);
            } else {
                orbit.begin(
                        pixel, formula.start() == null ? null : formula.start().rough());
            }
            int steps = 0;
            while (steps < PROBED_STEPS && orbit.step() == null) {
                steps++;
            }
            return new End(steps, orbit.z().abs());
        }
    }
}
