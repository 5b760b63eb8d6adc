package cardioid.cli;

import cardioid.format.text.Numbers;
import cardioid.model.Figure;
import cardioid.model.Formula;
import cardioid.model.Fractal;
import cardioid.model.InvalidInputException;
import cardioid.model.PlanePoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what is drawn. */
final class FractalOptions {
    @Option(
            names = {"--formula"},
            paramLabel = "NAME",
            description = "mandelbrot (default), burning-ship, tricorn, cantor, sierpinski or tree.")
    private @Nullable String kind;

    @Option(
            names = {"--power"},
            paramLabel = "N",
            description = "From 2 (default) to 8.")
    private @Nullable String power;

    @Option(
            names = {"--julia"},
            paramLabel = "RE,IM",
            description = "Draw the Julia set of this c.")
    private @Nullable String julia;

    @Option(
            names = {"--z0"},
            paramLabel = "RE,IM",
            description = "Start orbits here. Default: 0,0.")
    private @Nullable String start;

    @Option(
            names = {"--level"},
            paramLabel = "N",
            description = "A figure's level, from 0 to 1000. Default: 7, and 12 for the tree.")
    private @Nullable String level;

    @Option(
            names = {"--angle"},
            paramLabel = "DEGREES",
            description = "The tree's branch angle. Default: 28.")
    private @Nullable String angle;

    @Option(
            names = {"--ratio"},
            paramLabel = "R",
            description = "The tree's branch ratio, from 0.3 to 0.8. Default: 0.7.")
    private @Nullable String ratio;

    Fractal applyTo(Fractal base) {
        return new Given<>(base)
                .then(
                        "--formula",
                        kind,
                        (it, text) -> it.withKind(Fractal.named(text).kind()))
                .then("--power", power, (it, text) -> formula(it).withPower(Numbers.whole(text)))
                .then("--julia", julia, (it, text) -> formula(it).withJulia(Numbers.complex(text)))
                .then("--z0", start, (it, text) -> withStart(formula(it), Numbers.complex(text)))
                .then("--level", level, (it, text) -> figure(it).withLevel(Numbers.whole(text)))
                .then("--angle", angle, (it, text) -> tree(it).withAngle(Numbers.real(text)))
                .then("--ratio", ratio, (it, text) -> tree(it).withRatio(Numbers.real(text)))
                .value();
    }

    private static Formula withStart(Formula formula, PlanePoint start) {
        if (formula.isJulia()) {
            throw new InvalidInputException("a Julia set starts at its pixels, so it has no start value");
        }
        return formula.withStart(start);
    }

    private static Formula formula(Fractal fractal) {
        if (fractal instanceof Formula formula) {
            return formula;
        }
        throw doesNotApply(fractal);
    }

    private static Figure figure(Fractal fractal) {
        if (fractal instanceof Figure figure) {
            return figure;
        }
        throw doesNotApply(fractal);
    }

    private static Figure tree(Fractal fractal) {
        if (fractal.kind() != Figure.Shape.TREE) {
            throw doesNotApply(fractal);
        }
        return figure(fractal);
    }

    private static InvalidInputException doesNotApply(Fractal fractal) {
        return new InvalidInputException(
                "this does not apply to --formula " + fractal.kind().key());
    }
}
