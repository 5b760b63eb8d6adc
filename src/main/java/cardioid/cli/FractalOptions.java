package cardioid.cli;

import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Plane;
import cardioid.model.setting.Setting;
import cardioid.model.view.PlanePoint;
import cardioid.state.StateFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The options that choose what is drawn. */
final class FractalOptions {
    private final Option kind;
    private final Option parameters;
    private final Option power;
    private final Option julia;
    private final Option start;
    private final Option plane;
    private final SettingOptions figureSettings;

    FractalOptions(Syntax syntax) {
        kind = Option.of(
                syntax,
                "--formula",
                "NAME|TEXT",
                "A formula such as 'c sin(z)', or a name: mandelbrot (default), burning-ship, newton, tree and more.");
        parameters =
                Option.repeatable(syntax, "--param", "NAME=VALUE", "Set a parameter of the formula, such as a=0.5+2i.");
        power = Option.of(syntax, "--power", "N", "From 2 (default) to 8.");
        julia = Option.of(syntax, "--julia", "RE,IM", "Draw the Julia set of this c.");
        start = Option.of(syntax, "--z0", "RE,IM", "Start orbits here. Default: at a critical point.");
        plane = Option.of(syntax, "--plane", "TEXT", "Map each pixel p to its point, as 1/p does. Default: p.");
        figureSettings = new SettingOptions(syntax, Figure.TABLE);
    }

    Fractal applyTo(Fractal base, StateFolder state) {
        // Linking the lambdas below would cost every command some milliseconds.
        if (!Option.anyGiven(kind, parameters, power, julia, start, plane)) {
            return withFigureSettings(base);
        }
        return withFigureSettings(new Given<>(base)
                .then(kind, (it, text) -> FormulaOption.applyTo(it, text, parameterNames(), state))
                .thenEach(parameters, (it, text) -> withParameter(formula(it), text, state.notices()))
                .then(power, (it, text) -> formula(it).withPower(Numbers.whole(text)))
                .then(julia, (it, text) -> formula(it).withJulia(point("--julia", text, state.notices())))
                .then(start, (it, text) -> withStart(formula(it), point("--z0", text, state.notices())))
                .then(plane, (it, text) -> formula(it).withPlane(Plane.read(text)))
                .value());
    }

    private Fractal withFigureSettings(Fractal fractal) {
        for (Setting<?> setting : figureSettings.given()) {
            if (!(fractal instanceof Figure figure && figure.has(setting))) {
                throw doesNotApply(fractal).at(setting.option());
            }
        }
        return fractal instanceof Figure figure ? figureSettings.applyTo(figure) : fractal;
    }

    private List<String> parameterNames() {
        List<String> names = new ArrayList<>();
        parameters.forEach(setting -> names.add(Assignment.nameIn(setting)));
        return names;
    }

    /** The help gives RE,IM as the form, so that reading stands, with a notice where it looks like a decimal. */
    private static PlanePoint point(String option, String text, Consumer<String> notices) {
        if (Numbers.hasLongDecimals(text)) {
            Numbers.commaDoubt(text).ifPresent(doubt -> notices.accept(option + " is read as RE,IM: " + doubt));
        }
        return Numbers.complex(text);
    }

    private static Formula withParameter(Formula formula, String text, Consumer<String> notices) {
        Assignment assignment = Assignment.read(text);
        return formula.withParameter(assignment.name(), assignment.point("--param", notices));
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

    private static InvalidInputException doesNotApply(Fractal fractal) {
        return new InvalidInputException("this does not apply to --formula "
                + (fractal instanceof Formula
                        ? InvalidInputException.quote(fractal.kind().title())
                        : fractal.kind().key()));
    }
}
