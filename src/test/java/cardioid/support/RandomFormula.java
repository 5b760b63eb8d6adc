package cardioid.support;

import cardioid.formula.RandomExpression;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Iterations;
import cardioid.model.view.PlanePoint;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Formulas that have a set to zoom into, with whatever else a user might type. */
public final class RandomFormula {
    /** Each # is a random expression, and each K a random constant. */
    private static final List<String> SHAPES = List.of(
            "z^2 + c + (#)/16",
            "(#)^2/4 + z^2 + c",
            "c z (K - z) + (#)/50",
            "z^3 + K z^2 + K z + c",
            "(z - K)^3 + c",
            "z^3 - 3z^2 + 3z + c",
            "z^2 + c/z^2",
            "(z^2 + c)/(K z + 1)",
            "z - (z^3 - 1)/(3z^2) + (#)/20",
            "z - (z^4 + K z + c)/(4z^3 + 1)",
            "z^(2 + K) + c",
            "sqrt(z^4 + K z) + c",
            "z^2 log(z + 1 + K) + c",
            "c exp z",
            "c^z",
            "c/cosh(z) + K",
            "c tan z + K z^2",
            "if re z < re(K)/2 then z^2 + c else fold(z)^2 + c + (#)/30",
            "fold(z^2 + K z) + c",
            "z^2 + c; next; fold(z)^3 + c; next; conj(z)^2 + c + (#)/30",
            "new = z^2 + c + K w/2 + (#)/40; w = z; z = new",
            "(z + 40)^2 - 80z - 1600 + c",
            "z^2 + c + floor(4z)/50");

    private RandomFormula() {}

    /** A third are from the catalogue, and a quarter of those that can be are Julia sets. */
    public static Formula draw(Random random) {
        Formula formula = Formula.of(
                random.nextInt(3) == 0
                        ? Catalogue.ALL.get(random.nextInt(Catalogue.ALL.size()))
                        : FormulaText.typed(text(random)));
        if (!formula.usesC() || random.nextInt(4) > 0) {
            return formula;
        }
        PlanePoint near = Places.wander(
                        Scenes.HOME.at(formula, formula.home(), Iterations.fixed(200)), -random.nextInt(20), 6, random)
                .viewport()
                .centre();
        return near.distanceFromOrigin() < Formula.MAX_CONSTANT ? formula.withJulia(near) : formula;
    }

    /** No floor is drawn, since that of z/z or the like would depend on rounding alone. */
    private static String text(Random random) {
        String shape = SHAPES.get(random.nextInt(SHAPES.size()));
        return Pattern.compile("[#K]")
                .matcher(shape)
                .replaceAll(hole -> hole.group().equals("K")
                        ? "(" + random.nextInt(-9, 10) / 10.0 + " + " + random.nextInt(1, 8) / 10.0 + "i)"
                        : RandomExpression.draw(random, 1 + random.nextInt(2))
                                .text()
                                .replace("floor", "fold")
                                .replaceAll("\\bw\\b", shape.contains("w =") ? "w" : "z"));
    }
}
