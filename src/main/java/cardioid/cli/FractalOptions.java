package cardioid.cli;

import cardioid.format.text.Numbers;
import cardioid.model.Figure;
import cardioid.model.Formula;
import cardioid.model.Fractal;
import cardioid.model.InvalidInputException;
import cardioid.model.PlanePoint;
import picocli.CommandLine.Model.CommandSpec;

/** The options that choose what is drawn. */
final class FractalOptions {
    private final Option kind;
    private final Option power;
    private final Option julia;
    private final Option start;
    private final Option level;
    private final Option angle;
    private final Option ratio;

    FractalOptions(CommandSpec spec) {
        kind = Option.of(
                spec, "--formula", "NAME", "mandelbrot (default), burning-ship, tricorn, cantor, sierpinski or tree.");
        power = Option.of(spec, "--power", "N", "From 2 (default) to 8.");
        julia = Option.of(spec, "--julia", "RE,IM", "Draw the Julia set of this c.");
        start = Option.of(spec, "--z0", "RE,IM", "Start orbits here. Default: 0,0.");
        level = Option.of(spec, "--level", "N", "A figure's level, from 0 to 1000. Default: 7, and 12 for the tree.");
        angle = Option.of(spec, "--angle", "DEGREES", "The tree's branch angle. Default: 28.");
        ratio = Option.of(spec, "--ratio", "R", "The tree's branch ratio, from 0.3 to 0.8. Default: 0.7.");
    }

    Fractal applyTo(Fractal base) {
        return new Given<>(base)
                .then(kind, (it, text) -> it.withKind(Fractal.named(text).kind()))
                .then(power, (it, text) -> formula(it).withPower(Numbers.whole(text)))
                .then(julia, (it, text) -> formula(it).withJulia(Numbers.complex(text)))
                .then(start, (it, text) -> withStart(formula(it), Numbers.complex(text)))
                .then(level, (it, text) -> figure(it).withLevel(Numbers.whole(text)))
                .then(angle, (it, text) -> tree(it).withAngle(Numbers.real(text)))
                .then(ratio, (it, text) -> tree(it).withRatio(Numbers.real(text)))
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
