package cardioid.model.tour;

import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Route;
import cardioid.model.view.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The way from one scene's fractal and view to another's. Within one formula the view follows a {@link Route} while
 * the settings glide. Between two formulas it rises to the first one's home view, cuts, and dives from the second's.
 */
public final class Passage {
    /** In doublings. It is added to each side of a cut, so that a side takes time even if its view is the home view. */
    private static final double MIN_SIDE = 1;

    /** The share is a double, so more digits in a move would mean nothing. */
    private static final MathContext GLIDING_DIGITS = new MathContext(17);

    private final Fractal from;
    private final Fractal to;
    private final Route first;
    /** Null unless there is a cut. */
    private final @Nullable Route second;

    public Passage(Scene start, Scene end) {
        from = start.fractal();
        to = end.fractal();
        boolean glides = canGlide(from, to);
        first = Route.arch(start.viewport(), glides ? end.viewport() : homeOf(start));
        second = glides ? null : Route.arch(homeOf(end), end.viewport());
    }

    private static Viewport homeOf(Scene scene) {
        return scene.fractal().home().withMirrored(scene.viewport().mirrored());
    }

    private static boolean canGlide(Fractal one, Fractal other) {
        if (one instanceof Formula first && other instanceof Formula second) {
            return first.text().equals(second.text())
                    && Objects.equals(first.plane(), second.plane())
                    && first.isJulia() == second.isJulia()
                    && ((first.start() == null) == (second.start() == null)
                            || Catalogue.CLASSICS.contains(first.text()));
        }
        return one.kind().equals(other.kind());
    }

    /** In doublings, as {@link Route#length} has it. */
    public double length() {
        return second == null ? first.length() : first.length() + second.length() + 2 * MIN_SIDE;
    }

    /** Whether the fractal changes all the way, so that no frame can use another's samples. */
    public boolean morphs() {
        return second == null && !from.equals(to);
    }

    /** The share of the way at which settings that cannot glide, such as the formula, switch over. */
    public double cut() {
        return second == null ? 0.5 : (first.length() + MIN_SIDE) / length();
    }

    public Viewport viewAt(double share) {
        if (second == null) {
            return first.at(share);
        }
        return share < cut() ? first.at(share / cut()) : second.at((share - cut()) / (1 - cut()));
    }

    public Fractal fractalAt(double share) {
        if (!morphs() || share <= 0 || share >= 1) {
            return share < cut() ? from : to;
        }
        if (from instanceof Figure start && to instanceof Figure end) {
            return new Figure(start.shape(), Figure.TABLE.between(start, end, share, cut()));
        }
        Formula start = (Formula) from;
        Formula end = (Formula) to;
        Map<String, PlanePoint> parameters = new HashMap<>();
        start.allParameters()
                .forEach((name, value) -> parameters.put(name, between(value, end.parameter(name), share)));
        return new Formula(
                start.text(),
                parameters,
                start.isJulia() ? between(start.julia(), end.julia(), share) : null,
                start.start() == null && end.start() == null ? null : between(start.start(), end.start(), share),
                start.plane());
    }

    /** A point that is not given is the origin. Only the move is rounded, so a deep constant keeps its digits. */
    private static PlanePoint between(@Nullable PlanePoint one, @Nullable PlanePoint other, double share) {
        PlanePoint start = Objects.requireNonNullElse(one, PlanePoint.ORIGIN);
        PlanePoint end = Objects.requireNonNullElse(other, PlanePoint.ORIGIN);
        BinaryOperator<BigDecimal> part =
                (a, b) -> a.add(b.subtract(a).multiply(new BigDecimal(share), GLIDING_DIGITS));
        return new PlanePoint(part.apply(start.re(), end.re()), part.apply(start.im(), end.im()));
    }
}
